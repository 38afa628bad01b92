package io.stormbridge.mpq;

import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.internal.extract.ExtractionRun;
import io.stormbridge.mpq.internal.extract.ExtractionRun.Settings;
import io.stormbridge.mpq.internal.name.ExtractionPaths;
import io.stormbridge.mpq.internal.name.GuessedExtensions;
import io.stormbridge.mpq.internal.patch.StoredFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;

/**
 * Extracts entries into a folder. Whatever an entry is called, nothing is written outside that folder. Instances are
 * immutable.
 *
 * <p>Both slashes divide folders, and leading ones are dropped. {@code ..} becomes {@code __}; a colon or a control
 * character becomes {@code _}. A symbolic link below the folder is refused, though not one that another process makes
 * during the call. A file appears whole or not at all, and replaces any file of its name. No file is written for a
 * {@linkplain MpqEntry#isDeleteMarker delete marker}.
 *
 * <p>On Windows, each of {@code <>"|?*} and each final dot or space becomes {@code _} too, a device's name such as
 * {@code NUL} or {@code con.txt} gets a {@code _} in front, and a byte that is not UTF-8 is spelled as in {@code %C7}.
 */
public final class MpqExtractor {
    private static final long DEFAULT_MAX_BYTES = 16L << 30;

    /** Is told what became of each entry. Whatever it throws ends the extraction. */
    public interface Observer {
        /** Is called once a file is in place. The path is spelled as on disk, with {@code /} between folders. */
        void extracted(MpqEntry entry, String path) throws IOException;

        /** Is called when an entry could not be read or written. If it returns, the next entry is extracted. */
        void failed(MpqEntry entry, MpqException failure) throws IOException;
    }

    private final Settings settings;
    private final long maxBytes;

    private MpqExtractor(Settings settings, long maxBytes) {
        this.settings = settings;
        this.maxBytes = maxBytes;
    }

    /** Returns an extractor for a folder, which is made when the first entry comes. */
    public static MpqExtractor into(Path folder) {
        return new MpqExtractor(
                new Settings(folder, List.of(), bytes -> {}, /* restoresTimes= */ false), DEFAULT_MAX_BYTES);
    }

    /**
     * Refuses an entry that would replace this file: the archive itself, which may lie in the folder. Call it once for
     * each archive of a patch chain.
     */
    public MpqExtractor sparing(Path file) {
        List<Path> spared = new ArrayList<>(settings.spared());
        spared.add(file);
        return new MpqExtractor(
                new Settings(settings.folder(), List.copyOf(spared), settings.progress(), settings.restoresTimes()),
                maxBytes);
    }

    /** Tells a listener the size of each piece that is written. One that throws calls the entry off. */
    public MpqExtractor withProgress(LongConsumer listener) {
        return new MpqExtractor(
                new Settings(settings.folder(), settings.spared(), listener, settings.restoresTimes()), maxBytes);
    }

    /** Chooses whether a file gets its entry's {@link MpqEntry#time}, where it has one. By default it does not. */
    public MpqExtractor withFileTimes(boolean restored) {
        return new MpqExtractor(
                new Settings(settings.folder(), settings.spared(), settings.progress(), restored), maxBytes);
    }

    /** Limits what {@link #extractAll} writes in all, and {@link #extract} at once. The default is 16 GiB. */
    public MpqExtractor withMaxExtractedBytes(long maxExtractedBytes) {
        if (maxExtractedBytes < 0) {
            throw new IllegalArgumentException("a limit cannot be negative");
        }
        return new MpqExtractor(settings, maxExtractedBytes);
    }

