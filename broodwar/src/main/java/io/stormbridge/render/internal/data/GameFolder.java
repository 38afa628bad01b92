package io.stormbridge.render.internal.data;

import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.internal.io.Messages;
import io.stormbridge.render.internal.data.GameFileException.Fault;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;

/** Where the game's files are. It holds nothing open, so it needs no closing and never locks the game's folder. */
public final class GameFolder {
    private static final String PATCH = "patch_rt.mpq";
    private static final List<String> REQUIRED = List.of("broodat.mpq", "stardat.mpq");

    private final Path path;
    private final List<Path> archives;
    private final MpqOptions options;
    private final WatchedFiles watched = new WatchedFiles();

    private GameFolder(Path path, List<Path> archives, MpqOptions options) {
        this.path = path;
        this.archives = List.copyOf(archives);
        this.options = options;
        archives.forEach(watched::add);
    }

    /** Looks for the archives in a folder, or else for files extracted from them. */
    public static GameFolder locate(Path path, MpqOptions options) throws GameFileException {
        return new GameFolder(path, findArchives(path), options);
    }

    /** Returns the archives in the order of search, or none if the files are extracted. */
    private static List<Path> findArchives(Path path) throws GameFileException {
        Map<String, Path> found;
        try {
            found = list(path);
        } catch (IOException e) {
            String detail = "cannot read the game folder: " + Messages.cause(e);
            throw new GameFileException(Fault.ARCHIVE, path, REQUIRED.get(0), detail, e);
        }
        if (!found.keySet().containsAll(REQUIRED) && found.containsKey("tileset")) {
            return List.of();
        }
        List<Path> archives = new ArrayList<>();
        if (found.containsKey(PATCH)) {
            archives.add(found.get(PATCH));
        }
        for (String name : REQUIRED) {
            Path archive = found.get(name);
            if (archive == null) {
                String detail = "has no " + name
                        + "; give a folder with StarDat.mpq and BrooDat.mpq, or with the files extracted from them";
                throw new GameFileException(Fault.ARCHIVE, path, name, detail, null);
            }
            archives.add(archive);
        }
        return archives;
    }

    /** Lists a folder by lower-case name. Of names that differ only in case, the all-lower-case one wins. */
    static Map<String, Path> list(Path folder) throws IOException {
        Map<String, Path> byName = new HashMap<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                byName.merge(lowerName(entry), entry, BinaryOperator.maxBy(Comparator.naturalOrder()));
            }
        } catch (DirectoryIteratorException e) {
            throw Objects.requireNonNull(e.getCause());
        }
        return byName;
    }

    static String lowerName(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }

    /** Starts a spell of reading. Nothing is opened until a file is asked for. */
    public GameFiles read() {
        return archives.isEmpty() ? new ExtractedFiles(path, watched) : new ArchivedFiles(path, archives, options);
    }

    /** Fails unless every archive opens. */
    public void verify() throws GameFileException {
        try (ArchivedFiles files = new ArchivedFiles(path, archives, options)) {
            files.open();
        }
    }

    /** Tells whether these options choose the engine that reads this folder. */
    public boolean isReadWith(MpqOptions other) {
        return options.engine().name().equals(other.engine().name());
    }

    /** Tells whether what has been read from here is still what the folder would give. */
    public boolean isCurrent() {
        try {
            return findArchives(path).equals(archives) && watched.areUnchanged();
        } catch (GameFileException e) {
            return false;
        }
    }
}
