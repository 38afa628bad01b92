package io.stormbridge.render.internal.paint;

/** Produces a map's terrain one row of pixels at a time, by copying from the tiles of a {@link TileSheet}. */
final class TileRows implements Resampler.Rows {
    /** How many pixels of each tile are fetched into the processor's cache at a time. */
    private static final int FETCHED_PIXELS = 256;

    private static final int PIXELS_PER_CACHE_LINE = 16;

    final TileSheet sheet;
    private final char[] tiles;

    /** The tiles of the map row that was last read from. */
    private final int[][] band;

    private int bandRow = -1;

    /** The sum of the fetched pixels. It is stored only so that the compiler cannot drop the reads. */
    @SuppressWarnings("UnusedVariable")
    private int fetched;

    TileRows(char[] tiles, int columns, TileSheet sheet) {
        this.tiles = tiles;
        this.sheet = sheet;
        this.band = new int[columns][];
    }

    int columns() {
        return band.length;
    }

    int rows() {
        return tiles.length / band.length;
    }

    int id(int column, int row) {
        return tiles[row * band.length + column];
    }

    @Override
    public void read(int y, int[] into, int offset) {
        int side = sheet.side;
        if (y / side != bandRow) {
            bandRow = y / side;
            for (int x = 0; x < band.length; x++) {
                band[x] = sheet.tile(id(x, bandRow));
            }
        }
        int from = y % side * side;
        if (side * side >= FETCHED_PIXELS && from % FETCHED_PIXELS == 0) {
            fetch(from);
        }
        // A call of arraycopy costs more than moving a few pixels, so each small size has a loop of its own.
        switch (side) {
            case 1 -> copyOnes(band, into, offset);
            case 2 -> copyTwos(band, from, into, offset);
            case 4 -> copyFours(band, from, into, offset);
            default -> copyRuns(band, from, side, into, offset);
        }
    }

    /**
     * Reads one pixel from each cache line of the next few rows. Large tiles do not all fit in the processor's cache, and
     * copying a row would wait for memory at every tile. These reads overlap, which makes copying several times faster.
     */
    private void fetch(int from) {
        int sum = 0;
        for (int[] tile : band) {
            for (int at = from; at < from + FETCHED_PIXELS; at += PIXELS_PER_CACHE_LINE) {
                sum += tile[at];
            }
        }
        fetched = sum;
    }

    private static void copyOnes(int[][] band, int[] into, int offset) {
        for (int x = 0; x < band.length; x++) {
            into[offset + x] = band[x][0];
        }
    }

    private static void copyTwos(int[][] band, int from, int[] into, int offset) {
        for (int x = 0; x < band.length; x++) {
            int[] tile = band[x];
            into[offset + 2 * x] = tile[from];
            into[offset + 2 * x + 1] = tile[from + 1];
        }
    }

    private static void copyFours(int[][] band, int from, int[] into, int offset) {
        for (int x = 0; x < band.length; x++) {
            System.arraycopy(band[x], from, into, offset + 4 * x, 4);
        }
    }

    private static void copyRuns(int[][] band, int from, int side, int[] into, int offset) {
        for (int x = 0; x < band.length; x++) {
            System.arraycopy(band[x], from, into, offset + side * x, side);
        }
    }
}
