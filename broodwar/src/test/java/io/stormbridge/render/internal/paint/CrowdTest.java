package io.stormbridge.render.internal.paint;

import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.render.internal.data.Look;
import org.junit.jupiter.api.Test;

class CrowdTest {
    @Test
    void aFloodOfDoodadsIsNotKeptAndLeavesRoomForUnits() {
        Crowd crowd = new Crowd();
        Placed start = new Placed(Look.start(0), 5, 5);

        for (int i = 0; i < 5 * Crowd.MAX_DRAWN; i++) {
            crowd.add(new Placed(Look.sprite(1, 0), 9, 9));
        }
        crowd.add(start);

        assertThat(crowd.toList()).hasSize(Crowd.MAX_DRAWN + 2).endsWith(start);
    }
}
