package io.stormbridge.mpq;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import io.stormbridge.internal.AtomicFile;
import io.stormbridge.internal.OperatingSystem;
import io.stormbridge.internal.PathBytes;
import io.stormbridge.internal.SafeMessages;
import io.stormbridge.internal.WindowsFileName;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.internal.name.ExtractionPaths;
import io.stormbridge.mpq.internal.name.GuessedExtensions;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Extracts entries into a folder. Whatever an entry is called, nothing is written outside that folder. Instances are
 * immutable.
 *
 * <p>Both slashes divide folders, and leading ones are dropped. {@code ..} becomes {@code __}; a colon or a control
 * character becomes {@code _}. A symbolic link below the folder is refused, though not one that another process makes
 * in the middle of a write. A file appears whole or not at all, and replaces any file of its name.
 *
 * <p>On Windows, each of {@code <>"|?*} and each final dot or space becomes {@code _} too, a device's name such as
 * {@code NUL} or {@code con.txt} gets a {@code _} in front, and a byte that is not UTF-8 is spelled as in {@code %C7}.
 */
public final class MpqExtractor {
    private static final int BUFFER_BYTES = 64 << 10;
    private static final int MAX_PATH_CHARS = 4096;

    private static final long DEFAULT_MAX_BYTES = 16L << 30;

    private final Path folder;
    private final @Nullable Path spared;
    private final LongConsumer listener;
    private final long maxBytes;

    private MpqExtractor(Path folder, @Nullable Path spared, LongConsumer listener, long maxBytes) {
        this.folder = folder;
        this.spared = spared;
        this.listener = listener;
        this.maxBytes = maxBytes;
    }

    /** Returns an extractor for a folder, which is made when the first entry comes. */
    public static MpqExtractor into(Path folder) {
        return new MpqExtractor(folder, null, bytes -> {}, DEFAULT_MAX_BYTES);
    }

    /** Refuses an entry that would replace this file: the archive itself, which may lie in the folder. */
    public MpqExtractor sparing(Path file) {
        return new MpqExtractor(folder, file, listener, maxBytes);
    }

    /** Tells a listener the size of each piece that is written. One that throws calls the entry off. */
    public MpqExtractor withProgress(LongConsumer listener) {
        return new MpqExtractor(folder, spared, listener, maxBytes);
    }

    /** Limits what {@link #extractAll} writes in all, and {@link #extract} at once. The default is 16 GiB. */
    public MpqExtractor withMaxExtractedBytes(long maxExtractedBytes) {
        if (maxExtractedBytes < 0) {
            throw new IllegalArgumentException("a limit cannot be negative");
        }
        return new MpqExtractor(folder, spared, listener, maxExtractedBytes);
    }

    /**
     * Throws if these entries together pass the size limit. Call it before you extract them one by one. An entry whose
     * first byte cannot be read is not counted, because protected maps have false entries that claim huge sizes.
     */
    public void checkSize(MpqArchive archive, Collection<MpqEntry> entries) throws MpqException {
        if (entries.stream().mapToLong(MpqEntry::size).sum() <= maxBytes) {
            return;
        }
        long total = 0;
        for (MpqEntry entry : entries) {
            total += starts(archive, entry) ? entry.size() : 0;
            if (total > maxBytes) {
                throw new MpqException(
                        Reason.LIMIT_EXCEEDED,
                        folder.toString(),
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
     * gets an extension that suits its first bytes.
     */
    public static Map<MpqEntry, String> paths(MpqArchive archive, int locale) throws MpqException {
        GuessedExtensions names = new GuessedExtensions(archive);
        return Collections.unmodifiableMap(
                ExtractionPaths.of(archive, archive.entries(), names::of, MpqExtractor::onDisk, locale));
    }

    private static String onDisk(String name) {
        return OperatingSystem.isWindows() ? WindowsFileName.of(name) : name;
    }

    /** Writes every entry to its place in {@link #paths}, and stops at the first failure. */
    public void extractAll(MpqArchive archive) throws MpqException {
        Map<MpqEntry, String> paths = paths(archive, MpqEntry.NEUTRAL_LOCALE);
        checkSize(archive, paths.keySet());
        for (Map.Entry<MpqEntry, String> each : paths.entrySet()) {
            extract(archive, each.getKey(), each.getValue());
        }
    }

    /**
     * Writes one entry.
     *
     * @param path where in the folder; the entry's own name will do
     * @return the path as it was made safe, with {@code /} between folders
     */
    public String extract(MpqArchive archive, MpqEntry entry, String path) throws MpqException {
        checkSize(archive, List.of(entry));
        List<String> parts = ExtractionPaths.parts(path, MpqExtractor::onDisk);
        String safe = String.join("/", parts);
        Deque<Path> made = new ArrayDeque<>();
        try (InputStream content = archive.newInputStream(entry)) {
            if (safe.length() > MAX_PATH_CHARS) {
                throw new FileSystemException(safe, null, "File name too long");
            }
            write(content, prepare(parts, made));
            made.clear();
            return safe;
        } catch (MpqException e) {
            throw e;
        } catch (IOException e) {
            throw new MpqException(Reason.IO, folder + "/" + safe, SafeMessages.cause(e), e);
        } catch (InvalidPathException e) {
            throw new MpqException(Reason.IO, folder + "/" + safe, "not a usable file name", e);
        } finally {
            made.forEach(MpqExtractor::removeIfEmpty);
        }
    }

    /** Makes the folders on the way to a file, and notes the new ones, deepest first. */
    private Path prepare(List<String> parts, Deque<Path> made) throws IOException {
        if (!Files.isDirectory(folder)) {
            if (Files.exists(folder)) {
                throw new NotDirectoryException(folder.toString());
            }
            Files.createDirectories(folder);
            made.push(folder);
        }
        Path path = folder;
        for (int i = 0; i < parts.size(); i++) {
            path = PathBytes.resolve(path, parts.get(i));
            if (Files.isSymbolicLink(path) || isJunction(path)) {
                throw new FileSystemException(path.toString(), null, parts.get(i) + " is a symbolic link");
            }
            if (i < parts.size() - 1 && !Files.isDirectory(path, NOFOLLOW_LINKS)) {
                makeFolder(path, made);
            }
        }
        return path;
    }

    /** A junction is Windows' other kind of link to a folder, which Java does not count as a symbolic link. */
    private static boolean isJunction(Path path) throws IOException {
        return OperatingSystem.isWindowsFile(path)
                && Files.isDirectory(path)
                && !path.resolveSibling(".")
                        .toRealPath()
                        .equals(path.toRealPath().getParent());
    }

    private static void makeFolder(Path path, Deque<Path> made) throws IOException {
        try {
            made.push(Files.createDirectory(path));
        } catch (FileAlreadyExistsException e) {
            // Another extraction may have just made it, as under xargs -P.
            if (!Files.isDirectory(path, NOFOLLOW_LINKS)) {
                throw new NotDirectoryException(path.toString());
            }
        }
    }

    private void write(InputStream content, Path target) throws IOException {
        if (spared != null && Files.exists(target) && Files.isSameFile(target, spared)) {
            throw new FileSystemException(target.toString(), null, "the entry would replace its own archive");
        }
        try (AtomicFile file = AtomicFile.replacing(target)) {
            try (OutputStream out = Files.newOutputStream(file.path())) {
                byte[] buffer = new byte[BUFFER_BYTES];
                for (int count; (count = content.readNBytes(buffer, 0, buffer.length)) > 0; ) {
                    out.write(buffer, 0, count);
                    listener.accept(count);
                }
            }
            file.commit();
        }
    }

    private static void removeIfEmpty(Path folder) {
        try {
            Files.delete(folder);
        } catch (IOException ignored) {
            // Someone else has put a file in it since.
        }
    }
}
