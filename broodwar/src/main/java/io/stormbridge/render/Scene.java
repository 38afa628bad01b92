package io.stormbridge.render;

import io.stormbridge.chk.Chk;
import io.stormbridge.chk.PlayerColor;
import io.stormbridge.chk.Sprite;
import io.stormbridge.chk.Unit;
import io.stormbridge.render.internal.data.Look;
import io.stormbridge.render.internal.data.TeamColors;
import io.stormbridge.render.internal.paint.Placed;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Decides which objects a picture shows, and in which colours. */
final class Scene {
    private static final int NEUTRAL = 11;

    final Chk map;
    private final Set<Layer> layers;
    private final int[] colors = new int[NEUTRAL + 1];

    Scene(Chk map, Set<Layer> layers) {
        this.map = map;
        this.layers = layers;
        Arrays.setAll(colors, player -> teamColor(map.playerColor(player)));
    }

    private static int teamColor(PlayerColor color) {
        return color.id().orElse(TeamColors.custom(color.rgb()));
    }

    /** Lists the objects in file order. */
    List<Placed> objects(boolean sprites) {
        List<Placed> objects = new ArrayList<>();
        for (Sprite sprite : map.sprites()) {
            if (!map.contains(sprite.x(), sprite.y())) {
                continue;
            }
            if (sprite.isUnit()) {
                addUnit(objects, sprite.typeId(), sprite.owner(), Look.UNMINED, sprite.x(), sprite.y());
            } else if (layers.contains(Layer.DOODADS)) {
                objects.add(new Placed(Look.sprite(sprite.typeId(), color(sprite.owner())), sprite.x(), sprite.y()));
            }
        }
        for (Unit unit : map.units()) {
            if (map.contains(unit.x(), unit.y())) {
                addUnit(objects, unit.typeId(), unit.owner(), unit.resources(), unit.x(), unit.y());
            }
        }
        return objects;
    }

    private void addUnit(List<Placed> objects, int type, int owner, long amount, int x, int y) {
        Look look = Look.unit(type, amount, color(owner));
        if (layers.contains(layer(look))) {
            objects.add(new Placed(look, x, y));
        }
    }

    private static Layer layer(Look unit) {
        if (unit.isResource()) {
            return Layer.RESOURCES;
        }
        return unit.isStart() ? Layer.START_LOCATIONS : Layer.UNITS;
    }

    private int color(int owner) {
        return colors[Math.min(owner, NEUTRAL)];
    }
}
