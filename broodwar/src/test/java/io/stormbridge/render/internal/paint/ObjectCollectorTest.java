package io.stormbridge.render.internal.paint;

import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.render.internal.data.ObjectLook;
import org.junit.jupiter.api.Test;

class ObjectCollectorTest {
    @Test
    void aFloodOfDoodadsIsNotKeptAndLeavesRoomForUnits() {
        ObjectCollector crowd = new ObjectCollector();
        PlacedObject start = new PlacedObject(ObjectLook.start(0), 5, 5);

        for (int i = 0; i < 5 * ObjectCollector.MAX_DRAWN; i++) {
            crowd.add(new PlacedObject(ObjectLook.sprite(1, 0), 9, 9));
        }
        crowd.add(start);

        assertThat(crowd.toList()).hasSize(ObjectCollector.MAX_DRAWN + 2).endsWith(start);
    }
}
