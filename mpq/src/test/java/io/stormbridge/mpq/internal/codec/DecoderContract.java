package io.stormbridge.mpq.internal.codec;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** What a decoder of ours owes the library that it stands in for: the same bytes, or none. */
abstract class DecoderContract {
    private static final int MARGIN = 24;

    /** Packs with the library, in settings chosen at random. */
    abstract byte[] pack(byte[] plain, Random random) throws IOException;

    abstract byte[] unpackWithLibrary(byte[] packed) throws IOException;

    /** Runs our decoder, which is negative when it declines. */
    abstract int decode(byte[] in, int inOff, int inLen, byte[] out, int outOff, int outLen);

    @Test
    void whatTheLibraryPacksIsUnpacked() throws IOException {
        Random random = new Random(1);
        for (int i = 0; i < 300; i++) {
            byte[] plain = sample(random, i < 60 ? i : i % 100 == 0 ? 250_000 : random.nextInt(9000));
            assertThat(unpack(pack(plain, random), plain.length + i % 2 * 100)).isEqualTo(plain);
        }
    }

    @Test
    void aStreamThatIsCutOrDoesNotFitIsDeclined() throws IOException {
        Random random = new Random(2);
        for (int i = 0; i < 12; i++) {
            byte[] plain = sample(random, 300);
            byte[] packed = pack(plain, random);
            for (int length = 0; length < packed.length; length++) {
                assertThat(decode(packed, 0, length, new byte[300], 0, 300)).isNegative();
            }
            for (int room = 0; room < plain.length; room++) {
                assertThat(decode(packed, 0, packed.length, new byte[room], 0, room))
                        .isNegative();
            }
        }
    }

    @Test
    void aDamagedStreamIsDeclinedUnlessTheLibraryReadsTheSame() throws IOException {
        Random random = new Random(3);
        int declined = 0;
        for (int i = 0; i < Integer.getInteger("stormbridge.streams", 40); i++) {
            byte[] plain = sample(random, 1 + random.nextInt(2000));
            byte[] sound = pack(plain, random);
            for (int j = 0; j < 200; j++) {
                byte[] packed = sound.clone();
                int at = random.nextInt(j % 2 == 0 ? packed.length : Math.min(80, packed.length));
                packed[at] ^= (byte) (j % 3 == 0 ? random.nextInt() : 1 << random.nextInt(8));
                byte[] out = new byte[plain.length + j % 5];
                int written = decode(packed, 0, packed.length, out, 0, out.length);
                if (written < 0) {
                    declined++;
                } else {
                    assertThat(Arrays.copyOf(out, written)).isEqualTo(unpackWithLibrary(packed));
                }
            }
        }
        assertThat(declined).isGreaterThan(6000);
    }

    /** Makes runs and repeats, a short pattern over and over, or bytes so skewed that some get very long codes. */
    static byte[] sample(Random random, int size) {
        byte[] bytes = SectorCompressionTest.mixedBytes(random, size);
        int kind = random.nextInt(4);
        int period = 1 + random.nextInt(9);
        for (int at = 0; at < size && kind < 2; at++) {
            bytes[at] = kind == 0
                    ? (byte) (at % period)
                    : (byte) (8 * Integer.numberOfTrailingZeros(random.nextInt()) + random.nextInt(period));
        }
        return bytes;
    }

    /** Unpacks between the middles of larger arrays, and checks that the bytes on both sides are untouched. */
    private byte[] unpack(byte[] packed, int room) {
        byte[] in = new byte[MARGIN + packed.length];
        System.arraycopy(packed, 0, in, MARGIN, packed.length);
        byte[] out = new byte[room + 2 * MARGIN];
        Arrays.fill(out, (byte) 1);
        int written = decode(in, MARGIN, packed.length, out, MARGIN, room);
        assertThat(written).isNotNegative();
        assertThat(Arrays.copyOf(out, MARGIN)).containsOnly(1);
        assertThat(Arrays.copyOfRange(out, MARGIN + room, out.length)).containsOnly(1);
        return Arrays.copyOfRange(out, MARGIN, MARGIN + written);
    }
}
