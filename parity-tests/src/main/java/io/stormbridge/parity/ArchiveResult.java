package io.stormbridge.parity;

import io.stormbridge.parity.internal.report.RootCauses;
import java.util.List;
import java.util.Set;

/**
 * The result of comparing the two engines on one file.
 *
 * @param file the file as it was given, or the label of an archive in memory
 * @param opened whether both engines opened it
 * @param entries how many entries had their content compared
 * @param unreadable how many of those both engines failed to read
 * @param bytes how many bytes of content both engines delivered, each entry counted once
 * @param features the parts of the format that the file exercised, such as {@code format:2} and {@code codec:zlib}
 * @param differences every difference, explained or not
 */
public record ArchiveResult(
        String file,
        boolean opened,
        int entries,
        int unreadable,
        long bytes,
        Set<String> features,
        List<Difference> differences) {
    /** Copies the collections. */
    public ArchiveResult {
        features = Set.copyOf(features);
        differences = List.copyOf(differences);
    }

    /** Returns the differences grouped by root cause, with the unexplained findings first. */
    public List<Finding> findings() {
        return RootCauses.of(differences);
    }

    /** Returns the differences that no known fault of StormLib explains. */
    public List<Difference> unexplained() {
        return differences.stream().filter(d -> d.knownFault().isEmpty()).toList();
    }
}
