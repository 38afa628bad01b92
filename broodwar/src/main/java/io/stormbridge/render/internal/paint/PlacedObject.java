package io.stormbridge.render.internal.paint;

import io.stormbridge.render.internal.data.ObjectLook;

/** An object whose centre is at {@code x} and {@code y}, in map pixels from 0 to 65535. */
public record PlacedObject(ObjectLook look, int x, int y) {}
