package io.stormbridge.repasm.internal;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.internal.SafeMessages;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An error with the code and text that RepASM gives for it. It is thrown internally, and turned into a result before it
 * reaches the caller. The exception's message is PHP's {@code ErrorString}.
 */
public final class RepAsmFailure extends Exception {
    private static final long serialVersionUID = 1L;

    private static final int GENERAL = -1;
    private static final int DAMAGED_REPLAY = -4;
    private static final int NOT_A_REPLAY = -5;
    private static final int ENOENT = 2;
    private static final int EIO = 5;
    private static final String NO_SUCH_FILE = "No such file or directory";
    /** Java does not pass errno on, only its text. The numbers are Linux's. */
    private static final Map<String, Integer> ERRNO = Map.of(
            NO_SUCH_FILE,
            ENOENT,
            "Permission denied",
            13,
            "Not a directory",
            20,
            "Too many open files",
            24,
            "File name too long",
            36);

    private final int code;
    private final String errorString;

    private RepAsmFailure(int code, String errorString, @Nullable Throwable cause) {
        super(errorString, cause, false, false);
        this.code = code;
        this.errorString = errorString;
    }

    /** Makes an error with the code -1. */
    public static RepAsmFailure of(String errorString, @Nullable Throwable cause) {
        return new RepAsmFailure(GENERAL, errorString, cause);
    }

    public static RepAsmFailure of(int code, String errorString, @Nullable Throwable cause) {
        return new RepAsmFailure(code, errorString, cause);
    }

    public static RepAsmFailure unableToLoad(String name, @Nullable Throwable cause) {
        return of("Unable to load file " + name, cause);
    }

    public static RepAsmFailure noSuchFile() {
        return new RepAsmFailure(ENOENT, NO_SUCH_FILE, null);
    }

    /** Translates a failure to read a replay's file, header or commands. */
    public static RepAsmFailure ofReplayFile(BroodWarException cause) {
        return switch (cause.reason()) {
            case IO -> ofSystem(cause);
            case WRONG_KIND -> notAReplay(cause);
            case LIMIT_EXCEEDED -> of(cause.detail(), cause);
            default -> unknownError(DAMAGED_REPLAY, cause);
        };
    }

    public static RepAsmFailure notAReplay(BroodWarException cause) {
        return unknownError(NOT_A_REPLAY, cause);
    }

    private static RepAsmFailure ofSystem(BroodWarException cause) {
        String text = cause.getCause() instanceof IOException system ? SafeMessages.cause(system) : cause.detail();
        return new RepAsmFailure(ERRNO.getOrDefault(text, EIO), text, cause);
    }

    /** The original hands its own codes to strerror. */
    private static RepAsmFailure unknownError(int code, BroodWarException cause) {
        return new RepAsmFailure(code, "Unknown error " + code, cause);
    }

    public int code() {
        return code;
    }

    public String errorString() {
        return errorString;
    }

    /** Returns one printable line that says what is really wrong, which the original's text often does not. */
    public String explanation(String file) {
        Throwable cause = getCause();
        if (cause instanceof RepAsmFailure inner) {
            return inner.explanation(file);
        }
        if (cause instanceof BroodWarException typed && typed.getMessage() != null) {
            return typed.getMessage();
        }
        return SafeMessages.line(
                file,
                cause instanceof IOException system ? errorString + ": " + SafeMessages.cause(system) : errorString);
    }
}
