package io.stormbridge.parity;

import static io.stormbridge.internal.LittleEndian.i32;
import static io.stormbridge.internal.LittleEndian.put32;
import static io.stormbridge.mpq.fixture.ArchiveImage.BLOCK_INDEX;
import static io.stormbridge.mpq.fixture.ArchiveImage.HASH_OFFSET;
import static io.stormbridge.parity.FaultyEngine.VICTIM;

import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqEditor;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.MpqFormat;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import io.stormbridge.mpq.fixture.ArchiveImage;
import io.stormbridge.mpq.internal.crypto.MpqCipher;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Builds archives in which one piece of damage has many consequences. Each has an entry for planted faults to strike. */
final class DamagedArchives {
    static final byte[] CONTENT = Samples.content(3000);

    private static final int ROW = 16;
    private static final int BET_OFFSET = 0x34;
    private static final int CLEAR_BYTES = 12;

    private DamagedArchives() {}

    /** Returns an archive of encrypted entries, whose listfile is whole except for its zlib checksum. */
    static byte[] withWrongListfileChecksum(int entries) {
        List<String> names = IntStream.range(0, entries)
                .mapToObj(i -> i == 0 ? VICTIM : "units\\unit" + i)
                .toList();
        ArchiveBuilder builder = new ArchiveBuilder().slots(1024).withoutListfile();
        builder.add("(listfile)", String.join("\r\n", names)).flags(MpqFlag.ENCRYPTED);
        names.forEach(name -> builder.add(name, name));
        return withLastByteFlipped(new ArchiveImage(builder), 0);
    }

    /** Flips a bit of a block's last stored byte, which in a zlib sector belongs to the checksum. */
    static byte[] withLastByteFlipped(ArchiveImage image, int block) {
        byte[] bytes = image.bytes();
        bytes[image.block(block, ArchiveImage.OFFSET) + image.block(block, ArchiveImage.STORED_SIZE) - 1] ^= 1;
        return bytes;
    }

    /**
     * Returns a map with two neutral scenarios, the second of which has moved to a slot of the caller's choice.
     *
     * @param cut whether the file ends inside the hash table
     */
    static byte[] withTwoScenarios(int slots, int secondSlot, boolean cut) {
        ArchiveImage image = new ArchiveImage(ArchiveBuilder.starcraft()
                .slots(slots)
                .add(ArchiveBuilder.SCENARIO, CONTENT)
                .add(ArchiveBuilder.SCENARIO, Samples.content(500))
                .add(VICTIM, CONTENT));
        int from = image.slotOf(1) * ROW;
        byte[] bytes = image.bytes();
        int table = i32(bytes, HASH_OFFSET);
        underCipher(bytes, table, slots * ROW, MpqCipher.HASH_TABLE_KEY, rows -> {
            System.arraycopy(rows, from, rows, secondSlot * ROW, ROW);
            put32(rows, from + BLOCK_INDEX, -2);
        });
        if (!cut) {
            return bytes;
        }
        put32(bytes, HASH_OFFSET, bytes.length);
        return ArchiveImage.join(bytes, Arrays.copyOfRange(bytes, table, table + (slots - 1) * ROW));
    }

    /** Returns an undamaged archive of format 3, which has the classic tables and the extended tables. */
    static byte[] withBothPairsOfTables() throws MpqException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (MpqEditor editor = Mpq.create(out, MpqFormat.of(3), MpqOptions.defaults())) {
            editor.put("folder\\a", CONTENT);
            editor.put(VICTIM, CONTENT);
            editor.commit();
        }
        return out.toByteArray();
    }

    /** Returns such an archive whose BET table has a wrong hash for the name of its first entry. */
    static byte[] withConflictingTables() throws MpqException {
        int hashArrayBytes = 68;
        return withBetChanged(withBothPairsOfTables(), bet -> bet[bet.length - i32(bet, hashArrayBytes)] ^= 1);
    }

    static byte[] withBetChanged(byte[] archive, Consumer<byte[]> change) {
        int body = i32(archive, BET_OFFSET) + CLEAR_BYTES;
        underCipher(archive, body, i32(archive, body - Integer.BYTES), MpqCipher.BLOCK_TABLE_KEY, change);
        return archive;
    }

    private static void underCipher(byte[] archive, int start, int length, int key, Consumer<byte[]> change) {
        byte[] table = Arrays.copyOfRange(archive, start, start + length);
        new MpqCipher(key).decrypt(table, 0, length);
        change.accept(table);
        new MpqCipher(key).encrypt(table, 0, length);
        System.arraycopy(table, 0, archive, start, length);
    }
}
