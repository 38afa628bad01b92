package io.stormbridge.replay.internal.decode;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.mpq.internal.io.LittleEndian;
import io.stormbridge.replay.ShieldBattery;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What files hold after the map from 1.18 on. Damage here is kept for later, since the header can do without. */
public final class Extras {
    private static final byte[] NONE = {};
    private static final int LONG_NAME_SIZE = 96;
    private static final int COLOR_SIZE = 4 * Float.BYTES;
    private static final int ALPHA = 3;
    private static final int SBAT_VERSION = 0x06;
    private static final int SBAT_VERSION_SIZE = 16;
    private static final int SBAT_GAME_ID = 0x26;
    private static final int SBAT_SMALLEST = 0x56;

    private byte[] longNames = NONE;
    private byte[] colors = NONE;
    private byte[] shieldBattery = NONE;
    private @Nullable BroodWarException damage;

    public Extras(Container container) {
        try {
            shieldBattery = container.rawSection("Sbat").orElse(NONE);
            longNames = container.longNames().orElse(NONE);
            colors = container
                    .packedSection("CCLR", HeaderLayout.SLOT_COUNT * COLOR_SIZE)
                    .orElse(NONE);
        } catch (BroodWarException e) {
            damage = e;
        }
    }

    /** Throws what kept any of this from being read. */
    public void verify() throws BroodWarException {
        if (damage != null) {
            throw damage;
        }
    }

    /** Returns a slot's name in UTF-8; empty if there is none. */
    byte[] longName(int slot) {
        return longNames.length == 0 ? NONE : TextDecoder.field(longNames, slot * LONG_NAME_SIZE, LONG_NAME_SIZE);
    }

    /** Returns a slot's colour, unless it is left to the header, which zeros mean. */
    OptionalInt customRgb(int slot) {
        if (colors.length == 0 || channel(slot, ALPHA) != 0xFF) {
            return OptionalInt.empty();
        }
        return OptionalInt.of(channel(slot, 0) << 16 | channel(slot, 1) << 8 | channel(slot, 2));
    }

    private int channel(int slot, int index) {
        float value = Float.intBitsToFloat(LittleEndian.i32(colors, slot * COLOR_SIZE + index * Float.BYTES));
        return Math.max(0, Math.min(0xFF, Math.round(value * 0xFF)));
    }

    public Optional<ShieldBattery> shieldBattery() {
        if (shieldBattery.length < SBAT_SMALLEST) {
            return Optional.empty();
        }
        byte[] version = TextDecoder.field(shieldBattery, SBAT_VERSION, SBAT_VERSION_SIZE);
        ByteBuffer bigEndian = ByteBuffer.wrap(shieldBattery);
        UUID gameId = new UUID(bigEndian.getLong(SBAT_GAME_ID), bigEndian.getLong(SBAT_GAME_ID + Long.BYTES));
        return Optional.of(new ShieldBattery(new String(version, StandardCharsets.UTF_8), gameId));
    }
}
