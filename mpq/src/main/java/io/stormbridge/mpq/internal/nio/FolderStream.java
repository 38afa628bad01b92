package io.stormbridge.mpq.internal.nio;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Iterator;
import java.util.Objects;

/** Lists the files and folders inside one folder of an archive, in order of name. */
final class FolderStream implements DirectoryStream<Path> {
    private final Path folder;
    private final Collection<FolderTreeNode> children;
    private final Filter<? super Path> filter;
    private boolean started;
    private volatile boolean closed;

    FolderStream(Path folder, Collection<FolderTreeNode> children, Filter<? super Path> filter) {
        this.folder = folder;
        this.children = children;
        this.filter = Objects.requireNonNull(filter);
    }

    @Override
    public Iterator<Path> iterator() {
        if (started || closed) {
            throw new IllegalStateException(folder + ": the stream is closed, or has been iterated");
        }
        started = true;
        return children.stream()
                .takeWhile(child -> !closed)
                .map(child -> folder.resolve(child.name()))
                .filter(this::accepts)
                .iterator();
    }

    private boolean accepts(Path path) {
        try {
            return filter.accept(path);
        } catch (IOException e) {
            throw new DirectoryIteratorException(e);
        }
    }

    @Override
    public void close() {
        closed = true;
    }
}
