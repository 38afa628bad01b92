package io.stormbridge.fuzz;

import static io.stormbridge.fuzz.Target.attempt;
import static io.stormbridge.fuzz.Target.require;
import static io.stormbridge.internal.LittleEndian.u16;
import static io.stormbridge.internal.LittleEndian.u32;

import io.stormbridge.chk.Chk;
import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEditor;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqExtractor;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.MpqFormat;
import io.stormbridge.mpq.MpqKind;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import io.stormbridge.mpq.fixture.ArchiveImage;
import io.stormbridge.mpq.fixture.Samples;
import io.stormbridge.mpq.internal.crypto.Md5Sums;
import io.stormbridge.mpq.internal.crypto.MpqCipher;
import io.stormbridge.report.ArchiveReport;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Input: an archive with its tables in the clear, since one changed byte of cipher text garbles all that follows. */
final class ArchiveTarget implements Target {
    private static final int BET_OFFSET = 0x34;
    private static final int HET_OFFSET = 0x3C;
    private static final int MD5S = 0x70;
    private static final int HEADER_MD5 = 0xC0;
    private static final int LONGEST_HEADER = 0xD0;
    private static final int ROW_BYTES = 16;
    private static final int EXTENDED_HEADER = 12;
    private static final int MOST_ENTRIES_READ = 12;

    private record Table(int offset, int length, int key) {}

    @Override
    public List<byte[]> seeds() throws IOException {
        List<byte[]> seeds = new ArrayList<>();
        for (int version = 1; version <= 4; version++) {
            seeds.add(filled(new ArchiveBuilder().version(version).sectorShift(1)));
            seeds.add(written(version));
        }
        seeds.add(filled(new ArchiveBuilder().withoutListfile().flags(MpqFlag.COMPRESSED, MpqFlag.ENCRYPTED)));
        seeds.add(filled(new ArchiveBuilder().locale(0x409).flags(MpqFlag.COMPRESSED, MpqFlag.SINGLE_UNIT)));
        seeds.add(ArchiveBuilder.starcraftMap(new ChkBuilder(2, 2).build()).build());
        for (byte[] seed : seeds) {
            List<Table> tables = tables(seed);
            for (int i = tables.size() - 1; i >= 0; i--) {
                Table table = tables.get(i);
                new MpqCipher(table.key).decrypt(seed, table.offset, table.length);
            }
            if (u16(seed, ArchiveImage.VERSION) == 3) {
                // The blank MD5 of a table is not checked.
                Arrays.fill(seed, MD5S, LONGEST_HEADER, (byte) 0);
            }
        }
        return seeds;
    }

    private static byte[] filled(ArchiveBuilder builder) {
        return builder.add("a.txt", Samples.text(1500, 1))
                .add("dir\\b", Samples.noise(20, 2))
                .add("empty", "")
                .build();
    }

    private static byte[] written(int version) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (MpqEditor editor = Mpq.create(out, MpqFormat.of(version), LIMITS.mpq())) {
            editor.put("a.txt", Samples.text(600, 1));
            editor.sign();
            editor.commit();
        }
        return out.toByteArray();
    }

    @Override
    public void run(byte[] input) throws IOException {
        byte[] file = input.clone();
        for (Table table : tables(input)) {
            new MpqCipher(table.key).encrypt(file, table.offset, table.length);
        }
        if (file.length >= LONGEST_HEADER && u16(file, ArchiveImage.VERSION) == 3) {
            System.arraycopy(Md5Sums.of(file, HEADER_MD5), 0, file, HEADER_MD5, Md5Sums.BYTES);
        }
        for (MpqKind kind : MpqKind.values()) {
            if (kind != MpqKind.AUTO) {
                attempt(() -> read(file, LIMITS.mpq().withKind(kind)));
            }
        }
        attempt(() -> Chk.read(file, LIMITS));
        attempt(() -> edit(file));
        read(file, LIMITS.mpq());
    }

    private static void read(byte[] file, MpqOptions options) throws IOException {
        try (MpqArchive archive = Mpq.open(file, options)) {
            attempt(() -> archive.read("a.txt"));
            attempt(archive::verifySignature);
            attempt(() -> ArchiveReport.of(archive));
            attempt(() -> MpqExtractor.paths(archive, 0));
            archive.entries().stream().limit(MOST_ENTRIES_READ).forEach(entry -> {
                attempt(() -> archive.find(entry.name(), entry.locale()));
                attempt(() -> read(archive, entry));
            });
        }
    }

    private static void read(MpqArchive archive, MpqEntry entry) throws IOException {
        byte[] streamed;
        try (InputStream in = archive.newInputStream(entry)) {
            streamed = in.readNBytes(MAX_BYTES);
        }
        require(Arrays.equals(streamed, archive.read(entry)), "an entry streams other bytes than it reads");
        archive.verify(entry);
    }

    private static void edit(byte[] file) throws IOException {
        byte[] added = {1, 2, 3};
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (MpqEditor editor = Mpq.edit(file, out, LIMITS.mpq())) {
            editor.useThreads(1);
            editor.put("added", added);
            editor.commit();
        }
        try (MpqArchive edited = Mpq.open(out.toByteArray(), MpqOptions.defaults())) {
            require(Arrays.equals(edited.read("added"), added), "an added entry reads back changed");
        } catch (IOException e) {
            throw new AssertionError("an edit left an archive that cannot be read", e);
        }
    }

    private static List<Table> tables(byte[] file) {
        List<Table> tables = new ArrayList<>();
        if (file.length < LONGEST_HEADER) {
            return tables;
        }
        long hashBytes = u32(file, ArchiveImage.HASH_ROWS) * ROW_BYTES;
        long blockBytes = u32(file, ArchiveImage.BLOCK_ROWS) * ROW_BYTES;
        add(tables, file, u32(file, ArchiveImage.BLOCK_OFFSET), blockBytes, MpqCipher.BLOCK_TABLE_KEY);
        add(tables, file, u32(file, ArchiveImage.HASH_OFFSET), hashBytes, MpqCipher.HASH_TABLE_KEY);
        if (u16(file, ArchiveImage.VERSION) >= 2) {
            addExtended(tables, file, u32(file, BET_OFFSET), MpqCipher.BLOCK_TABLE_KEY);
            addExtended(tables, file, u32(file, HET_OFFSET), MpqCipher.HASH_TABLE_KEY);
        }
        return tables;
    }

    private static void addExtended(List<Table> tables, byte[] file, long offset, int key) {
        if (offset > 0 && offset + EXTENDED_HEADER < file.length) {
            add(tables, file, offset + EXTENDED_HEADER, u32(file, (int) offset + 8), key);
        }
    }

    private static void add(List<Table> tables, byte[] file, long offset, long length, int key) {
        if (offset > 0 && offset < file.length) {
            tables.add(new Table((int) offset, (int) Math.min(length, file.length - offset), key));
        }
    }
}
