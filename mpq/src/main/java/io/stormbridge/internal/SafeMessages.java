package io.stormbridge.internal;

import io.stormbridge.mpq.MpqException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Objects;

/**
 * Builds one-line error messages that are safe to print, even when the name of a file or an entry contains control
 * characters.
 */
public final class SafeMessages {
    private SafeMessages() {}

    /** Returns {@code file: detail} with control characters escaped. */
    public static String line(String file, String detail) {
        return printable(file + ": " + detail);
    }

    /** Escapes what a terminal would act on or could not show: controls, direction overrides and lone surrogates. */
    public static String printable(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            if (Character.isISOControl(c) || (c >= 0xDC80 && c <= 0xDCFF)) {
                out.append("\\x%02X".formatted(c & 0xFF));
            } else if ((c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069)) {
                out.append("\\u%04X".formatted(c));
            } else {
                out.appendCodePoint(c);
            }
        }
        return out.toString();
    }

    /** Says in the system's words why a file operation failed; the JDK's own message is often just the path. */
    public static String cause(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "No such file or directory";
        }
        if (failure instanceof AccessDeniedException) {
            return "Permission denied";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return "File exists";
        }
        if (failure instanceof NotDirectoryException) {
            return "Not a directory";
        }
        String text = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return Objects.requireNonNullElse(text, "Input/output error");
    }

    /** Wraps the failure of a file operation in an {@link MpqException}, unless it is one already. */
    public static MpqException failure(String file, IOException failure) {
        return failure instanceof MpqException typed
                ? typed
                : new MpqException(MpqException.Reason.IO, file, cause(failure), failure);
    }
}
