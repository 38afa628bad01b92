package io.stormbridge.repasm;

import static io.stormbridge.fixture.ReplayBuilder.PROTOSS;
import static io.stormbridge.fixture.ReplayBuilder.TERRAN;
import static io.stormbridge.fixture.ReplayBuilder.ZERG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import io.stormbridge.chk.ReadOptions;
import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.fixture.ReplayBuilder;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import io.stormbridge.replay.Generation;
import io.stormbridge.replay.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepAsmTest {
    private final ChkBuilder map =
            new ChkBuilder(64, 64).title("Plains").startLocation(0, 1024, 128).startLocation(1, 128, 1024);

    private ReplayBuilder duel(Generation generation) {
        return ReplayBuilder.of(generation)
                .human(0, "Ann", TERRAN)
                .human(1, "Bob", ZERG)
                .construct(10, 0)
                .construct(20, 1)
                .map(map.build());
    }

    private static RepAsmResult<ReplayInfo> load(byte[] file) {
        return RepAsm.loadReplay(file, ReadOptions.defaults());
    }

    private static ReplayInfo info(ReplayBuilder game) {
        return load(game.build()).value();
    }

    @Test
    void propertiesComeInTheOriginalsOrderWithoutTheAbsentOnes() {
        assertThat(String.join(
                        " ", load(duel(Generation.LEGACY).build()).toPhp().keySet()))
                .isEqualTo("ErrorCode ErrorString NumPlayer GameLength GameDate GameName GameType IsBroodWar Winner"
                        + " IsFPREP IsRWT Players Matchup Version Map");
    }

    @ParameterizedTest
    @CsvSource({"EARLY, 1.16", "LEGACY, 1.16", "MODERN, 1.18", "MODERN_1_21, 1.21"})
    void everyGenerationLoadsEvenAfterLongIdleness(Generation generation, String version) {
        ReplayInfo info = info(duel(generation).leave(12_000, 0));
        assertThat(info.version().versionName()).isEqualTo(version);
        assertThat(info.matchup()).isEqualTo("TvZ");
        assertThat(info.winner()).contains(new WinnerInfo(Text.of("Bob"), 100));
        assertThat(info.players()).map(PlayerInfo::startingLocation12).containsExactly(12, -1);
        assertThat(info.map()).isEqualTo(new MapInfo(Text.of("Plains"), 64, 64, 0, List.of(12)));
    }

    @Test
    void apmLeavesOutTwoMinutesAndCountsAChatLineOnce() {
        ReplayBuilder game = duel(Generation.LEGACY).frames(4285).construct(2854, 0);
        game.chat(2855, 0, 0, "gg").construct(3000, 0);
        assertThat(info(game).players()).map(PlayerInfo::apm).containsExactly(2, 0);
    }

    @Test
    void aLeaveAfterACloakIsSeenButNotOneAfterACommandThatTheOriginalDoesNotKnow() {
        ReplayBuilder game =
                duel(Generation.LEGACY).group(30, 0, 0x21, 0, 0, 0x57, 1).group(40, 1, 0x63, 0, 1, 0x57, 1);
        assertThat(info(game).players()).map(PlayerInfo::didLeave).containsExactly(true, false);
    }

    @Test
    void alliesWithSharedVictoryFormATeamAndEqualNamesAreToldApart() {
        ReplayBuilder game = duel(Generation.LEGACY).human(2, "Ann", PROTOSS).construct(30, 2);
        ReplayInfo info = info(game.ally(40, 0, 2).ally(50, 2, 0));
        assertThat(info.matchup()).isEqualTo("TPvZ");
        assertThat(info.teams().get(0)).map(player -> player.name().toString()).containsExactly("Ann.2", "Ann");
    }

    @Test
    void coloursComeFromTheMapUnlessTheReplayStoresItsOwn() {
        map.colors(7, 6, 5, 4, 3, 2, 1, 0);
        assertThat(info(duel(Generation.MODERN_1_21).customColor(1, 0xF40404)).players())
                .map(PlayerInfo::colorHtml)
                .containsExactly(0xDCDC3C, 0xFF0000);
    }

    @Test
    void anUnknownRaceIsNamedSo() {
        assertThat(info(duel(Generation.LEGACY).computer(2, "Odd", 6)).matchup())
                .isEqualTo("TvZvU");
    }

    @Test
    void badReplaysGiveTheOriginalsCodes(@TempDir Path folder) {
        byte[] file = duel(Generation.LEGACY).build();
        assertThat(RepAsm.loadReplay(folder.resolve("missing")).toPhp())
                .containsExactly(entry("ErrorCode", 2L), entry("ErrorString", "No such file or directory"));
        assertThat(RepAsm.loadReplay(Path.of("")).errorCode()).isEqualTo(2);
        assertThat(RepAsm.loadReplay(folder).errorCode()).isEqualTo(-5);
        assertThat(load(map.build()).errorCode()).isEqualTo(-5);
        assertThat(load(Arrays.copyOf(file, 16)).errorCode()).isEqualTo(-5);
        assertThat(load(Arrays.copyOf(file, 50)).errorCode()).isEqualTo(-4);
        RepAsmResult<ReplayInfo> cutInMap = load(Arrays.copyOf(file, file.length - 1));
        assertThat(cutInMap.errorString()).isEqualTo("Invalid replay : No UNIT section");
        assertThat(cutInMap.explanation()).contains("cut short in its map");
    }

    @Test
    void aMapLoadsUnderAnyNameEvenWithShortTiles(@TempDir Path folder) throws IOException {
        byte[] scenario = map.with("MTXM", new byte[10]).build();
        for (byte[] content :
                List.of(scenario, ArchiveBuilder.starcraftMap(scenario).build())) {
            RepAsmResult<MapInfo> result = RepAsm.loadScm(Files.write(folder.resolve("phpA1b2C3"), content));
            assertThat(result.value().name()).hasToString("Plains");
            assertThat(result.toPhp().keySet()).containsExactly("Map", "ErrorCode", "ErrorString");
        }
    }

    @Test
    void aLargeStringTableNamesTheMapButAWideOneDoesNotAsInTheOriginal(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("map");
        byte[] large = Arrays.copyOf(ChkBuilder.join(ChkBuilder.u16(1, 4), ChkBuilder.u8('B', 'i', 'g')), 300_000);
        Files.write(
                file,
                new ChkBuilder(64, 64)
                        .with("SPRP", ChkBuilder.u16(1, 0))
                        .with("STR ", large)
                        .build());
        assertThat(RepAsm.loadScm(file).value().name()).hasToString("Big");
        Files.write(file, map.wideStrings().build());
        assertThat(RepAsm.loadScm(file).value().name()).hasToString("Unnamed map");
    }

    @Test
    void badMapsGiveTheOriginalsTexts(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("map");
        assertThat(RepAsm.loadScm(file).errorString()).isEqualTo("Unable to load file " + file);
        assertThat(RepAsm.loadScm(Files.writeString(file, "no map at all")).errorString())
                .isEqualTo("Unable to load file " + file);
        Files.write(file, new ArchiveBuilder().add("other", new byte[1]).build());
        assertThat(RepAsm.loadScm(file).errorString()).isEqualTo("Unable to load file staredit\\scenario.chk");
        Files.write(
                file, ArchiveBuilder.starcraftMap(map.without("ERA ").build()).build());
        assertThat(RepAsm.loadScm(file).errorString()).isEqualTo("Section 'ERA ' not present");
    }
}
