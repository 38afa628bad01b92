package io.stormbridge.bindings.internal.stormlib;

import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.internal.spi.EditPlan;

/**
 * Turns StormLib's error numbers into {@link MpqException}s with readable messages. Numbers under 1000 are Linux's
 * {@code errno} values; {@link SystemErrors} converts those of other systems first.
 */
final class StormError {
    static final int NOT_FOUND = 2;
    static final int BUSY = 16;
    static final int INVALID_PARAMETER = 22;
    static final int NO_MORE_FILES = 1001;
    static final int END_OF_FILE = 1002;
    static final int UNKNOWN_NAMES = 10007;
    static final int UNKNOWN_KEY = 10001;
    static final int DELETED = 10010;

    private StormError() {}

    static MpqException opening(String label, int error) {
        return error == NOT_FOUND
                ? new MpqException(Reason.IO, label, "No such file or directory")
                : failure(label, "the archive", error);
    }

    /** Returns the exception for an error that befell {@code subject}: the archive, or an entry by its name. */
    static MpqException failure(String label, String subject, int error) {
        Meaning meaning = meaning(subject, error);
        return new MpqException(meaning.reason(), label, meaning.text() + " (StormLib error " + error + ")");
    }

    /** Returns the exception for an action, such as "add x", that failed during a commit. */
    static MpqException writing(EditPlan plan, String action, int error) {
        if (error == UNKNOWN_NAMES) {
            return plan.unknownNames(action);
        }
        Meaning meaning = switch (error) {
            case 1 -> new Meaning(Reason.UNSUPPORTED, "StormLib opens this archive for reading only");
            case 17 -> new Meaning(Reason.ALREADY_EXISTS, "the name is taken");
            case 27 -> new Meaning(Reason.IO, "File too large");
            case 28 -> new Meaning(Reason.IO, "no room is left on the disk or in the archive");
            case 122 -> new Meaning(Reason.IO, "Disk quota exceeded");
            default -> meaning("the archive", error);
        };
        return new MpqException(
                meaning.reason(),
                plan.label(),
                "cannot " + action + ": " + meaning.text() + " (StormLib error " + error + ")");
    }

    private static Meaning meaning(String subject, int error) {
        return switch (error) {
            case NOT_FOUND, DELETED -> new Meaning(Reason.ENTRY_NOT_FOUND, "no entry is called " + subject);
            case 1, 13 -> new Meaning(Reason.IO, "Permission denied");
            case 5 -> new Meaning(Reason.IO, "Input/output error");
            case BUSY -> new Meaning(Reason.CONFLICT, "the file is open elsewhere; close it there");
            case 23, 24 -> new Meaning(Reason.IO, "Too many open files");
            case 12 -> new Meaning(Reason.LIMIT_EXCEEDED, subject + " does not fit in memory");
            case 95 -> new Meaning(Reason.UNSUPPORTED, subject + " uses a feature that StormLib lacks");
            case 1000, 10009 -> new Meaning(Reason.NOT_AN_ARCHIVE, "not an MPQ archive");
            case 10000 -> new Meaning(Reason.NOT_AN_ARCHIVE, "an AVI video, not an MPQ archive");
            case END_OF_FILE -> new Meaning(Reason.CORRUPT, subject + " is cut short");
            case UNKNOWN_KEY -> new Meaning(Reason.UNKNOWN_KEY, subject + " is encrypted, and its real name is needed");
            case 10002 -> new Meaning(Reason.CHECKSUM, subject + " differs from its checksum");
            default -> new Meaning(Reason.CORRUPT, subject + " is damaged");
        };
    }

    private record Meaning(Reason reason, String text) {}
}
