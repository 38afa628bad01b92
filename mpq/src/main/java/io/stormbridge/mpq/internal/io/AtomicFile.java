package io.stormbridge.mpq.internal.io;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.ThreadLocalRandom;

/** A temporary file that replaces its target in one step, so that a reader sees the old content or the new. */
public final class AtomicFile implements Closeable {
    /** How the name of every temporary file starts. */
    public static final String PREFIX = ".stormbridge-";

    private final Path target;
    private final Path temporary;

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

    /** Creates an empty file beside the target, with the target's permissions. A symbolic link is followed. */
    public static AtomicFile replacing(Path target) throws IOException {
        return replacing(target, "", "");
    }

    /** Does the same, with a mark to know the temporary file by, and an extension for a writer that needs one. */
    public static AtomicFile replacing(Path target, String mark, String extension) throws IOException {
        boolean exists = Files.exists(target);
        if (exists && !Files.isRegularFile(target)) {
            throw new FileSystemException(target.toString(), null, "Not a regular file");
        }
        Path real = exists ? target.toRealPath() : target.toAbsolutePath();
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong()) + extension;
        Path temporary = real.resolveSibling(PREFIX + mark + unique);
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

    /** Puts the temporary file in the target's place. */
    public void commit() throws IOException {
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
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

    /** Deletes the temporary file unless it was committed. */
    @Override
    public void close() throws IOException {
        Files.deleteIfExists(temporary);
    }
}
