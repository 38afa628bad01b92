package io.stormbridge.server.batch;

import io.stormbridge.render.GameData;
import io.stormbridge.render.MapRenderer;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Extracts many files into a folder of results, with one record for each input. The folder is locked until the batch is
 * closed. An input that already has a record there is skipped, so running a batch again resumes it.
 */
public final class Batch implements Closeable {
    private final FolderLock lock;
    private final ResultsJournal results;
    private final InputProcessor recorder;
    private final int threads;
    /** The output may lie among the inputs. */
    private final Set<Path> ownFiles = new HashSet<>();

    private Batch(Path folder, BatchOptions options, MapRenderer renderer, FolderLock lock) throws IOException {
        this.lock = lock;
        threads = options.threads();
        FolderManifest.establish(folder, options);
        Path real = folder.toRealPath();
        for (String name : List.of(FolderLock.NAME, FolderManifest.NAME, ResultsJournal.NAME)) {
            ownFiles.add(real.resolve(name));
        }
        if (options.imagePixels() > 0) {
            ownFiles.add(real.resolve(HashNamedFolder.IMAGES));
        }
        if (options.chk()) {
            ownFiles.add(real.resolve(HashNamedFolder.SCENARIOS));
        }
        if (options.terrain()) {
            ownFiles.add(real.resolve(HashNamedFolder.TERRAIN));
        }
        recorder = new InputProcessor(folder, options, renderer);
        results = ResultsJournal.open(folder);
    }

    /**
     * Begins a folder of results, or resumes it.
     *
     * @throws IOException if another batch is using it, or it was begun with other options
     */
    public static Batch open(Path folder, BatchOptions options) throws IOException {
        GameData graphics = options.imagePixels() > 0 && options.gameData().isPresent()
                ? GameData.open(options.gameData().get(), options.reading().mpq())
                : GameData.builtIn();
        if (!Files.exists(folder)) {
            Files.createDirectories(folder);
        } else if (!Files.isDirectory(folder)) {
            throw new NotDirectoryException(folder.toString());
        }
        FolderLock lock = FolderLock.take(folder);
        try {
            return new Batch(folder, options, MapRenderer.using(graphics), lock);
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    /** Adds up the sizes of the files that {@link #run} would read. */
    public long bytesToRead(List<Path> inputs) throws IOException {
        long[] total = {0};
        InputWalk.Visitor sum = new InputWalk.Visitor() {
            @Override
            public void file(Path file, InputId id, long size) {
                total[0] += results.has(id) ? 0 : size;
            }

            @Override
            public void unreadable(Path file, InputId id, IOException failure) {}
        };
        new InputWalk(ownFiles::contains, sum).walk(inputs);
        return total[0];
    }

    /**
     * Writes a record for each file among the inputs, in their folders and in their packs.
     *
     * @throws IOException if the output cannot be written; a later run can resume
     */
    public BatchSummary run(List<Path> inputs, BatchListener listener) throws IOException {
        try (OrderedPipeline pipeline = new OrderedPipeline(recorder, results, threads, listener)) {
            new InputWalk(ownFiles::contains, pipeline).walk(inputs);
            pipeline.finish();
        }
        return results.summary(recorder.pictures(), recorder.scenarios());
    }

    /** Counts the replays of one game among all records in the folder, including those of earlier runs. */
    public DuplicateCount duplicates() {
        return results.games().count();
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            results.close();
        }
    }
}
