package io.stormbridge.chk;

import java.nio.ByteBuffer;

/**
 * A decoration or unit that a map places through its {@code THG2} section. Most are the upright part of a doodad, which
 * is a terrain decoration such as a tree. Some are units, such as doors.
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
