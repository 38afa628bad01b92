package io.stormbridge.bindings.internal.stormlib;

import static io.stormbridge.bindings.internal.link.CType.CHAR;
import static io.stormbridge.bindings.internal.link.CType.INT;
import static io.stormbridge.bindings.internal.link.CType.POINTER;

import io.stormbridge.bindings.internal.link.CStruct;
import io.stormbridge.internal.OperatingSystem;
import java.util.List;

/**
 * Describes the layout of the structs in {@code StormLib.h} that are passed to the library. The structs and their
 * fields keep their C names.
 */
public final class StormStructs {
    /** The room for a name, with its closing zero. */
    public static final int MAX_PATH = OperatingSystem.isWindows() ? 260 : 1024;

    public static final CStruct FIND_DATA = CStruct.named("SFILE_FIND_DATA")
            .withArray(CHAR, "cFileName", MAX_PATH)
            .with(POINTER, "szPlainName")
            .with(INT, "dwHashIndex", "dwBlockIndex", "dwFileSize", "dwFileFlags", "dwCompSize")
            .with(INT, "dwFileTimeLo", "dwFileTimeHi", "lcLocale");

    public static final CStruct CREATE_MPQ = CStruct.named("SFILE_CREATE_MPQ")
            .with(INT, "cbSize", "dwMpqVersion")
            .with(POINTER, "pvUserData")
            .with(INT, "cbUserData", "dwStreamFlags", "dwFileFlags1", "dwFileFlags2", "dwFileFlags3")
            .with(INT, "dwAttrFlags", "dwSectorSize", "dwRawChunkSize", "dwMaxFileCount");

    public static final List<CStruct> ALL = List.of(FIND_DATA, CREATE_MPQ);

    private StormStructs() {}
}
