package io.stormbridge.mpq;

import io.stormbridge.internal.SafeMessages;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Thrown when an archive cannot be opened, read or written. The message is one line that names the file and the cause,
 * and {@link #reason} gives the kind of failure.
 */
public final class MpqException extends IOException {
    private static final long serialVersionUID = 1L;

    /** The kind of failure. Later releases may add kinds. */
    public enum Reason {
        /** The operating system could not open, read or write the file. */
        IO,
        /** The file has no usable MPQ header. */
        NOT_AN_ARCHIVE,
        /** A table or an entry is damaged or cut short. */
        CORRUPT,
        /** The archive has no such entry. */
        ENTRY_NOT_FOUND,
        /** The entry is encrypted and its name, which gives the key, is unknown. */
        UNKNOWN_KEY,
        /** The content differs from its recorded checksum. */
        CHECKSUM,
        /** The work would pass a limit of {@link MpqOptions}. */
        LIMIT_EXCEEDED,
        /** The engine or the format cannot do this. */
        UNSUPPORTED,
        /** The engine or its native library could not be loaded. */
        ENGINE_UNAVAILABLE,
        /** The file to create, or the name to give an entry, is taken. */
        ALREADY_EXISTS,
        /** An entry cannot have this name, or it is one that the archive keeps itself. */
        BAD_NAME,
        /** The edit needs the name of every entry, and no listfile has them all. */
        UNKNOWN_NAMES,
        /** Someone else changed the archive during the edit, which was not written. */
        CONFLICT
    }

    private final Reason reason;
    private final String detail;

    /** Makes an exception with the message {@code file: detail}. */
    public MpqException(Reason reason, String file, String detail) {
        this(reason, file, detail, null);
    }

    /** Makes an exception with the message {@code file: detail}. */
    public MpqException(Reason reason, String file, String detail, @Nullable Throwable cause) {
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
