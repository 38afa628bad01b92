package io.stormbridge.render.internal.data;

import io.stormbridge.internal.AtomicFile;
import io.stormbridge.internal.SafeMessages;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.render.internal.data.GameFileException.Fault;
import io.stormbridge.render.internal.data.TileColors.Origin;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * Measures the built-in tile colours from the game's graphics.
 *
 * <pre>
 * java -cp 'target/stormbridge/lib/*' io.stormbridge.render.internal.data.TileColorSurvey \
 *     broodwar/src/main/resources/io/stormbridge/render/internal/data CLASSIC_FOLDER [REMASTERED_FOLDER]
 * </pre>
 *
 * <p>Where the Remastered folder has a tileset's CV5 but not its pixels, the new tiles get an estimate.
 */
public final class TileColorSurvey {
    private TileColorSurvey() {}

    public static void main(String[] args) {
        if (args.length < 2 || args.length > 3) {
            System.err.println("usage: TileColorSurvey OUT_FOLDER CLASSIC_FOLDER [REMASTERED_FOLDER]");
            System.exit(2);
        }
        try {
            write(Path.of(args[0]), Path.of(args[1]), Path.of(args[args.length - 1]));
        } catch (GameFileException e) {
            System.err.println(e.published().getMessage());
            System.exit(1);
        } catch (IOException e) {
            System.err.println(SafeMessages.line(args[0], SafeMessages.cause(e)));
            System.exit(1);
        }
    }

    private static void write(Path out, Path classic, Path remastered) throws IOException {
        for (int tileset = 0; tileset < TilesetGraphics.COUNT; tileset++) {
            byte[] table = measure(classic, remastered, tileset).toBytes();
            AtomicFile.write(out.resolve(TileColors.resourceName(tileset)), table);
        }
    }

    static TileColors measure(Path classicFolder, Path remasteredFolder, int tileset) throws GameFileException {
        try (GameFiles classic =
                        GameFolder.locate(classicFolder, MpqOptions.defaults()).read();
                GameFiles remastered = GameFolder.locate(remasteredFolder, MpqOptions.defaults())
                        .read()) {
            return measure(TilesetGraphics.read(classic, tileset), readAsFarAsPossible(remastered, tileset));
        }
    }

    private static TilesetGraphics readAsFarAsPossible(GameFiles files, int tileset) throws GameFileException {
        try {
            return TilesetGraphics.read(files, tileset);
        } catch (GameFileException e) {
            if (e.fault() != Fault.MISSING) {
                throw e;
            }
            return TilesetGraphics.readGroups(files, tileset);
        }
    }

    private static TileColors measure(TilesetGraphics classic, TilesetGraphics remastered) {
        TileColors table = new TileColors(Math.max(classic.tileCount(), remastered.tileCount()));
        Map<Integer, Mean> families = new HashMap<>();
        Mean all = new Mean();
        for (int id = 0; id < classic.tileCount(); id++) {
            if (classic.canDraw(id)) {
                int color = mean(classic, id);
                table.set(id, Origin.CLASSIC, color);
                families.computeIfAbsent(classic.family(id), family -> new Mean())
                        .add(color);
                all.add(color);
            }
        }
        for (int id = 0; id < remastered.tileCount(); id++) {
            if (classic.canDraw(id) || !remastered.isDefined(id)) {
                continue;
            }
            if (remastered.canDraw(id)) {
                table.set(id, Origin.REMASTERED, mean(remastered, id));
            } else {
                table.set(
                        id,
                        Origin.ESTIMATED,
                        families.getOrDefault(remastered.family(id), all).color());
            }
        }
        return table;
    }

    private static int mean(TilesetGraphics tileset, int id) {
        return TilesetGraphics.reduce(tileset.pixels(id), 1)[0];
    }

    private static final class Mean {
        private int red;
        private int green;
        private int blue;
        private int count;

        void add(int color) {
            red += color >> 16;
            green += color >> 8 & 0xFF;
            blue += color & 0xFF;
            count++;
        }

        int color() {
            return count == 0 ? 0 : (red / count) << 16 | (green / count) << 8 | (blue / count);
        }
    }
}
