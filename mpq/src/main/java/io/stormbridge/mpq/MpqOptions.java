package io.stormbridge.mpq;

import io.stormbridge.mpq.internal.engine.JavaEngine;
import io.stormbridge.mpq.internal.spi.ReadingEngine;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The settings for opening an archive: the engine, the game whose rules apply, extra entry names and memory limits.
 * Start from {@link #defaults}. Instances are immutable: each {@code with} method returns a changed copy.
 */
public final class MpqOptions {
    private static final MpqOptions DEFAULTS =
            new MpqOptions(JavaEngine.INSTANCE, MpqKind.AUTO, null, List.of(), 256 << 20, 1 << 20);

    private final ReadingEngine engine;
    private final MpqKind kind;
    private final @Nullable String label;
    private final List<String> names;
    private final int maxEntryBytes;
    private final int maxEntries;

    private MpqOptions(
            ReadingEngine engine,
            MpqKind kind,
            @Nullable String label,
            List<String> names,
            int maxEntryBytes,
            int maxEntries) {
        if (maxEntryBytes < 0 || maxEntries < 0) {
            throw new IllegalArgumentException("a limit cannot be negative");
        }
        this.engine = engine;
        this.kind = kind;
        this.label = label;
        this.names = List.copyOf(names);
        this.maxEntryBytes = maxEntryBytes;
        this.maxEntries = maxEntries;
    }

    /** Returns the Java engine, {@link MpqKind#AUTO}, 256 MiB for an entry in memory and 1,048,576 entries. */
    public static MpqOptions defaults() {
        return DEFAULTS;
    }

    /** Chooses the engine. */
    public MpqOptions withEngine(MpqEngine engine) {
        if (!(engine instanceof ReadingEngine reader)) {
            throw new IllegalArgumentException("an engine comes from MpqEngine.java or MpqEngine.named");
        }
        return new MpqOptions(reader, kind, label, names, maxEntryBytes, maxEntries);
    }

    /** Chooses whose rules apply. */
    public MpqOptions withKind(MpqKind kind) {
        return new MpqOptions(engine, kind, label, names, maxEntryBytes, maxEntries);
    }

    /** Sets the file name that messages give and {@link MpqKind#AUTO} looks at, for bytes, channels and uploads. */
    public MpqOptions withLabel(String label) {
        return new MpqOptions(engine, kind, label, names, maxEntryBytes, maxEntries);
    }

    /** Sets names to try beside those in the archive's own listfile. */
    public MpqOptions withNames(List<String> names) {
        return new MpqOptions(engine, kind, label, names, maxEntryBytes, maxEntries);
    }

    /** Limits how many bytes of one entry are held in memory. A streamed entry in sectors may be larger. */
    public MpqOptions withMaxEntryBytes(int maxEntryBytes) {
        return new MpqOptions(engine, kind, label, names, maxEntryBytes, maxEntries);
    }

    /** Limits how many rows of a table are held in memory. */
    public MpqOptions withMaxEntries(int maxEntries) {
        return new MpqOptions(engine, kind, label, names, maxEntryBytes, maxEntries);
    }

    /** Returns the engine. */
    public MpqEngine engine() {
        return engine;
    }

    ReadingEngine reader() {
        return engine;
    }

    /** Returns whose rules apply. */
    public MpqKind kind() {
        return kind;
    }

    /** Returns the file name to use in place of the real one. */
    public Optional<String> label() {
        return Optional.ofNullable(label);
    }

    /** Returns the names to try beside those in the archive's own listfile. */
    public List<String> names() {
        return names;
    }

    /** Returns how many bytes of one entry may be held in memory. */
    public int maxEntryBytes() {
        return maxEntryBytes;
    }

    /** Returns how many rows of a table may be held in memory. */
    public int maxEntries() {
        return maxEntries;
    }
}
