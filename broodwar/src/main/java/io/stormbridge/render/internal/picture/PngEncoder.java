package io.stormbridge.render.internal.picture;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.stormbridge.internal.Cancellation;
import io.stormbridge.render.internal.paint.LazyCanvas;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/**
 * Encodes a picture as an 8-bit RGB PNG. ImageIO is not used, for two reasons. It picks a filter for each row, which is
 * slow and hides the repeated tiles from the compressor. It also needs a growing buffer, for which a full-size map
 * leaves no memory.
 */
public final class PngEncoder {
    private static final byte[] SIGNATURE = HexFormat.of().parseHex("89504E470D0A1A0A");
    private static final int CHUNK_OVERHEAD = 12;
    private static final int HEADER_BYTES = 13;
    private static final byte BIT_DEPTH = 8;
    private static final byte TRUE_COLOR = 2;
    private static final int LEVEL = 4;

    private final List<byte[]> pieces = new ArrayList<>();
    private final byte[] packed = new byte[1 << 16];
    private int packedBytes;

    private PngEncoder() {}

    public static byte[] encode(LazyCanvas canvas) {
        PngEncoder png = new PngEncoder();
        png.pieces.add(SIGNATURE);
        ByteBuffer header =
                ByteBuffer.allocate(HEADER_BYTES).putInt(canvas.width).putInt(canvas.height);
        png.chunk("IHDR", header.put(BIT_DEPTH).put(TRUE_COLOR).array(), HEADER_BYTES);
        Deflater deflater = new Deflater(LEVEL);
        try {
            png.pixels(canvas, deflater);
        } finally {
            deflater.end();
        }
        png.chunk("IEND", png.packed, 0);
        ByteBuffer file = ByteBuffer.allocate(
                png.pieces.stream().mapToInt(piece -> piece.length).sum());
        png.pieces.forEach(file::put);
        return file.array();
    }

    private void pixels(LazyCanvas canvas, Deflater deflater) {
        // The first byte of a row names its filter, and stays 0 for none.
        byte[] row = new byte[1 + 3 * canvas.width];
        int[] pixels = canvas.pixels();
        for (int y = 0; y < canvas.height; y++) {
            Cancellation.check();
            for (int x = 0; x < canvas.width; x++) {
                int pixel = pixels[y * canvas.width + x];
                row[3 * x + 1] = (byte) (pixel >> 16);
                row[3 * x + 2] = (byte) (pixel >> 8);
                row[3 * x + 3] = (byte) pixel;
            }
            deflater.setInput(row);
            while (!deflater.needsInput()) {
                drain(deflater);
            }
        }
        deflater.finish();
        while (!deflater.finished()) {
            drain(deflater);
        }
    }

    private void drain(Deflater deflater) {
        packedBytes += deflater.deflate(packed, packedBytes, packed.length - packedBytes);
        if (packedBytes == packed.length || deflater.finished()) {
            chunk("IDAT", packed, packedBytes);
            packedBytes = 0;
        }
    }

    private void chunk(String type, byte[] data, int length) {
        ByteBuffer chunk = ByteBuffer.allocate(CHUNK_OVERHEAD + length);
        chunk.putInt(length).put(type.getBytes(US_ASCII)).put(data, 0, length);
        CRC32 crc = new CRC32();
        crc.update(chunk.array(), Integer.BYTES, type.length() + length);
        pieces.add(chunk.putInt((int) crc.getValue()).array());
    }
}
