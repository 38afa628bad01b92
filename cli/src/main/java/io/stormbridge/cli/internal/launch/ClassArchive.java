package io.stormbridge.cli.internal.launch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * One archive of loaded classes in the user's cache folder.
 *
 * <p>Most of a short command's time goes into loading classes, and Java starts much faster when it can map them from an
 * archive. Only a launcher can pass the archive to Java, so the launcher chooses the name, {@code classes_PLACE-STAMP}.
 * The place tells installations, Java versions and kinds of archive apart. The stamp is a number that changes whenever
 * the jars or Java change. When no file has that name, the launcher asks for it, and a {@link ClassArchiveJob} makes it
 * in the background.
 *
 * <p>This class keeps the cache folder in order. It lets one job at a time work on an archive, gives the archive its
 * name only when it is whole, and removes the archives that are out of date.
 */
final class ClassArchive {
    private static final String PREFIX = "classes_";
    private static final String WORK_SUFFIX = ".work";
    private static final Duration LIFETIME = Duration.ofDays(30);

    /** A job that fails leaves its work folder behind, which holds off the next attempt for this long. */
    private static final Duration PAUSE_AFTER_FAILURE = Duration.ofHours(1);

    private final Path file;
    private final Path cache;
    private final String place;

    /** @throws IllegalArgumentException if the name is not of the form {@code classes_PLACE-STAMP} */
    ClassArchive(Path file) {
        this.file = file.toAbsolutePath();
        String name = String.valueOf(this.file.getFileName());
        if (!name.startsWith(PREFIX) || !name.contains("-")) {
            throw new IllegalArgumentException(file + ": not the name of a class archive");
        }
        this.cache = this.file.resolveSibling("");
        this.place = placeOf(name);
    }

    Path file() {
        return file;
    }

    /** Returns the folder in which the archive is made. Whoever creates that folder holds the lock on the archive. */
    Path workFolder() {
        return cache.resolve(file.getFileName() + WORK_SUFFIX);
    }

    /**
     * Takes the lock. Returns false if the archive exists, if another job is at work or has failed lately, or if the
     * cache folder belongs to another user.
     */
    boolean claim() throws IOException {
        if (Files.exists(workFolder()) && !isOlderThan(workFolder(), PAUSE_AFTER_FAILURE)) {
            return false;
        }
        if (!createPrivateCache()) {
            return false;
        }
        removeExpired();
        try {
            Files.createDirectory(workFolder());
        } catch (FileAlreadyExistsException e) {
            return false;
        }
        // Another job may have finished since the launcher looked.
        if (file.toFile().length() > 0) {
            release();
            return false;
        }
        return true;
    }

    /** Gives the finished archive its name, in place of the archives of earlier jars, and releases the lock. */
    void publish(Path finished) throws IOException {
        // Java writes the archive read-only, and Windows can neither flush nor delete such a file.
        finished.toFile().setWritable(true);
        // Java does not check an archive's content, so the content must be on the disk before the name is.
        try (FileChannel channel = FileChannel.open(finished, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(cache, PREFIX + "*-*[0-9]")) {
            for (Path entry : entries) {
                if (placeOf(entry.getFileName().toString()).equals(place)) {
                    remove(entry);
                }
            }
        }
        Files.move(finished, file, StandardCopyOption.ATOMIC_MOVE);
        release();
    }

    void release() {
        remove(workFolder());
    }

    /** An archive holds code, so it is kept only in a folder that belongs to this user. */
    private boolean createPrivateCache() throws IOException {
        if (!cache.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.createDirectories(cache);
            return true;
        }
        if (!Files.isDirectory(cache)) {
            Files.createDirectories(
                    cache, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        }
        // A container's user often has no name to compare, but a new file always has an owner.
        Path probe = Files.createTempFile(cache, "owner", null);
        try {
            return Files.getOwner(probe).equals(Files.getOwner(cache));
        } finally {
            Files.delete(probe);
        }
    }

    private void removeExpired() throws IOException {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(cache, PREFIX + "*")) {
            for (Path entry : entries) {
                if (isOlderThan(entry, entry.toString().endsWith(WORK_SUFFIX) ? PAUSE_AFTER_FAILURE : LIFETIME)) {
                    remove(entry);
                }
            }
        }
    }

    private static String placeOf(String name) {
        return name.substring(0, name.lastIndexOf('-'));
    }

    private static boolean isOlderThan(Path entry, Duration age) throws IOException {
        try {
            Instant changed =
                    Files.getLastModifiedTime(entry, LinkOption.NOFOLLOW_LINKS).toInstant();
            return changed.plus(age).isBefore(Instant.now());
        } catch (NoSuchFileException e) {
            return false;
        }
    }

    /** Removes what it can of a file or a folder. Windows keeps an archive that a running program has mapped. */
    private static void remove(Path entry) {
        try (Stream<Path> files = Files.walk(entry)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(path -> path.toFile().delete());
        } catch (IOException | UncheckedIOException ignored) {
            // Another run is removing the same files, or a later job will try again.
        }
    }
}
