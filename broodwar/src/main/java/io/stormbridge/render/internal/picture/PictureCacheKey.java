package io.stormbridge.render.internal.picture;

import io.stormbridge.chk.Chk;
import io.stormbridge.render.Overlay;
import io.stormbridge.render.RenderOptions;
import io.stormbridge.render.internal.data.ObjectLook;
import io.stormbridge.render.internal.paint.MapPainter;
import io.stormbridge.render.internal.paint.PixelSize;
import io.stormbridge.render.internal.paint.PlacedObject;
import io.stormbridge.render.internal.paint.TileFrame;
import io.stormbridge.terrain.internal.Footprint;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/**
 * Computes the key under which a picture can be cached, by hashing everything that affects its pixels. The hash is
 * SHA-256, so that an uploaded map cannot be crafted to get another map's key.
 */
public final class PictureCacheKey {
    /** Rises when a release draws the same input differently. */
    private static final int VERSION = 1;

    // The fields of an object begin with 0 or 1, and what follows the objects begins with one of these.
    private static final int SHARPENED = 2;
    private static final int OVERLAY = 3;
    private static final int FRAME = 4;

    private static final int KEY_BYTES = 16;
    private static final int MOST_FIELDS = 8;

    private final MessageDigest digest;
    private final ByteBuffer fields = ByteBuffer.allocate(MOST_FIELDS * Integer.BYTES);

    private PictureCacheKey() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }

    public static String of(SceneBuilder scene, RenderOptions options, PictureFraming framing, MapPainter painter) {
        boolean builtIn = !painter.hasGraphics();
        Chk map = scene.map;
        PictureCacheKey key = new PictureCacheKey();
        key.add(
                VERSION,
                builtIn ? 1 : 0,
                options.markers() ? 1 : 0,
                map.tileset().id(),
                map.width(),
                map.height());
        for (PixelSize size : List.of(framing.drawn(), framing.kept(), framing.scaled(), framing.picture())) {
            key.add(size.width(), size.height());
        }
        char[] tiles = map.tiles();
        ByteBuffer terrain = ByteBuffer.allocate(tiles.length * Character.BYTES);
        terrain.asCharBuffer().put(tiles);
        key.digest.update(terrain);
        for (PlacedObject object : scene.objects(!builtIn && !options.markers())) {
            ObjectLook look = object.look();
            key.add(look.isUnit() ? 1 : 0, look.id(), look.wear(), look.color(), object.x(), object.y());
        }
        if (painter.sharpens(framing.drawn())) {
            key.add(SHARPENED);
        }
        key.addOverlays(scene.overlays);
        return HexFormat.of().formatHex(key.digest.digest(), 0, KEY_BYTES);
    }

    /** Adds nothing for a picture without overlays, whose key therefore stays the name that a batch has stored. */
    private void addOverlays(OverlayScene scene) {
        for (Overlay overlay : scene.overlays) {
            add(OVERLAY, overlay.name().hashCode());
        }
        for (TileFrame frame : scene.frames()) {
            Footprint tiles = frame.tiles();
            add(FRAME, tiles.left(), tiles.top(), tiles.width(), tiles.height(), frame.color(), frame.filled() ? 1 : 0);
        }
    }

    private void add(int... values) {
        fields.clear();
        for (int value : values) {
            fields.putInt(value);
        }
        digest.update(fields.flip());
    }
}
