package io.stormbridge.mpq.internal.name;

import io.stormbridge.mpq.MpqException;
import java.util.List;

/** Explains a failed lookup whose name has the wrong kind of slash, which is a common mistake. */
public final class SlashHint {
    /** Tells whether an archive has an entry with a name. */
    @FunctionalInterface
    public interface NameTest {
        boolean exists(String name) throws MpqException;
    }

    private SlashHint() {}

    /** Returns the end of an error message if the name exists with the other slash, and otherwise an empty string. */
    public static String forMissing(String name, NameTest archive) {
        for (String other : List.of(name.replace('/', '\\'), name.replace('\\', '/'))) {
            try {
                if (!other.equals(name) && archive.exists(other)) {
                    return "; did you mean " + other + "? In an archive, / and \\ are different characters";
                }
            } catch (MpqException e) {
                // The caller asked for another name, so damage to this entry must not replace the caller's error.
                return "";
            }
        }
        return "";
    }
}
