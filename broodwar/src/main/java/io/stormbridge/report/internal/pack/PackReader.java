package io.stormbridge.report.internal.pack;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.BroodWarException.Reason;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.content.internal.ContentKind;
import io.stormbridge.content.internal.ContentSniffer;
import io.stormbridge.internal.BoundedRead;
import io.stormbridge.report.Extraction;
import io.stormbridge.report.FileReport;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;

/**
 * Walks through the files in a pack (a zip, 7z, tar or compressed file) and in the packs nested inside it. Each file is
 * unpacked once, in order, and nothing is written to disk. A bad pack never throws: the failure is returned as an
 * entry, followed by whatever can still be read.
 */
public final class PackReader implements Closeable {
    /** What an entry costs beyond its content, so that empty entries cannot make a bomb either. */
    private static final int ENTRY_BYTES = 4096;

    /** How much of an entry tells its kind. A Warcraft III map has its archive's header after the first 512 bytes. */
    private static final int PEEK_BYTES = 2 * ContentSniffer.HEAD_BYTES;

    private static final String DAMAGED_PACK = "the pack is cut short or damaged; the rest of it cannot be read";
    private static final String DAMAGED_ENTRY = "the entry is cut short or damaged";

    private final Deque<OpenPack> packs = new ArrayDeque<>();
    private final Numbering outermost = new Numbering(List.of());
    private final WatchedChannel file;
    private final ContentKind kind;
    private final String name;
    private final long size;
    private final ReadOptions limits;
    private final PackAllowance allowance;
    private boolean begun;

    private record OpenPack(String name, ContentKind kind, PackLevel level, Numbering numbering) {}

    /** Reads a file whose signature is that of this kind of pack. The channel stays the caller's to close. */
    public PackReader(SeekableByteChannel file, ContentKind kind, String name, ReadOptions limits) throws IOException {
        this.file = new WatchedChannel(file.position(0));
        this.kind = kind;
        this.name = name;
        this.size = file.size();
        this.limits = limits;
        allowance = new PackAllowance(name, size, limits);
    }

    /** Returns the next file, or null after the last. */
    public @Nullable PackEntry next() {
        if (!begun) {
            begun = true;
            try {
                PackLevel level = kind == ContentKind.SEVEN_ZIP
                        ? new SevenZipLevel(file, allowance)
                        : open(kind, Channels.newInputStream(file), name);
                packs.push(new OpenPack(name, kind, level, outermost));
            } catch (IOException | RuntimeException | OutOfMemoryError e) {
                return failure(outermost, name, explain(e, DAMAGED_PACK));
            }
        }
        while (!packs.isEmpty()) {
            PackEntry entry = advance(packs.element());
            if (allowance.isSpent()) {
                close();
                return failure(outermost, name, allowance.failure());
            }
            if (entry != null) {
                return entry;
            }
        }
        return outermost.count == 0 ? failure(outermost, name, PackLevel.noFiles()) : null;
    }

    /** Returns how many bytes of the pack have been read. */
    public long position() {
        return Math.min(file.bytesRead(), size);
    }

    /** Takes one step in a pack. Returns null if that step found no file, but a folder, another pack or the end. */
    private @Nullable PackEntry advance(OpenPack pack) {
        PackLevel.Member member;
        try {
            member = pack.level().next();
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            closeInnermost();
            return failure(pack.numbering(), pack.name(), explain(e, DAMAGED_PACK));
        }
        if (member == null) {
            closeInnermost();
            return null;
        }
        String entryName = pack.name() + "!/" + member.name();
        allowance.spend(ENTRY_BYTES + entryName.length());
        try {
            return switch (member.type()) {
                case FILE -> read(pack, entryName);
                case FOLDER -> null;
                case LINK -> {
                    BroodWarException link = new BroodWarException(Reason.WRONG_KIND, entryName, "the entry is a link");
                    yield unread(pack.numbering(), entryName, link, SkipReason.LINK);
                }
            };
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            return failure(pack.numbering(), entryName, explain(e, DAMAGED_ENTRY));
        }
    }

