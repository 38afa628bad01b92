package io.stormbridge.render.internal.data;

import io.stormbridge.internal.FolderListing;
import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.render.internal.data.GameFileException.Fault;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the game's files from its MPQ archives. The archives are searched in order, and the first match is used. */
final class ArchivedFiles extends GameFiles {
    private final List<Path> paths;
    private final MpqOptions options;
    private final List<MpqArchive> archives = new ArrayList<>();

    ArchivedFiles(Path folder, List<Path> paths, MpqOptions options) {
        super(folder);
        this.paths = paths;
        this.options = options;
    }

    void open() throws GameFileException {
        for (Path path : paths.subList(archives.size(), paths.size())) {
            try {
                archives.add(Mpq.open(path, options));
            } catch (MpqException e) {
                String detail = "cannot open " + path.getFileName() + ": " + e.detail();
                throw new GameFileException(Fault.ARCHIVE, folder, FolderListing.lowerName(path), detail, e);
            }
        }
    }

    @Override
    byte @Nullable [] find(String name) throws GameFileException {
        open();
        try {
            for (MpqArchive archive : archives) {
                Optional<MpqEntry> entry = archive.find(name);
                if (entry.isPresent()) {
                    checkSize(name, entry.get().size());
                    return archive.read(entry.get());
                }
            }
            return null;
        } catch (MpqException e) {
            throw damaged(name, e.detail(), e);
        }
    }

    @Override
    public void close() {
        archives.forEach(MpqArchive::close);
        archives.clear();
    }
}
