package io.stormbridge.parity;

import io.stormbridge.parity.internal.report.FindingText;
import java.util.List;
import java.util.Optional;

/**
 * The differences in one archive that have the same root cause. A damaged listfile, for example, makes one difference
 * in reading it and two more for each name, and all of them are one finding.
 *
 * @param cause the difference that is nearest to the root cause
 * @param consequences the other differences, in the order in which they were found
 */
public record Finding(Difference cause, List<Difference> consequences) {
    /** Copies the list. */
    public Finding {
        consequences = List.copyOf(consequences);
    }

    /** Returns the fault of StormLib that explains the cause and all its consequences, if there is one. */
    public Optional<KnownFault> knownFault() {
        return cause.knownFault();
    }

    /** Returns a few lines that are safe to print: the cause, and beneath it the first consequences. */
    @Override
    public String toString() {
        return String.join("\n", FindingText.lines(this));
    }
}
