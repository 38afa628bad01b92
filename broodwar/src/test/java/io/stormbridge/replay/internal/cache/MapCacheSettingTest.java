package io.stormbridge.replay.internal.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MapCacheSettingTest {
    private static final long HEAP = 1L << 30;

    @ParameterizedTest
    @CsvSource({"off, 0", "OFF, 0", "0, 0", "5000, 5000", "2k, 2048", "' 64M ', 67108864", "8G, 8589934592"})
    void aSizeHasAnOptionalUnit(String value, long bytes) {
        assertThat(MapCacheSetting.bytes(null, value, HEAP)).isEqualTo(bytes);
    }

    @Test
    void thePropertyComesBeforeTheVariable() {
        assertThat(MapCacheSetting.bytes("1K", "off", HEAP)).isEqualTo(1024);
        assertThat(MapCacheSetting.bytes("", "off", HEAP)).isZero();
    }

    @Test
    void theDefaultShrinksWithTheHeap() {
        assertThat(MapCacheSetting.bytes(null, "", HEAP)).isEqualTo(32 << 20);
        assertThat(MapCacheSetting.bytes(null, null, 32 << 20)).isEqualTo(4 << 20);
    }

    @ParameterizedTest
    @ValueSource(strings = {"on", "-1", "1.5G", "64MB", "99999999999G"})
    void anythingElseIsRefusedByName(String value) {
        assertThatThrownBy(() -> MapCacheSetting.bytes(null, value, HEAP))
                .hasMessage("STORMBRIDGE_MAP_CACHE must be a size such as 64M, or off, not '" + value + "'");
    }
}
