package io.stormbridge.chk;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** bwmapimage's fingerprint of a map: the tiles as stored, then the units, then the plain sprites. */
final class MapHash {
    private static final long SEED = 0xDADA;
    private static final int UNIT_BYTES = 5 * Integer.BYTES;

    private MapHash() {}

    static String of(Chk map, ByteBuffer storedTiles) {
        int records = map.units().size() + map.sprites().size();
        ByteBuffer input = ByteBuffer.allocate(storedTiles.limit() + records * UNIT_BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(storedTiles.duplicate());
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
        return Long.toHexString(Xxh64.hash(input.flip(), SEED));
    }

    private static void put(ByteBuffer input, int... values) {
        for (int value : values) {
            input.putInt(value);
        }
    }
}
