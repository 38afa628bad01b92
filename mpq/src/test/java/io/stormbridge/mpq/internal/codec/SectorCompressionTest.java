package io.stormbridge.mpq.internal.codec;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stormbridge.internal.LittleEndian;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import java.util.zip.DataFormatException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SectorCompressionTest {
    private static final int MARGIN = 24;
    private static final byte GUARD = 0x55;

    @ParameterizedTest
    @ValueSource(ints = {0x01, 0x02, 0x08, 0x10, 0x12, 0x20, 0x22, 0x30, 0x29})
    void losslessCodecsGiveBackWhatTheyWereGiven(int mask) throws DataFormatException {
        Random random = new Random(mask);
        int packedCount = 0;
        for (int i = 0; i < 150; i++) {
            byte[] plain = mixedBytes(random, 1 + random.nextInt(i < 50 ? 80 : 10_000));
            byte[] stored = SectorCompression.compress(mask, plain, 0, plain.length);
            if (stored.length < plain.length) {
                packedCount++;
                stored = unpack(dialectOf(mask), stored, plain.length);
            }
            assertThat(stored).isEqualTo(plain);
        }
        assertThat(packedCount).isGreaterThan(90);
    }

    @ParameterizedTest
    @ValueSource(ints = {0x40, 0x41, 0x80, 0x81})
    void soundComesBackCloseToTheOriginal(int mask) throws DataFormatException {
        byte[] wave = new byte[4096];
        for (int at = 0; at < wave.length; at += 2) {
            LittleEndian.put16(wave, at, (int) (12_000 * Math.sin(at / 90.0) + (at % 4 == 0 ? 300 : -300)));
        }
        byte[] stored = SectorCompression.compress(mask, wave, 0, wave.length);
        assertThat(stored[0]).isEqualTo((byte) mask);
        byte[] back = unpack(SectorCompression.V1, stored, wave.length);
        assertThat(back).hasSameSizeAs(wave);
        for (int at = 0; at < wave.length; at += 2) {
            assertThat((short) LittleEndian.u16(back, at) - (short) LittleEndian.u16(wave, at))
                    .isBetween(-300, 300);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0x01, 0x02, 0x08, 0x10, 0x12, 0x20, 0x41, 0x81})
    void damagedSectorsAreRefusedOrStayInsideTheirBuffer(int mask) {
        Random random = new Random(mask);
        byte[] plain = mixedBytes(random, 2000);
        byte[] sound = SectorCompression.compress(mask, plain, 0, plain.length);
        int refused = 0;
        for (int i = 0; i < 400; i++) {
            byte[] stored = Arrays.copyOf(sound, i % 4 == 0 ? 1 + random.nextInt(sound.length) : sound.length);
            stored[random.nextInt(i % 2 == 0 ? stored.length : Math.min(16, stored.length))] = (byte) random.nextInt();
            try {
                unpack(dialectOf(mask), stored, plain.length - i % 3);
            } catch (DataFormatException e) {
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    @Test
    void pkwaresPublishedExampleIsRead() throws DataFormatException {
        byte[] stored = HexFormat.of().parseHex("08" + "00048224258f807f");
        assertThat(unpack(SectorCompression.V1, stored, 13)).asString(US_ASCII).isEqualTo("AIAIAIAIAIAIA");
        assertThat(unpack(SectorCompression.V1, stored, 4)).asString(US_ASCII).isEqualTo("AIAI");
    }

    @Test
    void pkwareDataWithoutItsEndCodeIsRefused() {
        assertThatThrownBy(() -> unpack(SectorCompression.V1, HexFormat.of().parseHex("08" + "00048224258f80"), 13))
                .hasMessageContaining("end code");
    }

    @Test
    void aPkwareMatchBeforeTheStartCopiesZeros() throws DataFormatException {
        // A match of 3 bytes at distance 1, then the end code.
        assertThat(unpack(SectorCompression.V1, HexFormat.of().parseHex("08" + "00041f02fe01"), 20))
                .containsExactly(0, 0, 0);
    }

    @Test
    void laterFormatsRefuseMixesThatTheFirstReads() {
        byte[] stored = SectorCompression.compress(0x01, new byte[500], 0, 500);
        assertThatThrownBy(() -> unpack(SectorCompression.V2, stored, 500)).hasMessage("unknown compression 0x01");
    }

    private static SectorCompression dialectOf(int mask) {
        return mask == 0x12 ? SectorCompression.V2 : SectorCompression.V1;
    }

    /** Unpacks into the middle of a larger array, and checks that the bytes on both sides are untouched. */
    private static byte[] unpack(SectorCompression dialect, byte[] stored, int size) throws DataFormatException {
        byte[] out = new byte[size + 2 * MARGIN];
        Arrays.fill(out, GUARD);
        int written = dialect.decompress(stored, 0, stored.length, out, MARGIN, size);
        assertThat(Arrays.copyOf(out, MARGIN)).containsOnly(GUARD);
        assertThat(Arrays.copyOfRange(out, MARGIN + size, out.length)).containsOnly(GUARD);
        return Arrays.copyOfRange(out, MARGIN, MARGIN + written);
    }

    /** Makes noise, zeros and repeats of earlier bytes, in runs of many lengths. */
    static byte[] mixedBytes(Random random, int size) {
        byte[] bytes = new byte[size];
        for (int at = 0; at < size; ) {
            int end = Math.min(size, at + 1 + random.nextInt(1 << random.nextInt(11)));
            int kind = at == 0 ? 0 : random.nextInt(3);
            int distance = 1 + random.nextInt(Math.max(1, Math.min(at, 1 << random.nextInt(13))));
            for (; at < end; at++) {
                bytes[at] = kind == 0 ? (byte) random.nextInt(1 + at % 256) : kind == 1 ? 0 : bytes[at - distance];
            }
        }
        return bytes;
    }
}
