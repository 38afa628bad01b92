package io.stormbridge.replay.internal.decode;

import io.stormbridge.chk.BroodWarException;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The players' long names and custom colours, which replays store after the map from 1.18 on. The header can be read
 * without them, so a failure to read them is remembered, and thrown only by {@link #verify}.
 */
public final class PlayerExtras {
    private static final byte[] EMPTY = {};
    private static final int LONG_NAME_SIZE = 96;

    public static final PlayerExtras NONE = new PlayerExtras(EMPTY, EMPTY, null);

    private final byte[] longNames;
    private final byte[] colors;
    private final @Nullable BroodWarException damage;

    private PlayerExtras(byte[] longNames, byte[] colors, @Nullable BroodWarException damage) {
        this.longNames = longNames;
        this.colors = colors;
        this.damage = damage;
    }

    public static PlayerExtras read(ReplayContainer container) {
        byte[] longNames = EMPTY;
        byte[] colors = EMPTY;
        BroodWarException damage = null;
        try {
            colors = OfficialSection.CCLR.read(container).orElse(EMPTY);
        } catch (BroodWarException e) {
            damage = e;
        }
        try {
            longNames = container.longNames().orElse(EMPTY);
        } catch (BroodWarException e) {
            damage = e;
        }
        return new PlayerExtras(longNames, colors, damage);
    }

    /** Throws what kept any of this from being read. */
    public void verify() throws BroodWarException {
        if (damage != null) {
            throw damage;
        }
    }

    /** Returns a slot's name in UTF-8; empty if there is none. */
    byte[] longName(int slot) {
        return longNames.length == 0 ? EMPTY : TextDecoder.field(longNames, slot * LONG_NAME_SIZE, LONG_NAME_SIZE);
    }

    OptionalInt customRgb(int slot) {
        return colors.length == 0 ? OptionalInt.empty() : SectionDecoder.color(colors, slot);
    }
}
