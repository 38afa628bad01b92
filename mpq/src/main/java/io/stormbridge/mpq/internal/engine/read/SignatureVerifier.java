package io.stormbridge.mpq.internal.engine.read;

import static io.stormbridge.internal.LittleEndian.i32;

import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqNames;
import io.stormbridge.mpq.MpqSignature;
import io.stormbridge.mpq.MpqSignature.Kind;
import io.stormbridge.mpq.internal.engine.storage.ArchiveSource;
import io.stormbridge.mpq.internal.engine.table.ArchiveHeader;
import io.stormbridge.mpq.internal.engine.table.ArchiveTables;
import io.stormbridge.mpq.internal.verify.DigestAlgorithms;
import io.stormbridge.mpq.internal.verify.StrongSignature;
import io.stormbridge.mpq.internal.verify.WeakSignature;
import java.security.MessageDigest;
import java.util.Optional;

/**
 * Finds an archive's signature and the range of the file that it covers, and checks one against the other. A weak
 * signature is an entry inside that range, so its own bytes count as zeros. A strong signature follows the range.
 */
public final class SignatureVerifier {
    private static final int HM3W = 0x5733_4D48;
    private static final long NO_WEAK_SIGNATURE = -1;

    private final ArchiveSource source;
    private final long start;
    private final long end;
    private final long weakPosition;

    public SignatureVerifier(ArchiveSource source, ArchiveHeader header, ArchiveTables directory) throws MpqException {
        this.source = source;
        // Warcraft III signs a map's preamble too.
        start = i32(source.readPadded(0, Integer.BYTES), 0) == HM3W ? 0 : header.position();
        end = header.position() + header.archiveSize();
        ArchiveTables.Match weak = directory.find(MpqNames.encode(WeakSignature.NAME), MpqEntry.NEUTRAL_LOCALE);
        weakPosition = weak != null && weak.block().storedSize() == WeakSignature.BYTES
                ? header.locate(weak.block().offset())
                : NO_WEAK_SIGNATURE;
    }

    Optional<MpqSignature> signature() throws MpqException {
        if (weakPosition != NO_WEAK_SIGNATURE) {
            return read(Kind.WEAK, weakPosition, WeakSignature.BYTES);
        }
        return read(Kind.STRONG, end, StrongSignature.BYTES).filter(found -> StrongSignature.isOne(found.bytes()));
    }

    private Optional<MpqSignature> read(Kind kind, long position, int length) throws MpqException {
        return source.holds(position, length)
                ? Optional.of(new MpqSignature(kind, source.read(position, length, "the signature")))
                : Optional.empty();
    }

    boolean verify() throws MpqException {
        MpqSignature signature = signature().orElse(null);
        if (signature == null || !source.holds(start, end - start)) {
            return false;
        }
        if (signature.kind() == Kind.WEAK) {
            return WeakSignature.signs(signature.bytes(), weakSum());
        }
        MessageDigest sha1 = DigestAlgorithms.sha1();
        source.digest(start, end - start, sha1);
        return StrongSignature.signs(signature.bytes(), sha1, source.label());
    }

    /** Returns where in the file the weak signature lies, or a negative number if there is none. */
    public long weakPosition() {
        return weakPosition;
    }

    /** Sums the range with zeros in place of the weak signature. */
    public byte[] weakSum() throws MpqException {
        long gapStart = Math.max(start, Math.min(weakPosition, end));
        long gapEnd = Math.max(start, Math.min(weakPosition + WeakSignature.BYTES, end));
        MessageDigest md5 = DigestAlgorithms.md5();
        source.digest(start, gapStart - start, md5);
        md5.update(new byte[(int) (gapEnd - gapStart)]);
        source.digest(gapEnd, end - gapEnd, md5);
        return md5.digest();
    }
}
