package io.stormbridge.chk;

import static io.stormbridge.fixture.ChkBuilder.join;
import static io.stormbridge.fixture.ChkBuilder.u16;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stormbridge.chk.PlayerSlot.Controller;
import io.stormbridge.chk.PlayerSlot.Race;
import io.stormbridge.chk.TechSettings.Availability;
import io.stormbridge.chk.UpgradeSettings.Levels;
import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEngine;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioTest {
    private static final String OLD_SOUND = "staredit\\wav\\old.wav";
    private static final byte[] WAVE = "RIFF....WAVE".getBytes(ISO_8859_1);

    @TempDir
    Path folder;

    static Scenario open(ChkBuilder map) throws IOException {
        return Scenario.read(map.build(), ReadOptions.defaults());
    }

    static byte[] section(Scenario map, String name) {
        Section last = map.chk().sections().stream()
                .filter(each -> each.name().equals(name))
                .reduce((earlier, later) -> later)
                .orElseThrow();
        return Arrays.copyOfRange(map.chk().toByteArray(), last.offset() + 8, last.offset() + 8 + last.length());
    }

    private static List<String> changed(Scenario before, Scenario after) {
        List<String> old = before.chk().sections().stream().map(Section::name).toList();
        return after.chk().sections().stream()
                .map(Section::name)
                .filter(name -> !old.contains(name) || !Arrays.equals(section(before, name), section(after, name)))
                .toList();
    }

    @Test
    void anEditChangesOnlyItsOwnSections() throws IOException {
        Scenario map =
                open(new ChkBuilder(4, 4).append("junk", u16(1, 2)).append(ChkBuilder.section("cut!", 99, u16(7))));
        assertThat(changed(map, map.withTitle("New"))).containsExactly("STR ");
        assertThat(changed(map, map.withTileset(Tileset.ICE))).containsExactly("ERA ");
        assertThat(changed(map, map.plusLocation("Here", Area.ofTiles(0, 0, 1, 1))))
                .containsExactly("STR ", "MRGN");
        assertThat(map.withUnitSettings(map.unitSettings()).withTitle(map.title()))
                .isSameAs(map);
    }

    @Test
    void aSectionThatIsStackedInsideAnotherCanGrow() throws IOException {
        byte[] hidden = ChkBuilder.section("UNIT", ChkBuilder.unitRecord(1, 0, 0, 5, 5, 0));
        Scenario map = open(new ChkBuilder(4, 4)
                .without("UNIT")
                .append(join(
                        ChkBuilder.section("wrap", hidden),
                        ChkBuilder.section("back", -hidden.length - 8, new byte[0]))));
        Scenario edited = map.plusUnits(List.of(Unit.of(UnitType.named("Zerg Drone"), 1, 9, 9)));
        assertThat(edited.units()).extracting(Unit::serial).containsExactly(1L, 2L);
        assertThat(changed(map, edited)).containsExactly("UNIT");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Café", "투혼 맵", "地图 ☃", "Wyspa Łez", "ȣ", "ö", "ġŲ", "\uFEFF", "\uFFFD", "\u0085", "🙂"})
    void textInAnyScriptReadsBack(String text) throws IOException {
        Scenario map = open(new ChkBuilder(2, 2)).plusLocation(text + "!", new Area(0, 0, 1, 1));
        assertThat(map.location(text + "!")).isPresent();
        assertThat(map.withTitle(text).chk().title()).isEqualTo(text);
    }

    @Test
    void utf8ThatAlsoReadsAsKoreanSurvivesLaterEditsAndSaving() throws IOException {
        Scenario map = open(new ChkBuilder(2, 2))
                .withTitle("Wyspa Łez")
                .withDescription("ȣ")
                .withTitle("Plain");
        assertThat(Chk.read(map.toArchive()).description()).isEqualTo("ȣ");
    }

    @Test
    void aKoreanMapWhoseTextPassesAsUtf8TakesTextThatItsPageLacks() throws IOException {
        Scenario map = open(new ChkBuilder(2, 2).title("대한민국 만세".getBytes(TextEncoding.KOREAN)))
                .withDescription("호")
                .withSwitchNames(Map.of(0, "Brücke"));
        map = map.withForces(Collections.nCopies(4, new Force("Wyspa Łez i gęsi", false, false, false, false)));
        assertThat(map.forces().get(0).name()).isEqualTo("Wyspa Łez i gęsi");
        assertThat(map.switchNames()).containsValue("Brücke");
        assertThat(map.chk().description()).isEqualTo("호");
    }

    @Test
    void halfASurrogatePairIsRefusedAsSuch() throws IOException {
        Scenario map = open(new ChkBuilder(2, 2));
        assertThatThrownBy(() -> map.withTitle("\uD83D")).hasMessageContaining("surrogate");
    }

    @Test
    void aKoreanMapStaysInItsCodePage() throws IOException {
        Scenario map = open(new ChkBuilder(2, 2).description("대한민국 만세".getBytes(TextEncoding.KOREAN)));
        assertThat(map.withTitle("투혼").chk().titleBytes()).isEqualTo("투혼".getBytes(TextEncoding.KOREAN));
    }

    @Test
    void textBeyondTheNarrowTableNeedsRemastered() throws IOException {
        Map<Integer, String> names =
                IntStream.range(0, 100).boxed().collect(Collectors.toMap(i -> i, i -> i + "x".repeat(1000)));
        Scenario map = open(new ChkBuilder(2, 2));
        assertThatThrownBy(() -> map.withSwitchNames(names)).hasMessageContaining("64 KiB");
        Scenario wide = map.withVersion(206).withSwitchNames(names);
        assertThat(wide.switchNames()).isEqualTo(names);
        assertThat(wide.title()).isEqualTo("Test map");
        assertThat(wide.chk().sections())
                .extracting(Section::name)
                .contains("STRx")
                .doesNotContain("STR ");
    }

    @Test
    void playersForcesAndColoursReadBack() throws IOException {
        Scenario map = open(new ChkBuilder(2, 2).wideStrings());
        List<PlayerSlot> players = new ArrayList<>(map.players());
        players.set(1, new PlayerSlot(Controller.COMPUTER, Race.ZERG, 2, PlayerColor.ofId(9)));
        players.set(2, new PlayerSlot(Controller.HUMAN, Race.RANDOM, 0, PlayerColor.ofRgb(0x123456)));
        List<Force> forces = new ArrayList<>(map.forces());
        forces.set(2, new Force("Swarm", false, true, false, true));
        Scenario edited = map.withPlayers(players).withForces(forces);
        assertThat(edited.players()).isEqualTo(players);
        assertThat(edited.forces()).isEqualTo(forces);
        assertThat(section(edited, "OWNR")[1]).isEqualTo((byte) 5);
    }

    @Test
    void settingsReadBackAndLieWhereTheGameReadsThem() throws IOException {
        var unit = new UnitSettings(
                new UnitType(7), false, "Bob", 1.5, 2, 3, 4, 5, 6, new PerPlayer<>(true, Map.of(1, false)));
        var upgrade = new UpgradeSettings(
                Upgrade.named("Charon Boosters"), false, 1, 2, 3, 4, 5, 6, new PerPlayer<>(new Levels(1, 9), Map.of()));
        var tech = new TechSettings(
                Tech.named("lockdown"),
                false,
                1,
                2,
                3,
                4,
                new PerPlayer<>(Availability.DISABLED, Map.of(3, Availability.RESEARCHED)));
        var properties = List.of(new UnitProperties(64, 1, 2, 3, 4, 5, 6, 7, 8));
        Scenario map = open(new ChkBuilder(2, 2))
                .withUnitSettings(List.of(unit))
                .withUpgradeSettings(List.of(upgrade))
                .withTechSettings(List.of(tech))
                .withUnitProperties(properties);
        assertThat(map.unitSettings()).filteredOn(each -> !each.useDefaults()).containsExactly(unit);
        assertThat(map.upgradeSettings().get(54)).isEqualTo(upgrade);
        assertThat(map.techSettings().get(1)).isEqualTo(tech);
        assertThat(map.unitProperties()).isEqualTo(properties);
        assertThat(section(map, "UPGx")[62 + 2 * (61 + 54)]).isEqualTo((byte) 2);
        assertThat(section(map, "PUPx")[24 * 61 + 54]).isEqualTo((byte) 9);
        assertThat(section(map, "PTEx")[(12 + 3) * 44 + 1]).isOne();
    }

    @Test
    void unitsAreFoundBySerialTypeOwnerAreaAndLink() throws IOException {
        Unit entrance = new Unit(5, 40, 40, 134, 0x200, 0, 0, 0, 100, 100, 100, 0, 0, 0, 0, 6);
        Unit exit = new Unit(6, 100, 100, 134, 0x200, 0, 0, 1, 100, 100, 100, 0, 0, 0, 0, 5);
        Units units = open(new ChkBuilder(4, 4).unit(0, 0, 8, 8))
                .plusUnits(List.of(entrance, exit))
                .units();
        assertThat(units.bySerial(6)).contains(exit);
        assertThat(units.ofType("zerg nydus canal").ownedBy(0)).containsExactly(entrance);
        assertThat(units.within(Area.ofTiles(1, 1, 2, 2))).containsExactly(entrance);
        assertThat(units.ownedBy(0).linkedTo(entrance)).contains(exit);
        assertThat(units.linkedTo(units.get(0))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"java,false", "java,true", "stormlib,false", "stormlib,true"})
    void savingKeepsOtherFilesAndAddsSounds(String engine, boolean protect) throws IOException {
        byte[] scenario =
                open(new ChkBuilder(4, 4)).withSounds(List.of(OLD_SOUND)).chk().toByteArray();
        byte[] archive = ArchiveBuilder.starcraftMap(protect ? new byte[1] : scenario)
                .add(OLD_SOUND, WAVE)
                .locale(0x409)
                .add(protect ? ArchiveBuilder.SCENARIO : "other", scenario)
                .build();
        if (protect) {
            archive[4] = 0x7F;
        }
        Scenario map = Scenario.read(
                archive, ReadOptions.defaults().withMpq(MpqOptions.defaults().withEngine(MpqEngine.named(engine))));
        assertThat(map.toArchive()).isEqualTo(archive);

        Path file = folder.resolve("out.scx");
        map.withTitle("Saved").plusSound("staredit\\wav\\new.wav", WAVE).save(file);
        assertThat(Scenario.read(file).title()).isEqualTo("Saved");
        assertThat(Scenario.read(file).sounds()).containsExactly(OLD_SOUND, "staredit\\wav\\new.wav");
        try (MpqArchive saved = Mpq.open(file)) {
            assertThat(saved.read(OLD_SOUND)).isEqualTo(WAVE);
            assertThat(saved.read("staredit\\wav\\new.wav")).isEqualTo(WAVE);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.scx", "out.chk"})
    void savingAnEditAddsTheVerificationCodeThatMapsUsuallyHave(String name) throws Exception {
        Scenario edited = open(new ChkBuilder(2, 2)).withTitle("New");
        edited.save(folder.resolve(name));
        Scenario saved = Scenario.read(folder.resolve(name));
        assertThat(changed(edited, saved)).containsExactly("VCOD");
        assertThat(MessageDigest.getInstance("SHA-256").digest(section(saved, "VCOD")))
                .asHexString()
                .isEqualToIgnoringCase("c13ca25290b5d075eae9705d68a7b8c30af498c36c10e138627f8b49b795392f");
    }

    @Test
    void savingLeavesAMapsOwnVerificationCodeAndAnUneditedMapAlone() throws IOException {
        Scenario own = open(new ChkBuilder(2, 2).with("VCOD", new byte[1040])).withTitle("New");
        assertThat(Chk.read(own.toArchive())).isEqualTo(own.chk());
        Scenario unedited = open(new ChkBuilder(2, 2));
        assertThat(Chk.read(unedited.toArchive())).isEqualTo(unedited.chk());
    }

    @Test
    void savingOverwritesOnlyWhenToldTo() throws IOException {
        Scenario map = open(new ChkBuilder(2, 2));
        Path file = Files.writeString(folder.resolve("taken.chk"), "mine");
        assertThatThrownBy(() -> map.save(file)).hasMessageEndingWith("taken.chk: the file exists");
        assertThat(file).hasContent("mine");
        map.save(file, StandardCopyOption.REPLACE_EXISTING);
        assertThat(file).hasBinaryContent(map.chk().toByteArray());
    }
}
