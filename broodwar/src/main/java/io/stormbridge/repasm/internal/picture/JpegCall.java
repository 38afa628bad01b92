package io.stormbridge.repasm.internal.picture;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.Chk;
import io.stormbridge.internal.AtomicFile;
import io.stormbridge.internal.SafeMessages;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.render.internal.data.GameFileException;
import io.stormbridge.render.internal.data.ObjectLook;
import io.stormbridge.render.internal.data.TeamColors;
import io.stormbridge.render.internal.paint.LazyCanvas;
import io.stormbridge.render.internal.paint.MapPainter;
import io.stormbridge.render.internal.paint.PainterCache;
import io.stormbridge.render.internal.paint.PixelSize;
import io.stormbridge.render.internal.paint.PlacedObject;
import io.stormbridge.repasm.PictureInfo;
import io.stormbridge.repasm.RepAsm;
import io.stormbridge.repasm.internal.RepAsmFailure;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/**
 * Carries out one call of a {@code php_bw_jpg_from_*} function. It draws the map and writes the JPEG, with RepASM's
 * rules for size and quality, and with its error messages.
 *
 * @param mpqDir the game's folder, or the empty path for the built-in colours
 * @param quality 0 for rectangles, anything else for sprites
 * @param jpegQuality on RepASM's scale
 * @param mode the {@code RENDER_} flags
 * @param names what an error calls the folder and the output
 */
public record JpegCall(
        Path mpqDir, int quality, int jpegQuality, int mode, MpqOptions mpq, Function<Path, String> names) {
    private static final int LEAST_SIDE = 16;
    private static final int QUALITY_FACTOR_PERCENT = 127;
    private static final int BEST_JPEG = 100;
    private static final int LOW_QUALITY_FLAGS = RepAsm.RENDER_RESOURCES | RepAsm.RENDER_STARTING_LOCATIONS;

    /** What LOW quality draws for an object; the sides are in map pixels. */
    private record Rectangle(int width, int height, int rgb) {
        static Rectangle of(ObjectLook look) {
            if (look.isResource()) {
                return look.isMineral() ? new Rectangle(50, 50, 0x19B5BF) : new Rectangle(120, 60, 0x00FF00);
            }
            return new Rectangle(110, 110, TeamColors.brightest(look.color()));
        }
    }

    public JpegCall(Path mpqDir, int quality, int jpegQuality, int mode, MpqOptions mpq) {
        this(mpqDir, quality, jpegQuality, mode, mpq, Path::toString);
    }

    /** Returns the long side that a ratio asks for. */
    public static int longSide(Chk map, int ratio) {
        return ratio > 0 ? PixelSize.fullSide(map) / ratio : 0;
    }

    /** Turns RepASM's JPEG quality into libjpeg's. */
    public static int libjpegQuality(int jpegQuality) {
        return (int) Math.min(Math.max((long) jpegQuality * QUALITY_FACTOR_PERCENT / 100, 1), BEST_JPEG);
    }

    public PictureInfo write(RepAsmScene scene, int longSide, Path output) throws RepAsmFailure {
        LazyCanvas canvas = draw(scene, longSide);
        save(canvas, output);
        return new PictureInfo(canvas.width, canvas.height, canvas.warnings);
    }

    public LazyCanvas draw(RepAsmScene scene, int longSide) throws RepAsmFailure {
        PixelSize size = PixelSize.withLongSide(scene.map, Math.max(longSide, LEAST_SIDE));
        try {
            size.check(PixelSize.DEFAULT_MAX_PIXELS);
            return paint(scene, size, PainterCache.of(mpqDir, mpq));
        } catch (BroodWarException e) {
            throw RepAsmFailure.of(e.detail(), e);
        } catch (GameFileException e) {
            BroodWarException cause = e.published();
            if (cause.reason() == BroodWarException.Reason.ENGINE_UNAVAILABLE) {
                throw RepAsmFailure.of(cause.detail(), cause);
            }
            boolean archive = e.fault() == GameFileException.Fault.ARCHIVE;
            String file = archive ? names.apply(mpqDir) + "/" + e.name() : e.name();
            // The original knew no installations, so their messages are free to give the cause.
            throw RepAsmFailure.unableToLoad(
                    e.isInInstallation() ? file + ": " + SafeMessages.printable(cause.detail()) : file, cause);
        }
    }

    private LazyCanvas paint(RepAsmScene scene, PixelSize size, MapPainter painter) throws GameFileException {
        boolean high = quality != RepAsm.REPASM_LOW_QUALITY;
        boolean sprites = high && painter.loadSprites();
        LazyCanvas canvas = painter.terrain(scene.map, size);
        List<PlacedObject> objects = scene.objects(high ? mode : mode & LOW_QUALITY_FLAGS, sprites);
        if (sprites) {
            painter.sprites(scene.map, objects, canvas);
        } else if (painter.hasGraphics()) {
            rectangles(objects, Chk.TILE_PIXELS * scene.map.width() / (float) canvas.width, canvas);
        } else {
            painter.markers(scene.map, objects, canvas);
        }
        return canvas;
    }

    private static void rectangles(List<PlacedObject> objects, float reduction, LazyCanvas canvas) {
        for (PlacedObject object : MapPainter.byDepth(objects, look -> 0, canvas)) {
            Rectangle shape = Rectangle.of(object.look());
            int left = object.x() - shape.width / 2;
            int top = object.y() - shape.height / 2;
            canvas.fill(
                    (int) (left / reduction),
                    (int) (top / reduction),
                    (int) (shape.width / reduction),
                    (int) (shape.height / reduction),
                    shape.rgb);
        }
    }

    private void save(LazyCanvas canvas, Path output) throws RepAsmFailure {
        try {
            if (Files.exists(output) && !Files.isRegularFile(output)) {
                AtomicFile.write(output, canvas.toJpeg(libjpegQuality(jpegQuality)));
            } else {
                replace(canvas, output);
            }
        } catch (IOException e) {
            throw RepAsmFailure.of("Could not save to  : " + names.apply(output), e);
        }
    }

    /** The original tells a file that it cannot create from one that it cannot fill. */
    private void replace(LazyCanvas canvas, Path output) throws IOException, RepAsmFailure {
        try (AtomicFile file = AtomicFile.replacing(output)) {
            // A full-size JPEG has tens of megabytes, which a PHP worker cannot spare.
            try (OutputStream out = Files.newOutputStream(file.path())) {
                canvas.writeJpeg(out, libjpegQuality(jpegQuality));
            } catch (IOException e) {
                throw RepAsmFailure.of("error while writing to jpeg", e);
            }
            file.commit();
        }
    }
}
