package io.stormbridge.parity;

import io.stormbridge.mpq.MpqOptions;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** An archive to open: the file, or {@code bytes} when there is none. The options' engine plays no part. */
record Input(@Nullable Path file, Bytes bytes, MpqOptions options) {
    static Input of(Path file, MpqOptions options) {
        return new Input(file, new Bytes(new byte[0]), options.withLabel(file.toString()));
    }

    static Input of(String label, byte[] bytes, MpqOptions options) {
        return new Input(null, new Bytes(bytes), options.withLabel(label));
    }

    String label() {
        return options.label().orElseThrow();
    }
}
