package io.stormbridge.mpq.internal.name;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEntry;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;

/** Gives the nameless entries of one archive the extension that StormLib guesses from their first bytes. */
public final class GuessedExtensions {
    private static final String UNKNOWN = "xxx";
    private static final int SAMPLE_BYTES = 8;
    /** No start is the start of another, so the order does not matter. */
    private static final String[][] STARTS_BY_EXTENSION = {
        {"bik", "BIKi"},
        {"blp", "BLP1", "BLP2"},
        {"bls", "SPXG"},
        {"dbc", "WDBC"},
        {"dc6", "\6\0\0\0\1\0\0\0"},
        {"dds", "DDS "},
        {"doo", "W3do"},
        {"exe", "MZ"},
        {"flac", "fLaC"},
        {"fnt", "FONT"},
        {"gif", "GIF8"},
        {"html", "<htm", "<HTM"},
        {"jpg", "\377\330\377\340"},
        {"lua", "\033Lua"},
        {"m2", "MD20"},
        {"mdx", "MDLX"},
        {"mp3", "ID3", "\377\373", "\377\363", "\377\362"},
        {"mpq", "MPQ\032"},
        {"pcx", "\n\5\1\b"},
        {"pud", "TYPE"},
        {"slk", "ID;PWXL;"},
        {"smk", "SMK2"},
        {"tbl", "Woo!"},
        {"w3e", "W3E!"},
        {"w3x", "HM3W"},
        {"wav", "RIFF"},
        {"wpm", "MP3W"},
        {"wtg", "WTG!"}
    };

    private final MpqArchive archive;
    private final Map<Integer, String> extensionsByBlock = new HashMap<>();

    public GuessedExtensions(MpqArchive archive) {
        this.archive = archive;
    }

    /** Returns the real name, or one such as {@code File00000012.wav}, which finds the entry too. */
    public String of(MpqEntry entry) {
        String name = entry.name();
        return entry.named()
                ? name
                : name.substring(0, name.lastIndexOf('.') + 1)
                        + extensionsByBlock.computeIfAbsent(entry.blockIndex(), block -> extension(entry));
    }

    private String extension(MpqEntry entry) {
        String start;
        try (InputStream content = archive.newInputStream(entry)) {
            start = new String(content.readNBytes(SAMPLE_BYTES), ISO_8859_1);
        } catch (IOException aDecoyOrAnUnknownKey) {
            return UNKNOWN;
        }
        for (String[] row : STARTS_BY_EXTENSION) {
            for (int i = 1; i < row.length; i++) {
                if (start.length() == SAMPLE_BYTES && start.startsWith(row[i])) {
                    return row[0];
                }
            }
        }
        return UNKNOWN;
    }
}
