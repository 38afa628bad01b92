package io.stormbridge.spark;

import io.stormbridge.chk.ReadOptions;
import io.stormbridge.report.Extraction;
import io.stormbridge.report.internal.ZipPack;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.file.AccessDeniedException;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.BooleanSupplier;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.security.AccessControlException;
import org.apache.spark.TaskKilledException;
import org.jspecify.annotations.Nullable;

/**
 * Extracts a task's files one at a time. A bad, missing or forbidden file is an error record. Any other failure of the
 * file system fails the task, so that Spark tries again.
 */
final class TaskReader implements Iterator<Extraction> {
    private final Iterator<InputFile> files;
    private final Configuration configuration;
    private final ReadOptions options;
    private final BooleanSupplier killed;
    private @Nullable HadoopChannel channel;
    private @Nullable ZipPack pack;
    private @Nullable Extraction next;

    TaskReader(List<InputFile> files, Configuration configuration, ReadOptions options, BooleanSupplier killed) {
        this.files = files.iterator();
        this.configuration = configuration;
        this.options = options;
        this.killed = killed;
    }

    @Override
    public boolean hasNext() {
        try {
            while (next == null && (pack != null || files.hasNext())) {
                // Spark looks at its flag between the elements of a partition, and all these files are one element.
                if (killed.getAsBoolean()) {
                    throw new TaskKilledException();
                }
                next = pack != null ? nextEntry(pack) : open(files.next());
                if (channel != null) {
                    channel.rethrow();
                }
                if (pack == null) {
                    release();
                }
            }
            return next != null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Extraction next() {
        Extraction extraction = hasNext() ? next : null;
        if (extraction == null) {
            throw new NoSuchElementException();
        }
        next = null;
        return extraction;
    }

    /** Closes the file in hand, as when a query needs no more rows. */
    void release() {
        if (pack != null) {
            pack.close();
            pack = null;
        }
        if (channel != null) {
            try {
                channel.close();
            } catch (IOException ignored) {
                // Nothing was written, so nothing is lost.
            }
            channel = null;
        }
    }

    private @Nullable Extraction open(InputFile file) throws IOException {
        Path path = file.path();
        String name = path.toString();
        HadoopChannel opened;
        try {
            opened = new HadoopChannel(InputFile.systemOf(path, configuration).open(path), file.size());
        } catch (FileNotFoundException | AccessControlException | AccessDeniedException e) {
            return Extraction.failed(name, e);
        }
        channel = opened;
        byte[] head = Channels.newInputStream(opened).readNBytes(ZipPack.SIGNATURE_BYTES);
        if (!ZipPack.hasSignature(head)) {
            return Extraction.of(opened, options.withLabel(name));
        }
        pack = new ZipPack(Channels.newInputStream(opened.position(0)), file.size(), name, options);
        return null;
    }

    private @Nullable Extraction nextEntry(ZipPack open) {
        ZipPack.Entry entry = open.next();
        if (entry == null) {
            pack = null;
            return null;
        }
        return entry.content().extract(options);
    }
}
