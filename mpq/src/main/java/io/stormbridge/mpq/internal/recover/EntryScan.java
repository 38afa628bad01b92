package io.stormbridge.mpq.internal.recover;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.internal.engine.read.EntrySalvage;
import io.stormbridge.mpq.internal.engine.read.JavaArchive;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Feeds what is readable of one entry to a {@link PathScanner}, a piece at a time. The first bytes show what kind of
 * file the entry is, and so how it is scanned.
 */
final class EntryScan implements EntrySalvage.Receiver {
    private static final int MAX_ENTRY_BYTES = 64 << 20;
    private static final int CHUNK_BYTES = 4 << 10;
    private static final int SAMPLE_BYTES = 4;

    /** How pictures, sounds, films, terrain and nested archives start. They are large, and mention no path. */
    private static final List<String> STARTS_WITHOUT_PATHS = List.of(
            "BLP1",
            "BLP2",
            "DDS ",
            "\377\330\377",
            "\211PNG",
            "\0\0\2\0",
            "\0\0\n\0",
            "RIFF",
            "ID3",
            "\377\373",
            "\377\372",
            "\377\363",
            "\377\362",
            "OggS",
            "fLaC",
            "SMK2",
            "BIK",
            "W3E!",
            "MP3W",
            "HM3W",
            "MPQ\032");

    private static final String MODEL_START = "MDLX";
    private static final String MODEL_INFO = "MODL";
    private static final int MODEL_INFO_OFFSET = 16;
    private static final int MODEL_NAME_OFFSET = 24;
    private static final int MODEL_NAME_BYTES = 80;

    private final SearchBudget budget;
    private final BooleanSupplier finished;
    private final Consumer<String> paths;
    private @Nullable PathScanner scanner;
    private long bytesRead;

    EntryScan(SearchBudget budget, BooleanSupplier finished, Consumer<String> paths) {
        this.budget = budget;
        this.finished = finished;
        this.paths = paths;
    }

    /** Scans an entry, and tells whether any of it could be read. */
    boolean read(MpqArchive archive, MpqEntry entry) throws MpqException {
        try {
            if (archive instanceof JavaArchive java) {
                EntrySalvage.read(java, entry, this);
            } else {
                readUpToDamage(archive, entry);
            }
        } catch (MpqException e) {
            EntrySalvage.rethrowDiskFailure(e);
        }
        if (scanner != null) {
            scanner.endRun();
        }
        return bytesRead > 0;
    }

    /**
     * Scans the listfile, even if its size is false. Under another engine only an undamaged start can be read, and the
     * listfile is scanned like any other entry.
     */
    void readListfile(MpqArchive archive) throws MpqException {
        if (archive instanceof JavaArchive java) {
            PathScanner lines = new PathScanner(/* needsExtension= */ false, paths);
            scanner = lines;
            EntrySalvage.readListfile(java, this);
            lines.endRun();
        }
    }

    private void readUpToDamage(MpqArchive archive, MpqEntry entry) throws MpqException {
        byte[] chunk = new byte[CHUNK_BYTES];
        try (InputStream content = archive.newInputStream(entry)) {
            int count;
            do {
                count = content.read(chunk);
            } while (count > 0 && receive(chunk, count));
        } catch (MpqException e) {
            throw e;
        } catch (IOException e) {
            throw new MpqException(MpqException.Reason.IO, entry.name(), String.valueOf(e.getMessage()), e);
        }
    }

    @Override
    public boolean receive(byte[] bytes, int count) {
        budget.spendBytes(count);
        bytesRead += count;
        if (scanner == null) {
            String start = new String(bytes, 0, Math.min(count, SAMPLE_BYTES), ISO_8859_1);
            if (STARTS_WITHOUT_PATHS.stream().anyMatch(start::startsWith)) {
                return false;
            }
            boolean model = start.equals(MODEL_START);
            if (model) {
                reportModelName(bytes, count);
            }
            scanner = new PathScanner(/* needsExtension= */ model, paths);
        }
        scanner.scan(bytes, count, finished);
        return bytesRead < MAX_ENTRY_BYTES && !finished.getAsBoolean();
    }

    /** A model stores a name for itself, which is often the stem of its file's name. */
    private void reportModelName(byte[] bytes, int count) {
        if (count >= MODEL_NAME_OFFSET + MODEL_NAME_BYTES
                && new String(bytes, MODEL_INFO_OFFSET, MODEL_INFO.length(), ISO_8859_1).equals(MODEL_INFO)) {
            String field = new String(bytes, MODEL_NAME_OFFSET, MODEL_NAME_BYTES, ISO_8859_1) + '\0';
            paths.accept(field.substring(0, field.indexOf('\0')));
        }
    }
}
