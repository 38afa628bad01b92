package io.stormbridge.report;

import io.stormbridge.broodwar.internal.InputBytes;
import io.stormbridge.broodwar.internal.Sha256;
import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.BroodWarException.Reason;
import io.stormbridge.chk.Chk;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.chk.internal.archive.MapArchive;
import io.stormbridge.chk.internal.archive.TruncationCheck;
import io.stormbridge.content.internal.ContentSniffer;
import io.stormbridge.internal.SafeMessages;
import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.replay.Replay;
import io.stormbridge.report.internal.IntactArchiveOpener;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import org.jspecify.annotations.Nullable;

/**
 * Does the work of {@link Extraction} for one file: hashes it, detects its kind, and parses it. The size, hash and kind
 * are kept as they are found, so that the report of a failure still includes them.
 */
final class FileExtractor {
    /** A larger file is hashed as a stream, and read into memory only if it is no archive. */
    private static final int SMALL_FILE_BYTES = 4 << 20;

    private final ReadOptions options;
    private final String file;
    private @Nullable Long bytes;
    private @Nullable String sha256;
    private @Nullable FileKind kind;

    FileExtractor(ReadOptions options) {
        this.options = options;
        this.file = InputBytes.label(options);
    }

    Extraction extract(byte[] content) {
        bytes = (long) content.length;
        sha256 = Sha256.of(ByteBuffer.wrap(content));
        try {
            return parse(content);
        } catch (IOException | RuntimeException e) {
            return failed(e);
        }
    }

    Extraction extract(SeekableByteChannel channel) {
        try {
            long size = channel.size();
            if (size <= Math.min(SMALL_FILE_BYTES, options.maxInputBytes())) {
                return extract(start(channel, (int) size));
            }
            sha256 = Sha256.of(channel.position(0));
            bytes = size;
            return parseLarge(channel, size);
        } catch (IOException | RuntimeException e) {
            return failed(e);
        }
    }

    /** Turns any failure into a report, even a bug in this library, so that one file cannot stop a batch. */
    Extraction failed(Exception cause) {
        BroodWarException failure;
        if (cause instanceof BroodWarException ours) {
            failure = ours;
        } else if (cause instanceof MpqException mpq) {
            failure = MapArchive.failure(mpq, options, "");
        } else if (cause instanceof IOException io) {
            failure = new BroodWarException(Reason.IO, file, SafeMessages.cause(io));
        } else {
            failure = new BroodWarException(Reason.CORRUPT, file, "internal error, please report it: " + cause);
        }
        String error = SafeMessages.line(file, failure.detail());
        return new Extraction(
                new FileReport(file, bytes, sha256, kind, null, null, null, error, failure.reason()), null, null);
    }

    private Extraction parse(byte[] content) throws IOException {
        FileKind found = FileKind.of(content, options);
        kind = found;
        return switch (found) {
            case REPLAY -> replay(Replay.wrap(content, options));
            case MAP -> map(Chk.read(content, options));
            case CHK -> map(Chk.wrap(content, options));
            case ARCHIVE -> archive(() -> Mpq.open(content, byContent()), content, content.length);
        };
    }

    private Extraction parseLarge(SeekableByteChannel channel, long size) throws IOException {
        FileKind found = FileKind.of(ContentSniffer.of(channel, options), size, options);
        kind = found;
        return switch (found) {
            case REPLAY -> replay(Replay.read(channel, options));
            case MAP -> {
                try (MapArchive map = MapArchive.open(channel, options)) {
                    yield map(Chk.wrap(map.scenario(), options));
                }
            }
            case CHK -> map(Chk.wrap(start(channel, (int) size), options));
            case ARCHIVE -> {
                byte[] head = start(channel, (int) Math.min(size, TruncationCheck.HEAD_BYTES));
                yield archive(() -> Mpq.open(channel, byContent()), head, size);
            }
        };
    }

    private Extraction replay(Replay replay) throws BroodWarException {
        ReplayReport game = ReplayReport.of(replay);
        MapReport map = MapReport.of(replay.map());
        return new Extraction(sound(game, map, null), replay, replay.map());
    }

    private Extraction map(Chk map) {
        return new Extraction(sound(null, MapReport.of(map), null), null, map);
    }

    private Extraction archive(IntactArchiveOpener.Opener opener, byte[] head, long size) throws IOException {
        try (MpqArchive archive = IntactArchiveOpener.open(opener, head, size, file)) {
            return new Extraction(sound(null, null, ArchiveReport.of(archive)), null, null);
        }
    }

    private FileReport sound(@Nullable ReplayReport replay, @Nullable MapReport map, @Nullable ArchiveReport archive) {
        return new FileReport(file, bytes, sha256, kind, replay, map, archive, null, null);
    }

    /** The engines choose a game's rules by a label's extension, so they get a label without one. */
    private MpqOptions byContent() {
        return options.mpq().withLabel("archive");
    }

    private byte[] start(SeekableByteChannel channel, int count) throws IOException {
        byte[] content = new byte[count];
        if (Channels.newInputStream(channel.position(0)).readNBytes(content, 0, count) < count) {
            throw new BroodWarException(Reason.IO, file, "the file shrank while it was read");
        }
        return content;
    }
}
