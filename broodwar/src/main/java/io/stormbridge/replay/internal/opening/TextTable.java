package io.stormbridge.replay.internal.opening;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Reads the tables among this package's resources. Bars separate the cells, and {@code #} starts a line of comment. */
final class TextTable {
    private TextTable() {}

    static List<List<String>> rows(String resource) {
        List<List<String>> rows = new ArrayList<>();
        try (InputStream in = Objects.requireNonNull(TextTable.class.getResourceAsStream(resource), resource)) {
            for (String line : split(new String(in.readAllBytes(), UTF_8), "\n")) {
                if (!line.isEmpty() && !line.startsWith("#")) {
                    rows.add(split(line, "\\|"));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return rows;
    }

    /** Splits text at a regular expression, and strips the parts. */
    static List<String> split(String text, String separator) {
        List<String> parts = new ArrayList<>();
        for (String part : text.split(separator, -1)) {
            parts.add(part.strip());
        }
        return parts;
    }
}
