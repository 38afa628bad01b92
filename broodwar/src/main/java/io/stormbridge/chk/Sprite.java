package io.stormbridge.chk;

import java.nio.ByteBuffer;

/**
 * A record of the {@code THG2} section: the upright part of a doodad, such as a tree, or a unit, such as a door.
 *
 * @param typeId the entry of the game's unit table if {@link #isUnit}, otherwise of its sprite table
 * @param x the centre, in pixels from the left
 * @param y the centre, in pixels from the top
 * @param owner the player, from 0
 * @param unused a byte that the game ignores
 * @param flags 0x1000 for a plain sprite, 0x8000 for a disabled unit
 */
public record Sprite(int typeId, int x, int y, int owner, int unused, int flags) {
    private static final int PLAIN = 0x1000;
    private static final int DISABLED = 0x8000;

    /** Reads the fields in their stored order. */
    static Sprite read(ByteBuffer in) {
        return new Sprite(
                in.getChar(),
                in.getChar(),
                in.getChar(),
                Byte.toUnsignedInt(in.get()),
                Byte.toUnsignedInt(in.get()),
                in.getChar());
    }

    /** Tells whether the game makes a unit of this record. */
    public boolean isUnit() {
        return (flags & PLAIN) == 0;
    }

    /** Tells whether this is a unit that starts switched off. */
    public boolean isDisabled() {
        return isUnit() && (flags & DISABLED) != 0;
    }
}
