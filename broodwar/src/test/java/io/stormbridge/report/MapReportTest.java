package io.stormbridge.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.fixture.ChkBuilder;
import org.junit.jupiter.api.Test;

class MapReportTest {
    @Test
    void countsLeaveOutWhatLiesOffTheMap() {
        MapReport report = MapReport.of(new ChkBuilder(2, 2)
                .startLocation(0, 63, 63)
                .unit(0, 0, 64, 0)
                .unitSprite(205, 0, 1, 1)
                .unitSprite(205, 0, 1, 64)
                .sprite(1, 1, 1)
                .sprite(1, 2, 2)
                .sprite(1, 3, 3)
                .sprite(1, 900, 1)
                .parse());
        assertThat(report)
                .extracting(MapReport::unitCount, MapReport::unitSpriteCount, MapReport::spriteCount)
                .containsExactly(2, 1, 3);
    }
}
