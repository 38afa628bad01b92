package io.stormbridge.render.internal.data;

import io.stormbridge.chk.Tileset;
import io.stormbridge.internal.AtomicFile;
import io.stormbridge.internal.SafeMessages;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.terrain.internal.TileFlags;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Derives the built-in {@link TileFlags} from the game's files. Give it a Remastered folder, whose tilesets contain the
 * classic ones. The tool is in this package because it reads game folders, which the terrain's own code never does.
 *
 * <pre>
 * java -cp 'target/stormbridge/lib/*' io.stormbridge.render.internal.data.TileFlagSurvey \
 *     broodwar/src/main/resources/io/stormbridge/terrain/internal REMASTERED_FOLDER
 * </pre>
 */
public final class TileFlagSurvey {
    private TileFlagSurvey() {}

    public static void main(String[] args) {
        if (args.length != 2) {
            System.err.println("usage: TileFlagSurvey OUT_FOLDER REMASTERED_FOLDER");
            System.exit(2);
        }
        try {
            for (Tileset tileset : Tileset.values()) {
                byte[] table = derive(Path.of(args[1]), tileset).toBytes();
                AtomicFile.write(Path.of(args[0], TileFlags.resourceName(tileset)), table);
            }
        } catch (GameFileException e) {
            System.err.println(e.published().getMessage());
            System.exit(1);
        } catch (IOException e) {
            System.err.println(SafeMessages.line(args[0], SafeMessages.cause(e)));
            System.exit(1);
        }
    }

    static TileFlags derive(Path gameFolder, Tileset tileset) throws GameFileException {
        try (GameFiles files =
                GameFolder.locate(gameFolder, MpqOptions.defaults()).read()) {
            String name = "tileset\\" + tileset.fileName();
            return TileFlags.derive(
                    files.require(name + ".cv5", TileFlags.GROUP_BYTES),
                    files.require(name + ".vf4", TileFlags.MEGATILE_BYTES));
        }
    }
}
