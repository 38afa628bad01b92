package io.stormbridge.chk;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.stormbridge.chk.internal.SectionName;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;

/** The VCOD section, without which the game loads no map. Editors write the same constants into every one. */
final class VerificationCode {
    private static final String RESOURCE = "vcod.txt";
    private static final int SEEDS = 256;

    private VerificationCode() {}

    /** Returns the scenario itself if it has the section. */
    static Stored addedTo(Stored scenario) {
        if (scenario.find(SectionName.VCOD).isPresent()) {
            return scenario;
        }
        Edit edit = new Edit(scenario);
        ByteBuffer section = edit.section(SectionName.VCOD);
        int[] numbers = numbers();
        for (int i = 0; i < SEEDS; i++) {
            section.putInt(i * Integer.BYTES, numbers[i]);
        }
        for (int i = SEEDS; i < numbers.length; i++) {
            section.put(SEEDS * Integer.BYTES + i - SEEDS, (byte) numbers[i]);
        }
        return edit.finish();
    }

    private static int[] numbers() {
        try (InputStream in = Objects.requireNonNull(VerificationCode.class.getResourceAsStream(RESOURCE), RESOURCE)) {
            return new String(in.readAllBytes(), US_ASCII)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .flatMap(line -> Arrays.stream(line.split(" ")))
                    .mapToInt(number -> Integer.parseUnsignedInt(number, 16))
                    .toArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
