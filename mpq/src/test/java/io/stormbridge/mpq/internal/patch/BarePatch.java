package io.stormbridge.mpq.internal.patch;

import io.stormbridge.mpq.MpqException;

/** Lets tests in other packages apply a patch that is in no archive. */
public final class BarePatch {
    private BarePatch() {}

    public static byte[] apply(byte[] patch, byte[] old, int limit) throws MpqException {
        return new PatchEntry(patch, "patch.mpq", "entry").apply(old, limit);
    }
}
