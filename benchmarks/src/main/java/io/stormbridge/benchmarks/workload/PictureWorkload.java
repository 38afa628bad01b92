package io.stormbridge.benchmarks.workload;

import io.stormbridge.benchmarks.harness.CheckedPair;
import io.stormbridge.benchmarks.harness.ComparedSide;
import io.stormbridge.benchmarks.input.BenchmarkInputs;
import io.stormbridge.benchmarks.peer.BareJpeg;
import io.stormbridge.benchmarks.peer.NodePeer;
import io.stormbridge.chk.Chk;
import io.stormbridge.render.GameData;
import io.stormbridge.render.MapRenderer;
import io.stormbridge.render.Picture;
import io.stormbridge.render.RenderOptions;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/**
 * Times the whole way from a map's file to a JPEG with all sprites. Between runs the renderer keeps only its scaled
 * tiles and sprites, so the map is read and drawn again each time.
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
        Picture picture = draw(size);
        BareJpeg encoder = new BareJpeg(picture);
        ByteBuffer encoded = encoder.encode(QUALITY);
        byte[] jpeg = new byte[encoded.remaining()];
        encoded.get(jpeg);
        requireAlike(jpeg(size), jpeg);
        return new CheckedPair(side(size), ComparedSide.timed(1, () -> encoder.encode(QUALITY)));
    }

    public CheckedPair againstSize(int size, int other) throws IOException {
        requireAlike(jpeg(size), jpeg(other));
        return new CheckedPair(side(size), side(other));
    }

    /** bw-chk reads no archives, so it starts from the extracted CHK. */
    public CheckedPair againstBwChk(int size) throws IOException {
        Path scenario = Files.write(
                BenchmarkInputs.BUILD.resolve("scenario.chk"), Chk.read(map).toByteArray());
        NodePeer peer = new NodePeer("bw-chk", List.of(gameData, scenario, size, QUALITY));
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
