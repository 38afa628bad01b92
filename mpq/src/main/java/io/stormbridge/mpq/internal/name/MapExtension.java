package io.stormbridge.mpq.internal.name;

import io.stormbridge.mpq.MpqKind;
import io.stormbridge.mpq.MpqOptions;
import java.util.Locale;

/**
 * Converts between file extensions, such as {@code .scx}, and the {@link MpqKind} that says which game's rules an
 * archive is read by.
 */
public final class MapExtension {
    private MapExtension() {}

    /** Returns the kind that StormLib takes from this name. */
    public static MpqKind kindOf(String name) {
        return switch (name.substring(Math.max(0, name.lastIndexOf('.'))).toLowerCase(Locale.ROOT)) {
            case ".scm", ".scx" -> MpqKind.STARCRAFT_MAP;
            case ".w3m", ".w3x" -> MpqKind.WARCRAFT3_MAP;
            case ".s2ma", ".sc2map", ".sc2mod" -> MpqKind.STARCRAFT2_MAP;
            default -> MpqKind.AUTO;
        };
    }

    /** Returns an extension, with its dot, that stands for this kind. */
    public static String of(MpqKind kind) {
        return switch (kind) {
            case AUTO -> ".mpq";
            case STARCRAFT_MAP -> ".scx";
            case WARCRAFT3_MAP -> ".w3x";
            case STARCRAFT2_MAP -> ".s2ma";
        };
    }

    /** Returns the kind that the options give, or else that of the name. */
    public static MpqKind kindOf(String name, MpqOptions options) {
        return options.kind() == MpqKind.AUTO ? kindOf(name) : options.kind();
    }
}
