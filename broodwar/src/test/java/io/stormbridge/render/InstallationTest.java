package io.stormbridge.render;

import static io.stormbridge.fixture.GameDataBuilder.color;
import static io.stormbridge.render.TerrainTest.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.fixture.BlteBuilder;
import io.stormbridge.fixture.CascBuilder;
import io.stormbridge.fixture.CascBuilder.Part;
import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.fixture.GameDataBuilder;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import io.stormbridge.repasm.RepAsm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Draws with the graphics of a Remastered installation. */
class InstallationTest {
    private static final String SPRITE = "unit\\1.grp";

    private final GameDataBuilder game =
            new GameDataBuilder().wide().tile(1, 200).unit(0, 10, 50);
    private final ChkBuilder map = new ChkBuilder(8, 8).fill(1).tileset(0).unit(0, 0, 50, 50);
    private final CascBuilder store = installed(game);

    @TempDir
    Path folder;

    @TempDir
    Path scratch;

    private static CascBuilder installed(GameDataBuilder game) {
        Map<String, byte[]> files = game.files();
        files.keySet().removeIf(name -> name.endsWith(".vx4"));
        return new CascBuilder().addAll(files);
    }

    private Picture render(GameData data) throws IOException {
        return MapRenderer.using(data).render(map.parse(), RenderOptions.ratio(1));
    }

    private Picture render() throws IOException {
        return render(GameData.open(store.write(folder)));
    }

    @Test
    void thePictureIsThatOfTheSameFilesExtracted() throws IOException {
        Picture picture = render();

        assertThat(at(picture, 50, 50)).isEqualTo(color(50));
        assertThat(picture.pixels())
                .isEqualTo(render(GameData.open(game.writeExtracted(scratch))).pixels());
        assertThat(picture.warnings()).isEmpty();
    }

    @Test
    void aTilesetThatIsNotInstalledIsNamed() {
        store.notInstalled("tileset/badlands.vx4ex").add("tileset/badlands.vx4ex", new byte[64]);

        assertThatThrownBy(this::render)
                .isInstanceOf(BroodWarException.class)
                .hasMessage(folder + ": tileset\\badlands.vx4ex is not installed");
    }

    @Test
    void aSpriteThatIsNotInstalledIsLeftOutWithAWarning() throws IOException {
        store.notInstalled(SPRITE);

        assertThat(render().warnings()).containsExactly("the game data has no picture for 1 of the map's objects");
    }

    @Test
    void markersStandInForTablesThatAreNotInstalled() throws IOException {
        store.notInstalled("arr/units.dat");

        assertThat(render().warnings())
                .containsExactly("arr\\units.dat is not installed, so markers stand in for sprites");
    }

    @Test
    void aDamagedSpriteIsAnError() {
        byte[] sprite = BlteBuilder.usual(game.files().get(SPRITE));
        store.edit(Part.STREAM, stream -> Arrays.equals(stream, sprite) ? BlteBuilder.usual(new byte[9]) : stream);

        assertThatThrownBy(this::render)
                .isInstanceOf(BroodWarException.class)
                .hasMessageContainingAll(SPRITE + " is damaged", "Scan and Repair");
    }

    @Test
    void anUpdateAfterOpeningIsNotTakenForDamage() throws IOException {
        GameData data = GameData.open(store.write(folder));
        installed(game.tile(1, 90).tile(2, 91)).generation(2).write(folder);

        assertThat(at(render(data), 0, 0)).isEqualTo(color(90));
    }

    @Test
    void oneArchiveLeftBesideTheInstallationIsIgnored() throws IOException {
        Files.writeString(folder.resolve("StarDat.mpq"), "left by an older version");

        assertThat(at(render(), 0, 0)).isEqualTo(color(200));
    }

    @Test
    void bothArchivesWinOverAnInstallation() throws IOException {
        new GameDataBuilder().tile(1, 70).writeArchives(folder);

        assertThat(at(render(), 0, 0)).isEqualTo(color(70));
    }

    private Map<String, ?> drawWithRepAsm(Path mpqDir, String picture) throws IOException {
        Path file = scratch.resolve("map.scx");
        ArchiveBuilder.starcraftMap(map.build()).write(file);
        return RepAsm.jpgFromScmRatio(mpqDir, file, scratch.resolve(picture), 1).toPhp();
    }

    @Test
    void repAsmDrawsFromAnInstallationAndNoticesAnUpdate() throws IOException {
        drawWithRepAsm(store.write(folder), "before.jpg");
        installed(game.tile(1, 90).tile(2, 91)).generation(2).write(folder);
        drawWithRepAsm(folder, "after.jpg");
        drawWithRepAsm(game.writeExtracted(scratch.resolve("extracted")), "expected.jpg");

        assertThat(scratch.resolve("after.jpg")).hasSameBinaryContentAs(scratch.resolve("expected.jpg"));
        assertThat(Files.mismatch(scratch.resolve("before.jpg"), scratch.resolve("after.jpg")))
                .isPositive();
    }

    @Test
    void repAsmSaysWhyAnInstallationDoesNotOpen() throws IOException {
        store.editText(Part.CONFIG, config -> config.replace("= s1", "= w3")).write(folder);

        assertThat(String.valueOf(drawWithRepAsm(folder, "out.jpg").get("ErrorString")))
                .startsWith("Unable to load file " + folder)
                .contains("another game (w3)");
    }
}
