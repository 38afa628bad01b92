package io.stormbridge.benchmarks.harness;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/**
 * The two sides of a comparison: Stormbridge's work and the work that it is measured against. A workload first checks
 * that their outputs agree, with the methods here, so that a wrong answer cannot pass as a fast one.
 */
public record CheckedPair(ComparedSide ours, ComparedSide other) {
    /** Fails unless both sides say the same about each file. */
    public static void requireAgreement(List<?> files, List<?> ours, List<?> theirs) {
        if (files.isEmpty() || ours.size() != files.size() || theirs.size() != files.size()) {
            throw new IllegalStateException(
                    ours.size() + " and " + theirs.size() + " answers for " + files.size() + " files");
        }
        for (int i = 0; i < files.size(); i++) {
            requireAgreement(files.get(i), ours.get(i), theirs.get(i));
        }
    }

    public static void requireAgreement(Object file, Object ours, Object theirs) {
        if (!ours.equals(theirs)) {
            throw new IllegalStateException("the outputs differ for " + file + ": " + ours + " against " + theirs);
        }
    }

    public static String sha256(ByteBuffer content) throws NoSuchAlgorithmException {
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        digest.update(content);
        return HexFormat.of().formatHex(digest.digest());
    }
}
