package io.stormbridge.report.internal;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.BroodWarException.Reason;
import io.stormbridge.chk.internal.archive.TruncationCheck;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqException;

/**
 * Opens an archive that is not a map, and refuses it if it is truncated. The engines tolerate missing tables, because
 * map protectors (tools that damage a map to keep editors out) produce them. A report must not describe such an
 * incomplete archive as intact.
 */
public final class IntactArchiveOpener {
    private static final String CUT = "the archive is cut short";

    /** Opens the file with an engine. */
    public interface Opener {
        MpqArchive open() throws MpqException;
    }

    private IntactArchiveOpener() {}

    /** Opens the file, of which {@code head} is at least the first {@link TruncationCheck#HEAD_BYTES}, or all. */
    public static MpqArchive open(Opener opener, byte[] head, long size, String label)
            throws MpqException, BroodWarException {
        MpqArchive archive;
        try {
            archive = opener.open();
        } catch (MpqException e) {
            boolean unreadable =
                    e.reason() == MpqException.Reason.NOT_AN_ARCHIVE || e.reason() == MpqException.Reason.CORRUPT;
            if (unreadable && TruncationCheck.isLikely(head, size)) {
                throw new BroodWarException(Reason.TRUNCATED, label, CUT, e);
            }
            throw e;
        }
        try {
            if (TruncationCheck.isCertain(head, size, archive.info().headerOffset())) {
                throw new BroodWarException(Reason.TRUNCATED, label, CUT);
            }
            if (archive.info().malformed() && archive.entries().isEmpty()) {
                throw new BroodWarException(Reason.CORRUPT, label, CUT + " or its tables are damaged");
            }
            return archive;
        } catch (MpqException | BroodWarException | RuntimeException | Error e) {
            archive.close();
            throw e;
        }
    }
}
