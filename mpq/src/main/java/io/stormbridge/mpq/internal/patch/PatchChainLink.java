package io.stormbridge.mpq.internal.patch;

import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.internal.name.EntryNames;
import io.stormbridge.mpq.internal.spi.PatchSource;
import java.util.Optional;

/**
 * One archive of a patch chain. A patch archive may keep its entries in a folder, so this record translates between
 * their stored names and their names in the chain.
 *
 * @param prefix what stands before the names in it: nothing, or a folder and a backslash
 */
record PatchChainLink(PatchSource archive, String label, String prefix) {
    /** World of Warcraft patches the old world's files under the names of the new. */
    private static final String OLD_WORLD = "OldWorld\\";

    /** Finds what this archive holds for a name, in exactly this locale. */
    Optional<MpqEntry> find(String name, int locale) throws MpqException {
        String stored =
                prefix.isEmpty() ? name : prefix + without(OLD_WORLD, name).orElse(name);
        return archive.find(stored, locale).filter(entry -> entry.named() && entry.locale() == locale);
    }

    /** Returns the name that an entry has in the chain, unless it lies outside the prefix. */
    Optional<String> nameOf(MpqEntry entry) {
        return without(prefix, entry.name());
    }

    PatchEntry patch(MpqEntry entry) throws MpqException {
        return new PatchEntry(archive.readPatch(entry), label, entry.name());
    }

    private static Optional<String> without(String prefix, String name) {
        return EntryNames.fold(name).startsWith(EntryNames.fold(prefix))
                ? Optional.of(name.substring(prefix.length()))
                : Optional.empty();
    }
}
