package io.stormbridge.repasm.internal.replay;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;

/** RepASM's own names for the numbers in commands, which differ from the game's. */
enum RepAsmActionNames {
    COMMAND,
    BUILD,
    HOTKEY,
    UNIT,
    RESEARCH,
    UPGRADE;

    private static final int NUMBERS = 256;
    private static final String[][] WORDS = new String[values().length][NUMBERS];

    static {
        for (String[] words : WORDS) {
            Arrays.fill(words, "");
        }
        Arrays.setAll(COMMAND.words(), id -> (id < 16 ? "!0x0" : "!0x") + Integer.toHexString(id));
        for (String line : table().lines().skip(1).toList()) {
            String[] fields = line.split("\t", -1);
            valueOf(fields[0].toUpperCase(Locale.ROOT)).words()[Integer.parseInt(fields[1])] = fields[2];
        }
    }

    /** Returns the name, which is empty for a number that has none; commands then go by their id. */
    String of(int number) {
        return number < NUMBERS ? words()[number] : "";
    }

    @SuppressWarnings("EnumOrdinal") // The index never leaves this class.
    private String[] words() {
        return WORDS[ordinal()];
    }

    private static String table() {
        try (InputStream in = Objects.requireNonNull(RepAsmActionNames.class.getResourceAsStream("action-names.tsv"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
