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

    /** Units are counted apart, since markers leave doodads out. One too many is kept, for the painter to warn of. */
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
