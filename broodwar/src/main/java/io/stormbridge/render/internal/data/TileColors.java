package io.stormbridge.render.internal.data;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * The mean colour of each tile of one tileset, with which maps are drawn when the game's graphics are absent.
 * {@link TileColorSurvey} measures the built-in tables.
 *
 * <p>A table is a zlib stream of four planes with one byte for each tile id: origin, red, green and blue.
 */
public final class TileColors {
    /** Where a tile's colour comes from. The order is stored. */
    public enum Origin {
        /** No edition has this tile; it is black. */
        BLANK,
        /** Measured from a tile that every edition has. */
        CLASSIC,
        /** Measured from a tile that only Remastered has. */
        REMASTERED,
        /** A Remastered tile whose pixels were not at hand; it has the mean colour of its kind of ground. */
        ESTIMATED
    }

    private static final int PLANES = 4;
    private static final Origin[] ORIGINS = Origin.values();
    private static final AtomicReferenceArray<TileColors> BUILT_IN = new AtomicReferenceArray<>(TilesetGraphics.COUNT);

    /** The origin in the top byte, above 0xRRGGBB. */
    private final int[] entries;

    TileColors(int tileCount) {
        entries = new int[tileCount];
    }

    /** Returns the built-in table of tileset 0 to 7. */
    public static TileColors builtIn(int tileset) {
        return BUILT_IN.updateAndGet(tileset, known -> known != null ? known : load(resourceName(tileset)));
    }

    static String resourceName(int tileset) {
        return TilesetGraphics.NAMES.get(tileset).toLowerCase(Locale.ROOT) + ".colors";
    }

    private static TileColors load(String resource) {
        try (InputStream stored = Objects.requireNonNull(TileColors.class.getResourceAsStream(resource), resource);
                InputStream in = new InflaterInputStream(stored)) {
            byte[] planes = in.readAllBytes();
            int count = planes.length / PLANES;
            TileColors table = new TileColors(count);
            for (int plane = 0; plane < planes.length; plane += count) {
                for (int id = 0; id < count; id++) {
                    table.entries[id] = table.entries[id] << 8 | (planes[plane + id] & 0xFF);
                }
            }
            return table;
        } catch (IOException e) {
            throw new UncheckedIOException("the jar's " + resource + " is damaged", e);
        }
    }

    byte[] toBytes() throws IOException {
        byte[] planes = new byte[PLANES * entries.length];
        for (int at = 0; at < planes.length; at++) {
            planes[at] = (byte) (entries[at % entries.length] >> (24 - 8 * (at / entries.length)));
        }
        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(stored)) {
            out.write(planes);
        }
        return stored.toByteArray();
    }

    @SuppressWarnings("EnumOrdinal") // The order of Origin is the stored form.
    void set(int id, Origin origin, int rgb) {
        entries[id] = origin.ordinal() << 24 | rgb;
    }

    /** Returns one more than the highest tile id in the table. */
    public int tileCount() {
        return entries.length;
    }

    /** Returns a tile's colour as 0xRRGGBB; black for an id that no edition has. */
    public int color(int id) {
        return id < entries.length ? entries[id] & 0xFFFFFF : 0;
    }

    public Origin origin(int id) {
        return id < entries.length ? ORIGINS[entries[id] >>> 24] : Origin.BLANK;
    }

    /** Tells whether Remastered added this tile. */
    public boolean isRemastered(int id) {
        Origin origin = origin(id);
        return origin == Origin.REMASTERED || origin == Origin.ESTIMATED;
    }
}
