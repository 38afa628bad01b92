package io.stormbridge.chk;

import io.stormbridge.internal.SafeMessages;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A failure to use a map, a replay or game data. The message is one line that names the file and the cause. */
public final class BroodWarException extends IOException {
    private static final long serialVersionUID = 1L;

    /** The kind of failure. Later releases may add kinds. */
    public enum Reason {
        /** The operating system could not open, read or write the file. */
        IO,
        /** The file is empty, or is not the kind of file that was asked for. */
        WRONG_KIND,
        /** The file ends too early. */
        TRUNCATED,
        /** A part of the file is damaged. */
        CORRUPT,
        /** A part of the file differs from its recorded checksum. */
        CHECKSUM,
        /** The work would pass a limit. */
        LIMIT_EXCEEDED,
        /** The game's graphics are missing or damaged. */
        GAME_DATA,
        /** The chosen MPQ engine could not be loaded. */
        ENGINE_UNAVAILABLE
    }

    private final Reason reason;
    private final String detail;

    /** Makes an exception with the message {@code file: detail}. */
    public BroodWarException(Reason reason, String file, String detail) {
        this(reason, file, detail, null);
    }

    /** Makes an exception with the message {@code file: detail}. */
    public BroodWarException(Reason reason, String file, String detail, @Nullable Throwable cause) {
        super(SafeMessages.line(file, detail), cause);
        this.reason = reason;
        this.detail = detail;
    }

    /** Returns the kind of failure. */
    public Reason reason() {
        return reason;
    }

    /** Returns the cause without the file's name. */
    public String detail() {
        return detail;
    }
}
