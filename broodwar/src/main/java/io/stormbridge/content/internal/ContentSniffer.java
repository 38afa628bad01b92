package io.stormbridge.content.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.stormbridge.broodwar.internal.InputBytes;
import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.BroodWarException.Reason;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.chk.internal.archive.MapArchive;
import io.stormbridge.chk.internal.archive.ScenarioLocator;
import io.stormbridge.internal.TarHeader;
import io.stormbridge.replay.Replay;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * Tells a file's kind from its content, and never from its name.
 *
 * <p>Replays and packs have a signature at their start. An archive's header may stand at any multiple of 512 bytes, and
 * a bare scenario has no signature at all, so telling those takes more than the first bytes.
 */
public final class ContentSniffer {
    /** How many bytes {@link #bySignature} needs: one header of a tar pack. */
    public static final int HEAD_BYTES = TarHeader.BYTES;

    private ContentSniffer() {}

    private interface ArchiveOpener {
        MapArchive open() throws BroodWarException;
    }

    /**
     * Tells what a file's first bytes claim. An archive that starts at byte 0 is {@link ContentKind#ARCHIVE} even if it
     * is a map. Any other archive, and a bare scenario, is {@link ContentKind#UNKNOWN}.
     */
    public static ContentKind bySignature(byte[] head) {
        if (Replay.hasSignature(head)) {
            return ContentKind.REPLAY;
        }
        if (MapArchive.hasHeader(Arrays.copyOf(head, MapArchive.SIGNATURE_BYTES))) {
            return ContentKind.ARCHIVE;
        }
        // A tar pack starts with the name of its first file, which may look like any signature.
        if (TarHeader.matches(head)) {
            return ContentKind.TAR;
        }
        if (startsWith(head, "PK\3\4") || startsWith(head, "PK\5\6")) {
            return ContentKind.ZIP;
        }
        if (startsWith(head, "7z\u00BC\u00AF'\u001C")) {
            return ContentKind.SEVEN_ZIP;
        }
        if (startsWith(head, "\u001F\u008B\b")) {
            return ContentKind.GZIP;
        }
        if (startsWith(head, "BZh") && head.length > 3 && head[3] >= '1' && head[3] <= '9') {
            return ContentKind.BZIP2;
        }
        if (startsWith(head, "\u00FD7zXZ\0")) {
            return ContentKind.XZ;
        }
        if (startsWith(head, "Rar!\u001A\7")) {
            return ContentKind.RAR;
        }
        return startsWith(head, "(\u00B5/\u00FD") ? ContentKind.ZSTANDARD : ContentKind.UNKNOWN;
    }

    /** Tells the kind of a file's whole content. */
    public static ContentKind of(byte[] content, ReadOptions options) throws BroodWarException {
        ContentKind claimed = bySignature(content);
        if (isConclusive(claimed)) {
            return claimed;
        }
        boolean header = MapArchive.hasHeader(content);
        ContentKind archive = header ? ofArchive(() -> MapArchive.open(content, options)) : ContentKind.UNKNOWN;
        if (archive != ContentKind.UNKNOWN) {
            return archive;
        }
        if (ScenarioLocator.looksLikeScenario(content, options)) {
            return ContentKind.SCENARIO;
        }
        return header && claimed == ContentKind.UNKNOWN ? ContentKind.ARCHIVE : claimed;
    }

    /** Tells the kind of a file, which may be a pipe. A regular file is read as a channel is. */
    public static ContentKind of(Path file, ReadOptions options) throws BroodWarException {
        ReadOptions named = InputBytes.labelled(options, file);
        if (!Files.isRegularFile(file)) {
            return of(InputBytes.read(file, named), named);
        }
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
            return of(channel, named);
        } catch (IOException e) {
            throw InputBytes.failure(e, named);
        }
    }

    /** Tells the kind of a channel's content, which is read whole only if it may be a bare scenario. */
    public static ContentKind of(SeekableByteChannel channel, ReadOptions options) throws IOException {
        byte[] head = head(channel);
        ContentKind claimed = bySignature(head);
        if (isConclusive(claimed)) {
            return claimed;
        }
        ContentKind archive = ofArchive(() -> MapArchive.open(channel, options));
        if (archive != ContentKind.UNKNOWN) {
            return archive;
        }
        return fitsInMemory(channel.size(), options) ? of(InputBytes.read(channel, options), options) : claimed;
    }

    /** Reads the bytes that {@link #bySignature} needs from the start of a channel. */
    public static byte[] head(SeekableByteChannel channel) throws IOException {
        return Channels.newInputStream(channel.position(0)).readNBytes(HEAD_BYTES);
    }

    /** Returns the error for a file of this size that is a pack, or of no known kind. */
    public static BroodWarException refusal(ContentKind kind, long size, ReadOptions options) {
        String detail = "not a StarCraft replay, a map or an MPQ archive";
        if (kind.isPack()) {
            detail += "; it is " + kind.description() + ", so unpack it first";
        } else if (size == 0) {
            detail = "the file is empty";
        } else if (!fitsInMemory(size, options)) {
            detail = "not a StarCraft replay or an MPQ archive, and too large for a scenario";
        }
        return new BroodWarException(Reason.WRONG_KIND, InputBytes.label(options), detail);
    }

    private static boolean fitsInMemory(long size, ReadOptions options) {
        return size <= Math.min(options.maxInputBytes(), options.maxUnpackedBytes());
    }

    /**
     * A map may have any bytes before its header, so most signatures do not rule one out. That of a tar pack must: it
     * stores each file at a multiple of 512 bytes, and would otherwise pass for the first map in it.
     */
    private static boolean isConclusive(ContentKind claimed) {
        return claimed == ContentKind.REPLAY || claimed == ContentKind.TAR;
    }

    /** Returns {@link ContentKind#UNKNOWN} if the file holds no archive. */
    private static ContentKind ofArchive(ArchiveOpener opener) throws BroodWarException {
        try (MapArchive archive = opener.open()) {
            return archive.hasScenario() ? ContentKind.MAP : ContentKind.ARCHIVE;
        } catch (BroodWarException e) {
            if (e.reason() == Reason.IO || e.reason() == Reason.ENGINE_UNAVAILABLE) {
                throw e;
            }
            // A later game's archive need not open by the rules of StarCraft.
            return MapArchive.isAbsent(e) ? ContentKind.UNKNOWN : ContentKind.ARCHIVE;
        }
    }

    private static boolean startsWith(byte[] head, String signature) {
        int length = signature.length();
        return head.length >= length && Arrays.equals(head, 0, length, signature.getBytes(ISO_8859_1), 0, length);
    }
}
