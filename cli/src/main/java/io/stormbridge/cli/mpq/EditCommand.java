package io.stormbridge.cli.mpq;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.stormbridge.cli.support.CommandStreams;
import io.stormbridge.cli.support.InterruptGuard;
import io.stormbridge.cli.support.ProgressDisplay;
import io.stormbridge.cli.support.RawArguments;
import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqEditor;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqNames;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.internal.name.GameNames;
import io.stormbridge.mpq.internal.name.LocaleNames;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The base of the commands that create or change an archive. A command first collects its changes in an editor, and
 * then commits them all in one step.
 */
abstract class EditCommand extends ArchiveCommand {
    private static final int PLATFORMS = 256;

    /**
     * The arguments of {@code add} or {@code remove}.
     *
     * @param archiveLast whether they came in the order of mpqcli's older releases
     */
    record Operands(Path archive, List<String> items, boolean archiveLast) {}

    /** Finds the archive: first, unless only the last argument is one. A {@code -} stands for the lines of the input. */
    final Operands operands(CommandStreams streams, List<String> arguments) throws IOException {
        int last = arguments.size() - 1;
        boolean archiveLast = isArchive(arguments.get(last)) && !isArchive(arguments.get(0));
        List<String> items = new ArrayList<>();
        for (String item : archiveLast ? arguments.subList(0, last) : arguments.subList(1, last + 1)) {
            if (item.equals("-")) {
                MpqNames.decode(streams.in().readAllBytes())
                        .lines()
                        .filter(line -> !line.isEmpty())
                        .forEach(items::add);
            } else {
                items.add(item);
            }
        }
        return new Operands(RawArguments.path(arguments.get(archiveLast ? last : 0)), items, archiveLast);
    }

    /** A damaged archive counts, or it would be added to the file that was meant to go into it. */
    private static boolean isArchive(String argument) throws IOException {
        Path file = RawArguments.path(argument);
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try {
            Mpq.open(file).close();
            return true;
        } catch (MpqException e) {
            return e.reason() != MpqException.Reason.NOT_AN_ARCHIVE || startsLikeArchive(file);
        }
    }

    private static boolean startsLikeArchive(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return Set.of("MPQ\032", "MPQ\033", "HM3W").contains(new String(in.readNBytes(Integer.BYTES), ISO_8859_1));
        }
    }

    /** The older releases always gave the locale, as a number. */
    static String localePhrase(Operands operands, LocaleOption locale) {
        return operands.archiveLast() ? " for locale " + locale.id : locale.phrase();
    }

    /** The name and the locale under which an entry is stored. */
    record StoredName(String name, int locale) {}

    /**
     * Finds the entry that a user means: the one with exactly this name, or else with the name in the game's form. An
     * entry whose slot is marked for a platform comes last.
     */
    static StoredName locate(MpqEditor editor, String name, LocaleOption locale) throws MpqException {
        int first = locale.firstFor(name);
        // Listings show the neutral locale as enUS, so that locale reaches a neutral entry too.
        int second = first == LocaleNames.US_ENGLISH ? MpqEntry.NEUTRAL_LOCALE : first;
        List<String> spellings =
                Stream.of(name, GameNames.gameForm(name)).distinct().toList();
        int[] languages = IntStream.of(first, second).distinct().toArray();
        Optional<StoredName> found = firstStored(editor, spellings, languages);
        if (found.isEmpty()) {
            found = firstStored(editor, spellings, onEveryPlatform(languages));
        }
        return found.orElse(new StoredName(name, second));
    }

    private static Optional<StoredName> firstStored(MpqEditor editor, List<String> spellings, int[] locales)
            throws MpqException {
        for (String spelling : spellings) {
            for (int id : locales) {
                if (editor.contains(spelling, id)) {
                    return Optional.of(new StoredName(spelling, id));
                }
            }
        }
        return Optional.empty();
    }

    /** Returns these languages with each platform byte. A slot without a language counts as a neutral one. */
    private static int[] onEveryPlatform(int[] languages) {
        return IntStream.of(languages)
                .flatMap(id -> id == MpqEntry.NEUTRAL_LOCALE ? IntStream.of(id, NO_LANGUAGE) : IntStream.of(id))
                .flatMap(id -> IntStream.range(0, PLATFORMS).map(platform -> platform << Short.SIZE | id))
                .toArray();
    }

    static String refusal(String action, String name, LocaleOption locale, MpqException e) {
        return e.reason() == MpqException.Reason.ENTRY_NOT_FOUND
                ? notFound(name, locale.id)
                : "Failed to " + action + ": " + e.getMessage();
    }

    final MpqEditor edit(Path file) throws IOException {
        requireForMpqcli("archive", file);
        MpqOptions options = options();
        try {
            return Mpq.edit(file, options);
        } catch (MpqException e) {
            throw notOpened(file, e);
        }
    }

    /** Commits, with a bar over about this many bytes; {@code action} words a failure. */
    static void commit(CommandStreams streams, MpqEditor editor, String action, long bytes) throws IOException {
        streams.out().flush();
        try (InterruptGuard interruption = InterruptGuard.watch();
                ProgressDisplay progress =
                        ProgressDisplay.start(streams, "Writing", bytes, ProgressDisplay.Unit.BYTES)) {
            editor.onProgress(share -> {
                interruption.check();
                progress.advanceTo((long) (share * bytes));
            });
            editor.commit();
        } catch (MpqException e) {
            throw new Failure("Failed to " + action + ": " + e.getMessage());
        }
    }
}
