package io.stormbridge.internal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;

/**
 * Replaces a file in one step, so that a reader sees either the old content or the new, and never a part. The caller
 * writes to a temporary file beside the target, and {@link #commit} renames it. Closing without a commit deletes the
 * temporary file and leaves the target as it was.
 */
public final class AtomicFile implements Closeable {
    /** How the name of every temporary file starts. */
    public static final String PREFIX = ".stormbridge-";

    /** How long a commit retries on Windows, where a virus scanner or the search index may hold a new file open. */
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private static final Duration PAUSE = Duration.ofMillis(10);

    private final Path target;
    private final Path temporary;
    private boolean renamed;

    private AtomicFile(Path target, Path temporary) {
        this.target = target;
        this.temporary = temporary;
    }

    /** Replaces or creates a file. A device or a pipe has no content to lose, and is simply written to. */
    public static void write(Path target, byte[] content) throws IOException {
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            Files.write(target, content);
            return;
        }
        try (AtomicFile file = replacing(target)) {
            Files.write(file.path(), content);
            file.commit();
        }
    }

    /**
     * Names a temporary file for a target that the caller knows to be missing, without any call to the system. The
     * caller creates {@link #path} with {@link StandardOpenOption#CREATE_NEW}.
     */
    public static AtomicFile creating(Path target) {
        return new AtomicFile(target, target.resolveSibling(PREFIX + randomName()));
    }

    private static String randomName() {
        return Long.toHexString(ThreadLocalRandom.current().nextLong());
    }

    /** Creates an empty file beside the target, with the target's permissions. A symbolic link is followed. */
    public static AtomicFile replacing(Path target) throws IOException {
        return replacing(target, "", "");
    }

    /**
     * Works like {@link #replacing(Path)}, and puts a mark and an extension in the temporary file's name. The mark lets
     * the caller recognise the file later, and the extension is for a writer that looks at it.
     */
    public static AtomicFile replacing(Path target, String mark, String extension) throws IOException {
        boolean exists = Files.exists(target);
        if (exists && !Files.isRegularFile(target)) {
            throw new FileSystemException(target.toString(), null, "Not a regular file");
        }
        Path real = exists ? target.toRealPath() : target.toAbsolutePath();
        Path temporary = real.resolveSibling(PREFIX + mark + randomName() + extension);
        AtomicFile file = new AtomicFile(real, exists ? createPrivate(temporary) : Files.createFile(temporary));
        try {
            file.copyPermissions();
            return file;
        } catch (IOException e) {
            file.close();
            throw e;
        }
    }

    /** Creates a file for its owner alone. Narrowing it afterwards would not shut out someone who had opened it. */
    public static Path createPrivate(Path file) throws IOException {
        return file.getFileSystem().supportedFileAttributeViews().contains("posix")
                ? Files.createFile(
                        file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")))
                : Files.createFile(file);
    }

    /** Returns the temporary file to write to. */
    public Path path() {
        return temporary;
    }

    /** Puts the temporary file in the target's place. On Windows it waits a while for others to close the target. */
    public void commit() throws IOException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!tryCommit()) {
            if (System.nanoTime() - deadline > 0) {
                throw new FileSystemException(target.toString(), null, "the file is open elsewhere; close it there");
            }
            LockSupport.parkNanos(PAUSE.toNanos());
        }
    }

    /** Commits and returns true, or changes nothing and returns false if Windows refuses because a file is open. */
    public boolean tryCommit() throws IOException {
        try {
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
            renamed = true;
            return true;
        } catch (FileSystemException e) {
            if (isBlockedByOpenFile()) {
                return false;
            }
            throw e;
        }
    }

    /** Windows gives the same error for a target that is open as for one that is read-only, so the files are asked. */
    private boolean isBlockedByOpenFile() {
        if (!OperatingSystem.isWindowsFile(target) || !Files.exists(temporary)) {
            return false;
        }
        if (Files.exists(target)) {
            return Files.isRegularFile(target) && Files.isWritable(target);
        }
        return isOpenElsewhere(temporary);
    }

    /** Windows refuses even to rename a file to its own name while another program holds it. */
    private static boolean isOpenElsewhere(Path file) {
        return !file.toFile().renameTo(file.toFile());
    }

    /** Gives the temporary file the target's name, and fails if that is taken. */
    public void commitNew() throws IOException {
        try {
            // Unlike a rename, a link never replaces what another process has just made.
            Files.createLink(target, temporary);
        } catch (FileAlreadyExistsException e) {
            throw e;
        } catch (FileSystemException | UnsupportedOperationException noLinksHere) {
            Files.move(temporary, target);
        }
    }

    /** Forces the content to disk, so that a power cut after the commit cannot leave a file that is half there. */
    public void sync() throws IOException {
        try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
            // The writer may have put a file of its own in the temporary one's place.
            copyPermissions();
            channel.force(true);
        }
    }

    /** Forces the commit to disk, where the system can. */
    public void syncFolder() {
        try (FileChannel folder = FileChannel.open(target.resolveSibling("."))) {
            folder.force(true);
        } catch (IOException | UnsupportedOperationException ignored) {
            // The commit has happened; at worst a power cut brings the old file back.
        }
    }

    private void copyPermissions() throws IOException {
        if (OperatingSystem.isWindowsFile(target)) {
            copyAccessList();
            return;
        }
        PosixFileAttributeView view = Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
        if (view == null || !Files.exists(target)) {
            return;
        }
        PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
        view.setPermissions(old.permissions());
        try {
            view.setGroup(old.group());
            view.setOwner(old.owner());
        } catch (FileSystemException ignored) {
            // Only root can give a file away.
        }
    }

    /**
     * Copies the target's Windows access list. A list that the target only inherits from its folder is not copied,
     * because the temporary file has inherited it too.
     */
    private void copyAccessList() throws IOException {
        if (!Files.exists(target)) {
            return;
        }
        try {
            List<AclEntry> old = Files.getFileAttributeView(target, AclFileAttributeView.class)
                    .getAcl();
            AclFileAttributeView view = Files.getFileAttributeView(temporary, AclFileAttributeView.class);
            if (!old.isEmpty() && !old.equals(view.getAcl())) {
                view.setAcl(old);
            }
        } catch (FileSystemException ignored) {
            // FAT has no such lists, and a network share may not let its users set them.
        }
    }

    /** Deletes the temporary file unless it was committed. */
    @Override
    public void close() throws IOException {
        if (!renamed) {
            Files.deleteIfExists(temporary);
        }
    }
}
