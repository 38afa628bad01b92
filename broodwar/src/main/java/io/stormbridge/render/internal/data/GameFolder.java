package io.stormbridge.render.internal.data;

import io.stormbridge.internal.FolderListing;
import io.stormbridge.internal.SafeMessages;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.render.internal.casc.CascException;
import io.stormbridge.render.internal.casc.CascStore;
import io.stormbridge.render.internal.data.GameFileException.Fault;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A folder of game data, which holds MPQ archives, extracted files or a Remastered installation. This class detects
 * which, and {@link #read} returns the matching reader. It keeps no file open, so it needs no closing and never locks
 * the game's folder.
 */
public final class GameFolder {
    private static final String PATCH = "patch_rt.mpq";
    private static final String EXPANSION = "broodat.mpq";
    private static final String ORIGINAL = "stardat.mpq";

    /** The forms that game data takes. A folder that has several is read in the first of them. */
    private enum Form {
        ARCHIVES,
        EXTRACTED,
        INSTALLATION
    }

    /** What a folder holds. Any archives are in the order of search. */
    private record Contents(Form form, List<Path> archives) {}

    private final Path path;
    private final Contents contents;
    private final MpqOptions options;
    private final WatchedFiles watched = new WatchedFiles();
    private final CascStoreCache installation;

    private GameFolder(Path path, Contents contents, MpqOptions options) {
        this.path = path;
        this.contents = contents;
        this.options = options;
        installation = new CascStoreCache(path, watched);
        contents.archives.forEach(watched::add);
    }

    /** Looks for the archives in a folder, or else for files extracted from them, or else for an installation. */
    public static GameFolder locate(Path path, MpqOptions options) throws GameFileException {
        return new GameFolder(path, inspect(path), options);
    }

    private static Contents inspect(Path path) throws GameFileException {
        Map<String, Path> found;
        try {
            found = FolderListing.byLowerName(path);
        } catch (IOException e) {
            String detail = "cannot read the game folder: " + SafeMessages.cause(e);
            throw new GameFileException(Fault.ARCHIVE, path, EXPANSION, detail, e);
        }
        if (found.containsKey(EXPANSION) && found.containsKey(ORIGINAL)) {
            Stream<Path> archives = Stream.of(PATCH, EXPANSION, ORIGINAL).map(found::get);
            return new Contents(Form.ARCHIVES, archives.filter(Objects::nonNull).toList());
        }
        if (found.containsKey("tileset")) {
            return new Contents(Form.EXTRACTED, List.of());
        }
        if (found.containsKey(CascStore.MARKER)) {
            return new Contents(Form.INSTALLATION, List.of());
        }
        String name = found.containsKey(EXPANSION) ? ORIGINAL : EXPANSION;
        String detail = "has no " + name + "; give a folder with StarDat.mpq and BrooDat.mpq, or with the files "
                + "extracted from them, or the folder of StarCraft: Remastered, which has " + CascStore.MARKER;
        throw new GameFileException(Fault.ARCHIVE, path, name, detail, null);
    }

    /** Returns a reader, which the caller must close. Nothing is opened until a file is asked for. */
    public GameFiles read() {
        return switch (contents.form) {
            case ARCHIVES -> new ArchivedFiles(path, contents.archives, options);
            case EXTRACTED -> new ExtractedFiles(path, watched);
            case INSTALLATION -> new InstalledFiles(path, installation);
        };
    }

    /** Fails unless every archive, or the installation, opens. */
    public void verify() throws GameFileException {
        if (isInstallation()) {
            store();
            return;
        }
        try (ArchivedFiles files = new ArchivedFiles(path, contents.archives, options)) {
            files.open();
        }
    }

    /** Tells whether the files are read from an installation of StarCraft: Remastered. */
    public boolean isInstallation() {
        return contents.form == Form.INSTALLATION;
    }

    /** Says in a few words what the folder holds, with an installation's version. */
    public String describe() throws GameFileException {
        return switch (contents.form) {
            case ARCHIVES -> "MPQ archives";
            case EXTRACTED -> "extracted files";
            case INSTALLATION -> ("StarCraft: Remastered " + store().version()).strip();
        };
    }

    private CascStore store() throws GameFileException {
        try {
            return installation.store();
        } catch (CascException e) {
            throw new GameFileException(Fault.ARCHIVE, path, CascStore.MARKER, String.valueOf(e.getMessage()), e);
        }
    }

    /** Tells whether these options choose the engine that reads this folder. */
    public boolean isReadWith(MpqOptions other) {
        return options.engine().name().equals(other.engine().name());
    }

    /** Tells whether what has been read from here is still what the folder would give. */
    public boolean isCurrent() {
        try {
            return inspect(path).equals(contents) && watched.areUnchanged();
        } catch (GameFileException e) {
            return false;
        }
    }
}
