package io.stormbridge.render.internal.casc;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The configuration file of one build (version) of the game. It gives the keys of the two tables that every look-up
 * needs. The file has lines of {@code name = word word}.
 *
 * @param root the content key of the {@link RootPathList}
 * @param encoding the content key of the {@link EncodingTable}
 * @param storedEncoding the stored key of that table, which cannot be looked up in the table itself
 */
record BuildConfig(CascKey root, CascKey encoding, CascKey storedEncoding) {
    static final String PART = "the build configuration";

    /** Blizzard's codes for StarCraft and for its public test version. */
    private static final Set<String> STARCRAFT = Set.of("s1", "s1t");

    /** Parses the file, after checking it against the build key, which is its MD5. */
    static BuildConfig parse(byte[] file, CascKey buildKey) throws CascException {
        if (!buildKey.isMd5Of(file)) {
            throw CascException.damaged(PART, "its MD5 differs from the build key " + buildKey);
        }
        Map<String, List<String>> settings = new HashMap<>();
        for (String line : BuildInfo.contentLines(file)) {
            String[] sides = line.split("=", 2);
            if (sides.length == 2) {
                settings.putIfAbsent(sides[0].strip(), List.of(sides[1].strip().split("\\s+", -1)));
            }
        }
        requireStarCraft(word(settings, "build-uid", 0));
        return new BuildConfig(key(settings, "root", 0), key(settings, "encoding", 0), key(settings, "encoding", 1));
    }

    /** Refuses the code of another game. An empty code says nothing, and passes. */
    static void requireStarCraft(String product) throws CascException {
        if (!product.isEmpty() && !STARCRAFT.contains(product)) {
            throw CascException.otherGame(product);
        }
    }

    private static CascKey key(Map<String, List<String>> settings, String name, int position) throws CascException {
        CascKey key = CascKey.parse(word(settings, name, position));
        if (key == null) {
            throw CascException.damaged(PART, "it lacks a key for \"" + name + "\"");
        }
        return key;
    }

    private static String word(Map<String, List<String>> settings, String name, int position) {
        List<String> words = settings.getOrDefault(name, List.of());
        return position < words.size() ? words.get(position) : "";
    }
}
