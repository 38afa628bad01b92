package io.stormbridge.bindings.internal.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.stormbridge.bindings.fixture.Natives;
import io.stormbridge.bindings.internal.link.BindingKind;
import io.stormbridge.bindings.internal.link.LinkException;
import io.stormbridge.bindings.internal.load.LibraryLoader;
import io.stormbridge.bindings.internal.load.SharedLibrary;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class JpegEncoderTest {
    private static final int ORANGE = 0xE08020;
    private static final int BLUE = 0x2040C0;

    static List<Named<JpegEncoder>> twins() throws LinkException {
        List<Named<JpegEncoder>> twins = new ArrayList<>(List.of(Named.of("ImageIO", new ImageIoJpegEncoder())));
        for (BindingKind kind : Natives.bindings()) {
            var loaded =
                    new LibraryLoader(Natives.binding(kind)).load(SharedLibrary.TURBOJPEG, TurboJpegFunction.class);
            twins.add(Named.of(kind.name(), new TurboJpegEncoder(loaded.functions())));
        }
        return twins;
    }

    @Test
    void libjpegTurboIsPreferred() {
        assertThat(JpegEncoder.best()).isInstanceOf(TurboJpegEncoder.class);
    }

    @ParameterizedTest
    @MethodSource("twins")
    void coloursAndOrientationSurviveAtOddSizes(JpegEncoder encoder) throws IOException {
        int[] pixels = IntStream.range(0, 65 * 47)
                .map(i -> i % 65 < 32 && i / 65 < 16 ? ORANGE | 0x7F000000 : BLUE)
                .toArray();

        assertOrangeCornerOnBlue(encoder.encode(pixels, 65, 47, 95));
    }

    @ParameterizedTest
    @MethodSource("twins")
    void aPictureOfManyStripsDecodesToWhatImageIoGivesForTheWhole(JpegEncoder encoder) throws IOException {
        for (int[] size : new int[][] {{2001, 590}, {5000, 17}, {3, 9000}}) {
            int[] noise = new Random(3).ints((long) size[0] * size[1]).toArray();

            assertSamePixels(
                    encoder.encode(noise, size[0], size[1], 100),
                    new ImageIoJpegEncoder().compress(noise, size[0], size[1], 100));
        }
    }

    @ParameterizedTest
    @MethodSource("twins")
    void squaresDecodeToWhatTheirPixelsDo(JpegEncoder encoder) throws IOException {
        int width = 3 * YCbCrTile.SIDE;
        int height = 10 * YCbCrTile.SIDE;
        int[] noise = new Random(4).ints((long) width * height).toArray();
        JpegEncoder.Mosaic mosaic = new JpegEncoder.Mosaic() {
            @Override
            public void read(int top, int rows, int[] into) {
                System.arraycopy(noise, top * width, into, 0, rows * width);
            }

            @Override
            public YCbCrTile[] squares(int row) {
                return IntStream.range(0, 3)
                        .mapToObj(column -> new YCbCrTile(IntStream.range(0, 32 * 32)
                                .map(i -> noise[(32 * row + i / 32) * width + 32 * column + i % 32])
                                .toArray()))
                        .toArray(YCbCrTile[]::new);
            }
        };

        assertSamePixels(encoder.encode(mosaic, width, height, 95), encoder.encode(noise, width, height, 95));
    }

    @ParameterizedTest
    @MethodSource("twins")
    void segmentsDecodeToWhatTheirPixelsDo(JpegEncoder encoder) throws IOException {
        // Eleven segments a row make the numbers of the restart markers wrap within rows and across them.
        for (int[] size : new int[][] {{1, 1}, {11, 3}, {1, 9}}) {
            int width = size[0] * JpegSegments.WIDTH;
            int height = size[1] * JpegSegments.HEIGHT;
            int[] noise = new Random(5).ints((long) width * height).toArray();
            for (int quality : new int[] {1, 60, 100}) {
                JpegSegments.Source segments = row -> IntStream.range(0, size[0])
                        .mapToObj(column -> IntStream.range(0, 32 * 16)
                                .map(i -> noise[(16 * row + i / 32) * width + 32 * column + i % 32])
                                .toArray())
                        .map(pixels -> encoder.segment(pixels, quality))
                        .toArray(byte[][]::new);

                assertSamePixels(
                        encoder.encode(segments, width, height, quality),
                        encoder.encode(noise, width, height, quality));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("twins")
    void noiseFitsAtTheHighestQualityAndShrinksAtALowerOne(JpegEncoder encoder) throws IOException {
        int[] noise = new Random(1).ints(200 * 100).toArray();
        byte[] best = encoder.encode(noise, 200, 100, 100);

        assertThat(decode(best).getWidth()).isEqualTo(200);
        assertThat(encoder.encode(noise, 200, 100, 30).length).isLessThan(best.length / 3);
        assertThat(decode(encoder.encode(noise, 1, 1, 1)).getHeight()).isEqualTo(1);
    }

    @ParameterizedTest
    @MethodSource("twins")
    void threadsGetTheBytesThatOneThreadGets(JpegEncoder encoder) {
        int[] noise = new Random(2).ints(96 * 96).toArray();
        List<byte[]> alone = IntStream.rangeClosed(1, 96)
                .mapToObj(side -> encoder.encode(noise, side, side, 80))
                .toList();

        IntStream.rangeClosed(1, 96)
                .parallel()
                .forEach(side ->
                        assertThat(encoder.encode(noise, side, side, 80)).isEqualTo(alone.get(side - 1)));
    }

    @Test
    void inputThatNativeCodeWouldOverrunIsRefused() {
        JpegEncoder encoder = JpegEncoder.best();

        assertThatIllegalArgumentException().isThrownBy(() -> encoder.encode(new int[3], 2, 2, 90));
        assertThatIllegalArgumentException().isThrownBy(() -> encoder.encode(new int[4], 0, 2, 90));
        assertThatIllegalArgumentException().isThrownBy(() -> encoder.encode(new int[4], 2, 2, 101));
        assertThatIllegalArgumentException().isThrownBy(() -> encoder.segment(new int[511], 90));
    }

    private static void assertSamePixels(byte[] actual, byte[] expected) throws IOException {
        assertThat(Arrays.mismatch(samples(actual), samples(expected))).isEqualTo(-1);
    }

    private static byte[] samples(byte[] jpeg) throws IOException {
        return ((DataBufferByte) decode(jpeg).getRaster().getDataBuffer()).getData();
    }

    private static void assertOrangeCornerOnBlue(byte[] jpeg) throws IOException {
        BufferedImage image = decode(jpeg);
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(65, 47);
        assertClose(image.getRGB(4, 4), ORANGE);
        assertClose(image.getRGB(64, 4), BLUE);
        assertClose(image.getRGB(4, 46), BLUE);
    }

    private static void assertClose(int actual, int expected) {
        for (int shift = 0; shift < 24; shift += 8) {
            assertThat(Math.abs(((actual >> shift) & 0xFF) - ((expected >> shift) & 0xFF)))
                    .as("%06X against %06X", actual & 0xFFFFFF, expected)
                    .isLessThan(5);
        }
    }

    private static BufferedImage decode(byte[] jpeg) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(jpeg));
    }
}
