package io.stormbridge.repasm;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.Chk;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.chk.Sprite;
import io.stormbridge.chk.Unit;
import io.stormbridge.chk.internal.Input;
import io.stormbridge.render.internal.data.Look;
import io.stormbridge.render.internal.data.TeamColors;
import io.stormbridge.render.internal.paint.Crowd;
import io.stormbridge.render.internal.paint.Placed;
import io.stormbridge.replay.GameType;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What RepASM draws of a map or a replay, and in which colours. */
final class LegacyScene {
    private static final int NEUTRAL = 11;
    private static final int UNIT_TYPES = 228;
    private static final int GEYSER_COLOR = 0;
    private static final int UNIT_SPRITE_COLOR = 1;
    private static final String USE_MAP_SETTINGS =
            LegacyGameType.of(GameType.USE_MAP_SETTINGS.id()).name();

    final Chk map;
    private final @Nullable ReplayInfo game;

    private LegacyScene(Chk map, @Nullable ReplayInfo game) {
        this.map = map;
        this.game = game;
    }

    static LegacyScene ofMap(Path file, ReadOptions options) throws Failure {
        byte[] scenario = LegacyScenario.read(file, options);
        try {
            return new LegacyScene(Chk.wrap(scenario, options), null);
        } catch (BroodWarException e) {
            // Fails in the original's words, where it has some for this fault.
            LegacyMap.ofScenario(scenario, options);
            throw Failure.unableToLoad(Input.label(options), e);
        }
    }

    static LegacyScene ofReplay(Path file, ReadOptions options) throws Failure {
        try {
            LegacyReplay replay = LegacyReplay.open(file, options);
            ReplayInfo game = replay.info();
            return new LegacyScene(replay.replay().map(), game);
        } catch (Failure e) {
            // The faults of a replay's file, which have codes of their own elsewhere, are all one here.
            throw e.code() == -1 ? e : Failure.of("Invalid replay file", e);
        } catch (BroodWarException e) {
            throw Failure.of(e.detail(), e);
        }
    }

    /** Lists what a rendering mode shows. With {@code sprites}, a player's start is that race's main building. */
    List<Placed> objects(int mode, boolean sprites) {
        Crowd objects = new Crowd();
        boolean mapUnits = game == null || game.gameType().equals(USE_MAP_SETTINGS);
        for (Unit unit : map.units()) {
            Look look = look(unit.typeId(), unit.resources(), unit.owner());
            int flag = flag(look);
            if ((mode & flag) == 0) {
                continue;
            }
            if (game != null && look.isStart()) {
                addPlayers(objects, game, unit, sprites);
            } else if (mapUnits || flag != RepAsm.RENDER_UNITS) {
                objects.add(new Placed(look, unit.x(), unit.y()));
            }
        }
        for (Sprite sprite : map.sprites()) {
            // The original tells a unit from a doodad by its owner, and not by the record's flag.
            boolean neutral = sprite.owner() == NEUTRAL;
            Look look = neutral && sprite.typeId() < UNIT_TYPES
                    ? look(sprite.typeId(), Look.UNMINED, UNIT_SPRITE_COLOR)
                    : Look.sprite(sprite.typeId(), TeamColors.NONE);
            if ((mode & (neutral ? flag(look) : RepAsm.RENDER_DOODADS)) != 0) {
                objects.add(new Placed(look, sprite.x(), sprite.y()));
            }
        }
        return objects.toList();
    }

    private static void addPlayers(Crowd objects, ReplayInfo game, Unit start, boolean sprites) {
        for (PlayerInfo player : game.players()) {
            if (player.number() == start.owner() && !player.observer()) {
                Look look = sprites ? Look.mainBuilding(player.race(), player.color()) : Look.start(player.color());
                objects.add(new Placed(look, start.x(), start.y()));
            }
        }
    }

    private static Look look(int type, long amount, int color) {
        Look look = Look.unit(type, amount, color);
        return look.isResource() ? Look.unit(type, amount, look.isGeyser() ? GEYSER_COLOR : TeamColors.NONE) : look;
    }

    private static int flag(Look look) {
        if (look.isResource()) {
            return RepAsm.RENDER_RESOURCES;
        }
        return look.isStart() ? RepAsm.RENDER_STARTING_LOCATIONS : RepAsm.RENDER_UNITS;
    }
}
