package io.stormbridge.parity;

import static io.stormbridge.internal.LittleEndian.i32;
import static io.stormbridge.internal.LittleEndian.put32;
import static io.stormbridge.mpq.fixture.ArchiveImage.BLOCK_OFFSET;
import static io.stormbridge.mpq.fixture.ArchiveImage.BLOCK_ROWS;
import static io.stormbridge.mpq.fixture.ArchiveImage.FLAGS;
import static io.stormbridge.mpq.fixture.ArchiveImage.HASH_OFFSET;
import static io.stormbridge.mpq.fixture.ArchiveImage.HASH_ROWS;
import static io.stormbridge.mpq.fixture.ArchiveImage.HEADER_SIZE;

import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.fixture.ArchiveImage;
import io.stormbridge.mpq.internal.crypto.MpqCipher;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Damages a copy of a sound archive. Tables are changed under their cipher, so that one field is wrong and not all. */
final class Mutation {
    private static final int ROW = 16;
    private static final int BET_OFFSET = 0x34;
    private static final int HET_OFFSET = 0x3C;
    private static final int MD5S = 0x70;
    private static final int EXTENDED_TABLE_HEADER = 12;
    private static final int ALIGNMENT = 512;
    private static final int USER_DATA_MAGIC = 0x1B51_504D;
    private static final List<Integer> EDGES =
            List.of(0, 1, -1, -2, 0xFFFF, 0x1_0000, 0x100_0000, 0x1000_0000, Integer.MAX_VALUE, Integer.MIN_VALUE);

    private final byte[] sound;
    private final SplittableRandom random;
    private final int headerSize;
    private final byte[] bytes;

    Mutation(byte[] sound, SplittableRandom random) {
        this.sound = sound;
        this.random = random;
        headerSize = i32(sound, HEADER_SIZE);
        bytes = sound.clone();
    }

    byte[] apply() {
        // Format 4's sums of its header and tables would stop most damage at the door; zeros stand for no sum.
        if (headerSize > MD5S && random.nextInt(8) > 0) {
            Arrays.fill(bytes, MD5S, headerSize, (byte) 0);
        }
        do {
            switch (random.nextInt(8)) {
                case 0, 1 -> changeWord(4 * random.nextInt(1, Math.min(headerSize, MD5S) / 4));
                case 2 -> changeTable(true);
                case 3, 4 -> changeTable(false);
                default -> changeData();
            }
        } while (random.nextInt(3) == 0);
        return switch (random.nextInt(24)) {
            case 0 -> Arrays.copyOf(bytes, random.nextInt(bytes.length));
            case 1 -> Arrays.copyOf(bytes, bytes.length - random.nextInt(1, 2 * ROW));
            case 2, 3 -> ArchiveImage.join(prefix(), bytes);
            default -> bytes;
        };
    }

    private byte[] prefix() {
        return switch (random.nextInt(3)) {
            case 0 -> new byte[ALIGNMENT];
            case 1 -> Arrays.copyOf(ArchiveImage.words(USER_DATA_MAGIC, ROW, ALIGNMENT, ROW), ALIGNMENT);
            default -> Arrays.copyOf(KnownFaultTest.withDecoyHeader(sound), ALIGNMENT);
        };
    }

    private void changeData() {
        int end = IntStream.of(i32(sound, HASH_OFFSET), extended(HET_OFFSET), sound.length)
                .filter(offset -> offset > headerSize + 4)
                .min()
                .orElseThrow();
        // The first entry starts with its sector table and the header of a codec, where a byte matters most.
        int at = random.nextInt(headerSize, random.nextInt(3) == 0 ? Math.min(end, headerSize + 2 * ROW) : end);
        switch (random.nextInt(4)) {
            case 0 -> changeWord(at & ~3);
            case 1 -> bytes[at] = (byte) random.nextInt(256);
            default -> bytes[at] ^= (byte) (1 << random.nextInt(8));
        }
    }

    private void changeTable(boolean names) {
        int key = names ? MpqCipher.HASH_TABLE_KEY : MpqCipher.BLOCK_TABLE_KEY;
        int extended = extended(names ? HET_OFFSET : BET_OFFSET);
        int rows = i32(sound, names ? HASH_ROWS : BLOCK_ROWS);
        if (extended > 0 && (rows == 0 || random.nextBoolean())) {
            int start = extended + EXTENDED_TABLE_HEADER;
            int length = Math.min(i32(sound, start - 4), sound.length - start);
            underCipher(start, length, key, () -> changeWord(extended + 4 * random.nextInt(length / 4 + 3)));
        } else {
            int start = i32(sound, names ? HASH_OFFSET : BLOCK_OFFSET);
            underCipher(start, Math.min(rows * ROW, sound.length - start), key, () -> changeRow(start, rows, names));
        }
    }

    private void changeRow(int start, int rows, boolean slots) {
        int[] inFile = IntStream.range(0, rows)
                .map(row -> start + row * ROW)
                .filter(row -> row + ROW <= bytes.length)
                .toArray();
        int[] used = IntStream.of(inFile).filter(row -> i32(bytes, row) != -1).toArray();
        if (used.length == 0) {
            return;
        }
        int row = used[random.nextInt(used.length)];
        int choice = random.nextInt(6);
        if (choice == 0) {
            System.arraycopy(bytes, row, bytes, inFile[random.nextInt(inFile.length)], ROW);
        } else if (choice < 3 && !slots) {
            int flag = Specimens.pick(random, List.of(MpqFlag.values())).mask();
            put32(bytes, row + FLAGS, i32(bytes, row + FLAGS) ^ flag);
        } else {
            changeWord(row + 4 * random.nextInt(4));
        }
    }

    private void underCipher(int start, int length, int key, Runnable change) {
        new MpqCipher(key).decrypt(bytes, start, length);
        change.run();
        new MpqCipher(key).encrypt(bytes, start, length);
    }

    private void changeWord(int at) {
        if (at + 4 <= bytes.length) {
            put32(bytes, at, wrong(i32(bytes, at)));
        }
    }

    private int wrong(int right) {
        return switch (random.nextInt(6)) {
            case 0 -> Specimens.pick(random, EDGES);
            case 1 -> random.nextInt();
            case 2 -> random.nextInt(2 * bytes.length);
            case 3 -> right ^ (1 << random.nextInt(Integer.SIZE));
            default -> right + random.nextInt(-ROW, ROW + 1);
        };
    }

    private int extended(int field) {
        return headerSize > field ? i32(sound, field) : 0;
    }
}
