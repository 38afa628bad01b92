package io.stormbridge.report.internal.pack;

import io.stormbridge.content.internal.ContentKind;
import io.stormbridge.content.internal.ContentSniffer;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.UncheckedIOException;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.ArrayCache;
import org.tukaani.xz.XZInputStream;

/** A file that gzip, bzip2 or xz has compressed. It holds the entries of a tar pack, or else a single file. */
final class CompressedLevel implements PackLevel {
    private static final int BUFFER_BYTES = 1 << 16;
    /** What a bzip2 decoder allocates for each stream. */
    private static final int BZIP2_DECODER_BYTES = 5 << 20;

    private final InputStream decoder;
    private final InputStream content;
    private final @Nullable TarLevel tar;
    private @Nullable Member single;

    private CompressedLevel(InputStream decoder, String packName, PackAllowance allowance) throws IOException {
        this.decoder = decoder;
        PushbackInputStream in = new PushbackInputStream(allowance.metered(decoder), ContentSniffer.HEAD_BYTES);
        byte[] head = in.readNBytes(ContentSniffer.HEAD_BYTES);
        in.unread(head);
        content = in;
        tar = ContentSniffer.bySignature(head) == ContentKind.TAR ? new TarLevel(in, allowance) : null;
        single = new Member(unpackedName(packName), EntryType.FILE);
    }

    static CompressedLevel open(ContentKind format, InputStream in, String packName, PackAllowance allowance)
            throws IOException {
        InputStream packed = new PackedInput(in);
        InputStream decoder = switch (format) {
            case GZIP -> new GZIPInputStream(packed, BUFFER_BYTES);
            case BZIP2 -> new Bzip2Streams(packed, allowance);
            default -> new XZInputStream(packed, allowance.decoderKib(), new ChargedArrays(allowance));
        };
        return new CompressedLevel(decoder, packName, allowance);
    }

    /** Returns the name that gunzip would give the file. */
    private static String unpackedName(String packName) {
        String name = packName.substring(Math.max(packName.lastIndexOf('/'), packName.lastIndexOf('\\')) + 1);
        return name.replaceFirst("(?i)(?<=.)\\.(gz|bz2|xz)$", "");
    }

    @Override
    public @Nullable Member next() throws IOException {
        if (tar != null) {
            return tar.next();
        }
        Member member = single;
        single = null;
        return member;
    }

    @Override
    public InputStream content() {
        return tar != null ? tar.content() : content;
    }

    @Override
    public void close() throws IOException {
        decoder.close();
    }

    /** The compressed bytes, which a decoder cannot close. */
    private static final class PackedInput extends BufferedInputStream {
        PackedInput(InputStream in) {
            super(in, BUFFER_BYTES);
        }

        /** Java's gzip decoder looks for a further member, as pigz and cat write them, only if this is positive. */
        @Override
        public synchronized int available() {
            return 1;
        }

        @Override
        public void close() {}
    }

    /** Joins bzip2 streams that follow each other, as pbzip2 writes them. As in bzip2, other bytes at the end are ignored. */
    private static final class Bzip2Streams extends BlockStream {
        private static final int SIGNATURE_BYTES = 4;

        private final InputStream packed;
        private final PackAllowance allowance;
        private InputStream current = InputStream.nullInputStream();

        Bzip2Streams(InputStream packed, PackAllowance allowance) {
            this.packed = packed;
            this.allowance = allowance;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = current.read(buffer, offset, length);
            while (count < 0 && anotherFollows()) {
                allowance.spendOnDecoder(BZIP2_DECODER_BYTES);
                if (allowance.isSpent()) {
                    throw allowance.failure();
                }
                current = new BZip2CompressorInputStream(packed, false);
                count = current.read(buffer, offset, length);
            }
            return count;
        }

        private boolean anotherFollows() throws IOException {
            packed.mark(SIGNATURE_BYTES);
            byte[] head = packed.readNBytes(SIGNATURE_BYTES);
            packed.reset();
            return ContentSniffer.bySignature(head) == ContentKind.BZIP2;
        }
    }

    /** Charges for the dictionary that each block of an xz file asks for. */
    private static final class ChargedArrays extends ArrayCache {
        private final PackAllowance allowance;

        ChargedArrays(PackAllowance allowance) {
            this.allowance = allowance;
        }

        @Override
        public byte[] getByteArray(int size, boolean fillWithZeros) {
            allowance.spendOnDecoder(size);
            if (allowance.isSpent()) {
                // Empty blocks give no output, so the decoder would not return to be stopped there.
                throw new UncheckedIOException(allowance.failure());
            }
            return new byte[size];
        }
    }
}
