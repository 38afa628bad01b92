package io.stormbridge.render.internal.casc;

import io.stormbridge.render.internal.casc.CascException.Kind;
import io.stormbridge.render.internal.casc.EncodingTable.Encodings;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The files of a StarCraft: Remastered installation. It holds no file open, and is safe for many threads.
 *
 * <p>A read takes four steps. The {@link RootPathList} gives the path's content key, which is the MD5 of the file. The
 * {@link EncodingTable} turns that into a stored key. A {@link BucketIndex} tells where in the data files that key lies,
 * and {@link BlteDecoder} unpacks the bytes there. The path list and the encoding table are themselves stored in this
 * way, and {@link BuildInfo} and {@link BuildConfig} lead to them.
 */
public final class CascStore {
    /** The file whose presence marks the folder of an installation. */
    public static final String MARKER = BuildInfo.FILE;

    /** Several times the size of the path list, and of any file that a picture needs. */
    static final int MAX_FILE_BYTES = 32 << 20;

    private static final int MAX_TEXT_BYTES = 1 << 20;
    private static final String DATA = "data";

    private final String version;
    private final DataFolder objects;
    private final EncodingTable encodings;
    private final RootPathList paths;

    private CascStore(String version, BuildConfig config, DataFolder objects) throws CascException {
        this.version = version;
        this.objects = objects;
        List<CascKey> storedKeys = List.of(config.storedEncoding());
        encodings = new EncodingTable(objects.read(config.encoding(), storedKeys, MAX_FILE_BYTES, EncodingTable.PART));
        paths = new RootPathList(readContent(config.root(), RootPathList.PART));
    }

    /**
     * Reads the tables of the current build.
     *
     * @param watcher hears of each file and folder before it is read, so that the caller can notice an update
     */
    public static CascStore open(Path folder, Consumer<Path> watcher) throws CascException {
        StoreFolder top = StoreFolder.top(folder, watcher);
        BuildInfo build = BuildInfo.parse(top.read(MARKER, MAX_TEXT_BYTES));
        StoreFolder data;
        BuildConfig config;
        try {
            data = top.folder(dataFolderName(top));
            config = readConfig(data, build.buildKey());
        } catch (CascException e) {
            // Some games keep their configuration elsewhere, which is no damage.
            if (e.kind() == Kind.DAMAGED) {
                BuildConfig.requireStarCraft(build.product());
            }
            throw e;
        }
        try {
            return new CascStore(build.version(), config, new DataFolder(data.folder(DATA)));
        } catch (CascException e) {
            if (e.kind() != Kind.NOT_INSTALLED) {
                throw e;
            }
            throw new CascException(e.kind(), e.getMessage() + "; let Battle.net finish installing or updating", e);
        }
    }

    /** StarCraft has {@code Data}. A folder such as {@code SC2Data} is looked into so as to name the other game. */
    private static String dataFolderName(StoreFolder top) {
        return top.names().stream()
                .filter(name -> name.endsWith(DATA))
                .min(Comparator.comparingInt(String::length))
                .orElse(DATA);
    }

    private static BuildConfig readConfig(StoreFolder data, CascKey buildKey) throws CascException {
        String name = buildKey.toString();
        StoreFolder folder = data.folder("config").folder(name.substring(0, 2)).folder(name.substring(2, 4));
        return BuildConfig.parse(folder.read(name, MAX_TEXT_BYTES), buildKey);
    }

    /** Returns the game's version, such as {@code 1.23.10.13515}, or an empty text if none is recorded. */
    public String version() {
        return version;
    }

    /**
     * Returns a file's verified content, or null if the game has no such path. Letter case and the kind of slash do not
     * matter.
     *
     * @throws CascException if the game has the path, but its file is not installed or cannot be read
     */
    public byte @Nullable [] read(String path) throws CascException {
        CascKey content = paths.find(path);
        return content == null ? null : readContent(content, path);
    }

    private byte[] readContent(CascKey content, String part) throws CascException {
        Encodings entry = encodings.find(content);
        if (entry == null) {
            throw CascException.damaged(EncodingTable.PART, "it has no entry for " + part);
        }
        if (entry.size() > MAX_FILE_BYTES) {
            throw CascException.damaged(part, "it claims to be larger than " + (MAX_FILE_BYTES >> 20) + " MiB");
        }
        byte[] plain = objects.read(content, entry.storedKeys(), (int) entry.size(), part);
        if (plain.length != entry.size()) {
            throw CascException.damaged(part, "it has " + plain.length + " bytes, not " + entry.size());
        }
        return plain;
    }
}
