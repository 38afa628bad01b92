package io.stormbridge.mpq.internal.engine.table;

import static io.stormbridge.internal.LittleEndian.i32;
import static io.stormbridge.internal.LittleEndian.i64;
import static io.stormbridge.internal.LittleEndian.u16;

import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.MpqKind;
import io.stormbridge.mpq.internal.engine.storage.ArchiveSource;
import io.stormbridge.mpq.internal.name.MapExtension;

/**
 * Says which game's rules apply to an archive, and detects that game from the file's extension and first bytes. The
 * games differ in which block flags they know and in whether they read the header's version. Protectors put false
 * values wherever their game does not look.
 */
public enum FormatDialect {
    GENERIC(0x9713_0300),
    STARCRAFT(0x8003_0300),
    WARCRAFT3(0x9603_0300),
    STARCRAFT2(0x9713_0300);

    /** How much of a file's start {@link #of} looks at. */
    static final int SAMPLE_BYTES = 4096;

    private static final int RIFF = 0x4646_4952;
    private static final int AVI = 0x2049_5641;
    private static final int LIST = 0x5453_494C;
    private static final long HM3W = 0x5733_4D48L;
    private static final int MZ = 0x5A4D;
    private static final int PE = 0x4550;
    private static final int PE_POINTER = 0x3C;
    private static final int PE_CHARACTERISTICS = 22;
    private static final int PE_HEADER_BYTES = 24;
    private static final int PE_DLL = 0x2000;

    private final int knownFlags;

    FormatDialect(int knownFlags) {
        this.knownFlags = knownFlags;
    }

    /** Decides by the caller's word, then the file's extension, then its first bytes. */
    public static FormatDialect of(MpqKind kind, ArchiveSource source) throws MpqException {
        return kind == MpqKind.AUTO ? detect(source) : of(kind);
    }

    private static FormatDialect of(MpqKind kind) {
        return switch (kind) {
            case STARCRAFT_MAP -> STARCRAFT;
            case WARCRAFT3_MAP -> WARCRAFT3;
            case STARCRAFT2_MAP -> STARCRAFT2;
            case AUTO -> GENERIC;
        };
    }

    private static FormatDialect detect(ArchiveSource source) throws MpqException {
        FormatDialect named = of(MapExtension.kindOf(source.label()));
        // NP_Protect puts a Warcraft III preamble before StarCraft II maps.
        if (named == STARCRAFT || named == STARCRAFT2) {
            return named;
        }
        byte[] start = source.readPadded(0, SAMPLE_BYTES);
        if (i32(start, 0) == RIFF && i32(start, 8) == AVI && i32(start, 12) == LIST) {
            throw source.failure(Reason.NOT_AN_ARCHIVE, "this is an AVI video, not an MPQ archive");
        }
        return i64(start, 0) == HM3W || isDll(start) ? WARCRAFT3 : named;
    }

    /** Warcraft III loads mods that are a DLL and an archive in one. */
    private static boolean isDll(byte[] start) {
        int pe = i32(start, PE_POINTER);
        return u16(start, 0) == MZ
                && pe > 0
                && pe <= start.length - PE_HEADER_BYTES
                && i32(start, pe) == PE
                && (u16(start, pe + PE_CHARACTERISTICS) & PE_DLL) != 0;
    }

    /** Drops the flags that the game does not know, which protectors set to mislead other readers. */
    int knownFlags(int flags) {
        return flags & knownFlags;
    }

    /** Tells whether the game reads every header as format 1, whatever it says. */
    boolean forcesFormat1() {
        return this == STARCRAFT || this == WARCRAFT3;
    }
}
