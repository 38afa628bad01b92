package io.stormbridge.mpq.internal.nio;

import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.MpqPatch;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.AccessMode;
import java.nio.file.CopyOption;
import java.nio.file.DirectoryStream;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemAlreadyExistsException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NotDirectoryException;
import java.nio.file.NotLinkException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.ReadOnlyFileSystemException;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileAttributeView;
import java.nio.file.attribute.FileTime;
import java.nio.file.spi.FileSystemProvider;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Lets the JDK open an archive as a file system, through {@code FileSystems.newFileSystem(path)} or a URI such as
 * {@code mpq:file:///maps/a.scx!/staredit}. The environment map may hold {@code options}, an {@link MpqOptions}, and
 * {@code patches}, a list of {@link MpqPatch}.
 */
public final class MpqFileSystemProvider extends FileSystemProvider {
    static final String SEPARATOR_IN_URI = "!/";

    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final Set<OpenOption> WRITING =
            Set.of(StandardOpenOption.WRITE, StandardOpenOption.APPEND, StandardOpenOption.DELETE_ON_CLOSE);

    /** As with zip files, only the file systems that were opened by URI can be found by URI. */
    private final Map<Path, MpqFileSystem> byArchive = new ConcurrentHashMap<>();

    /** For the service loader. */
    public MpqFileSystemProvider() {}

    @Override
    public String getScheme() {
        return "mpq";
    }

    /** The JDK offers every file to every provider, and goes on to the next only if that is unsupported. */
    @Override
    public FileSystem newFileSystem(Path file, Map<String, ?> env) throws IOException {
        if (!Files.isRegularFile(file) || !Files.isReadable(file) || isZip(file)) {
            throw new UnsupportedOperationException(file + ": not an MPQ archive");
        }
        try {
            return open(file, env);
        } catch (MpqException e) {
            if (e.reason() == Reason.NOT_AN_ARCHIVE && !env.containsKey("patches")) {
                throw new UnsupportedOperationException(e.getMessage(), e);
            }
            throw e;
        }
    }

    /** The search for a header would find an archive that a zip file stores uncompressed. */
    private static boolean isZip(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(ZIP.length), ZIP);
        }
    }

    @Override
    public FileSystem newFileSystem(URI uri, Map<String, ?> env) throws IOException {
        Path file = archiveOf(uri);
        MpqFileSystem opened = open(file, env);
        if (byArchive.putIfAbsent(file, opened) != null) {
            opened.close();
            throw new FileSystemAlreadyExistsException(uri.toString());
        }
        return opened;
    }

    private MpqFileSystem open(Path file, Map<String, ?> env) throws IOException {
        MpqOptions options = env.containsKey("options")
                ? setting("options", env.get("options"), MpqOptions.class)
                : MpqOptions.defaults();
        List<?> patches = env.containsKey("patches") ? setting("patches", env.get("patches"), List.class) : List.of();
        MpqArchive archive = patches.isEmpty()
                ? Mpq.open(file, options)
                : Mpq.openPatched(
                        file,
                        patches.stream()
                                .map(patch -> setting("patches", patch, MpqPatch.class))
                                .toList(),
                        options);
        try {
            FileTime time = Files.getLastModifiedTime(file);
            return new MpqFileSystem(
                    this, file, archive, FolderTree.of(archive, options, file.toString(), time), options);
        } catch (IOException | RuntimeException | Error e) {
            archive.close();
            throw e;
        }
    }

    private static <T> T setting(String key, @Nullable Object value, Class<T> type) {
        if (!type.isInstance(value)) {
            throw new IllegalArgumentException(key + ": expected " + type.getSimpleName() + ", but got " + value);
        }
        return type.cast(value);
    }

    void forget(MpqFileSystem system) {
        byArchive.values().remove(system);
    }

    @Override
    public FileSystem getFileSystem(URI uri) {
        MpqFileSystem system = byArchive.get(archiveOf(uri));
        if (system == null) {
            throw new FileSystemNotFoundException(uri.toString());
        }
        return system;
    }

    @Override
    public Path getPath(URI uri) {
        String text = uri.getRawSchemeSpecificPart();
        int split = text.lastIndexOf(SEPARATOR_IN_URI);
        if (split < 0) {
            throw new IllegalArgumentException(uri + ": no path follows the archive; add " + SEPARATOR_IN_URI);
        }
        return getFileSystem(uri).getPath(URI.create(text.substring(split + 1)).getPath());
    }

    private Path archiveOf(URI uri) {
        if (!getScheme().equalsIgnoreCase(uri.getScheme())) {
            throw new IllegalArgumentException(uri + ": the scheme is not " + getScheme());
        }
        String text = uri.getRawSchemeSpecificPart();
        int split = text.lastIndexOf(SEPARATOR_IN_URI);
        return Path.of(URI.create(split < 0 ? text : text.substring(0, split))).normalize();
    }

    @Override
    public InputStream newInputStream(Path path, OpenOption... options) throws IOException {
        requireReading(List.of(options));
        MpqPath file = MpqPath.from(path);
        return file.getFileSystem().newInputStream(file);
    }

    @Override
    public SeekableByteChannel newByteChannel(Path path, Set<? extends OpenOption> options, FileAttribute<?>... unused)
            throws IOException {
        requireReading(options);
        MpqPath file = MpqPath.from(path);
        return file.getFileSystem().newByteChannel(file);
    }

    private static void requireReading(Collection<? extends OpenOption> options) {
        if (options.stream().anyMatch(WRITING::contains)) {
            throw new ReadOnlyFileSystemException();
        }
    }

    @Override
    public DirectoryStream<Path> newDirectoryStream(Path folder, DirectoryStream.Filter<? super Path> filter)
            throws IOException {
        FolderTreeNode node = MpqPath.from(folder).node();
        if (!node.isDirectory()) {
            throw new NotDirectoryException(folder.toString());
        }
        return new FolderStream(folder, node.children(), filter);
    }

    @Override
    public boolean isSameFile(Path path, Path other) throws IOException {
        return path.equals(other)
                || (other instanceof MpqPath that && MpqPath.from(path).node().equals(that.node()));
    }

    @Override
    public boolean isHidden(Path path) {
        return false;
    }

    @Override
    public Path readSymbolicLink(Path path) throws IOException {
        MpqPath.from(path).node();
        throw new NotLinkException(path.toString());
    }

    @Override
    public FileStore getFileStore(Path path) throws IOException {
        MpqPath.from(path).node();
        return path.getFileSystem().getFileStores().iterator().next();
    }

    @Override
    public void checkAccess(Path path, AccessMode... modes) throws IOException {
        FolderTreeNode node = MpqPath.from(path).node();
        for (AccessMode mode : modes) {
            if (mode == AccessMode.WRITE || (mode == AccessMode.EXECUTE && !node.isDirectory())) {
                throw new AccessDeniedException(path.toString());
            }
        }
    }

    @Override
    public <V extends FileAttributeView> @Nullable V getFileAttributeView(
            Path path, Class<V> type, LinkOption... options) {
        return type == BasicFileAttributeView.class ? type.cast(new MpqAttributeView(MpqPath.from(path))) : null;
    }

    @Override
    public <A extends BasicFileAttributes> A readAttributes(Path path, Class<A> type, LinkOption... options)
            throws IOException {
        if (type != BasicFileAttributes.class) {
            throw new UnsupportedOperationException("an archive has no " + type.getSimpleName());
        }
        return type.cast(MpqPath.from(path).node());
    }

    @Override
    public Map<String, Object> readAttributes(Path path, String attributes, LinkOption... options) throws IOException {
        return new MpqAttributeView(MpqPath.from(path)).read(attributes);
    }

    @Override
    public void createDirectory(Path folder, FileAttribute<?>... attributes) {
        throw new ReadOnlyFileSystemException();
    }

    @Override
    public void delete(Path path) {
        throw new ReadOnlyFileSystemException();
    }

    @Override
    public void copy(Path source, Path target, CopyOption... options) {
        throw new ReadOnlyFileSystemException();
    }

    @Override
    public void move(Path source, Path target, CopyOption... options) {
        throw new ReadOnlyFileSystemException();
    }

    @Override
    public void setAttribute(Path path, String attribute, Object value, LinkOption... options) {
        throw new ReadOnlyFileSystemException();
    }
}
