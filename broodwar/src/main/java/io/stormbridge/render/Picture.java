package io.stormbridge.render;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.internal.AtomicFile;
import io.stormbridge.internal.SafeMessages;
import io.stormbridge.render.internal.paint.LazyCanvas;
import io.stormbridge.render.internal.picture.PngEncoder;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.awt.image.DirectColorModel;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.List;

/**
 * A drawn map, which can be encoded as JPEG or PNG. Its pixels can be changed before it is encoded, and no other
 * picture or cache shares them. The full array of pixels is allocated only when it is needed; encoding a JPEG does not
 * need it.
 */
public final class Picture {
    private final LazyCanvas canvas;

    Picture(LazyCanvas canvas) {
        this.canvas = canvas;
    }

    /** Returns the width in pixels. */
    public int width() {
        return canvas.width;
    }

    /** Returns the height in pixels. */
    public int height() {
        return canvas.height;
    }

    /** Returns a view, not a copy, of the pixels: {@code 0xRRGGBB}, row by row from the top. */
    public IntBuffer pixels() {
        return IntBuffer.wrap(canvas.pixels());
    }

    /** Returns a view, not a copy, of the pixels for Java 2D. */
    public BufferedImage image() {
        DirectColorModel model = new DirectColorModel(24, 0xFF0000, 0xFF00, 0xFF);
        DataBufferInt buffer = new DataBufferInt(canvas.pixels(), canvas.pixels().length);
        return new BufferedImage(
                model,
                Raster.createPackedRaster(buffer, width(), height(), width(), model.getMasks(), null),
                false,
                null);
    }

    /** Returns one line for each way in which the picture falls short of the game's, such as missing tiles. */
    public List<String> warnings() {
        return List.copyOf(canvas.warnings);
    }

    /** Encodes a JPEG, with a quality from 1 to 100 on libjpeg's scale. */
    public byte[] toJpeg(int quality) {
        return canvas.toJpeg(quality);
    }

    /** Encodes a PNG. */
    public byte[] toPng() {
        return PngEncoder.encode(canvas);
    }

    /** Writes a JPEG. The file is replaced in one step, or else left as it was. */
    public void writeJpeg(Path file, int quality) throws BroodWarException {
        write(file, toJpeg(quality));
    }

    /** Writes a PNG. The file is replaced in one step, or else left as it was. */
    public void writePng(Path file) throws BroodWarException {
        write(file, toPng());
    }

    private static void write(Path file, byte[] content) throws BroodWarException {
        try {
            AtomicFile.write(file, content);
        } catch (IOException e) {
            String detail = "cannot write the picture: " + SafeMessages.cause(e);
            throw new BroodWarException(BroodWarException.Reason.IO, file.toString(), detail, e);
        }
    }
}
