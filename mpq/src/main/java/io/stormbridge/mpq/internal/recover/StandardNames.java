package io.stormbridge.mpq.internal.recover;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.function.Consumer;

/** Lists the names that the games themselves give to files. They are in two resources beside this class. */
enum StandardNames {
    /** The parts of maps, replays and saved games. */
    DOCUMENT_PARTS("document-parts.txt"),
    /** The files of Warcraft III that maps replace. The game loads them without a mention in the map. */
    REPLACED_FILES("replaced-files.txt");

    private final String resource;

    StandardNames(String resource) {
        this.resource = resource;
    }

    void forEach(Consumer<String> names) {
        try (InputStream in = Objects.requireNonNull(StandardNames.class.getResourceAsStream(resource), resource)) {
            new String(in.readAllBytes(), ISO_8859_1)
                    .lines()
                    .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                    .forEach(line -> expand(line, names));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Expands braces as a shell does, except that they do not nest. {@code *} repeats the last folder's name. */
    private static void expand(String pattern, Consumer<String> names) {
        int open = pattern.indexOf('{');
        if (open >= 0) {
            int close = pattern.indexOf('}', open);
            for (String choice : pattern.substring(open + 1, close).split(",", -1)) {
                expand(pattern.substring(0, open) + choice + pattern.substring(close + 1), names);
            }
        } else if (pattern.indexOf('*') >= 0) {
            int end = pattern.lastIndexOf('\\');
            names.accept(pattern.replace("*", pattern.substring(pattern.lastIndexOf('\\', end - 1) + 1, end)));
        } else {
            names.accept(pattern);
        }
    }
}
