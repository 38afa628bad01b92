package io.stormbridge.mpq;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/**
 * The result of reading an entry and checking it against the archive's checksums. A checksum that the archive does not
 * record is in neither set. Checking stops when the stored bytes are wrong, so a failed {@link Checksum#RAW_MD5} or
 * {@link Checksum#SECTORS} is then the only checksum reported.
 *
 * @param entry the entry that was checked
 * @param passed the checksums that hold
 * @param failed the checksums that do not
 * @param unreadable why the entry could not be read to its end, where no checksum explains it
 */
public record MpqVerification(
        MpqEntry entry, Set<Checksum> passed, Set<Checksum> failed, Optional<MpqException.Reason> unreadable) {
    /** The checksums that an archive can record for an entry. */
    public enum Checksum {
        /** The MD5 of each chunk of the stored bytes, in format 4. */
        RAW_MD5,
        /** The Adler-32 of each packed sector. */
        SECTORS,
        /** The CRC-32 of the content, from {@code (attributes)}. */
        CRC32,
        /** The MD5 of the content, from {@code (attributes)} or from a patch. */
        MD5
    }

    /** Copies the sets. They iterate in the order of {@link Checksum}. */
    public MpqVerification {
        passed = ordered(passed);
        failed = ordered(failed);
    }

    private static Set<Checksum> ordered(Set<Checksum> checksums) {
        return checksums.isEmpty() ? Set.of() : Collections.unmodifiableSet(EnumSet.copyOf(checksums));
    }

    /** Tells whether the entry is undamaged: it was read to its end and no checksum failed. */
    public boolean isSound() {
        return failed.isEmpty() && unreadable.isEmpty();
    }
}
