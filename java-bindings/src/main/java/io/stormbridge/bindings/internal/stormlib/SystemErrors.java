package io.stormbridge.bindings.internal.stormlib;

import io.stormbridge.internal.OperatingSystem;

/**
 * Converts the error numbers of Windows and macOS to those of Linux. StormLib reports most errors by the operating
 * system's own numbers, and {@link StormError} knows only Linux's.
 */
final class SystemErrors {
    /** From here on the numbers are StormLib's own, and the same everywhere. */
    private static final int FIRST_OWN_ERROR = 10_000;

    private SystemErrors() {}

    static int asOnLinux(OperatingSystem system, int error) {
        return switch (system) {
            case WINDOWS -> error == 0 || error >= FIRST_OWN_ERROR ? error : fromWindows(error);
            case MACOS -> fromMac(error);
            case LINUX, OTHER_UNIX -> error;
        };
    }

    private static int fromWindows(int error) {
        return switch (error) {
            case 2, 3 -> StormError.NOT_FOUND; // ERROR_FILE_NOT_FOUND, ERROR_PATH_NOT_FOUND
            case 4 -> 24; // ERROR_TOO_MANY_OPEN_FILES
            case 5 -> 1; // ERROR_ACCESS_DENIED
            case 6 -> 9; // ERROR_INVALID_HANDLE
            case 8, 14 -> 12; // ERROR_NOT_ENOUGH_MEMORY, ERROR_OUTOFMEMORY
            case 11 -> 1000; // ERROR_BAD_FORMAT
            case 13 -> 1006; // ERROR_INVALID_DATA
            case 18 -> StormError.NO_MORE_FILES;
            case 19 -> 13; // ERROR_WRITE_PROTECT
            case 32, 33 -> StormError.BUSY; // ERROR_SHARING_VIOLATION, ERROR_LOCK_VIOLATION
            case 38 -> StormError.END_OF_FILE;
            case 39, 112 -> 28; // ERROR_HANDLE_DISK_FULL, ERROR_DISK_FULL
            case 50 -> 95; // ERROR_NOT_SUPPORTED
            case 80, 183 -> 17; // ERROR_FILE_EXISTS, ERROR_ALREADY_EXISTS
            case 87 -> StormError.INVALID_PARAMETER;
            case 111 -> 1005; // ERROR_BUFFER_OVERFLOW
            case 122 -> 105; // ERROR_INSUFFICIENT_BUFFER
            case 131 -> 29; // ERROR_NEGATIVE_SEEK
            case 223 -> 27; // ERROR_FILE_TOO_LARGE
            case 1003 -> 1003; // ERROR_CAN_NOT_COMPLETE
            case 1295 -> 122; // ERROR_DISK_QUOTA_EXCEEDED
            case 1392 -> 1004; // ERROR_FILE_CORRUPT
            default -> 5; // StormLib sets no other error itself, so a file operation has failed.
        };
    }

    private static int fromMac(int error) {
        return switch (error) {
            case 45 -> 95; // ENOTSUP
            case 55 -> 105; // ENOBUFS
            case 69 -> 122; // EDQUOT
            default -> error;
        };
    }
}
