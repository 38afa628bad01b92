package io.stormbridge.report;

import io.stormbridge.broodwar.internal.InputBytes;
import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.BroodWarException.Reason;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.content.internal.ContentKind;
import io.stormbridge.content.internal.ContentSniffer;
import java.nio.file.Files;
import java.nio.file.Path;

/** What a file is, told by its content and never by its name. A file of any kind may still turn out to be damaged. */
public enum FileKind {
    /** A replay of any generation. */
    REPLAY,
    /** An MPQ archive with a StarCraft scenario in it: a {@code .scm} or {@code .scx} file. */
    MAP,
    /** A bare scenario: a {@code .chk} file. */
    CHK,
    /** Any other MPQ archive. */
    ARCHIVE;

    /**
     * Tells the kind of a file. Neither a replay nor an archive is read whole.
     *
     * @throws BroodWarException with {@link Reason#WRONG_KIND} if the file is empty or of none of these kinds
     */
    public static FileKind of(Path file, ReadOptions options) throws BroodWarException {
        ReadOptions named = InputBytes.labelled(options, file);
        ContentKind kind = Files.isRegularFile(file) ? ContentSniffer.of(file, named) : ContentKind.UNKNOWN;
        return kind == ContentKind.UNKNOWN
                ? of(InputBytes.read(file, named), named)
                : of(kind, file.toFile().length(), named);
    }

    /**
     * Tells the kind of a file's content.
     *
     * @throws BroodWarException with {@link Reason#WRONG_KIND} if the content is empty or of none of these kinds
     */
    public static FileKind of(byte[] content, ReadOptions options) throws BroodWarException {
        return of(ContentSniffer.of(content, options), content.length, options);
    }

    /** Returns the public name of a kind, or refuses a file of this size that has none. */
    static FileKind of(ContentKind kind, long size, ReadOptions options) throws BroodWarException {
        return switch (kind) {
            case REPLAY -> REPLAY;
            case MAP -> MAP;
            case SCENARIO -> CHK;
            case ARCHIVE -> ARCHIVE;
            default -> throw ContentSniffer.refusal(kind, size, options);
        };
    }
}
