package io.stormbridge.benchmarks.workload;

import io.stormbridge.benchmarks.harness.CheckedPair;
import io.stormbridge.benchmarks.harness.ComparedSide;
import io.stormbridge.benchmarks.input.BenchmarkInputs;
import io.stormbridge.benchmarks.peer.BareJpeg;
import io.stormbridge.benchmarks.peer.PeerProcess;
import io.stormbridge.chk.Chk;
import io.stormbridge.render.GameData;
import io.stormbridge.render.MapRenderer;
import io.stormbridge.render.Picture;
import io.stormbridge.render.RenderOptions;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * Times the whole way from a map's file to a JPEG with all sprites. Between runs the renderer keeps only its scaled and
 * encoded tiles and sprites, so the map is read and drawn again each time.
 */
public final class PictureWorkload {
    private static final int QUALITY = 90;
    /** Pictures are compared as this many cells a side, since scalers differ in detail. */
    private static final int CELLS = 16;
    /** The mean difference of a cell's colours, out of 255, up to which two pictures show the same. */
    private static final double TOLERANCE = 4;

    private final Path map;
    private final Path gameData;
    private final MapRenderer renderer;

    public PictureWorkload(BenchmarkInputs inputs) throws IOException {
        map = inputs.mapToDraw();
        gameData = inputs.gameData();
        renderer = MapRenderer.using(GameData.open(gameData));
    }

    public CheckedPair againstEncoding(int size) throws Exception {
        BareJpeg encoder = new BareJpeg(draw(size));
        requireAlike(jpeg(size), encode(encoder));
        return new CheckedPair(
                side(size), ComparedSide.timed(1, () -> encoder.encode(QUALITY)).precompiled());
    }

    /** Opens the game data anew for each picture, so its tiles and sprites are read, scaled and encoded again. */
    public CheckedPair coldAgainstEncoding(int size) throws Exception {
        ComparedSide cold = ComparedSide.timed(
                1,
                () -> MapRenderer.using(GameData.open(gameData))
                        .render(Chk.read(map), RenderOptions.fit(size))
                        .toJpeg(QUALITY));
        return new CheckedPair(cold, againstEncoding(size).other());
    }

    /** Compares the sizes of two JPEGs that must decode to the very same pixels. */
    public CheckedPair sizeAgainstEncoding(int size) throws Exception {
        byte[] theirs = encode(new BareJpeg(draw(size)));
        // The first picture fills the caches.
        jpeg(size);
        return sizes(jpeg(size), theirs);
    }

    /** Both sides start from finished pixels. */
    public CheckedPair pngAgainstImageIo(int size) throws IOException {
        Picture picture = draw(size);
        BufferedImage image = picture.image();
        requireSamePixels(picture.toPng(), png(image));
        return new CheckedPair(ComparedSide.timed(1, picture::toPng), ComparedSide.timed(1, () -> png(image)));
    }

    public CheckedPair pngSizeAgainstImageIo(int size) throws IOException {
        Picture picture = draw(size);
        return sizes(picture.toPng(), png(picture.image()));
    }

    private static CheckedPair sizes(byte[] ours, byte[] theirs) throws IOException {
        requireSamePixels(ours, theirs);
        return new CheckedPair(
                ComparedSide.sized(1, () -> (long) ours.length), ComparedSide.sized(1, () -> (long) theirs.length));
    }

    private static byte[] encode(BareJpeg encoder) throws IOException {
        ByteBuffer encoded = encoder.encode(QUALITY);
        byte[] jpeg = new byte[encoded.remaining()];
        encoded.get(jpeg);
        return jpeg;
    }

    private static byte[] png(BufferedImage image) throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(image, "png", out);
        }
        return png.toByteArray();
    }

    private static void requireSamePixels(byte[] ours, byte[] theirs) throws IOException {
        if (!Arrays.equals(pixels(ours), pixels(theirs))) {
            throw new IllegalStateException("the pictures decode to different pixels");
        }
    }

    private static byte[] pixels(byte[] file) throws IOException {
        return ((DataBufferByte)
                        ImageIO.read(new ByteArrayInputStream(file)).getRaster().getDataBuffer())
                .getData();
    }

    public CheckedPair againstSize(int size, int other) throws IOException {
        requireAlike(jpeg(size), jpeg(other));
        return new CheckedPair(side(size), side(other));
    }

    /** bw-chk reads no archives, so it starts from the extracted CHK. */
    public CheckedPair againstBwChk(int size) throws IOException {
        Path scenario = Files.write(
                BenchmarkInputs.BUILD.resolve("scenario.chk"), Chk.read(map).toByteArray());
        PeerProcess peer = PeerProcess.node("bw-chk", List.of(gameData, scenario, size, QUALITY));
        requireAlike(jpeg(size), Base64.getDecoder().decode(peer.answers().get(0)));
        return new CheckedPair(side(size), peer.side(1));
    }

    private ComparedSide side(int size) {
        return ComparedSide.timed(1, () -> jpeg(size));
    }

    private byte[] jpeg(int size) throws IOException {
        return draw(size).toJpeg(QUALITY);
    }

    private Picture draw(int size) throws IOException {
        return renderer.render(Chk.read(map), RenderOptions.fit(size));
    }

    private static void requireAlike(byte[] ours, byte[] theirs) throws IOException {
        double[] left = cells(ours);
        double[] right = cells(theirs);
        double difference = IntStream.range(0, left.length)
                        .mapToDouble(i -> Math.abs(left[i] - right[i]))
                        .sum()
                / left.length;
        if (difference > TOLERANCE) {
            throw new IllegalStateException("the pictures differ by " + Math.round(difference) + " of 255");
        }
    }

    private static double[] cells(byte[] jpeg) throws IOException {
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(jpeg));
        int width = image.getWidth();
        int height = image.getHeight();
        double weight = (double) CELLS * CELLS / width / height;
        double[] means = new double[3 * CELLS * CELLS];
        int[] row = new int[3 * width];
        for (int y = 0; y < height; y++) {
            image.getRaster().getPixels(0, y, width, 1, row);
            for (int i = 0; i < row.length; i++) {
                means[3 * (y * CELLS / height * CELLS + i / 3 * CELLS / width) + i % 3] += weight * row[i];
            }
        }
        return means;
    }
}
