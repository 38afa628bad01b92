package io.stormbridge.render.internal.paint;

import io.stormbridge.render.internal.data.ObjectLook;

/** A unit or sprite to draw, with the position of its centre in map pixels from 0 to 65535. */
public record PlacedObject(ObjectLook look, int x, int y) {}
