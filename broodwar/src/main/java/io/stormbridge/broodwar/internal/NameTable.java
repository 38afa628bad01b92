package io.stormbridge.broodwar.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Maps the game's numeric ids to names and back, for units, orders and the like. A table is loaded from a resource in
 * which each line has an id and its names, separated by tabs.
 */
public final class NameTable {
    private final Map<Integer, String> names = new HashMap<>();
    private final Map<String, Integer> ids = new HashMap<>();

    private NameTable() {}

    /** Reads the resource that lies beside a class of this module. */
    public static NameTable load(Class<?> owner, String resource) {
        NameTable table = new NameTable();
        try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(resource), resource)) {
            for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
                if (!line.startsWith("#")) {
                    table.add(line.split("\t", -1));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return table;
    }

    /** Returns the first name of an id. */
    public Optional<String> name(int id) {
        return Optional.ofNullable(names.get(id));
    }

    /** Returns the id of a name, whatever its letter case, spaces and punctuation. */
    public Optional<Integer> id(String name) {
        return Optional.ofNullable(ids.get(key(name)));
    }

    private void add(String[] fields) {
        int id = Integer.parseInt(fields[0]);
        names.put(id, fields[1]);
        for (int i = 1; i < fields.length; i++) {
            ids.put(key(fields[i]), id);
        }
    }

    private static String key(String name) {
        StringBuilder key = new StringBuilder();
        for (char c : name.toLowerCase(Locale.ROOT).toCharArray()) {
            if (Character.isLetterOrDigit(c)) {
                key.append(c);
            }
        }
        return key.toString();
    }
}
