package io.stormbridge.bindings.internal.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stormbridge.bindings.fixture.Natives;
import io.stormbridge.bindings.internal.link.BindingKind;
import io.stormbridge.bindings.internal.link.LinkException;
import io.stormbridge.bindings.internal.load.LibraryLoader;
import io.stormbridge.bindings.internal.load.SharedLibrary;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.DataFormatException;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ZlibDecoderTest {
    static List<Named<ZlibDecoder>> twins() throws LinkException {
        List<Named<ZlibDecoder>> twins = new ArrayList<>(
                List.of(Named.of("JDK", new JdkZlibDecoder()), Named.of("MPQ engine", new MpqZlibDecoder())));
        for (BindingKind kind : Natives.bindings()) {
            var loaded =
                    new LibraryLoader(Natives.binding(kind)).load(SharedLibrary.LIBDEFLATE, LibdeflateFunction.class);
            twins.add(Named.of(kind.name(), new LibdeflateZlibDecoder(loaded.functions())));
        }
        return twins;
    }

    @Test
    void libdeflateIsPreferred() {
        assertThat(ZlibDecoder.best()).isInstanceOf(LibdeflateZlibDecoder.class);
    }

    @ParameterizedTest
    @MethodSource("twins")
    void aStreamInflatesIntoItsRangeWhateverFollowsIt(ZlibDecoder decoder) throws Exception {
        for (int size : new int[] {0, 1, 8192, 1_200_000, 100}) {
            byte[] plain = plain(size);
            byte[] packed = deflate(plain);
            byte[] in = new byte[3 + packed.length + 9];
            System.arraycopy(packed, 0, in, 3, packed.length);
            for (int spare : new int[] {0, 10}) {
                byte[] out = new byte[5 + size + spare];

                assertThat(decoder.inflate(in, 3, in.length - 3, out, 5, size + spare))
                        .isEqualTo(size);
                assertThat(Arrays.mismatch(out, 5, 5 + size, plain, 0, size)).isEqualTo(-1);
                assertThat(out).startsWith(0, 0, 0, 0, 0);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("twins")
    void aStreamThatDoesNotFitIsRefused(ZlibDecoder decoder) throws IOException {
        byte[] packed = deflate(plain(500));

        assertThatThrownBy(() -> decoder.inflate(packed, 0, packed.length, new byte[600], 0, 499))
                .isInstanceOf(DataFormatException.class)
                .hasMessage(ZlibDecoder.TOO_LONG);
    }

    @ParameterizedTest
    @MethodSource("twins")
    void everyCutAndAWrongChecksumAreRefused(ZlibDecoder decoder) throws IOException {
        byte[] packed = deflate(plain(500));
        for (int cut = 0; cut < packed.length; cut++) {
            int length = cut;
            assertThatThrownBy(() -> decoder.inflate(packed, 0, length, new byte[500], 0, 500))
                    .isInstanceOf(DataFormatException.class);
        }
        packed[packed.length - 1] ^= 1;
        assertThatThrownBy(() -> decoder.inflate(packed, 0, packed.length, new byte[500], 0, 500))
                .hasMessage(ZlibDecoder.DAMAGED);
    }

    private static byte[] plain(int size) {
        Random random = new Random(size);
        byte[] plain = new byte[size];
        for (int i = 0; i < size; i += 1 + random.nextInt(20)) {
            plain[i] = (byte) random.nextInt(16);
        }
        return plain;
    }

    private static byte[] deflate(byte[] plain) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            out.write(plain);
        }
        return packed.toByteArray();
    }
}
