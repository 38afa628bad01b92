package io.stormbridge.mpq.internal.nio;

import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.internal.name.GlobToRegex;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.ClosedFileSystemException;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.WatchService;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The read-only file system of one open archive. Its folders are worked out when it is opened, and never change.
 * Closing it closes the archive.
 */
final class MpqFileSystem extends FileSystem {
    private final MpqFileSystemProvider provider;
    private final Path file;
    private final MpqArchive archive;
    private final FolderTreeNode root;
    private final FileStore store;
    private final int memoryLimit;
    private volatile boolean open = true;

    MpqFileSystem(
            MpqFileSystemProvider provider, Path file, MpqArchive archive, FolderTreeNode root, MpqOptions options) {
        this.provider = provider;
        this.file = file;
        this.archive = archive;
        this.root = root;
        store = new MpqFileStore(file.toString(), archive.info().archiveSize());
        memoryLimit = options.maxEntryBytes();
    }

    FolderTreeNode root() {
        if (!open) {
            throw new ClosedFileSystemException();
        }
        return root;
    }

    URI archiveUri() {
        return file.toUri();
    }

    InputStream newInputStream(MpqPath path) throws IOException {
        return archive.newInputStream(entry(path));
    }

    SeekableByteChannel newByteChannel(MpqPath path) throws IOException {
        return new EntryChannel(this, archive, entry(path), memoryLimit);
    }

    private static MpqEntry entry(MpqPath path) throws IOException {
        return path.node().entry().orElseThrow(() -> new FileSystemException(path.toString(), null, "Is a directory"));
    }

    @Override
    public MpqFileSystemProvider provider() {
        return provider;
    }

    @Override
    public void close() {
        open = false;
        provider.forget(this);
        archive.close();
    }

    @Override
    public boolean isOpen() {
        return open;
    }

    @Override
    public boolean isReadOnly() {
        return true;
    }

    @Override
    public String getSeparator() {
        return "/";
    }

    @Override
    public Iterable<Path> getRootDirectories() {
        return List.of(getPath("/"));
    }

    @Override
    public Iterable<FileStore> getFileStores() {
        return List.of(store);
    }

    @Override
    public Set<String> supportedFileAttributeViews() {
        return MpqAttributeView.NAMES;
    }

    @Override
    public Path getPath(String first, String... more) {
        String joined = Stream.concat(Stream.of(first), Stream.of(more))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("/"));
        return MpqPath.parse(this, joined);
    }

    @Override
    public PathMatcher getPathMatcher(String syntaxAndPattern) {
        int colon = syntaxAndPattern.indexOf(':');
        if (colon <= 0) {
            throw new IllegalArgumentException(syntaxAndPattern + ": expected glob:PATTERN or regex:PATTERN");
        }
        String syntax = syntaxAndPattern.substring(0, colon);
        String text = syntaxAndPattern.substring(colon + 1);
        if (!syntax.equalsIgnoreCase("glob") && !syntax.equalsIgnoreCase("regex")) {
            throw new UnsupportedOperationException(syntax + ": the syntax is neither glob nor regex");
        }
        Pattern pattern = syntax.equalsIgnoreCase("glob") ? GlobToRegex.compile(text) : Pattern.compile(text);
        return path -> pattern.matcher(path.toString()).matches();
    }

    @Override
    public UserPrincipalLookupService getUserPrincipalLookupService() {
        throw new UnsupportedOperationException("entries have no owners");
    }

    @Override
    public WatchService newWatchService() {
        throw new UnsupportedOperationException("an open archive never changes");
    }

    @Override
    public String toString() {
        return file.toString();
    }
}
