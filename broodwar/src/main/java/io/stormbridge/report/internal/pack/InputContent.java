package io.stormbridge.report.internal.pack;

import io.stormbridge.chk.BroodWarException.Reason;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.report.Extraction;
import io.stormbridge.report.FileReport;
import java.util.Optional;

/** One input of a batch, either a plain file or an entry of a pack, that is ready to be parsed into a report. */
public interface InputContent {
    /** Makes the record. It can be called on any thread, and more than once. */
    Extraction extract(ReadOptions options);

    /** Tells whether the input, which gave this report, is something that a run may pass over, and why. */
    default Optional<SkipReason> skipReason(FileReport report) {
        // A report without a hash is of content that could not be had, and that may well be a replay.
        boolean unknown = report.sha256() != null && report.kind() == null && report.reason() == Reason.WRONG_KIND;
        return unknown ? Optional.of(SkipReason.ofUnknownFile(report.file())) : Optional.empty();
    }
}
