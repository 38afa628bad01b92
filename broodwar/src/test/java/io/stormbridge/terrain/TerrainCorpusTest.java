package io.stormbridge.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.stormbridge.chk.Chk;
import io.stormbridge.internal.LittleEndian;
import io.stormbridge.mpq.fixture.Corpus;
import io.stormbridge.report.internal.detail.TerrainEntry;
import io.stormbridge.terrain.internal.Footprint;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;

/** Compares the grids with those of the running game, and the bases and distances with those of the library BWEM. */
class TerrainCorpusTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int PATHS_PER_MAP = 25;

    private record Recording(String name, Chk map, JsonNode expected) {}

    private static List<Recording> recordings() throws IOException {
        List<Recording> recordings = new ArrayList<>();
        try (DirectoryStream<Path> maps = Files.newDirectoryStream(Corpus.path("terrain"), "*.sc[mx]")) {
            for (Path map : maps) {
                String name = map.getFileName().toString().replaceFirst("\\.sc.$", "");
                try (InputStream in =
                        new GZIPInputStream(Files.newInputStream(map.resolveSibling(name + ".json.gz")))) {
                    recordings.add(new Recording(name, Chk.read(map), JSON.readTree(in)));
                }
            }
        }
        assertThat(recordings).isNotEmpty();
        return recordings;
    }

    @Test
    void theGridsAreTheGames() throws IOException {
        for (Recording recording : recordings()) {
            JsonNode ours = JSON.valueToTree(TerrainEntry.of(recording.map));
            for (String grid : List.of("walkable", "buildable", "height")) {
                assertThat(ours.get(grid).equals(recording.expected.get(grid)))
                        .as(recording.name + " " + grid)
                        .isTrue();
            }
        }
    }

    @Test
    void nineInTenBasesAreWithinATileOfBwems() throws IOException {
        int near = 0;
        int ours = 0;
        int theirs = 0;
        for (Recording recording : recordings()) {
            List<Base> bases = Terrain.of(recording.map).bases();
            ours += bases.size();
            for (JsonNode expected : recording.expected.get("bases")) {
                theirs++;
                near += bases.stream().anyMatch(base -> matches(base, expected)) ? 1 : 0;
            }
        }
        assertThat((double) near).isGreaterThanOrEqualTo(0.9 * Math.max(ours, theirs));
    }

    private static boolean matches(Base base, JsonNode expected) {
        return Math.abs(base.tileX() - expected.get("tileX").asInt()) <= 1
                && Math.abs(base.tileY() - expected.get("tileY").asInt()) <= 1
                && base.start() == expected.get("start").asBoolean();
    }

    /** BWEM measures from unwalkable points too, and only approximates the shortest way, so the median is compared. */
    @Test
    void distancesAreInLineWithBwems() throws IOException {
        for (Recording recording : recordings()) {
            Terrain terrain = Terrain.of(recording.map);
            List<Double> ratios = new ArrayList<>();
            for (JsonNode path : recording.expected.get("paths")) {
                int expected = path.get("pixels").asInt();
                if (expected > 0 && ratios.size() < PATHS_PER_MAP) {
                    terrain.groundDistance(
                                    path.at("/from/0").asInt(),
                                    path.at("/from/1").asInt(),
                                    path.at("/to/0").asInt(),
                                    path.at("/to/1").asInt())
                            .ifPresent(pixels -> ratios.add((double) pixels / expected));
                }
            }
            assertThat(ratios).as(recording.name).hasSize(PATHS_PER_MAP);
            ratios.sort(null);
            assertThat(ratios.get(PATHS_PER_MAP / 2)).as(recording.name).isCloseTo(1, withinPercentage(10));
        }
    }

    @Test
    void theFootprintsAreThoseOfTheGamesUnitTable() throws IOException {
        byte[] units = Files.readAllBytes(Corpus.path("gamedata/arr/units.dat"));
        int placementSizes = 11_284;
        int compared = 0;
        for (int type = 0; type < 228; type++) {
            Footprint footprint = Footprint.ofType(type);
            if (footprint != null) {
                compared++;
                assertThat(new int[] {footprint.width() * 32, footprint.height() * 32})
                        .as("type " + type)
                        .containsExactly(
                                LittleEndian.u16(units, placementSizes + 4 * type),
                                LittleEndian.u16(units, placementSizes + 4 * type + 2));
            }
        }
        assertThat(compared).isGreaterThan(80);
    }
}
