package io.stormbridge.spark;

import io.stormbridge.chk.ReadOptions;
import io.stormbridge.content.internal.ContentKind;
import io.stormbridge.content.internal.ContentSniffer;
import io.stormbridge.report.Extraction;
import io.stormbridge.report.internal.pack.InputContent;
import io.stormbridge.report.internal.pack.PackEntry;
import io.stormbridge.report.internal.pack.PackReader;
import io.stormbridge.report.internal.pack.SkipReason;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.UncheckedIOException;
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
 * Extracts the files of one Spark task, one at a time. A file that is damaged, missing or forbidden becomes an error
 * record. Any other failure of the file system fails the task, so that Spark tries it again.
 */
final class TaskReader implements Iterator<TaskReader.Outcome> {
    /** What became of an input. It gets no row if there is a reason to skip it. */
    record Outcome(Extraction extraction, @Nullable SkipReason skipped) {}

    private final Iterator<InputFile> files;
    private final Configuration configuration;
    private final ReadOptions options;
    private final boolean skipUnknown;
    private final BooleanSupplier killed;
    private @Nullable HadoopChannel channel;
    private @Nullable PackReader pack;
    private @Nullable Outcome next;

    TaskReader(List<InputFile> files, Configuration configuration, TaskSettings settings, BooleanSupplier killed) {
        this.files = files.iterator();
        this.configuration = configuration;
        this.options = settings.readOptions();
        this.skipUnknown = settings.skipUnknown();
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
    public Outcome next() {
        Outcome outcome = hasNext() ? next : null;
        if (outcome == null) {
            throw new NoSuchElementException();
        }
        next = null;
        return outcome;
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

    private @Nullable Outcome open(InputFile file) throws IOException {
        Path path = file.path();
        String name = path.toString();
        HadoopChannel opened;
        try {
            opened = new HadoopChannel(InputFile.systemOf(path, configuration).open(path), file.size());
        } catch (FileNotFoundException | AccessControlException | AccessDeniedException e) {
            return new Outcome(Extraction.failed(name, e), null);
        }
        channel = opened;
        ContentKind kind = ContentSniffer.bySignature(ContentSniffer.head(opened));
        if (!kind.isPack()) {
            return process(reading -> Extraction.of(opened, reading.withLabel(name)));
        }
        pack = new PackReader(opened, kind, name, options);
        return null;
    }

    private @Nullable Outcome nextEntry(PackReader open) {
        PackEntry entry = open.next();
        if (entry == null) {
            pack = null;
            return null;
        }
        return process(entry.content());
    }

    private Outcome process(InputContent content) {
        Extraction extraction = content.extract(options);
        return new Outcome(
                extraction,
                content.skipReason(extraction.report())
                        .filter(reason -> reason.applies(skipUnknown))
                        .orElse(null));
    }
}
