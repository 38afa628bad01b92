package io.stormbridge.cli.mpq;

import io.stormbridge.cli.support.CommandStreams;
import io.stormbridge.cli.support.InputFiles;
import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.MpqPatch;
import io.stormbridge.mpq.internal.name.EntryNames;
import io.stormbridge.mpq.internal.name.GameNames;
import io.stormbridge.mpq.internal.name.LocaleNames;
import io.stormbridge.mpq.internal.patch.StoredFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The base of the commands that only read an archive. It adds the {@code --patch} option, and finds the entry that a
 * user means by a name.
 */
abstract class ReadingCommand extends ArchiveCommand {
    private static final int LANGUAGE_MASK = 0xFFFF;

    @Option(
            names = "--patch",
            paramLabel = "ARCHIVE",
            description = "Read the archive as this patch archive updates it. Repeat it for more, oldest first.")
    List<Path> patches = new ArrayList<>();

    /** Returns the JSON fields that describe an open archive. */
    interface Describer {
        Map<String, ? extends @Nullable Object> describe(MpqArchive archive) throws IOException;
    }

    /** Opens an archive with the patches applied. */
    final MpqArchive openPatched(Path file) throws IOException {
        requireForMpqcli("target", file);
        return openPatched(file, options());
    }

    final MpqArchive openPatched(Path file, MpqOptions options) throws IOException {
        if (patches.isEmpty()) {
            return open(file, options);
        }
        List<Path> chain = Stream.concat(Stream.of(file), patches.stream()).toList();
        for (Path archive : chain) {
            refuseTar(archive);
        }
        try {
            return Mpq.openPatched(file, patches.stream().map(MpqPatch::of).toList(), options);
        } catch (MpqException e) {
            // Only the message knows which of the archives failed.
            String message = String.valueOf(e.getMessage());
            String hint = chain.stream()
                    .filter(each -> message.startsWith(each + ": "))
                    .findFirst()
                    .map(failed -> hint(failed, e))
                    .orElse("");
            throw new Failure("Failed to open MPQ archive: " + message + hint);
        }
    }

    /** Opens the archive that the command was given. A command can override this to do more first. */
    MpqArchive openToRead(CommandStreams streams, Path file) throws IOException {
        return openPatched(file);
    }

    /** Prints one line of JSON about an archive. If that fails, the line has {@code error} in place of the fields. */
    final void printJson(CommandStreams streams, Path file, Describer describer) throws IOException {
        try (MpqArchive archive = openToRead(streams, file)) {
            streams.printJson(InputFiles.line(file.toString(), describer.describe(archive)));
        } catch (Failure | MpqException e) {
            streams.printJson(InputFiles.line(file.toString(), Map.of("error", describe(e))));
            throw e;
        }
    }

    /**
     * Finds the entry that the user means. The name is tried as it is given, and then in the game's form. Under the
     * name {@code mpqcli} only the first is tried, as in that tool.
     */
    final Optional<MpqEntry> findMeant(MpqArchive archive, String name, LocaleOption locale) throws MpqException {
        Optional<MpqEntry> found = findSpelled(archive, name, locale);
        String respelled = GameNames.gameForm(name);
        return found.isPresent() || isMpqcli() || respelled.equals(name)
                ? found
                : findSpelled(archive, respelled, locale);
    }

    private static Optional<MpqEntry> findSpelled(MpqArchive archive, String name, LocaleOption locale)
            throws MpqException {
        Optional<MpqEntry> found = find(archive, name, locale.firstFor(name));
        if (found.isEmpty() && locale.id == MpqEntry.NEUTRAL_LOCALE) {
            // A listing shows US English and the neutral locale alike, so a user cannot tell that they differ.
            found = find(archive, name, LocaleNames.US_ENGLISH);
        }
        return found.isPresent() ? found : findOnAnyPlatform(archive, name, locale.id);
    }

    /** A lookup misses an entry whose slot has a platform byte, although the listing shows it. */
    private static Optional<MpqEntry> findOnAnyPlatform(MpqArchive archive, String name, int language)
            throws MpqException {
        String folded = EntryNames.fold(name);
        Optional<MpqEntry> fallback = Optional.empty();
        for (MpqEntry entry : archive.entries()) {
            if (entry.named() && EntryNames.fold(entry.name()).equals(folded)) {
                int own = entry.locale() & LANGUAGE_MASK;
                if (own == language && entry.locale() != own) {
                    return Optional.of(entry);
                }
                if (own == NO_LANGUAGE || (own == MpqEntry.NEUTRAL_LOCALE && entry.locale() != own)) {
                    fallback = Optional.of(entry);
                }
            }
        }
        return fallback;
    }

    /** Words the failure to read an entry, and tells the user how to read a patch that lacks its base. */
    final String unreadable(MpqArchive archive, MpqEntry entry, MpqException failure) {
        String advice =
                StoredFiles.isBarePatch(archive, entry) ? "; name that archive, and this one after --patch" : "";
        return unreadable(entry, failure) + advice;
    }

    static String deleteMarker(MpqEntry entry) {
        return "Failed: " + entry.name() + ": this entry is a delete marker, which has no content";
    }
}
