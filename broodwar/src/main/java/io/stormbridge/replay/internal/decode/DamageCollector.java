package io.stormbridge.replay.internal.decode;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.BroodWarException.Reason;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Tries to read each part of a replay, and collects the failures. In a truncated file, every part after the cut fails
 * with the same message, so equal messages are kept only once.
 */
public final class DamageCollector {
    private final Map<String, BroodWarException> failures = new LinkedHashMap<>();

    /** Tries a part, and returns its failure. */
    public Optional<BroodWarException> check(PartReader<?> part) {
        try {
            part.read();
            return Optional.empty();
        } catch (BroodWarException e) {
            failures.putIfAbsent(e.detail(), e);
            return Optional.of(e);
        }
    }

    /** Tries to read the parts that follow the map: the long player names and the tagged sections. */
    public void checkEnd(ReplayContainer container, String label) {
        check(container::longNames);
        for (OfficialSection section : OfficialSection.values()) {
            check(() -> section.read(container));
        }
        check(() -> {
            Optional<String> cut = container.cutSection().filter(DamageCollector::isKnown);
            if (cut.isPresent()) {
                throw new BroodWarException(
                        Reason.TRUNCATED, label, "the replay is cut short in its " + cut.get() + " section");
            }
            return cut;
        });
    }

    public List<BroodWarException> failures() {
        return List.copyOf(failures.values());
    }

    private static boolean isKnown(String tag) {
        return tag.equals(SectionDecoder.SHIELD_BATTERY)
                || List.of(OfficialSection.values()).stream()
                        .anyMatch(section -> section.name().equals(tag));
    }
}
