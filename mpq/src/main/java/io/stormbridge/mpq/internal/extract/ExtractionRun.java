package io.stormbridge.mpq.internal.extract;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import io.stormbridge.internal.AtomicFile;
import io.stormbridge.internal.SafeMessages;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.internal.patch.StoredFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes entries into one folder, on one thread. Each entry goes to a temporary file that is then renamed.
 *
 * <p>For a small entry, the calls to the system cost more than the unpacking. A folder that this run has made holds
 * nothing to protect, so a file there takes only four calls: open, write, close and rename. A rename never follows a
 * link, so this is safe even if another process puts one in the file's place.
 */
public final class ExtractionRun {
    private static final int BUFFER_BYTES = 64 << 10;
    private static final int MAX_PATH_CHARS = 4096;

    /** Every folder on the way to a file remembers its whole path, so very deep names could otherwise fill the heap. */
    private static final long MAX_REMEMBERED_CHARS = 32 << 20;

    /**
     * What the caller has chosen for an extraction.
     *
     * @param spared the files that no entry may replace
     * @param progress is told the size of each piece that is written
     * @param restoresTimes whether a file gets the time that the archive records for its entry
     */
    public record Settings(Path folder, List<Path> spared, LongConsumer progress, boolean restoresTimes) {}

    private final Settings settings;
    private final boolean ignoresCase;
    private final byte[] buffer = new byte[BUFFER_BYTES];
    private @Nullable OutputFolder top;
    private long rememberedChars;

    /** If case is ignored, a name on disk that differs from an entry's only in case is taken for the same name. */
    public ExtractionRun(Settings settings, boolean ignoresCase) {
        this.settings = settings;
        this.ignoresCase = ignoresCase;
    }

    /**
     * Writes one entry. After a failure, the folders that were made for it are removed again.
     *
     * @param parts the folders and the file, each already made safe
     * @return the path as it is spelled on disk, with {@code /} between folders
     */
    public String write(MpqArchive archive, MpqEntry entry, List<String> parts) throws MpqException {
        StoredFiles.refuseBarePatch(archive, entry);
        String wanted = String.join("/", parts);
        OutputFolder deepest = null;
        boolean written = false;
        try (InputStream content = archive.newInputStream(entry)) {
            if (wanted.length() > MAX_PATH_CHARS) {
                throw new FileSystemException(wanted, null, "File name too long");
            }
            deepest = topFolder((long) wanted.length() * parts.size());
            StringBuilder path = new StringBuilder(wanted.length());
            for (int i = 0; i < parts.size() - 1; i++) {
                deepest = deepest.subfolder(parts.get(i));
                path.append(deepest.name()).append('/');
            }
            path.append(writeFile(entry, content, deepest, parts.get(parts.size() - 1)));
            written = true;
            return path.toString();
        } catch (MpqException e) {
            throw e;
        } catch (IOException e) {
            throw new MpqException(Reason.IO, settings.folder() + "/" + wanted, SafeMessages.cause(e), e);
        } catch (InvalidPathException e) {
            throw new MpqException(Reason.IO, settings.folder() + "/" + wanted, "not a usable file name", e);
        } finally {
            if (!written && deepest != null && deepest.removeWhileEmpty()) {
                top = null;
            }
        }
    }

    /** Returns the top folder, and first forgets all folders if so many more characters would be too many to keep. */
    private OutputFolder topFolder(long moreChars) throws IOException {
        if (top == null || rememberedChars + moreChars > MAX_REMEMBERED_CHARS) {
            top = OutputFolder.top(settings.folder(), ignoresCase);
            rememberedChars = 0;
        }
        rememberedChars += moreChars;
        return top;
    }

    /** Writes the file and returns its name on disk. */
    private String writeFile(MpqEntry entry, InputStream content, OutputFolder folder, String wanted)
            throws IOException {
        if (folder.isNew()) {
            fill(AtomicFile.creating(folder.resolve(wanted)), StandardOpenOption.CREATE_NEW, entry, content);
            return wanted;
        }
        String name = folder.spelling(wanted, other -> Files.isRegularFile(other, NOFOLLOW_LINKS) && !isSpared(other));
        Path target = folder.resolve(name);
        if (!Files.exists(target, NOFOLLOW_LINKS)) {
            fill(AtomicFile.creating(target), StandardOpenOption.CREATE_NEW, entry, content);
            return name;
        }
        OutputFolder.refuseLink(target, name);
        if (isSpared(target)) {
            throw new FileSystemException(target.toString(), null, "the entry would replace its own archive");
        }
        fill(AtomicFile.replacing(target), StandardOpenOption.WRITE, entry, content);
        return name;
    }

    private boolean isSpared(Path file) {
        try {
            for (Path spared : settings.spared()) {
                if (Files.isSameFile(file, spared)) {
                    return true;
                }
            }
            return false;
        } catch (IOException cannotTell) {
            return true;
        }
    }

    private void fill(AtomicFile file, OpenOption opening, MpqEntry entry, InputStream content) throws IOException {
        try (file) {
            try (OutputStream out = Files.newOutputStream(file.path(), opening)) {
                for (int count; (count = content.readNBytes(buffer, 0, buffer.length)) > 0; ) {
                    out.write(buffer, 0, count);
                    settings.progress().accept(count);
                }
            }
            if (settings.restoresTimes() && entry.time().isPresent()) {
                Files.setLastModifiedTime(
                        file.path(), FileTime.from(entry.time().get()));
            }
            file.commit();
        }
    }
}
