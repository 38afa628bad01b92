package io.stormbridge.repasm;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.mpq.internal.io.Messages;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One of RepASM's errors, on its way to becoming a result. The message is the {@code ErrorString}. */
final class Failure extends Exception {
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

    private Failure(int code, String errorString, @Nullable Throwable cause) {
        super(errorString, cause, false, false);
        this.code = code;
        this.errorString = errorString;
    }

    /** Makes an error with the code -1. */
    static Failure of(String errorString, @Nullable Throwable cause) {
        return new Failure(GENERAL, errorString, cause);
    }

    static Failure of(int code, String errorString, @Nullable Throwable cause) {
        return new Failure(code, errorString, cause);
    }

    static Failure unableToLoad(String name, @Nullable Throwable cause) {
        return of("Unable to load file " + name, cause);
    }

    static Failure noSuchFile() {
        return new Failure(ENOENT, NO_SUCH_FILE, null);
    }

    /** Translates a failure to read a replay's file, header or commands. */
    static Failure ofReplayFile(BroodWarException cause) {
        return switch (cause.reason()) {
            case IO -> ofSystem(cause);
            case WRONG_KIND -> notAReplay(cause);
            case LIMIT_EXCEEDED -> of(cause.detail(), cause);
            default -> unknownError(DAMAGED_REPLAY, cause);
        };
    }

    static Failure notAReplay(BroodWarException cause) {
        return unknownError(NOT_A_REPLAY, cause);
    }

    private static Failure ofSystem(BroodWarException cause) {
        String text = cause.getCause() instanceof IOException system ? Messages.cause(system) : cause.detail();
        return new Failure(ERRNO.getOrDefault(text, EIO), text, cause);
    }

    /** The original hands its own codes to strerror. */
    private static Failure unknownError(int code, BroodWarException cause) {
        return new Failure(code, "Unknown error " + code, cause);
    }

    int code() {
        return code;
    }

    String errorString() {
        return errorString;
    }

    /** Returns one printable line that says what is really wrong, which the original's text often does not. */
    String explanation(String file) {
        Throwable cause = getCause();
        if (cause instanceof Failure inner) {
            return inner.explanation(file);
        }
        if (cause instanceof BroodWarException typed && typed.getMessage() != null) {
            return typed.getMessage();
        }
        return Messages.line(
                file, cause instanceof IOException system ? errorString + ": " + Messages.cause(system) : errorString);
    }
}
