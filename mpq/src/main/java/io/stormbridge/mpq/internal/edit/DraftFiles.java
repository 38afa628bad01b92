package io.stormbridge.mpq.internal.edit;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.stormbridge.internal.AtomicFile;
import io.stormbridge.mpq.internal.name.MapExtension;
import io.stormbridge.mpq.internal.spi.EditPlan;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Names, creates and cleans up the drafts of one archive. A draft is the temporary file that a commit writes before
 * renaming or appending it. Its name identifies the archive and the process, so a later commit can delete the drafts that a killed
 * process left behind.
 */
final class DraftFiles {
    /** Editing every file of a huge folder must not list all of it each time. */
    private static final int MAX_LISTED = 10_000;

    private final Path archive;
    private final String mark;

    DraftFiles(Path archive) {
        this.archive = archive;
        // Unlike its string, a path's URI tells apart names that are not valid text.
        String uri = archive.toUri().toASCIIString();
        mark = UUID.nameUUIDFromBytes(uri.substring(uri.lastIndexOf('/') + 1).getBytes(US_ASCII)) + "-";
    }

    AtomicFile begin(EditPlan plan) throws IOException {
        String owner = mark + ProcessHandle.current().pid() + "-";
        return AtomicFile.replacing(archive, owner, MapExtension.of(plan.rules().kind()));
    }

    /** Returns the file that editors lock where they cannot lock the archive. */
    Path lockFile() {
        return archive.resolveSibling(AtomicFile.PREFIX + mark + "lock");
    }

    /**
     * Returns the drafts whose process is gone. A draft that another machine is still writing looks abandoned too. So
     * drafts are listed before a commit and deleted only after it, when their own commit would fail with a conflict
     * anyway.
     */
    List<Path> abandoned() {
        Pattern name = Pattern.compile(Pattern.quote(AtomicFile.PREFIX + mark) + "(\\d{1,18})-.*");
        try (Stream<Path> folder = Files.list(archive.resolveSibling("."))) {
            return folder.limit(MAX_LISTED)
                    .filter(file -> isOrphan(name.matcher(file.getFileName().toString())))
                    .toList();
        } catch (IOException | UncheckedIOException notListable) {
            return List.of();
        }
    }

    private static boolean isOrphan(Matcher name) {
        return name.matches() && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty();
    }

    static void delete(List<Path> drafts) {
        for (Path draft : drafts) {
            try {
                Files.deleteIfExists(draft);
            } catch (IOException ignored) {
                // It may be another user's, and it only takes room.
            }
        }
    }
}
