package io.stormbridge.mpq;

import java.util.Arrays;

/**
 * The digital signature that an archive carries. It may be valid or not; {@link MpqArchive#verifySignature} checks it.
 *
 * @param kind which of the format's two signatures this is
 * @param bytes the signature as stored: 72 bytes if weak, 260 if strong
 */
@SuppressWarnings("ArrayRecordComponent") // Copied both ways, and compared by content.
public record MpqSignature(Kind kind, byte[] bytes) {
    /** The two signatures of the format. An archive with both counts as having the weak one. */
    public enum Kind {
        /** The entry {@code (signature)}. Its private key is public, so it shows damage but not who made an archive. */
        WEAK,
        /** Follows the archive. Only Blizzard can make one. */
        STRONG
    }

    /** Copies the bytes. */
    public MpqSignature {
        bytes = bytes.clone();
    }

    /** Returns a copy of the stored bytes. */
    @Override
    public byte[] bytes() {
        return bytes.clone();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof MpqSignature that && kind == that.kind && Arrays.equals(bytes, that.bytes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }

    @Override
    public String toString() {
        return kind + " signature";
    }
}
