package io.stormbridge.cli.support;

import io.stormbridge.broodwar.internal.InputBytes;
import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.content.internal.ContentKind;
import io.stormbridge.content.internal.ContentSniffer;
import io.stormbridge.content.internal.ReplayOrMap;
import io.stormbridge.replay.Replay;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One {@code FILE} that a command reads: a path, or {@code -} for standard input. If it turns out to be a folder or the
 * wrong kind of file, the error names the command that would read it.
 */
public final class FileArgument {
    /** The argument that stands for standard input, or for standard output. */
    public static final String STANDARD_STREAM = "-";

    /** What a command takes. */
    public enum Wanted {
        REPLAY("not a StarCraft: Brood War replay", Set.of(ContentKind.REPLAY)),
        REPLAY_OR_MAP(
                "not a StarCraft map or replay", Set.of(ContentKind.REPLAY, ContentKind.MAP, ContentKind.SCENARIO));

        private final String refusal;

        @SuppressWarnings("ImmutableEnumChecker") // Set.of gives an immutable set
        private final Set<ContentKind> kinds;

        Wanted(String refusal, Set<ContentKind> kinds) {
            this.refusal = refusal;
            this.kinds = kinds;
        }
    }

    private final String name;
    private final CommandStreams streams;
    private final ReadOptions options;

    /** Kept for the hint, since standard input and pipes cannot be read again. */
    private byte @Nullable [] content;

    /** Reads something from a path, or from a file's content. */
    public interface Parser<S, T> {
        T parse(S source, ReadOptions options) throws IOException;
    }

    public FileArgument(String name, CommandStreams streams, ReadOptions options) {
        this.name = name;
        this.streams = streams;
        this.options = options.withLabel(name);
    }

    /** Returns the options to read with, which name the file as it was given. */
    public ReadOptions options() {
        return options;
    }

    /** Reads the file as a replay. */
    public Replay replay() throws IOException {
        try {
            return Replay.wrap(content(), options);
        } catch (BroodWarException e) {
            throw withHint(e, Wanted.REPLAY);
        }
    }

    /** Reads the file as a replay, a map or a bare scenario. */
    public ReplayOrMap replayOrMap() throws IOException {
        try {
            return Files.isRegularFile(path()) && !isStandardInput()
                    ? ReplayOrMap.read(path(), options)
                    : ReplayOrMap.wrap(content(), options);
        } catch (BroodWarException e) {
            throw withHint(e, Wanted.REPLAY_OR_MAP);
        }
    }

    /** Gives standard input to the second parser, and any path to the first. */
    public <T> T read(Parser<Path, T> ofPath, Parser<byte[], T> ofContent) throws IOException {
        return isStandardInput() ? ofContent.parse(content(), options) : ofPath.parse(path(), options);
    }

    /** Returns the whole content. */
    public byte[] content() throws BroodWarException {
        if (content == null) {
            content = isStandardInput() ? InputBytes.read(streams.in(), options) : InputBytes.read(path(), options);
        }
        return content;
    }

    /** Returns the failure to read the file, or one with a {@link #hint} if the file is not what was wanted. */
    public BroodWarException withHint(BroodWarException failure, Wanted wanted) {
        String hint = hint(wanted);
        if (hint.isEmpty()) {
            return failure;
        }
        if (wanted == Wanted.REPLAY_OR_MAP && kind() == ContentKind.ARCHIVE) {
            // An archive with no scenario may be a damaged map, and then the failure says what is wrong with it.
            return failure.reason() == BroodWarException.Reason.WRONG_KIND
                    ? new BroodWarException(failure.reason(), name, failure.detail() + hint, failure)
                    : failure;
        }
        // What went wrong with a file of another kind, such as its size, would only mislead.
        return new BroodWarException(BroodWarException.Reason.WRONG_KIND, name, wanted.refusal + hint, failure);
    }

    /**
     * Returns words to put after an error, which say what the file is and which command reads it. They are empty if the
     * file is what was wanted, or is of no known kind.
     */
    public String hint(Wanted wanted) {
        if (!isStandardInput() && Files.isDirectory(path())) {
            return name.isEmpty() ? "" : CommandHint.forFolder(name);
        }
        ContentKind kind = kind();
        return wanted.kinds.contains(kind) ? "" : CommandHint.forFile(name, kind);
    }

    private ContentKind kind() {
        try {
            if (content != null) {
                return ContentSniffer.of(content, options);
            }
            return !isStandardInput() && Files.isRegularFile(path())
                    ? ContentSniffer.of(path(), options)
                    : ContentKind.UNKNOWN;
        } catch (BroodWarException unreadable) {
            return ContentKind.UNKNOWN;
        }
    }

    private boolean isStandardInput() {
        return name.equals(STANDARD_STREAM);
    }

    private Path path() {
        return RawArguments.path(name);
    }
}
