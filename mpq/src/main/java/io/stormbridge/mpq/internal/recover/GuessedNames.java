package io.stormbridge.mpq.internal.recover;

import io.stormbridge.mpq.internal.name.EntryNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;

/**
 * Guesses names that no entry spells out: those that a script builds from pieces, and those of files that the map does
 * not use. Authors keep such files beside the others and name them alike. So this class tries the neighbours of each
 * real name, and each stem that the archive mentions in each folder that it is known to have.
 */
final class GuessedNames {
    private static final int MAX_STEMS = 50_000;
    private static final int MAX_STEM_LENGTH = 64;
    private static final int MAX_FOLDERS = 64;
    private static final int NUMBERS_AHEAD = 10;
    private static final int MAX_DIGITS = 6;

    private static final String ICONS = "ReplaceableTextures\\CommandButtons\\";
    private static final List<String> ENDINGS = List.of(".mdx", ".blp", ".tga", ".dds", ".wav", ".mp3", ".ogg");

    /** The forms of one button: normal, passive and autocast, and each of them disabled. */
    private static final List<String> ICON_PREFIXES =
            List.of("DISPASBTN", "DISBTN", "DISPAS", "DISATC", "PASBTN", "BTN", "PAS", "ATC");

    private static final List<String> ICON_FOLDERS = List.of(
            "", DerivedNames.IMPORTS, ICONS, "ReplaceableTextures\\PassiveButtons\\", DerivedNames.DISABLED_ICONS);

    private final Pieces folders = new Pieces(MAX_FOLDERS);
    private final Pieces stems = new Pieces(MAX_STEMS);

    /** Distinct pieces of names, in the order in which they came. The first {@code tried} have been combined. */
    private static final class Pieces {
        final List<String> list = new ArrayList<>();
        final Set<String> folded = new HashSet<>();
        final int limit;
        int tried;

        Pieces(int limit) {
            this.limit = limit;
        }

        void add(String piece) {
            if (list.size() < limit && folded.add(EntryNames.fold(piece))) {
                list.add(piece);
            }
        }
    }

    GuessedNames() {
        List.of("", DerivedNames.IMPORTS, "Textures\\", "staredit\\wav\\").forEach(folders::add);
    }

    /** Remembers the pieces of a path that an entry mentions. */
    void addMention(PathParts path) {
        if (path.stem().isEmpty()) {
            // A script adds a file's name to this folder.
            folders.add(path.folder());
        } else if (path.stem().length() <= MAX_STEM_LENGTH) {
            stems.add(path.stem());
            // A file is often named after its unit or spell, without the spaces.
            stems.add(path.stem().replace(" ", ""));
        }
    }

    /** Remembers the pieces of a name that the archive really has, and lists that name's neighbours. */
    void addReal(PathParts path, CandidateTester names) {
        folders.add(path.folder());
        addMention(path);
        numbered(path, names);
        if (path.isTexture()) {
            otherButtons(path, names);
        }
    }

    /** Lists the names that differ in their last number, such as {@code Step03.wav} for {@code Step01.wav}. */
    private static void numbered(PathParts path, CandidateTester names) {
        String stem = path.stem();
        int end = stem.length();
        while (end > 0 && !isDigit(stem.charAt(end - 1))) {
            end--;
        }
        int start = end;
        while (start > 0 && end - start < MAX_DIGITS && isDigit(stem.charAt(start - 1))) {
            start--;
        }
        int own = start == end ? 0 : Integer.parseInt(stem, start, end, 10);
        String before = path.folder() + (start == end ? stem : stem.substring(0, start));
        String after = (start == end ? "" : stem.substring(end)) + path.extension();
        names.test(before + after);
        for (int number = Math.max(0, own - NUMBERS_AHEAD); number <= own + NUMBERS_AHEAD; number++) {
            String digits = Integer.toString(number);
            names.test(before + digits + after);
            names.test(before + "0".repeat(Math.max(0, end - start - digits.length())) + digits + after);
        }
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static void otherButtons(PathParts icon, CandidateTester names) {
        for (String own : ICON_PREFIXES) {
            if (icon.stem().regionMatches(true, 0, own, 0, own.length())) {
                String rest = icon.stem().substring(own.length()) + icon.extension();
                for (String prefix : ICON_PREFIXES) {
                    names.test(icon.folder() + prefix + rest);
                    ICON_FOLDERS.forEach(folder -> names.test(folder + prefix + rest));
                }
                return;
            }
        }
    }

    boolean hasUntriedPieces() {
        return stems.tried < stems.list.size() || folders.tried < folders.list.size();
    }

    /** Lists each pair of a folder and a stem that no earlier call has listed, until {@code finished} is true. */
    void combine(CandidateTester names, BooleanSupplier finished) {
        int folderCount = folders.list.size();
        int stemCount = stems.list.size();
        for (int s = 0; s < stemCount && !finished.getAsBoolean(); s++) {
            String stem = stems.list.get(s);
            for (int f = s < stems.tried ? folders.tried : 0; f < folderCount; f++) {
                names.testEndings(folders.list.get(f) + stem, ENDINGS);
            }
            if (s >= stems.tried) {
                names.test(ICONS + "BTN" + stem + ".blp");
                names.test(DerivedNames.DISABLED_ICONS + "DISBTN" + stem + ".blp");
            }
        }
        folders.tried = folderCount;
        stems.tried = stemCount;
    }

    /** Lists the first names of a series that a script makes by adding a number and an extension to this text. */
    static void seriesFrom(String start, CandidateTester names) {
        for (String number : List.of("0", "1", "00", "01", "000", "001")) {
            names.testEndings(start + number, ENDINGS);
        }
    }
}
