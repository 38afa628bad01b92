package io.stormbridge.render.internal.casc;

import io.stormbridge.render.internal.casc.BucketIndex.Place;
import io.stormbridge.render.internal.casc.CascException.Kind;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The folder {@code Data/data}: the packed files in {@code data.NNN}, and the indexes that find them by stored key. */
final class DataFolder {
    /** Two hexadecimal digits of bucket, and eight of generation. */
    private static final Pattern INDEX_NAME = Pattern.compile("0[0-9a-f]{9}\\.idx");

    /** The game's indexes have 128 KiB. */
    private static final int MAX_INDEX_BYTES = 4 << 20;

    /** Leaves room for a table of chunks before the largest file, even if that is not compressed. */
    private static final int MAX_PACKED_BYTES = CascStore.MAX_FILE_BYTES + (1 << 20);

    /** An update can leave an outdated record beside the good one, so a few places are tried. */
    private static final int MAX_TRIES = 4;

    private final StoreFolder folder;
    private final Map<Integer, String> indexNames = new TreeMap<>();
    private final Map<Integer, BucketIndex> indexes = new TreeMap<>();

    /** Reads the newest index of each bucket. */
    DataFolder(StoreFolder folder) throws CascException {
        this.folder = folder;
        folder.names().stream()
                .filter(INDEX_NAME.asMatchPredicate())
                .sorted()
                .forEach(name -> indexNames.put(HexFormat.fromHexDigits(name, 0, 2), name));
        for (Map.Entry<Integer, String> newest : indexNames.entrySet()) {
            String name = newest.getValue();
            indexes.put(newest.getKey(), BucketIndex.parse(folder.read(name, MAX_INDEX_BYTES), folder.describe(name)));
        }
    }

    /**
     * Returns a file's plain bytes, checked against its content key.
     *
     * @param storedKeys the packed forms to look for, in order
     * @param limit the most bytes that the file may have
     * @param part what messages call the file
     */
    byte[] read(CascKey content, List<CascKey> storedKeys, int limit, String part) throws CascException {
        CascException firstFailure = null;
        for (Place place : places(storedKeys)) {
            try {
                return readAt(place, content, limit, part);
            } catch (CascException e) {
                firstFailure = firstFailure == null ? e : firstFailure;
            }
        }
        throw firstFailure != null ? firstFailure : explainAbsence(storedKeys, part);
    }

    /** Searches every index, since a record need not lie in the bucket of its key. */
    private List<Place> places(List<CascKey> storedKeys) {
        List<Place> places = new ArrayList<>();
        for (CascKey key : storedKeys) {
            for (BucketIndex index : indexes.values()) {
                places.addAll(index.find(key));
                if (places.size() >= MAX_TRIES) {
                    return places.subList(0, MAX_TRIES);
                }
            }
        }
        return places;
    }

    private byte[] readAt(Place place, CascKey content, int limit, String part) throws CascException {
        if (place.length() > MAX_PACKED_BYTES) {
            throw CascException.damaged(part, "its index claims " + place.length() + " packed bytes");
        }
        String file = String.format(Locale.ROOT, "data.%03d", place.file());
        byte[] plain =
                BlteDecoder.decode(folder.readRange(file, place.offset(), (int) place.length(), part), limit, part);
        if (!content.isMd5Of(plain)) {
            throw CascException.damaged(part, "its MD5 differs from its content key");
        }
        return plain;
    }

    /** A file that no index has was never installed, unless the index that would have it is lost or damaged. */
    private CascException explainAbsence(List<CascKey> storedKeys, String part) {
        for (CascKey key : storedKeys) {
            int bucket = BucketIndex.bucketOf(key);
            String name = indexNames.get(bucket);
            BucketIndex index = indexes.get(bucket);
            if (name == null || index == null) {
                String lost = folder.describe(HexFormat.of().toHexDigits((byte) bucket)) + "*.idx";
                return CascException.damaged("the installation", lost + ", the index of " + part + ", is missing");
            }
            if (!index.isIntact()) {
                return CascException.damaged(folder.describe(name), "it fails its checksum, and lacks " + part);
            }
        }
        return new CascException(Kind.NOT_INSTALLED, part + " is not installed", null);
    }
}
