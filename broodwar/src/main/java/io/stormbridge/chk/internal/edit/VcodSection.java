package io.stormbridge.chk.internal.edit;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.stormbridge.chk.internal.section.SectionName;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;

/**
 * Adds the VCOD (verification code) section to a scenario that lacks it. The game loads no map without this section,
 * and map editors write the same constants into every map.
 */
public final class VcodSection {
    private static final String RESOURCE = "vcod.txt";
    private static final int SEEDS = 256;

    private VcodSection() {}

    /** Returns the scenario itself if it has the section. */
    public static MergedSections addedTo(MergedSections scenario) {
        if (scenario.find(SectionName.VCOD).isPresent()) {
            return scenario;
        }
        ScenarioEdit edit = new ScenarioEdit(scenario);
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
        try (InputStream in = Objects.requireNonNull(VcodSection.class.getResourceAsStream(RESOURCE), RESOURCE)) {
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
