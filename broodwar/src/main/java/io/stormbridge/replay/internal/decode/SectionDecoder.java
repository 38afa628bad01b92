package io.stormbridge.replay.internal.decode;

import static io.stormbridge.internal.LittleEndian.i32;
import static io.stormbridge.internal.LittleEndian.u16;
import static io.stormbridge.internal.LittleEndian.u32;
import static io.stormbridge.internal.LittleEndian.u8;

import io.stormbridge.replay.ShieldBattery;
import io.stormbridge.replay.TaggedSections.GameConfig;
import io.stormbridge.replay.TaggedSections.Limits;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.stream.IntStream;

/**
 * Decodes the tagged sections at the end of a replay: object limits, bug fixes, custom colours, the game's
 * configuration, and the section that the ShieldBattery service adds.
 */
public final class SectionDecoder {
    public static final String SHIELD_BATTERY = "Sbat";

    private static final int COLOR_SIZE = 4 * Float.BYTES;
    private static final int ALPHA = 3;
    private static final int GCFG_BUILD = 4;
    private static final int GCFG_TIME = 8;
    private static final int SBAT_BUILD = 0x02;
    private static final int SBAT_VERSION = 0x06;
    private static final int SBAT_MAIN_PLAYERS = 0x16;
    private static final int SBAT_RACES = 0x1A;
    private static final int SBAT_GAME_ID = 0x26;
    private static final int SBAT_USERS = 0x36;
    private static final int SBAT_LOGIC_VERSION = 0x56;

    private SectionDecoder() {}

    public static Limits limits(byte[] data) {
        return new Limits(
                i32(data, 0), i32(data, 4), i32(data, 8), i32(data, 12), i32(data, 16), i32(data, 20), i32(data, 24));
    }

    public static int bugFixes(byte[] data) {
        return i32(data, 0);
    }

    public static GameConfig gameConfig(byte[] data) {
        return new GameConfig(i32(data, GCFG_BUILD), Instant.ofEpochSecond(u32(data, GCFG_TIME)));
    }

    public static List<OptionalInt> colors(byte[] data) {
        return IntStream.range(0, HeaderLayout.SLOT_COUNT)
                .mapToObj(slot -> color(data, slot))
                .toList();
    }

    /** Returns a slot's custom colour. A slot of zeros has none, and uses the header's colour. */
    static OptionalInt color(byte[] data, int slot) {
        return channel(data, slot, ALPHA) == 0xFF
                ? OptionalInt.of(channel(data, slot, 0) << 16 | channel(data, slot, 1) << 8 | channel(data, slot, 2))
                : OptionalInt.empty();
    }

    private static int channel(byte[] data, int slot, int index) {
        float value = Float.intBitsToFloat(i32(data, slot * COLOR_SIZE + index * Float.BYTES));
        return Math.max(0, Math.min(0xFF, Math.round(value * 0xFF)));
    }

    /** Returns nothing for a section that is shorter than any that ShieldBattery has written. */
    public static Optional<ShieldBattery> shieldBattery(byte[] data) {
        if (data.length < SBAT_LOGIC_VERSION) {
            return Optional.empty();
        }
        byte[] version = TextDecoder.field(data, SBAT_VERSION, SBAT_MAIN_PLAYERS - SBAT_VERSION);
        ByteBuffer bigEndian = ByteBuffer.wrap(data);
        return Optional.of(new ShieldBattery(
                new String(version, StandardCharsets.UTF_8),
                new UUID(bigEndian.getLong(SBAT_GAME_ID), bigEndian.getLong(SBAT_GAME_ID + Long.BYTES)),
                i32(data, SBAT_BUILD),
                bytes(data, SBAT_MAIN_PLAYERS, SBAT_RACES),
                bytes(data, SBAT_RACES, SBAT_GAME_ID),
                IntStream.iterate(SBAT_USERS, at -> at < SBAT_LOGIC_VERSION, at -> at + Integer.BYTES)
                        .mapToObj(at -> u32(data, at))
                        .toList(),
                data.length >= SBAT_LOGIC_VERSION + Short.BYTES
                        ? OptionalInt.of(u16(data, SBAT_LOGIC_VERSION))
                        : OptionalInt.empty()));
    }

    private static List<Integer> bytes(byte[] data, int from, int to) {
        return IntStream.range(from, to).mapToObj(at -> u8(data, at)).toList();
    }
}
