package io.stormbridge.render.internal.paint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SlightShrinkerTest {
    @Property(tries = 300)
    void givesThePixelsOfTheGeneralResampler(
            @ForAll @IntRange(min = 2, max = 600) int width,
            @ForAll @IntRange(min = 2, max = 30) int height,
            @ForAll boolean nearlyFull,
            @ForAll long seed) {
        Random random = new Random(seed);
        int dropped = 1 + random.nextInt(nearlyFull ? 1 + width / 20 : width - 1);
        PixelSize from = new PixelSize(width + dropped, height + 1 + random.nextInt(height - 1));
        PixelSize to = new PixelSize(width, height);
        // Channels of only 0 and 255 give the largest carries between the channels that share a multiplication.
        int[] pixels = random.ints(from.pixels())
                .map(noise -> noise < 0 ? noise & 0xFFFFFF : (noise & 0x010101) * 0xFF)
                .toArray();
        Resampler.Rows source =
                (y, into, offset) -> System.arraycopy(pixels, y * from.width(), into, offset, from.width());

        Resampler.Rows fast = Resampler.scaled(source, from, to);

        assertThat(fast).isInstanceOf(SlightShrinker.class);
        assertThat(Arrays.mismatch(read(fast, to), read(Resampler.atAnyScale(source, from, to), to)))
                .isEqualTo(-1);
    }

    private static int[] read(Resampler.Rows rows, PixelSize size) {
        int[] pixels = new int[(int) size.pixels()];
        for (int y = 0; y < size.height(); y++) {
            rows.read(y, pixels, y * size.width());
        }
        return pixels;
    }
}
