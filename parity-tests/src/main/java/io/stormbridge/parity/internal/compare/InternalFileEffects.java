package io.stormbridge.parity.internal.compare;

import io.stormbridge.parity.ArchiveResult;
import io.stormbridge.parity.Difference;
import io.stormbridge.parity.KnownFault;
import io.stormbridge.parity.internal.fault.Mismatch;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Traces differences to the two entries that describe the other entries. When only one engine can read
 * {@code (listfile)}, names differ. When only one can read {@code (attributes)}, times and checksums differ. If a known
 * fault explains the difference in reading such an entry, that fault is also the cause of what follows from it.
 */
final class InternalFileEffects {
    static final String LISTFILE = "(listfile)";

    private static final String ATTRIBUTES = "(attributes)";
    private static final Set<String> READS = Set.of("read", "readByName", "stream");

    private InternalFileEffects() {}

    /** Returns the known fault for which only one engine reads the listfile, if there is one. */
    static Optional<KnownFault> faultInListfile(ArchiveResult result) {
        return explainedRead(result.differences(), LISTFILE).flatMap(Difference::knownFault);
    }

    /** Returns the differences, with those that follow from a known fault in reading the attributes put down to it. */
    static List<Difference> traceToAttributes(List<Difference> differences) {
        Difference read = explainedRead(differences, ATTRIBUTES).orElse(null);
        if (read == null) {
            return differences;
        }
        boolean javaRefused = !read.java().equals(Mismatch.OK);
        return differences.stream()
                .map(difference -> followsFromAttributes(difference, javaRefused)
                        ? DifferenceCollector.explained(
                                difference, read.knownFault().orElseThrow())
                        : difference)
                .toList();
    }

    /** An engine without the attributes knows no times and no checksums of content, and calls the archive malformed. */
    private static boolean followsFromAttributes(Difference difference, boolean javaRefused) {
        String without = javaRefused ? difference.java() : difference.stormlib();
        String with = javaRefused ? difference.stormlib() : difference.java();
        return switch (difference.field()) {
            case "entry.time", "find.time" -> without.equals("none");
            case "verify" -> without.equals("sound") && with.matches("fails \\[(CRC32|MD5|, )+]");
            case "info.malformed" -> without.equals("true");
            default -> false;
        };
    }

    private static Optional<Difference> explainedRead(List<Difference> differences, String name) {
        return differences.stream()
                .filter(difference -> difference.entry().filter(name::equals).isPresent())
                .filter(difference -> READS.contains(difference.field())
                        && difference.knownFault().isPresent())
                .filter(difference -> difference.java().equals(Mismatch.OK)
                        || difference.stormlib().equals(Mismatch.OK))
                .findFirst();
    }
}
