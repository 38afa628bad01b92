package io.stormbridge.server.php;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.internal.SafeMessages;
import org.jspecify.annotations.Nullable;

/** A failure that PHP throws as a {@code StormbridgeException}, with this one's code and message. */
public final class DataCallFailure extends Exception {
    // These are the constants of StormbridgeException, which programs rely on.
    public static final int IO = 1;
    public static final int WRONG_KIND = 2;
    public static final int TRUNCATED = 3;
    public static final int CORRUPT = 4;
    public static final int CHECKSUM = 5;
    public static final int LIMIT_EXCEEDED = 6;
    public static final int GAME_DATA = 7;
    public static final int UNAVAILABLE = 8;
    public static final int INVALID_ARGUMENT = 9;
    public static final int INTERNAL = 10;

    private static final long serialVersionUID = 1L;

    private final int code;

    public DataCallFailure(int code, @Nullable String message) {
        super(SafeMessages.printable(String.valueOf(message)), null, false, false);
        this.code = code;
    }

    static DataCallFailure of(BroodWarException cause) {
        int code = switch (cause.reason()) {
            case IO -> IO;
            case WRONG_KIND -> WRONG_KIND;
            case TRUNCATED -> TRUNCATED;
            case CORRUPT -> CORRUPT;
            case CHECKSUM -> CHECKSUM;
            case LIMIT_EXCEEDED -> LIMIT_EXCEEDED;
            case GAME_DATA -> GAME_DATA;
            case ENGINE_UNAVAILABLE -> UNAVAILABLE;
        };
        return new DataCallFailure(code, cause.getMessage());
    }

    /** Returns the code of the exception in PHP. */
    public int code() {
        return code;
    }
}