    /**
     * Throws if these entries together pass the size limit. Call it before you extract them one by one. An entry whose
     * first byte cannot be read is not counted, because protected maps have false entries that claim huge sizes.
     */
    public void checkSize(MpqArchive archive, Collection<MpqEntry> entries) throws MpqException {
        long claimed = 0;
        for (MpqEntry entry : entries) {
            claimed += entry.size();
        }
        if (claimed <= maxBytes) {
            return;
        }
        long total = 0;
        for (MpqEntry entry : entries) {
            total += starts(archive, entry) ? entry.size() : 0;
            if (total > maxBytes) {
                throw new MpqException(
                        Reason.LIMIT_EXCEEDED,
                        settings.folder().toString(),
                        "the entries unpack to more than the limit of " + maxBytes + " bytes (maxExtractedBytes)");
            }
        }
    }

    private static boolean starts(MpqArchive archive, MpqEntry entry) {
        try (InputStream content = archive.newInputStream(entry)) {
            return content.read() >= 0;
        } catch (IOException e) {
            return false;
        }
    }

    /**
     * Gives each stored file of an archive a path of its own, with {@code /} between folders, in the order of the
     * listing. Where names meet, the entry that {@link MpqArchive#find(String, int)} gives for the locale keeps the plain
     * path; the others get their locale or a number, as in {@code a.deDE.txt} and {@code a.2.txt}. A nameless entry
     * gets an extension that suits its first bytes. Folders that differ only in case get one spelling, and delete
     * markers are left out. For the neutral locale, a map's scenario is the one that the game loads.
     */
    public static Map<MpqEntry, String> paths(MpqArchive archive, int locale) throws MpqException {
        GuessedExtensions names = new GuessedExtensions(archive);
        return Collections.unmodifiableMap(
                ExtractionPaths.of(archive, StoredFiles.of(archive), names::of, ExtractionPaths::onDisk, locale));
    }

    /**
     * Writes every entry to its place in {@link #paths}, and stops at the first failure. As in the games, case does not
     * matter: a folder or file on disk whose name differs from an entry's only in case is taken for the same.
     */
    public void extractAll(MpqArchive archive) throws MpqException {
        Map<MpqEntry, String> paths = paths(archive, MpqEntry.NEUTRAL_LOCALE);
        checkSize(archive, paths.keySet());
        ExtractionRun run = new ExtractionRun(settings, /* ignoresCase= */ true);
        for (Map.Entry<MpqEntry, String> each : paths.entrySet()) {
            run.write(archive, each.getKey(), safeParts(each.getValue()));
        }
    }

    /**
     * Works like {@link #extractAll(MpqArchive)}, but writes the chosen entries, and lets an observer decide what a
     * failure means. It is faster than calling {@link #extract} for each entry.
     *
     * @param paths where in the folder each entry goes, such as a part of {@link #paths}
     */
    public void extractAll(MpqArchive archive, Map<MpqEntry, String> paths, Observer observer) throws IOException {
        checkSize(archive, paths.keySet());
        ExtractionRun run = new ExtractionRun(settings, /* ignoresCase= */ true);
        for (Map.Entry<MpqEntry, String> each : paths.entrySet()) {
            MpqEntry entry = each.getKey();
            if (entry.isDeleteMarker()) {
                continue;
            }
            String written;
            try {
                written = run.write(archive, entry, safeParts(each.getValue()));
            } catch (MpqException e) {
                observer.failed(entry, e);
                continue;
            }
            observer.extracted(entry, written);
        }
    }

    /**
     * Writes one entry. The path keeps the case in which it is given.
     *
     * @param path where in the folder; the entry's own name will do
     * @return the path as it was made safe, with {@code /} between folders
     */
    public String extract(MpqArchive archive, MpqEntry entry, String path) throws MpqException {
        checkSize(archive, List.of(entry));
        List<String> parts = safeParts(path);
        return entry.isDeleteMarker()
                ? String.join("/", parts)
                : new ExtractionRun(settings, /* ignoresCase= */ false).write(archive, entry, parts);
    }

    private static List<String> safeParts(String path) {
        return ExtractionPaths.parts(path, ExtractionPaths::onDisk);
    }
}
