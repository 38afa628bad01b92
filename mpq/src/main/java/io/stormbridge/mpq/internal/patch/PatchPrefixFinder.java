package io.stormbridge.mpq.internal.patch;

import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.internal.crypto.Md5Sums;
import io.stormbridge.mpq.internal.name.EntryNames;
import java.util.List;
import java.util.Optional;

/**
 * Finds which folder of a patch archive applies to a given base archive. World of Warcraft and StarCraft II ship one
 * patch archive for many base archives, with the changes in separate folders. The folder's name is called the prefix.
 */
final class PatchPrefixFinder {
    private static final String METADATA = "(patch_metadata)";
    private static final String BUCKETS = "StreamingBuckets.txt";
    private static final List<String> LANGUAGES = List.of(
            "base", "teen", "enUS", "enGB", "enCN", "enTW", "deDE", "esES", "esMX", "frFR", "itIT", "koKR", "ptBR",
            "ptPT", "ruRU", "zhCN", "zhTW");
    private static final List<String> LOCALISED_ARCHIVES = List.of(
            "expansion1-locale-",
            "expansion1-speech-",
            "expansion2-locale-",
            "expansion2-speech-",
            "expansion3-locale-",
            "expansion3-speech-",
            "locale-",
            "speech-");

    private PatchPrefixFinder() {}

    /** Returns the prefix for a folder that the caller names. */
    static String given(String folder) {
        return folder.isEmpty() || folder.endsWith("\\") ? folder : folder + "\\";
    }

    /** Returns the prefix of a patch that is to follow these links, the first of which is the base. */
    static String detect(List<PatchChainLink> older, PatchChainLink patch) throws MpqException {
        MpqArchive base = older.get(0).archive();
        if (patch.archive().find("base\\" + METADATA).isPresent()) {
            return given(language(base));
        }
        if (base.find(BUCKETS).isEmpty()) {
            return "";
        }
        return older.size() > 1 ? older.get(1).prefix() : folderThatPatches(base.read(BUCKETS), patch);
    }

    /** A localised archive of World of Warcraft holds a list of sums that is named after it. */
    private static String language(MpqArchive base) throws MpqException {
        for (String archive : LOCALISED_ARCHIVES) {
            for (String language : LANGUAGES) {
                if (base.find(archive + language + "-md5.lst").isPresent()) {
                    return language;
                }
            }
        }
        return "base";
    }

    /** Each archive of StarCraft II has its own list of buckets, and only one folder's patch of it fits. */
    private static String folderThatPatches(byte[] buckets, PatchChainLink patch) throws MpqException {
        byte[] md5 = Md5Sums.of(buckets, buckets.length);
        for (MpqEntry entry : patch.archive().entries()) {
            if (EntryNames.fold(entry.name()).endsWith(EntryNames.fold(METADATA))) {
                String folder = entry.name().substring(0, entry.name().length() - METADATA.length());
                Optional<MpqEntry> found = patch.archive().find(folder + BUCKETS);
                if (found.isPresent()
                        && found.get().has(MpqFlag.PATCH)
                        && patch.patch(found.get()).startsFrom(md5)) {
                    return folder;
                }
            }
        }
        throw new MpqException(
                Reason.ENTRY_NOT_FOUND,
                patch.label(),
                "no folder of this patch fits the base archive; give its prefix");
    }
}
