package io.stormbridge.render.internal.data;

import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.chk.Tileset;
import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.mpq.fixture.Corpus;
import io.stormbridge.terrain.internal.TileFlags;
import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TileFlagSurveyTest {
    /** The first cells of the tile have one VF4 word, and the others have another. */
    @ParameterizedTest
    @CsvSource({"12, 5, 0, 4, 4095", "11, 5, 2, 2, 2047", "11, 3, 1, 0, 65535", "1, 8, 3, 3, 65534"})
    void aTileGetsItsHeightAndWalkableCells(int cells, int word, int otherWord, int height, int walkable) {
        byte[] vf4 = ChkBuilder.u16(
                IntStream.range(0, 16).map(i -> i < cells ? word : otherWord).toArray());
        byte[] cv5 = new byte[2 * TileFlags.GROUP_BYTES];
        cv5[TileFlags.GROUP_BYTES + 2] = (byte) 0x80;
        cv5[22] = 1;
        TileFlags flags = TileFlags.derive(cv5, vf4);
        assertThat(flags.height(0)).isEqualTo(height);
        assertThat(flags.walkableCells(0)).isEqualTo(walkable);
        assertThat(IntStream.of(0, 16).filter(flags::isBuildable)).containsExactly(0);
        assertThat(IntStream.of(0, 1, 31, 32).filter(flags::isKnown)).containsExactly(0, 31);
    }

    @Test
    void theBuiltInTablesAreWhatTheGamesFilesGive() throws IOException {
        for (Tileset tileset : Tileset.values()) {
            TileFlags derived = TileFlagSurvey.derive(Corpus.path("gamedata/remastered"), tileset);
            assertThat(TileFlags.builtIn(tileset).toBytes()).isEqualTo(derived.toBytes());
        }
    }
}
