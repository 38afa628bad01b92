package io.stormbridge.replay;

import io.stormbridge.fixture.ReplayBuilder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;

/** Makes replays whose maps are meant to be mistaken for each other. */
final class ForgedReplays {
    /** The polynomial of CRC-32. Flipping these bits anywhere in some bytes leaves their checksum as it was. */
    private static final int[] POLYNOMIAL = {0x41, 0x06, 0x71, 0xDB, 0x01};

    private ForgedReplays() {}

    static ReplayBuilder game(Generation generation, byte[] map) {
        return ReplayBuilder.of(generation)
                .human(0, "Ann", ReplayBuilder.ZERG)
                .human(1, "Bob", ReplayBuilder.TERRAN)
                .construct(100, 0)
                .construct(200, 1)
                .map(map);
    }

    /** Returns other bytes of the same length and checksum. The place is taken modulo the length. */
    static byte[] withSameChecksum(byte[] map, int place) {
        byte[] forged = map.clone();
        for (int i = 0; i < POLYNOMIAL.length; i++) {
            forged[place % (map.length - POLYNOMIAL.length) + i] ^= (byte) POLYNOMIAL[i];
        }
        return forged;
    }

    /** Returns where a replay's map starts, which is at its checksum. */
    static int mapStart(byte[] file, byte[] map) {
        CRC32 crc = new CRC32();
        crc.update(map);
        ByteBuffer numbers = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        int at = 0;
        while (numbers.getInt(at) != ~(int) crc.getValue()) {
            at++;
        }
        return at;
    }

    /** Changes the unpacked size that a replay claims for its map, and keeps the packed map as it is. */
    static byte[] withMapSize(byte[] file, byte[] map, int size) {
        int sizeAt = mapStart(file, map) - Integer.BYTES;
        ByteBuffer forged = ByteBuffer.wrap(file.clone()).order(ByteOrder.LITTLE_ENDIAN);
        forged.putInt(sizeAt, size);
        CRC32 crc = new CRC32();
        crc.update(forged.array(), sizeAt, Integer.BYTES);
        // Before the size stand its own checksum, a count of chunks and the chunk's length.
        return forged.putInt(sizeAt - 3 * Integer.BYTES, ~(int) crc.getValue()).array();
    }

    /** Moves the packed map of one replay into another replay of that map, which may use the other compression. */
    static byte[] withMapOf(byte[] file, byte[] donor, byte[] map) {
        int kept = mapStart(file, map);
        int taken = mapStart(donor, map);
        return ByteBuffer.allocate(kept + donor.length - taken)
                .put(file, 0, kept)
                .put(donor, taken, donor.length - taken)
                .array();
    }
}
