package io.stormbridge.render;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.render.internal.data.GameFileException;
import io.stormbridge.render.internal.data.GameFolder;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The graphics that maps are drawn with. Files are read when first needed and not kept open; there is nothing to close. */
public final class GameData {
    private static final GameData BUILT_IN = new GameData(null);

    private final @Nullable GameFolder folder;

    private GameData(@Nullable GameFolder folder) {
        this.folder = folder;
    }

    /** Returns what needs no game: one measured colour for each tile, and symbols for objects. */
    public static GameData builtIn() {
        return BUILT_IN;
    }

    /**
     * Uses a folder with {@code StarDat.mpq}, {@code BrooDat.mpq} and perhaps {@code patch_rt.mpq}, or else one with
     * extracted files ({@code tileset/}, {@code arr/}, {@code unit/} and so on), classic or Remastered. Letter case does
     * not matter.
     *
     * @throws BroodWarException if the folder has neither, or an archive does not open
     */
    public static GameData open(Path folder) throws BroodWarException {
        return open(folder, MpqOptions.defaults());
    }

    /** Does as {@link #open(Path)}, with a choice of MPQ engine. */
    public static GameData open(Path folder, MpqOptions options) throws BroodWarException {
        try {
            GameFolder found = GameFolder.locate(folder, options);
            found.verify();
            return new GameData(found);
        } catch (GameFileException e) {
            throw e.published();
        }
    }

    @Nullable
    GameFolder folder() {
        return folder;
    }
}
