package io.stormbridge.render.internal.data;

import static io.stormbridge.fixture.GameDataBuilder.color;
import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.fixture.GameDataBuilder;
import io.stormbridge.mpq.fixture.Corpus;
import io.stormbridge.render.internal.data.TileColors.Origin;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TileColorSurveyTest {
    @Test
    void aTileGetsItsMeanColourAndItsEdition(@TempDir Path folder) throws IOException {
        GameDataBuilder game = new GameDataBuilder().tile(1, (x, y) -> x < 16 ? 2 : 4);
        Path classic = game.writeArchives(folder.resolve("classic"));
        Path remastered = game.wide().tile(40, 9).writeExtracted(folder.resolve("remastered"));
        TileColors table = TileColorSurvey.measure(classic, remastered, 0);
        assertThat(table.color(1)).isEqualTo(color(3));
        assertThat(table.origin(1)).isEqualTo(Origin.CLASSIC);
        assertThat(table.color(40)).isEqualTo(color(9));
        assertThat(table.origin(40)).isEqualTo(Origin.REMASTERED);
        assertThat(table.origin(2)).isEqualTo(Origin.BLANK);
    }

    @Test
    void theBuiltInTablesAreWhatTheGraphicsMeasure() throws IOException {
        for (int tileset = 0; tileset < TilesetGraphics.COUNT; tileset++) {
            TileColors measured =
                    TileColorSurvey.measure(Corpus.path("gamedata"), Corpus.path("gamedata/remastered"), tileset);
            assertThat(TileColors.builtIn(tileset).toBytes()).isEqualTo(measured.toBytes());
        }
    }
}
