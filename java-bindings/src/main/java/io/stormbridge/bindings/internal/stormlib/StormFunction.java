package io.stormbridge.bindings.internal.stormlib;

import static io.stormbridge.bindings.internal.link.CType.BOOL;
import static io.stormbridge.bindings.internal.link.CType.INT;
import static io.stormbridge.bindings.internal.link.CType.LONG;
import static io.stormbridge.bindings.internal.link.CType.POINTER;

import io.stormbridge.bindings.internal.link.CFunction;
import io.stormbridge.bindings.internal.link.CType;
import io.stormbridge.internal.OperatingSystem;
import java.util.List;

/**
 * The functions of {@code StormLib.h} that Java can call. Each constant gives the symbol, the result type and the
 * parameter types.
 */
public enum StormFunction implements CFunction {
    // A build for Unix has one of these two: the first up to 9.30, the second from 9.31.
    OLD_GET_LAST_ERROR("GetLastError", INT),
    GET_LAST_ERROR("SErrGetLastError", INT),

    // Reading
    SET_LOCALE("SFileSetLocale", INT, INT),
    OPEN_ARCHIVE("SFileOpenArchive", BOOL, POINTER, INT, INT, POINTER),
    CLOSE_ARCHIVE("SFileCloseArchive", BOOL, POINTER),
    ADD_LIST_FILE("SFileAddListFile", INT, POINTER, POINTER),
    OPEN_FILE("SFileOpenFileEx", BOOL, POINTER, POINTER, INT, POINTER),
    READ_FILE("SFileReadFile", BOOL, POINTER, POINTER, INT, POINTER, POINTER),
    GET_FILE_SIZE("SFileGetFileSize", INT, POINTER, POINTER),
    CLOSE_FILE("SFileCloseFile", BOOL, POINTER),
    GET_FILE_INFO("SFileGetFileInfo", BOOL, POINTER, INT, POINTER, INT, POINTER),
    FIND_FIRST_FILE("SFileFindFirstFile", POINTER, POINTER, POINTER, POINTER, POINTER),
    FIND_NEXT_FILE("SFileFindNextFile", BOOL, POINTER, POINTER),
    FIND_CLOSE("SFileFindClose", BOOL, POINTER),

    // Writing
    CREATE_ARCHIVE("SFileCreateArchive2", BOOL, POINTER, POINTER, POINTER),
    FLUSH_ARCHIVE("SFileFlushArchive", BOOL, POINTER),
    COMPACT_ARCHIVE("SFileCompactArchive", BOOL, POINTER, POINTER, BOOL),
    SET_MAX_FILE_COUNT("SFileSetMaxFileCount", BOOL, POINTER, INT),
    CREATE_FILE("SFileCreateFile", BOOL, POINTER, POINTER, LONG, INT, INT, INT, POINTER),
    WRITE_FILE("SFileWriteFile", BOOL, POINTER, POINTER, INT, INT),
    FINISH_FILE("SFileFinishFile", BOOL, POINTER),
    REMOVE_FILE("SFileRemoveFile", BOOL, POINTER, POINTER, INT),
    RENAME_FILE("SFileRenameFile", BOOL, POINTER, POINTER, POINTER),

    // Verifying and signing
    VERIFY_FILE("SFileVerifyFile", INT, POINTER, POINTER, INT),
    VERIFY_ARCHIVE("SFileVerifyArchive", INT, POINTER),
    SIGN_ARCHIVE("SFileSignArchive", BOOL, POINTER, INT),

    // Patch chains
    OPEN_PATCH_ARCHIVE("SFileOpenPatchArchive", BOOL, POINTER, POINTER, POINTER, INT);

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final Signature signature;

    StormFunction(String symbol, CType result, CType... parameters) {
        signature = new Signature(symbol, result, List.of(parameters));
    }

    @Override
    public Signature signature() {
        return signature;
    }

    @Override
    public boolean optional() {
        // StormLib's list of exports for its DLL leaves out signing.
        return this == OLD_GET_LAST_ERROR
                || this == GET_LAST_ERROR
                || (this == SIGN_ARCHIVE && OperatingSystem.isWindows());
    }

    @Override
    public boolean setsWindowsError() {
        return true;
    }
}
