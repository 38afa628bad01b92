package io.stormbridge.bindings.internal.codec;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.awt.image.DirectColorModel;
import java.awt.image.Raster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * Encodes JPEG with the JDK's ImageIO writer, for when libjpeg-turbo cannot be used. The writer's defaults already give
 * a baseline JPEG with 4:2:0 chroma.
 */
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

    /** A writer is slow to set up, so strips are large. */
    @Override
    int stripPixels() {
        return 1 << 20;
    }

    private static BufferedImage wrap(int[] pixels, int width, int height) {
        DirectColorModel rgb = new DirectColorModel(24, 0xFF0000, 0xFF00, 0xFF);
        DataBufferInt buffer = new DataBufferInt(pixels, width * height);
        return new BufferedImage(
                rgb, Raster.createPackedRaster(buffer, width, height, width, rgb.getMasks(), null), false, null);
    }
}
