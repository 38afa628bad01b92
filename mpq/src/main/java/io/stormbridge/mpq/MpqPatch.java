package io.stormbridge.mpq;

import java.nio.file.Path;
import java.util.Optional;

/**
 * An archive that updates an older one; see {@link Mpq#openPatched}.
 *
 * @param file the patch archive
 * @param prefix the folder in it that holds the changes, with "" for its top; or empty to have it detected
 */
public record MpqPatch(Path file, Optional<String> prefix) {
    /** Names a patch whose prefix is found as in World of Warcraft and StarCraft II. Most patches have none. */
    public static MpqPatch of(Path file) {
        return new MpqPatch(file, Optional.empty());
    }

    /** Names a patch whose changes lie in one folder, such as {@code base} or {@code enUS}. */
    public static MpqPatch of(Path file, String prefix) {
        return new MpqPatch(file, Optional.of(prefix));
    }
}
