package io.stormbridge.repasm.internal.replay;

import io.stormbridge.internal.LittleEndian;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Detects the data that two third-party tools append to a replay file: RWT (replay with text) and FPREP (first-person
 * replay). RepASM reports these as {@code IsRWT} and {@code IsFPREP}.
 */
enum ToolTrailer {
    NONE,
    RWT,
    /** An RWT trailer whose text starts with a caret. */
    FPREP;

    private static final byte[] MARK = "TWR".getBytes(StandardCharsets.US_ASCII);
    private static final int MARK_FROM_END = 11;
    private static final int SIZE_FROM_END = 16;
    private static final int CONTENT_FROM_END = 12;

    /** Looks at the end of a file that is known to be a replay. */
    static ToolTrailer of(byte[] file) {
        int mark = file.length - MARK_FROM_END;
        if (!Arrays.equals(file, mark, mark + MARK.length, MARK, 0, MARK.length)) {
            return NONE;
        }
        long at = (long) file.length - CONTENT_FROM_END - LittleEndian.i32(file, file.length - SIZE_FROM_END);
        if (at < 0) {
            return RWT;
        }
        while (at < file.length && file[(int) at] != 0) {
            at++;
        }
        at += 1 + Integer.BYTES;
        return at < file.length && file[(int) at] == '^' ? FPREP : RWT;
    }
}
