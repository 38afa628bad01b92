package io.stormbridge.fuzz;

import static io.stormbridge.fuzz.Target.require;
import static io.stormbridge.internal.LittleEndian.u16;
import static io.stormbridge.mpq.fixture.ArchiveImage.join;

import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import io.stormbridge.mpq.fixture.Samples;
import io.stormbridge.mpq.internal.codec.SectorCompression;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.DataFormatException;
import java.util.zip.InflaterInputStream;

/** Input: the unpacked size in two bytes, a byte that picks one of the masks, and the packed data. */
final class CodecTarget implements Target {
    private static final int MASK = 2;
    private static final int MARGIN = 32;
    private static final int ADPCM = 0xC0;

    private final SectorCompression dialect;
    private final int[] masks;

    CodecTarget(SectorCompression dialect, int... masks) {
        this.dialect = dialect;
        this.masks = masks;
    }

    @Override
    public List<byte[]> seeds() {
        List<byte[]> seeds = new ArrayList<>();
        for (int i = 0; i < masks.length; i++) {
            if (dialect == SectorCompression.STARCRAFT_BETA) {
                // Nothing writes this codec: a code width, then samples and codes.
                for (int width : new int[] {2, 3, 4, 6}) {
                    byte[] codes = ChkBuilder.u8(i, width, 2, 1, 3, 0, 2, 3, 1, 0, 2, 3, 3, 1, 0, 2, 2, 1);
                    seeds.add(join(ChkBuilder.u16(512), codes));
                }
                continue;
            }
            for (byte[] plain : samples(masks[i])) {
                byte[] packed = SectorCompression.compress(masks[i], plain, 0, plain.length);
                if (packed.length < plain.length && packed[0] == (byte) masks[i]) {
                    packed[0] = (byte) i;
                    seeds.add(join(ChkBuilder.u16(plain.length), packed));
                }
            }
        }
        return seeds;
    }

    private static List<byte[]> samples(int mask) {
        return (mask & ADPCM) != 0
                ? List.of(Samples.wave(1, 300), Samples.wave(2, 1000))
                : List.of(new byte[300], join(Samples.text(900, 1), new byte[3000], Samples.noise(60, 2)));
    }

    @Override
    public void run(byte[] input) throws DataFormatException {
        if (input.length <= MASK) {
            return;
        }
        int size = u16(input, 0);
        int mask = masks[(input[MASK] & 0xFF) % masks.length];
        byte[] packed = input.clone();
        packed[MASK] = (byte) mask;
        byte[] plain = unpack(packed, MASK, size, (byte) 0);
        require(Arrays.equals(plain, unpack(packed, MASK, size, (byte) -1)), "the buffer's old bytes show through");
        if (mask == ArchiveBuilder.ZLIB) {
            require(Arrays.equals(plain, inflatedByJdk(packed)), "the JDK unpacks other bytes");
        }
        if (dialect != SectorCompression.STARCRAFT_BETA && (mask & ADPCM) == 0 && plain.length <= 4096) {
            requireRoundTrip(mask, plain);
        }
    }

    private static byte[] inflatedByJdk(byte[] packed) {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed, MASK + 1, packed.length))) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new AssertionError("we accept what the JDK refuses", e);
        }
    }

    private void requireRoundTrip(int mask, byte[] plain) {
        byte[] packed = SectorCompression.compress(mask, plain, 0, plain.length);
        try {
            byte[] back = packed.length == plain.length ? packed : unpack(packed, 0, plain.length, (byte) 0);
            require(Arrays.equals(plain, back), "packing changed the bytes");
        } catch (DataFormatException e) {
            throw new AssertionError("what we packed is refused", e);
        }
    }

    private byte[] unpack(byte[] packed, int from, int size, byte filler) throws DataFormatException {
        byte[] out = new byte[size + 2 * MARGIN];
        Arrays.fill(out, filler);
        int count = dialect.decompress(packed, from, packed.length - from, out, MARGIN, size);
        require(count <= size, "more bytes than there is room for");
        for (int i = 0; i < MARGIN; i++) {
            require(out[i] == filler && out[MARGIN + size + i] == filler, "bytes were written outside the range");
        }
        return Arrays.copyOfRange(out, MARGIN, MARGIN + count);
    }
}
