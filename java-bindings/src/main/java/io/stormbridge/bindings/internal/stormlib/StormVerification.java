package io.stormbridge.bindings.internal.stormlib;

import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.MpqNames;
import io.stormbridge.mpq.MpqSignature;
import io.stormbridge.mpq.MpqSignature.Kind;
import io.stormbridge.mpq.MpqVerification;
import io.stormbridge.mpq.MpqVerification.Checksum;
import io.stormbridge.mpq.internal.name.PlaceholderName;
import io.stormbridge.mpq.internal.verify.ChecksumVerdicts;
import io.stormbridge.mpq.internal.verify.StrongSignature;
import io.stormbridge.mpq.internal.verify.WeakSignature;
import java.util.Arrays;
import java.util.Optional;

/**
 * Has StormLib check an entry's checksums or an archive's signature, and converts its answers to the API's types. The
 * caller must hold {@link StormLock}.
 */
final class StormVerification {
    private static final int CHECK_SECTORS = 0x1;
    private static final int CHECK_CRC32_AND_MD5 = 0x6;
    private static final int CHECK_RAW_MD5 = 0x8;

    private static final int UNREADABLE = 0x3;
    private static final int HAS_SECTORS = 0x4;
    private static final int BAD_SECTORS = 0x8;
    private static final int HAS_CRC32 = 0x10;
    private static final int BAD_CRC32 = 0x20;
    private static final int HAS_MD5 = 0x40;
    private static final int BAD_MD5 = 0x80;
    private static final int HAS_RAW_MD5 = 0x100;
    private static final int BAD_RAW_MD5 = 0x200;

    private static final int WEAK = 1;
    private static final int STRONG = 2;
    private static final int WEAK_GOOD = 2;
    private static final int STRONG_GOOD = 4;
    /** StormLib calls a weak signature good, unseen, when this many of its first bytes are zero. */
    private static final int BLANK_BYTES = 64;

    private StormVerification() {}

    /** Checks the file that was opened last, since StormLib finds it again by its name and the current locale. */
    static MpqVerification of(StormArchiveHandle archive, StormFileHandle file, MpqEntry entry, int limit)
            throws MpqException {
        ChecksumVerdicts verdicts = new ChecksumVerdicts(entry);
        // StormLib finds the stored bytes only by a real name, and reports success when it does not.
        boolean raw = !PlaceholderName.matches(file.name, entry.blockIndex())
                && entry.storedSize() > 0
                && !ChecksumVerdicts.isSignature(entry);
        int checks = CHECK_SECTORS | (raw ? CHECK_RAW_MD5 : 0) | (verdicts.attributesApply() ? CHECK_CRC32_AND_MD5 : 0);
        StormLib storm = archive.storm;
        try {
            file.requireSafePatch();
            file.requireSoundUnit();
            long found = storm.call(
                    StormFunction.VERIFY_FILE, archive.pointer(), storm.string(MpqNames.encode(file.name)), checks);
            if ((found & (BAD_RAW_MD5 | BAD_SECTORS)) != 0) {
                return verdicts.stoppedBy((found & BAD_RAW_MD5) != 0 ? Checksum.RAW_MD5 : Checksum.SECTORS);
            }
            if (entry.has(MpqFlag.PATCH) && entry.size() > 0) {
                // StormLib expects the patched file's size, and so calls even an undamaged patch unreadable.
                file.readPatch(limit);
            } else if ((found & UNREADABLE) != 0) {
                throw StormError.failure(archive.label, entry.name(), storm.lastError());
            }
            note(verdicts, Checksum.RAW_MD5, found, HAS_RAW_MD5, BAD_RAW_MD5);
            note(verdicts, Checksum.SECTORS, found, HAS_SECTORS, BAD_SECTORS);
            note(verdicts, Checksum.CRC32, found, HAS_CRC32, BAD_CRC32);
            note(verdicts, Checksum.MD5, found, HAS_MD5, BAD_MD5);
            return verdicts.complete();
        } catch (MpqException e) {
            return verdicts.stoppedBy(e);
        }
    }

    private static void note(ChecksumVerdicts verdicts, Checksum checksum, long found, int has, int bad) {
        if ((found & has) != 0) {
            verdicts.add(checksum, (found & bad) == 0);
        }
    }

    static Optional<MpqSignature> signature(StormArchiveHandle archive) throws MpqException {
        long kind = archive.number(StormInfoClass.SIGNATURES);
        if (kind == WEAK) {
            return Optional.of(new MpqSignature(Kind.WEAK, weakBytes(archive)));
        }
        if (kind == STRONG && archive.storm.query(archive.pointer(), StormInfoClass.STRONG_SIGNATURE)) {
            byte[] bytes = new byte[StrongSignature.BYTES];
            archive.storm.buffer().bytes().get(0, bytes);
            return Optional.of(new MpqSignature(Kind.STRONG, bytes));
        }
        return Optional.empty();
    }

    /** StormLib gives no stored bytes but as content, so a signature whose flags would alter them counts as blank. */
    private static byte[] weakBytes(StormArchiveHandle archive) throws MpqException {
        byte[] bytes = new byte[WeakSignature.BYTES];
        try (StormFileHandle file = archive.findQuietly(WeakSignature.NAME, MpqEntry.NEUTRAL_LOCALE)) {
            if (file != null && isPlain(file.entry())) {
                file.read(bytes, 0, bytes.length);
            }
        }
        return bytes;
    }

    private static boolean isPlain(MpqEntry entry) {
        boolean packed = entry.has(MpqFlag.COMPRESSED) || entry.has(MpqFlag.IMPLODED);
        return entry.size() == entry.storedSize()
                && !entry.has(MpqFlag.ENCRYPTED)
                && !entry.has(MpqFlag.PATCH)
                && (!packed || entry.has(MpqFlag.SINGLE_UNIT));
    }

    static boolean verifySignature(StormArchiveHandle archive) throws MpqException {
        MpqSignature signature = signature(archive).orElse(null);
        if (signature == null
                || Arrays.equals(signature.bytes(), 0, BLANK_BYTES, new byte[BLANK_BYTES], 0, BLANK_BYTES)) {
            return false;
        }
        long verdict = archive.storm.call(StormFunction.VERIFY_ARCHIVE, archive.pointer());
        return verdict == WEAK_GOOD || verdict == STRONG_GOOD;
    }
}
