package io.stormbridge.render.internal.data;

import io.stormbridge.render.internal.data.GameFileException.Fault;
import java.util.ArrayList;
import java.util.List;

/** Reads every tileset and sprite that a picture could need, so that damage is found before any map is drawn. */
public final class GraphicsCheck {
    private GraphicsCheck() {}

    /**
     * Returns a sentence for each tileset that is absent, and one if the sprites' tables are.
     *
     * @throws GameFileException if a file is damaged
     */
    public static List<String> findGaps(GameFolder folder) throws GameFileException {
        List<String> gaps = new ArrayList<>();
        try (GameFiles files = folder.read()) {
            for (int tileset = 0; tileset < TilesetGraphics.COUNT; tileset++) {
                try {
                    TilesetGraphics.read(files, tileset);
                } catch (GameFileException e) {
                    gaps.add(gap(e));
                }
            }
            try {
                readSprites(files);
            } catch (GameFileException e) {
                gaps.add(gap(e));
            }
        }
        return gaps;
    }

    private static void readSprites(GameFiles files) throws GameFileException {
        SpriteTables tables = new SpriteTables(files);
        SpriteTables.Image image;
        for (int number = 0; (image = tables.image(number)) != null; number++) {
            if (image.grp() != null) {
                files.optional(image.grp());
            }
            if (image.mount() != null) {
                files.optional(image.mount());
            }
        }
    }

    private static String gap(GameFileException failure) throws GameFileException {
        if (failure.fault() != Fault.MISSING) {
            throw failure;
        }
        return String.valueOf(failure.getMessage());
    }
}
