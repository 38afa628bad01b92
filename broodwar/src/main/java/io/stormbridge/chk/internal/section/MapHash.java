package io.stormbridge.chk.internal.section;

import com.dynatrace.hash4j.hashing.HashStream64;
import com.dynatrace.hash4j.hashing.Hashing;
import io.stormbridge.chk.Chk;
import io.stormbridge.chk.Sprite;
import io.stormbridge.chk.Unit;
import java.nio.ByteBuffer;

/**
 * Computes the same fingerprint of a map as the tool bwmapimage. It is an XXH64 hash of the tiles as stored, then the
 * units, and then the sprites that are not units.
 */
public final class MapHash {
    private static final long SEED = 0xDADA;

    private MapHash() {}

    public static String of(Chk map, ByteBuffer storedTiles) {
        HashStream64 input = Hashing.xxh64(SEED).hashStream();
        byte[] tiles = new byte[storedTiles.limit()];
        storedTiles.get(0, tiles);
        input.putBytes(tiles);
        for (Unit unit : map.units()) {
            if (map.contains(unit.x(), unit.y())) {
                int amount = unit.isMineralField() || unit.isGeyser() ? (int) unit.resources() : 0;
                put(input, unit.x(), unit.y(), unit.typeId(), unit.owner(), amount);
            }
        }
        for (Sprite sprite : map.sprites()) {
            if (sprite.isUnit() && map.contains(sprite.x(), sprite.y())) {
                put(input, sprite.x(), sprite.y(), sprite.typeId(), sprite.owner(), 0);
            }
        }
        for (Sprite sprite : map.sprites()) {
            if (!sprite.isUnit() && map.contains(sprite.x(), sprite.y())) {
                put(input, sprite.x(), sprite.y(), sprite.typeId());
            }
        }
        return Long.toHexString(input.getAsLong());
    }

    private static void put(HashStream64 input, int... values) {
        for (int value : values) {
            input.putInt(value);
        }
    }
}
