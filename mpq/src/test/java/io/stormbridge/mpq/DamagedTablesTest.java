package io.stormbridge.mpq;

import static io.stormbridge.internal.LittleEndian.i32;
import static io.stormbridge.internal.LittleEndian.put32;
import static io.stormbridge.mpq.Archives.assertFails;
import static io.stormbridge.mpq.Archives.content;
import static io.stormbridge.mpq.Archives.open;
import static io.stormbridge.mpq.fixture.ArchiveImage.words;
import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import io.stormbridge.mpq.fixture.ArchiveImage;
import io.stormbridge.mpq.internal.crypto.MpqCipher;
import io.stormbridge.mpq.internal.engine.table.HeaderParser;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import org.junit.jupiter.api.Test;

/** What goes by block number, the HET table and {@code (attributes)}, must never be applied to the wrong block. */
class DamagedTablesTest {
    private static final MpqOptions OPTIONS = MpqOptions.defaults();

    @Test
    void aHetTableBesideRenumberedBlocksLeadsNoNameToAnotherEntry() throws MpqException {
        List<String> names = IntStream.range(0, 10).mapToObj(i -> "entry" + i).toList();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (MpqEditor editor = Mpq.create(out, MpqFormat.of(3).withListfile(false), OPTIONS)) {
            for (String name : names) {
                editor.put(name, MpqNames.encode(name));
            }
            editor.commit();
        }
        // The last block's row goes, so its slot is dead and the others are numbered anew, in the order of the slots.
        byte[] cut = Arrays.copyOf(out.toByteArray(), out.size() - 16);
        // With its hashes spoilt, a slot leaves its name to the HET table.
        try (MpqArchive archive = Mpq.open(withoutSlotOf(cut, "entry3"), OPTIONS.withNames(names))) {
            assertThat(archive.info().malformed()).isTrue();
            assertThat(archive.find("entry3")).isEmpty();
            assertThat(archive.entries())
                    .filteredOn(MpqEntry::named)
                    .hasSizeGreaterThanOrEqualTo(8)
                    .allSatisfy(entry -> assertThat(archive.read(entry)).isEqualTo(MpqNames.encode(entry.name())));
        }
    }

    @Test
    void format2ReportsTheSizeThatItsHeaderGives() throws MpqException {
        ArchiveImage image = new ArchiveImage(new ArchiveBuilder().version(2).add("a", content(100)));

        MpqArchive archive = open(image.set(ArchiveImage.ARCHIVE_SIZE, 77).bytes(), "a.mpq");

        assertThat(archive.info().archiveSize()).isEqualTo(77);
        assertThat(archive.read("a")).isEqualTo(content(100));
    }

    @Test
    void format3IsRefusedWhenItEndsBeforeItsBlockTable() throws MpqException {
        byte[] bytes = withBothPairsOfTables();
        put32(bytes, HeaderParser.ARCHIVE_SIZE_64, i32(bytes, ArchiveImage.BLOCK_OFFSET));

        assertFails(Reason.CORRUPT, () -> open(bytes, "a.mpq"));
    }

    @Test
    void aHetTableWhoseSizesDoNotAddUpIsNotUsed() throws MpqException {
        byte[] bytes = withBothPairsOfTables();
        assertThat(open(bytes, "a.mpq").find("folder/a")).isPresent();
        int body = i32(bytes, HeaderParser.HET_OFFSET) + 12;
        int length = i32(bytes, body - 4);
        new MpqCipher(MpqCipher.HASH_TABLE_KEY).decrypt(bytes, body, length);
        put32(bytes, body, length - 1);
        new MpqCipher(MpqCipher.HASH_TABLE_KEY).encrypt(bytes, body, length);

        MpqArchive archive = open(bytes, "a.mpq");

        assertThat(archive.info().hetBet()).isFalse();
        assertThat(archive.find("folder/a")).isEmpty();
        assertThat(archive.read("folder\\a")).isEqualTo(content(100));
    }

    private static byte[] withBothPairsOfTables() throws MpqException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (MpqEditor editor = Mpq.create(out, MpqFormat.of(3), OPTIONS)) {
            editor.put("folder\\a", content(100));
            editor.commit();
        }
        return out.toByteArray();
    }

    private static byte[] withoutSlotOf(byte[] bytes, String name) throws MpqException {
        int slot = Mpq.open(bytes, OPTIONS).find(name).orElseThrow().hashIndex();
        int table = i32(bytes, ArchiveImage.HASH_OFFSET);
        int length = i32(bytes, ArchiveImage.HASH_ROWS) * 16;
        byte[] spoilt = bytes.clone();
        new MpqCipher(MpqCipher.HASH_TABLE_KEY).decrypt(spoilt, table, length);
        spoilt[table + slot * 16] ^= 1;
        new MpqCipher(MpqCipher.HASH_TABLE_KEY).encrypt(spoilt, table, length);
        return spoilt;
    }

    @Test
    void anEditNeverWritesOutSlotsThatAPackedHashTableOnlyClaims() throws MpqException {
        byte[] bytes =
                new ArchiveBuilder().version(2).slots(64).add("a", content(100)).build();
        int table = i32(bytes, ArchiveImage.HASH_OFFSET);
        int length = 64 * 16;
        new MpqCipher(MpqCipher.HASH_TABLE_KEY).decrypt(bytes, table, length);
        Deflater deflater = new Deflater();
        deflater.setInput(Arrays.copyOfRange(bytes, table, table + length));
        deflater.finish();
        bytes[table] = ArchiveBuilder.ZLIB;
        deflater.deflate(bytes, table + 1, length - 1);
        deflater.end();
        new MpqCipher(MpqCipher.HASH_TABLE_KEY).encrypt(bytes, table, length);
        put32(bytes, ArchiveImage.HASH_ROWS, 1 << 21);
        assertThat(open(bytes, "a.mpq").entries()).hasSize(2);

        assertFails(Reason.UNSUPPORTED, () -> {
            try (MpqEditor editor = Mpq.edit(bytes, OutputStream.nullOutputStream(), OPTIONS)) {
                editor.put("b", content(200));
                editor.commit();
            }
        });
    }

    @Test
    void attributesThatDoNotUnpackLeaveAnArchiveReadableButNotEditable() throws MpqException {
        byte[] bytes = new ArchiveBuilder()
                .add("(attributes)", Arrays.copyOf(words(100, 7), 8 + 3 * 28))
                .add("a", content(100))
                .build();
        assertThat(open(bytes, "a.mpq").info().malformed()).isFalse();
        bytes[(int) open(bytes, "a.mpq").find("(attributes)").orElseThrow().offset() + 12] ^= 0x55;

        assertThat(open(bytes, "a.mpq").info().malformed()).isTrue();
        assertThat(open(bytes, "a.mpq").read("a")).isEqualTo(content(100));
        assertFails(Reason.UNSUPPORTED, () -> Mpq.edit(bytes, OutputStream.nullOutputStream(), OPTIONS));
    }

    @Test
    void attributesWithTooManyRowsDoNotComeToLifeWhenAnEntryIsAdded() throws MpqException {
        byte[] bytes = new ArchiveBuilder()
                .add("a", content(100))
                .add("(attributes)", words(100, MpqAttribute.CRC32.mask(), 1, 2, 3, 4))
                .build();
        assertThat(open(bytes, "a.mpq").verify()).allMatch(MpqVerification::isSound);

        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (MpqEditor editor = Mpq.edit(bytes, out, OPTIONS)) {
            editor.put("b", content(200));
            editor.commit();
        }

        assertThat(open(out.toByteArray(), "a.mpq").verify()).allMatch(MpqVerification::isSound);
    }
}
