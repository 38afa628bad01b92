package io.stormbridge.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stormbridge.internal.Cancellation.CancelledError;
import io.stormbridge.mpq.internal.codec.SectorCompression;
import java.io.IOException;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.DataFormatException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CancellationTest {
    private static final class LoadedLate {
        static final int VALUE = checked();
    }

    private static int checked() {
        Cancellation.check();
        return 1;
    }

    @Test
    void onlyTheCancelledWorkStops() throws IOException {
        assertThatThrownBy(() -> Cancellation.run(() -> true, CancellationTest::checked))
                .isInstanceOf(CancelledError.class);
        assertThat(checked()).as("later work on the thread").isOne();
        int elsewhere = Cancellation.run(
                () -> true,
                () -> CompletableFuture.supplyAsync(CancellationTest::checked, task -> new Thread(task).start())
                        .join());
        assertThat(elsewhere).isOne();
    }

    @Test
    void aStaticInitializerRunsToItsEnd() throws IOException {
        assertThat(Cancellation.run(() -> true, () -> LoadedLate.VALUE)).isOne();
    }

    /** The masks are those of Huffman, zlib, PKWARE, bzip2, LZMA and ADPCM. */
    @ParameterizedTest
    @ValueSource(ints = {0x01, 0x02, 0x08, 0x10, 0x12, 0x40})
    void oneLongSectorStopsMidwayAndLeavesItsDecoderUsable(int mask) throws IOException {
        byte[] plain = new byte[6 * Cancellation.STRIDE];
        Random random = new Random(mask);
        for (int i = 0; i < plain.length; i++) {
            plain[i] = (byte) random.nextInt(4);
        }
        byte[] packed = SectorCompression.compress(mask, plain, 0, plain.length);
        byte[] expected = unpack(packed, new byte[plain.length]);

        byte[] partial = new byte[plain.length];
        assertThatThrownBy(() -> {
                    AtomicInteger checks = new AtomicInteger();
                    Cancellation.run(() -> checks.incrementAndGet() > 2, () -> unpack(packed, partial));
                })
                .isInstanceOf(CancelledError.class);
        assertThat(unpack(packed, new byte[plain.length])).isEqualTo(expected);
    }

    private static byte[] unpack(byte[] packed, byte[] out) throws IOException {
        try {
            SectorCompression rules = packed[0] == 0x12 ? SectorCompression.V2 : SectorCompression.V1;
            rules.decompress(packed, 0, packed.length, out, 0, out.length);
            return out;
        } catch (DataFormatException e) {
            throw new IOException(e);
        }
    }
}
