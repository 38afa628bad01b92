package io.stormbridge.render.internal.data;

import io.stormbridge.internal.FolderListing;
import io.stormbridge.internal.SafeMessages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the game's files from a folder that they were extracted to. Names match in any letter case. */
final class ExtractedFiles extends GameFiles {
    private final Map<Path, Map<String, Path>> listings = new HashMap<>();
    private final WatchedFiles watched;

    ExtractedFiles(Path folder, WatchedFiles watched) {
        super(folder);
        this.watched = watched;
    }

    @Override
    byte @Nullable [] find(String name) throws GameFileException {
        try {
            Path file = locate(name);
            if (file == null || !Files.isRegularFile(file)) {
                return null;
            }
            watched.add(file);
            checkSize(name, Files.size(file));
            return Files.readAllBytes(file);
        } catch (GameFileException e) {
            throw e;
        } catch (IOException e) {
            throw damaged(name, SafeMessages.cause(e), e);
        }
    }

    /** Steps only through listed entries, so that a name from images.tbl cannot lead out of the folder. */
    private @Nullable Path locate(String name) throws IOException {
        Path at = folder;
        for (String step : name.toLowerCase(Locale.ROOT).split("[\\\\/]", -1)) {
            Map<String, Path> listing = listings.get(at);
            if (listing == null) {
                listing = Files.isDirectory(at) ? FolderListing.byLowerName(at) : Map.of();
                listings.put(at, listing);
            }
            Path next = listing.get(step);
            if (next == null) {
                // The file may come later. The top folder is not watched, since pictures may be written to it.
                watched.add(at.equals(folder) ? folder.resolve(step) : at);
                return null;
            }
            at = next;
        }
        return at;
    }

    @Override
    public void close() {
        listings.clear();
    }
}
