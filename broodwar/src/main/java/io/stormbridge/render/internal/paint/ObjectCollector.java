package io.stormbridge.render.internal.paint;

import java.util.ArrayList;
import java.util.List;

/**
 * Collects the objects of a picture, up to a limit. A hostile map can hold millions of objects, and those beyond the
 * limit are dropped before they fill the memory.
 */
public final class ObjectCollector {
    /** Several times what the game can hold. It bounds the time that a hostile map can take. */
    static final int MAX_DRAWN = 20_000;

    private final List<PlacedObject> objects = new ArrayList<>();
    private int units;

    /**
     * Adds an object unless the limit is passed. Units have their own count, because a picture with markers shows no
     * doodads. One object beyond the limit is kept, so that the painter notices and warns.
     */
    public void add(PlacedObject object) {
        boolean unit = object.look().isUnit();
        if ((unit ? units : objects.size()) <= MAX_DRAWN) {
            objects.add(object);
            units += unit ? 1 : 0;
        }
    }

    public List<PlacedObject> toList() {
        return objects;
    }
}
