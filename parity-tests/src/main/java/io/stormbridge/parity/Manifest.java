package io.stormbridge.parity;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.stormbridge.internal.SafeMessages;
import io.stormbridge.mpq.MpqEngine;
import io.stormbridge.mpq.MpqNames;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.parity.internal.compare.EntryDigests;
import io.stormbridge.parity.internal.compare.WellKnownNames;
import io.stormbridge.parity.internal.worker.ArchiveInput;
import io.stormbridge.parity.internal.worker.EngineEndpoint;
import io.stormbridge.parity.internal.worker.EngineFailure;
import io.stormbridge.parity.internal.worker.EngineSession;
import io.stormbridge.parity.internal.worker.Worker;
import io.stormbridge.parity.internal.worker.WorkerLaunch;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Computes the SHA-256 of each entry of an archive, to compare with another tool's output or with an earlier run.
 * StormLib runs in a worker process, so if it crashes, only that entry gets an error. An instance is for one thread.
 */
public final class Manifest implements Closeable {
    private final EngineEndpoint engine;
    private final MpqOptions options;

    private Manifest(EngineEndpoint engine, MpqOptions options) {
        this.engine = engine;
        this.options = options.withNames(Stream.concat(options.names().stream(), WellKnownNames.ALL.stream())
                .toList());
    }

    /** Prepares to read archives with these options and their engine. Names that games ask for are tried as well. */
    public static Manifest using(MpqOptions options) throws IOException {
        MpqEngine engine = options.engine();
        if (engine.equals(MpqEngine.java())) {
            return new Manifest(new EngineSession(engine), options);
        }
        Worker worker = new Worker(
                new WorkerLaunch(engine.name(), options.maxEntryBytes(), Map.of(), Map.of()),
                Parity.DEFAULT_TIME_LIMIT);
        worker.start();
        return new Manifest(worker, options);
    }

    /**
     * Returns the fields of each entry: {@code name} with one character for each byte, {@code locale}, {@code size},
     * and either {@code sha256} or {@code error} and {@code reason}.
     *
     * @throws IOException when the archive cannot be opened or listed
     */
    public List<Map<String, Object>> of(Path file) throws IOException {
        return new EntryDigests(engine, ArchiveInput.of(file, options))
                .read().stream().map(Manifest::fields).toList();
    }

    private static Map<String, Object> fields(EntryDigests.Row row) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("name", new String(MpqNames.encode(row.name()), ISO_8859_1));
        fields.put("locale", row.entry().locale());
        fields.put("size", row.entry().size());
        EngineFailure failure = row.sha256().failure();
        if (failure == null) {
            fields.put("sha256", row.sha256().get());
        } else {
            fields.put("error", SafeMessages.printable(failure.detail()));
            fields.put("reason", failure.kind());
        }
        return fields;
    }

    @Override
    public void close() {
        engine.close();
    }
}
