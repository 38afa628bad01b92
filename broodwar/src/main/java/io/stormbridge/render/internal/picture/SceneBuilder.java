package io.stormbridge.render.internal.picture;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.Chk;
import io.stormbridge.chk.PlayerColor;
import io.stormbridge.chk.Sprite;
import io.stormbridge.chk.Unit;
import io.stormbridge.render.Layer;
import io.stormbridge.render.RenderOptions;
import io.stormbridge.render.internal.data.ObjectLook;
import io.stormbridge.render.internal.data.TeamColors;
import io.stormbridge.render.internal.paint.ObjectCollector;
import io.stormbridge.render.internal.paint.PlacedObject;
import io.stormbridge.replay.Analysis;
import io.stormbridge.replay.GameType;
import io.stormbridge.replay.Player;
import io.stormbridge.replay.PlayerAnalysis;
import io.stormbridge.replay.Replay;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides which objects a picture shows, and in which colours. */
public final class SceneBuilder {
    private static final int NEUTRAL = 11;
    private static final int PLAYABLE = 8;

    public final Chk map;
    public final OverlayScene overlays;
    private final Set<Layer> layers;
    private final int[] colors = new int[NEUTRAL + 1];

    /** Whether the game drops the units that the map gives to players, and gives each a main building. */
    private boolean melee;

    /** Null unless this is a replay. */
    private @Nullable List<PlayerAnalysis> players;

    public SceneBuilder(Chk map, RenderOptions options) {
        this.map = map;
        this.layers = options.layers();
        this.overlays = new OverlayScene(map, options.overlays());
        Arrays.setAll(colors, player -> teamColor(map.playerColor(player)));
    }

    /** Shows a replay's map as the game began. */
    public SceneBuilder(Replay replay, RenderOptions options) throws BroodWarException {
        this(replay.map(), options);
        melee = replay.header().gameType() != GameType.USE_MAP_SETTINGS.id();
        players = Analysis.of(replay).players();
        for (PlayerAnalysis analysis : players) {
            Player player = analysis.player();
            if (player.slot() < PLAYABLE) {
                colors[player.slot()] = teamColor(player, replay.headerColorId(player));
            }
        }
        overlays.addBuildings(replay, slot -> TeamColors.brightest(color(slot)));
    }

    /** Unless a replay stores the colour itself, it stores whose colour in the map's table a player has. */
    private int teamColor(Player player, int place) {
        if (!player.color().custom()) {
            return place >= 0 && place < PLAYABLE ? teamColor(map.playerColor(place)) : Math.max(place, 0);
        }
        int id = player.color().id();
        int rgb = player.color().rgb();
        return PlayerColor.ofId(id).rgb() == rgb ? id : TeamColors.custom(rgb);
    }

    private static int teamColor(PlayerColor color) {
        return color.id().orElse(TeamColors.custom(color.rgb()));
    }

    /** Lists the objects in file order. Without {@code sprites}, a mark stands for a player's main building. */
    public List<PlacedObject> objects(boolean sprites) {
        ObjectCollector objects = new ObjectCollector();
        for (Sprite sprite : map.sprites()) {
            if (!map.contains(sprite.x(), sprite.y())) {
                continue;
            }
            if (sprite.isUnit()) {
                addUnit(objects, sprite.typeId(), sprite.owner(), ObjectLook.UNMINED, sprite.x(), sprite.y());
            } else if (layers.contains(Layer.DOODADS)) {
                objects.add(new PlacedObject(
                        ObjectLook.sprite(sprite.typeId(), color(sprite.owner())), sprite.x(), sprite.y()));
            }
        }
        for (Unit unit : map.units()) {
            if (map.contains(unit.x(), unit.y()) && isKept(unit)) {
                addUnit(objects, unit.typeId(), unit.owner(), unit.resources(), unit.x(), unit.y());
            }
        }
        if (players != null && layers.contains(Layer.START_LOCATIONS)) {
            players.forEach(player -> addStart(objects, player, sprites));
        }
        return objects.toList();
    }

    private boolean isKept(Unit unit) {
        if (unit.isStartLocation()) {
            return players == null;
        }
        return !melee || unit.owner() >= PLAYABLE || unit.isMineralField() || unit.isGeyser();
    }

    /** An observer's base is left out. A Use Map Settings game shows a mark at every start instead of a base. */
    private void addStart(ObjectCollector objects, PlayerAnalysis analysis, boolean sprites) {
        if (melee && analysis.observer()) {
            return;
        }
        int color = color(analysis.player().slot());
        ObjectLook look =
                sprites && melee ? ObjectLook.mainBuilding(analysis.player().race(), color) : ObjectLook.start(color);
        analysis.start().ifPresent(start -> objects.add(new PlacedObject(look, start.x(), start.y())));
    }

    private void addUnit(ObjectCollector objects, int type, int owner, long amount, int x, int y) {
        ObjectLook look = ObjectLook.unit(type, amount, color(owner));
        if (layers.contains(layer(look))) {
            objects.add(new PlacedObject(look, x, y));
        }
    }

    private static Layer layer(ObjectLook unit) {
        if (unit.isResource()) {
            return Layer.RESOURCES;
        }
        return unit.isStart() ? Layer.START_LOCATIONS : Layer.UNITS;
    }

    private int color(int owner) {
        return colors[Math.min(owner, NEUTRAL)];
    }
}
