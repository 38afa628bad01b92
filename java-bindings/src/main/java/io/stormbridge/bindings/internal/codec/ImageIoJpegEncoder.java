package io.stormbridge.bindings.internal.codec;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.awt.image.DirectColorModel;
import java.awt.image.Raster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** The JDK's JPEG writer, whose defaults are baseline and 4:2:0. */
final class ImageIoJpegEncoder extends JpegEncoder {
    @Override
    byte[] compress(int[] pixels, int width, int height, int quality) {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        settings.setCompressionQuality(quality / 100f);
        ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(jpeg)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(wrap(pixels, width, height), null, null), settings);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            writer.dispose();
        }
        return jpeg.toByteArray();
    }

    /** ImageIO takes no subsampled planes, so they go back to RGB by the formulas of JFIF. */
    @Override
    byte[] compress(YCbCrPlanes planes, int quality) {
        ByteBuffer samples = planes.samples();
        int[] pixels = new int[planes.width() * planes.height()];
        for (int y = 0; y < planes.height(); y++) {
            for (int x = 0; x < planes.width(); x++) {
                int chroma = y / 2 * planes.chromaStride() + x / 2;
                int luma = samples.get(y * planes.lumaStride() + x) & 0xFF;
                int cb = (samples.get(planes.cbOffset() + chroma) & 0xFF) - 128;
                int cr = (samples.get(planes.crOffset() + chroma) & 0xFF) - 128;
                pixels[y * planes.width() + x] = (channel(luma + 1.402f * cr) << 16)
                        | (channel(luma - 0.344136f * cb - 0.714136f * cr) << 8)
                        | channel(luma + 1.772f * cb);
            }
        }
        return compress(pixels, planes.width(), planes.height(), quality);
    }

    private static int channel(float value) {
        return Math.max(0, Math.min(255, Math.round(value)));
    }

    private static BufferedImage wrap(int[] pixels, int width, int height) {
        DirectColorModel rgb = new DirectColorModel(24, 0xFF0000, 0xFF00, 0xFF);
        DataBufferInt buffer = new DataBufferInt(pixels, width * height);
        return new BufferedImage(
                rgb, Raster.createPackedRaster(buffer, width, height, width, rgb.getMasks(), null), false, null);
    }
}
