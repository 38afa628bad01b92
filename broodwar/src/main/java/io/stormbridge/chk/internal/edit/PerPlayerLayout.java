package io.stormbridge.chk.internal.edit;

import io.stormbridge.chk.PerPlayer;
import io.stormbridge.chk.internal.section.SectionName;
import io.stormbridge.chk.internal.section.UnsignedFields;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Reads and writes the sections that hold a setting for each player: which units can be built (PUNI), upgrade levels
 * (UPGR, PUPx) and available techs (PTEC, PTEx). They share one layout: each player's values, then the values for
 * everyone, and then flags that say whether a player uses the values for everyone.
 *
 * @param arrays how many bytes make one value
 * @param usual the value for an id in a map without the section
 */
record PerPlayerLayout<T>(int arrays, IntFunction<T> usual, Function<int[], T> decode, Function<T, int[]> encode) {
    private static final int EVERYONE = -1;

    List<PerPlayer<T>> read(MergedSections stored, SectionName name, int count) {
        ByteBuffer data = content(stored, name, count);
        return IntStream.range(0, count)
                .mapToObj(id -> {
                    Map<Integer, T> exceptions = new HashMap<>();
                    for (int player = 0; player < PlayerAndForceSections.PLAYERS; player++) {
                        if (data.get(usesCommon(count, player, id)) == 0) {
                            exceptions.put(player, get(data, count, player, id));
                        }
                    }
                    return new PerPlayer<>(get(data, count, EVERYONE, id), exceptions);
                })
                .toList();
    }

    void write(ScenarioEdit edit, SectionName name, int count, int id, PerPlayer<T> value, String place) {
        put(edit.section(name, content(edit.old(), name, count)), count, id, value, place);
    }

    private ByteBuffer content(MergedSections stored, SectionName name, int count) {
        return stored.find(name).orElseGet(() -> {
            ByteBuffer data = UnsignedFields.allocate(name.size());
            for (int id = 0; id < count; id++) {
                put(data, count, id, new PerPlayer<>(usual.apply(id), Map.of()), name.text());
            }
            return data;
        });
    }

    private void put(ByteBuffer data, int count, int id, PerPlayer<T> value, String place) {
        for (int player : value.exceptions().keySet()) {
            UnsignedFields.require(player, 0, PlayerAndForceSections.PLAYERS - 1, place + ".exceptions." + player);
        }
        for (int player = EVERYONE; player < PlayerAndForceSections.PLAYERS; player++) {
            int[] bytes = encode.apply(value.get(player));
            for (int array = 0; array < arrays; array++) {
                UnsignedFields.put(data, cell(count, array, player, id), 1, bytes[array], place);
            }
            if (player != EVERYONE) {
                data.put(usesCommon(count, player, id), (byte)
                        (value.exceptions().containsKey(player) ? 0 : 1));
            }
        }
    }

    private T get(ByteBuffer data, int count, int player, int id) {
        return decode.apply(IntStream.range(0, arrays)
                .map(array -> UnsignedFields.u8(data, cell(count, array, player, id)))
                .toArray());
    }

    private int cell(int count, int array, int player, int id) {
        int row = player == EVERYONE
                ? arrays * PlayerAndForceSections.PLAYERS + array
                : array * PlayerAndForceSections.PLAYERS + player;
        return row * count + id;
    }

    private int usesCommon(int count, int player, int id) {
        return (arrays * (PlayerAndForceSections.PLAYERS + 1) + player) * count + id;
    }
}
