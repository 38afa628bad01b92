package io.stormbridge.repasm.internal.picture;

import io.stormbridge.broodwar.internal.InputBytes;
import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.Chk;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.chk.Sprite;
import io.stormbridge.chk.Unit;
import io.stormbridge.render.internal.data.ObjectLook;
import io.stormbridge.render.internal.data.TeamColors;
import io.stormbridge.render.internal.paint.ObjectCollector;
import io.stormbridge.render.internal.paint.PlacedObject;
import io.stormbridge.repasm.PlayerInfo;
import io.stormbridge.repasm.RepAsm;
import io.stormbridge.repasm.ReplayInfo;
import io.stormbridge.repasm.internal.RepAsmFailure;
import io.stormbridge.repasm.internal.map.RepAsmMap;
import io.stormbridge.repasm.internal.map.RepAsmScenarioLoader;
import io.stormbridge.repasm.internal.replay.RepAsmGameType;
import io.stormbridge.repasm.internal.replay.RepAsmReplay;
import io.stormbridge.replay.GameType;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses the objects that a picture of a map or a replay shows, and their colours, by RepASM's rules. */
public final class RepAsmScene {
    private static final int NEUTRAL = 11;
    private static final int UNIT_TYPES = 228;
    private static final int GEYSER_COLOR = 0;
    private static final int UNIT_SPRITE_COLOR = 1;
    private static final String USE_MAP_SETTINGS =
            RepAsmGameType.of(GameType.USE_MAP_SETTINGS.id()).name();

    public final Chk map;
    private final @Nullable ReplayInfo game;

    private RepAsmScene(Chk map, @Nullable ReplayInfo game) {
        this.map = map;
        this.game = game;
    }

    public static RepAsmScene ofMap(Path file, ReadOptions options) throws RepAsmFailure {
        return ofScenario(RepAsmScenarioLoader.read(file, options), options);
    }

    public static RepAsmScene ofScenario(byte[] scenario, ReadOptions options) throws RepAsmFailure {
        try {
            return new RepAsmScene(Chk.wrap(scenario, options), null);
        } catch (BroodWarException e) {
            // Fails in the original's words, where it has some for this fault.
            RepAsmMap.ofScenario(scenario, options);
            throw RepAsmFailure.unableToLoad(InputBytes.label(options), e);
        }
    }

    public static RepAsmScene ofReplay(Path file, ReadOptions options) throws RepAsmFailure {
        return ofReplay(() -> RepAsmReplay.open(file, options));
    }

    public static RepAsmScene ofReplay(RepAsmReplay.Source source) throws RepAsmFailure {
        try {
            RepAsmReplay replay = source.open();
            ReplayInfo game = replay.info();
            return new RepAsmScene(replay.replay().map(), game);
        } catch (RepAsmFailure e) {
            // The faults of a replay's file, which have codes of their own elsewhere, are all one here.
            throw e.code() == -1 ? e : RepAsmFailure.of("Invalid replay file", e);
        } catch (BroodWarException e) {
            throw RepAsmFailure.of(e.detail(), e);
        }
    }

    /** Lists what a rendering mode shows. With {@code sprites}, a player's start is that race's main building. */
    List<PlacedObject> objects(int mode, boolean sprites) {
        ObjectCollector objects = new ObjectCollector();
        boolean mapUnits = game == null || game.gameType().equals(USE_MAP_SETTINGS);
        for (Unit unit : map.units()) {
            ObjectLook look = look(unit.typeId(), unit.resources(), unit.owner());
            int flag = flag(look);
            if ((mode & flag) == 0) {
                continue;
            }
            if (game != null && look.isStart()) {
                addPlayers(objects, game, unit, sprites);
            } else if (mapUnits || flag != RepAsm.RENDER_UNITS) {
                objects.add(new PlacedObject(look, unit.x(), unit.y()));
            }
        }
        for (Sprite sprite : map.sprites()) {
            // The original tells a unit from a doodad by its owner, and not by the record's flag.
            boolean neutral = sprite.owner() == NEUTRAL;
            ObjectLook look = neutral && sprite.typeId() < UNIT_TYPES
                    ? look(sprite.typeId(), ObjectLook.UNMINED, UNIT_SPRITE_COLOR)
                    : ObjectLook.sprite(sprite.typeId(), TeamColors.NONE);
            if ((mode & (neutral ? flag(look) : RepAsm.RENDER_DOODADS)) != 0) {
                objects.add(new PlacedObject(look, sprite.x(), sprite.y()));
            }
        }
        return objects.toList();
    }

    private static void addPlayers(ObjectCollector objects, ReplayInfo game, Unit start, boolean sprites) {
        for (PlayerInfo player : game.players()) {
            if (player.number() == start.owner() && !player.observer()) {
                ObjectLook look = sprites
                        ? ObjectLook.mainBuilding(player.race(), player.color())
                        : ObjectLook.start(player.color());
                objects.add(new PlacedObject(look, start.x(), start.y()));
            }
        }
    }

    private static ObjectLook look(int type, long amount, int color) {
        ObjectLook look = ObjectLook.unit(type, amount, color);
        return look.isResource()
                ? ObjectLook.unit(type, amount, look.isGeyser() ? GEYSER_COLOR : TeamColors.NONE)
                : look;
    }

    private static int flag(ObjectLook look) {
        if (look.isResource()) {
            return RepAsm.RENDER_RESOURCES;
        }
        return look.isStart() ? RepAsm.RENDER_STARTING_LOCATIONS : RepAsm.RENDER_UNITS;
    }
}
