package io.stormbridge.broodwar.internal;

import io.stormbridge.internal.Cancellation;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ReadableByteChannel;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Computes the SHA-256 hashes that reports give, in lower-case hexadecimal. */
public final class Sha256 {
    private static final int BUFFER_BYTES = 1 << 16;

    private Sha256() {}

    /** Consumes the buffer. */
    public static String of(ByteBuffer bytes) {
        MessageDigest digest = newDigest();
        for (int end = bytes.limit(); bytes.position() < end; ) {
            Cancellation.check();
            digest.update(bytes.limit(bytes.position() + Math.min(end - bytes.position(), BUFFER_BYTES)));
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    /** Reads the channel to its end. */
    public static String of(ReadableByteChannel channel) throws IOException {
        MessageDigest digest = newDigest();
        ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES);
        while (channel.read(buffer.clear()) >= 0) {
            digest.update(buffer.flip());
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static MessageDigest newDigest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