    private @Nullable PackEntry read(OpenPack pack, String entryName) throws IOException {
        PushbackInputStream in = new PushbackInputStream(pack.level().content(), PEEK_BYTES);
        byte[] head = in.readNBytes(PEEK_BYTES);
        in.unread(head);
        ContentKind inner = ContentSniffer.bySignature(head);
        if (inner.isPack()) {
            enter(pack, inner, in, entryName);
            return null;
        }
        byte[] content = BoundedRead.of(in, limits.maxUnpackedBytes());
        if (content == null) {
            // All that is known of such a file, which may be a film, is how it starts.
            boolean unknown = ContentSniffer.of(head, limits) == ContentKind.UNKNOWN;
            SkipReason reason = unknown ? SkipReason.ofUnknownFile(entryName) : null;
            return unread(pack.numbering(), entryName, allowance.entryTooLarge(), reason);
        }
        return new PackEntry(
                pack.numbering().take(),
                entryName,
                content.length,
                options -> Extraction.of(content, options.withLabel(entryName)));
    }

    private void enter(OpenPack outer, ContentKind inner, InputStream in, String innerName) throws IOException {
        if (packs.size() >= limits.maxPackDepth()) {
            throw allowance.exceeded("packs are nested more than " + limits.maxPackDepth() + " deep (maxPackDepth)");
        }
        PackLevel level = open(inner, in, innerName);
        boolean zipInZip = outer.kind() == ContentKind.ZIP && inner == ContentKind.ZIP;
        Numbering numbering =
                zipInZip ? outer.numbering() : new Numbering(outer.numbering().take());
        packs.push(new OpenPack(innerName, inner, level, numbering));
    }

    private PackLevel open(ContentKind format, InputStream in, String packName) throws IOException {
        return switch (format) {
            case ZIP -> new ZipLevel(in, allowance);
            case TAR -> new TarLevel(in, allowance);
            case GZIP, BZIP2, XZ -> CompressedLevel.open(format, in, packName, allowance);
            case SEVEN_ZIP -> {
                // The list of a 7z pack's files is at its end, so it cannot be read as a stream.
                byte[] whole = BoundedRead.of(in, limits.maxUnpackedBytes());
                if (whole == null) {
                    throw allowance.entryTooLarge();
                }
                yield new SevenZipLevel(new SeekableInMemoryByteChannel(whole), allowance);
            }
            case RAR -> throw unsupported(format, "unrar x or 7-Zip");
            case ZSTANDARD -> throw unsupported(format, "zstd -d");
            default -> throw new IllegalArgumentException(format + " is not a pack");
        };
    }

    private BroodWarException unsupported(ContentKind format, String programs) {
        return new BroodWarException(
                Reason.WRONG_KIND,
                name,
                format.description() + ", which Stormbridge does not read; unpack it first, with " + programs);
    }

    /** Puts the libraries' many exceptions into our words. */
    private BroodWarException explain(Throwable failure, String otherwise) {
        if (allowance.isSpent()) {
            return allowance.failure();
        }
        if (failure instanceof BroodWarException ours) {
            return ours;
        }
        if (failure instanceof OutOfMemoryError) {
            return allowance.outOfMemory();
        }
        if (failure instanceof MemoryLimitException sevenZip) {
            return allowance.needsTooMuchMemory(sevenZip.getMemoryNeededInKb());
        }
        if (failure instanceof org.tukaani.xz.MemoryLimitException xz) {
            return allowance.needsTooMuchMemory(xz.getMemoryNeeded());
        }
        return new BroodWarException(Reason.CORRUPT, name, otherwise, failure);
    }

    private static PackEntry failure(Numbering numbering, String name, BroodWarException cause) {
        return unread(numbering, name, cause, null);
    }

    private static PackEntry unread(
            Numbering numbering, String name, BroodWarException cause, @Nullable SkipReason reason) {
        return new PackEntry(numbering.take(), name, 0, new UnreadContent(name, cause, reason));
    }

    private void closeInnermost() {
        try {
            packs.pop().level().close();
        } catch (IOException ignored) {
            // Only decoders are freed, so nothing is lost.
        }
    }

    @Override
    public void close() {
        while (!packs.isEmpty()) {
            closeInnermost();
        }
    }

    private record UnreadContent(
            String name, BroodWarException cause, @Nullable SkipReason reason) implements InputContent {
        @Override
        public Extraction extract(ReadOptions options) {
            return Extraction.failed(name, cause);
        }

        @Override
        public Optional<SkipReason> skipReason(FileReport report) {
            return Optional.ofNullable(reason);
        }
    }

    /** Hands out the places of one pack's entries; see {@link PackEntry#place}. */
    private static final class Numbering {
        private final List<Long> placeOfPack;
        private long count;

        Numbering(List<Long> placeOfPack) {
            this.placeOfPack = placeOfPack;
        }

        List<Long> take() {
            List<Long> place = new ArrayList<>(placeOfPack);
            place.add(count++);
            return place;
        }
    }
}
