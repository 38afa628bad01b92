package io.stormbridge.report;

import io.stormbridge.broodwar.internal.Sha256;
import io.stormbridge.chk.Chk;
import io.stormbridge.chk.StartLocation;
import io.stormbridge.chk.internal.derived.DerivedValue;
import java.util.List;

/**
 * The facts of a map. The components' names are the fields of its JSON, wherever that is written. Later releases may
 * add components, so get one from {@link #of}.
 *
 * @param chkSha256 the SHA-256 of the scenario, in lower-case hexadecimal
 * @param chkBytes the size of the scenario
 * @param title the title with its colour codes
 * @param titleStripped the title without colour codes, trimmed
 * @param description the description with its colour codes
 * @param encoding {@code cp949} (also for plain ASCII), {@code cp1252}, {@code utf8}, {@code mixed}, or another
 *     name from {@link io.stormbridge.chk.TextEncoding#name()}
 * @param width in tiles
 * @param height in tiles
 * @param tilesetId 0 to 7
 * @param tilesetName such as {@code Jungle World}
 * @param mapHash see {@link Chk#mapHash}
 * @param unitCount the units that lie on the map, with start locations and units placed as sprites
 * @param unitSpriteCount how many of those are placed as sprites
 * @param spriteCount the plain sprites that lie on the map
 * @param startLocations in file order; a player can have several
 */
public record MapReport(
        String chkSha256,
        int chkBytes,
        String title,
        String titleStripped,
        String description,
        String encoding,
        int width,
        int height,
        int tilesetId,
        String tilesetName,
        String mapHash,
        int unitCount,
        int unitSpriteCount,
        int spriteCount,
        List<StartLocation> startLocations) {
    private static final int BYTES_PER_START = 32;
    private static final DerivedValue<String> SHA_256 = DerivedValue.text(map -> Sha256.of(map.asByteBuffer()));
    private static final DerivedValue<MapReport> REPORT = new DerivedValue<>(MapReport::describe, MapReport::heapBytes);

    /** Keeps a copy of the list. */
    public MapReport {
        startLocations = List.copyOf(startLocations);
    }

    /** Describes a map. */
    public static MapReport of(Chk map) {
        return REPORT.of(map);
    }

    /** Returns the SHA-256 of a map's scenario, without the work for the rest of the report. */
    static String sha256(Chk map) {
        return SHA_256.of(map);
    }

    private long heapBytes() {
        long characters = (long) title.length() + titleStripped.length() + description.length();
        return Character.BYTES * characters + (long) BYTES_PER_START * startLocations.size();
    }

    private static MapReport describe(Chk map) {
        int units = (int) map.units().stream()
                .filter(unit -> map.contains(unit.x(), unit.y()))
                .count();
        int unitSprites = countSprites(map, true);
        return new MapReport(
                sha256(map),
                map.asByteBuffer().remaining(),
                map.title(),
                map.strippedTitle(),
                map.description(),
                map.encoding().name(),
                map.width(),
                map.height(),
                map.tileset().id(),
                map.tileset().displayName(),
                map.mapHash(),
                units + unitSprites,
                unitSprites,
                countSprites(map, false),
                map.startLocations());
    }

    private static int countSprites(Chk map, boolean units) {
        return (int) map.sprites().stream()
                .filter(sprite -> sprite.isUnit() == units && map.contains(sprite.x(), sprite.y()))
                .count();
    }
}
