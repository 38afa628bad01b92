package io.stormbridge.fuzz;

import io.stormbridge.internal.LittleEndian;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.fixture.ArchiveImage;
import io.stormbridge.mpq.fixture.PatchBuilder;
import io.stormbridge.mpq.fixture.Samples;
import io.stormbridge.mpq.internal.patch.BarePatch;
import java.util.Arrays;
import java.util.List;

/** Input: a patch of a fixed file. Its MD5s are blanked, which turns their checks off. */
final class PatchTarget implements Target {
    private static final int MD5_BYTES = 16;
    private static final byte[] OLD = Samples.text(300, 1);

    @Override
    public List<byte[]> seeds() {
        byte[] after = ArchiveImage.join(Arrays.copyOfRange(OLD, 150, 300), Samples.text(90, 2));
        return List.of(
                PatchBuilder.copy(OLD, after),
                PatchBuilder.bsd0(OLD, after, false),
                PatchBuilder.bsd0(OLD, after, true));
    }

    @Override
    public void run(byte[] input) throws MpqException {
        byte[] patch = input.clone();
        if (patch.length >= PatchBuilder.PAYLOAD) {
            Arrays.fill(patch, PatchBuilder.MD5_AFTER - MD5_BYTES, PatchBuilder.MD5_AFTER + MD5_BYTES, (byte) 0);
        }
        byte[] result = BarePatch.apply(patch, OLD, MAX_BYTES);
        Target.require(
                result.length == LittleEndian.i32(patch, PatchBuilder.SIZE_AFTER), "the result has another size");
    }
}
