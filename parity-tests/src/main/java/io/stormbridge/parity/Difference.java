package io.stormbridge.parity;

import io.stormbridge.internal.SafeMessages;
import io.stormbridge.parity.internal.report.FindingText;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * One point on which the engines disagree, or at which one of them crashed or hung.
 *
 * @param archive the file as it was given, or the label of an archive in memory
 * @param entry the entry's name, unless the difference is one of the whole archive
 * @param field what was compared, such as {@code open}, {@code info.sectorSize} or {@code read.content}
 * @param java what the Java engine gave
 * @param stormlib what StormLib gave
 * @param firstByte where in the entry the content first differs
 * @param knownFault the fault of StormLib that explains it
 */
public record Difference(
        String archive,
        Optional<String> entry,
        String field,
        String java,
        String stormlib,
        OptionalLong firstByte,
        Optional<KnownFault> knownFault) {
    /** Returns one line that is safe to print. */
    @Override
    public String toString() {
        return SafeMessages.line(archive, FindingText.withoutArchive(this));
    }
}
