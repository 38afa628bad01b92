package io.stormbridge.server.batch;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.Chk;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.content.internal.ReplayOrMap;
import io.stormbridge.internal.SafeMessages;
import io.stormbridge.render.MapRenderer;
import io.stormbridge.render.Picture;
import io.stormbridge.render.RenderOptions;
import io.stormbridge.render.internal.request.PictureJob;
import io.stormbridge.render.internal.request.PictureRequest;
import io.stormbridge.report.Extraction;
import io.stormbridge.report.FileReport;
import io.stormbridge.report.ReplayReport;
import io.stormbridge.report.internal.detail.ReplayDetail;
import io.stormbridge.report.internal.pack.InputContent;
import io.stormbridge.report.internal.pack.SkipReason;
import io.stormbridge.server.batch.ResultsJournal.Category;
import io.stormbridge.server.json.RecordJson;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.jspecify.annotations.Nullable;

/**
 * Does a batch's work for one input: it parses the input, writes its picture and scenario if they are wanted, and
 * returns its line of JSON. The files are written first, so a record never names a file that is missing. Many threads
 * share one processor.
 */
final class InputProcessor {
    private final ReadOptions reading;
    private final boolean skipUnknown;
    private final Set<ReplayDetail> details;
    private final int imagePixels;
    private final MapRenderer renderer;
    private final @Nullable HashNamedFolder images;
    private final @Nullable HashNamedFolder scenarios;
    private final @Nullable TerrainFolder terrains;
    private final ReadWriteLock heap = new ReentrantReadWriteLock();

    /** What became of an input. */
    sealed interface Outcome {}

    /** A record that is ready to be appended, with what the user should hear of it. */
    record Line(ByteArrayOutputStream json, Category category, Optional<String> gameKey, List<String> notes)
            implements Outcome {}

    /** An input that gets no record. */
    record Skip(SkipReason reason) implements Outcome {}

    InputProcessor(Path output, BatchOptions options, MapRenderer renderer) throws IOException {
        this.reading = options.reading();
        this.skipUnknown = options.skipUnknown();
        this.details = options.details();
        this.imagePixels = options.imagePixels();
        this.renderer = renderer;
        this.images = imagePixels > 0 ? new HashNamedFolder(output, HashNamedFolder.IMAGES) : null;
        this.scenarios = options.chk() ? new HashNamedFolder(output, HashNamedFolder.SCENARIOS) : null;
        this.terrains = options.terrain() ? new TerrainFolder(output) : null;
    }

    /** Throws only if the output cannot be written. */
    Outcome process(InputId id, String name, InputContent content) throws IOException {
        try {
            return process(id, content, heap.readLock());
        } catch (OutOfMemoryError crowded) {
            // Another thread's file may have filled the heap, so this one is blamed only if it fails alone.
            try {
                return process(id, content, heap.writeLock());
            } catch (OutOfMemoryError alone) {
                BroodWarException failure = new BroodWarException(
                        BroodWarException.Reason.LIMIT_EXCEEDED, name, "out of memory; raise the heap");
                return line(id, Extraction.failed(name, failure));
            }
        }
    }

    ReadOptions reading() {
        return reading;
    }

    long pictures() {
        return images == null ? 0 : images.made();
    }

    long scenarios() {
        return scenarios == null ? 0 : scenarios.made();
    }

    private Outcome process(InputId id, InputContent content, Lock lock) throws IOException {
        lock.lock();
        try {
            Extraction extraction = content.extract(reading);
            Optional<SkipReason> skip = content.skipReason(extraction.report()).filter(why -> why.applies(skipUnknown));
            return skip.isPresent() ? new Skip(skip.get()) : line(id, extraction);
        } finally {
            lock.unlock();
        }
    }

    private Line line(InputId id, Extraction extraction) throws IOException {
        FileReport report = extraction.report();
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("formatVersion", ResultsJournal.FORMAT_VERSION);
        fields.put("id", id.toString());
        fields.putAll(RecordJson.fields(report));
        fields.values().removeIf(Objects::isNull);
        if (!details.isEmpty() && report.replay() != null) {
            Map<String, @Nullable Object> game = RecordJson.fields(report.replay());
            game.putAll(ReplayDetail.fields(extraction.replay().orElseThrow(), details));
            fields.put("replay", game);
        }
        List<String> notes = new ArrayList<>();
        String error = report.error();
        Chk map = extraction.map().orElse(null);
        if (map != null && scenarios != null) {
            String hash = Objects.requireNonNull(report.map()).chkSha256();
            fields.put("chk", scenarios.put(hash + ".chk", map::toByteArray));
        }
        if (map != null && terrains != null) {
            fields.put("terrain", terrains.put(map));
        }
        if (map != null && images != null) {
            try {
                fields.put("image", draw(extraction, map, images, notes));
            } catch (BroodWarException | RuntimeException e) {
                String cause = e instanceof BroodWarException ours
                        ? (ours.reason() == BroodWarException.Reason.LIMIT_EXCEEDED ? ours.detail() : ours.getMessage())
                        : "internal error, please report it: " + e;
                error = SafeMessages.line(report.file(), "no picture: " + cause);
                fields.put("imageError", error);
            }
        }
        if (error != null) {
            notes.add(error);
        }
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        RecordJson.writeLine(fields, json);
        Category category = Category.of(error != null, report.replay() != null, report.archive() != null);
        return new Line(json, category, Optional.ofNullable(report.replay()).flatMap(ReplayReport::gameKey), notes);
    }

    private String draw(Extraction extraction, Chk map, HashNamedFolder store, List<String> notes) throws IOException {
        ReplayOrMap source =
                new ReplayOrMap(extraction.report().file(), extraction.replay().orElse(null), map);
        PictureJob job = new PictureJob(renderer, source, RenderOptions.fit(imagePixels));
        return store.put(job.cacheKey() + ".jpg", () -> {
            Picture picture = job.draw();
            picture.warnings().forEach(warning -> notes.add(extraction.report().file() + ": warning: " + warning));
            return picture.toJpeg(PictureRequest.DEFAULT_QUALITY);
        });
    }
}
