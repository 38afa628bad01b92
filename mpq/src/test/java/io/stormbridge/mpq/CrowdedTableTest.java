package io.stormbridge.mpq;

import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.mpq.fixture.ArchiveBuilder;
import io.stormbridge.mpq.fixture.ArchiveImage;
import java.io.IOException;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CrowdedTableTest {
    private static final int SLOTS = 1024;

    /** A freed slot cuts some entries off from their probes. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void anArchiveThatHasAnsweredManyLongProbesAnswersAsAFreshOne(int freedSlots) throws IOException {
        ArchiveBuilder builder = new ArchiveBuilder().slots(SLOTS).flags().withoutListfile();
        for (int i = 0; i < SLOTS; i++) {
            builder.locale(i % 2 * 0x409).add("name" + i / 2, "x");
        }
        ArchiveImage image = new ArchiveImage(builder);
        for (int i = 0; i < freedSlots; i++) {
            image.setSlot(100 + 500 * i, ArchiveImage.BLOCK_INDEX, -1);
        }
        byte[] bytes = image.bytes();

        try (MpqArchive worn = Mpq.open(bytes, MpqOptions.defaults())) {
            for (int i = 0; i < SLOTS; i++) {
                assertThat(worn.find("absent" + i)).isEmpty();
            }
            for (int i = 0; i < SLOTS; i++) {
                try (MpqArchive fresh = Mpq.open(bytes, MpqOptions.defaults())) {
                    Optional<MpqEntry> expected = fresh.find("name" + i / 2, i % 2 * 0x409);
                    assertThat(expected.isPresent() || freedSlots > 0).isTrue();
                    assertThat(worn.find("name" + i / 2, i % 2 * 0x409)).isEqualTo(expected);
                }
            }
        }
    }
}
