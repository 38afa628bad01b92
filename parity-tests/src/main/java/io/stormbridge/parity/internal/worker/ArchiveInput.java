package io.stormbridge.parity.internal.worker;

import io.stormbridge.mpq.MpqOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The archive that an engine is asked to open: a file, or {@code bytes} if {@code file} is null. The engine named in
 * the options is ignored, because each worker has its own.
 */
public record ArchiveInput(@Nullable Path file, ContentBytes bytes, MpqOptions options) {
    public static ArchiveInput of(Path file, MpqOptions options) {
        return new ArchiveInput(file, new ContentBytes(new byte[0]), options.withLabel(file.toString()));
    }

    public static ArchiveInput of(String label, byte[] bytes, MpqOptions options) {
        return new ArchiveInput(null, new ContentBytes(bytes), options.withLabel(label));
    }

    /** Returns the same archive, with these names to try after those that it already has. */
    public ArchiveInput withMoreNames(List<String> names) {
        return new ArchiveInput(
                file,
                bytes,
                options.withNames(
                        Stream.concat(options.names().stream(), names.stream()).toList()));
    }

    public String label() {
        return options.label().orElseThrow();
    }
}
