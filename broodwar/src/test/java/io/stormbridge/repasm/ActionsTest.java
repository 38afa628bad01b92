package io.stormbridge.repasm;

import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.fixture.ReplayBuilder;
import io.stormbridge.replay.Generation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ActionsTest {
    private static final int STOP = 0x1A;

    @TempDir
    Path folder;

    @Test
    void commandsAreWordedAsInTheOriginalTrailingSpacesIncluded() throws IOException {
        ReplayBuilder replay = game(Generation.LEGACY)
                .command(1, 0, 0x09, 2, 0xF9, 0x0D, 12, 0)
                .command(2, 0, 0x0A, 0)
                .command(3, 0, 0x0C, 0x1F, 5, 0, 6, 0, 156, 0)
                .command(4, 0, 0x13, 0, 0)
                .command(5, 0, 0x14, 10, 0, 20, 0, 0, 0, 228, 0, 0)
                .command(6, 0, 0x15, 10, 0, 20, 0, 77, 0, 228, 0, 14, 1)
                .command(7, 0, 0x20, 0xFE, 0)
                .command(8, 0, 0x30, 5)
                .command(9, 0, 0x57, 6);
        assertThat(words(replay))
                .containsExactly(
                        "Select|3577,12 ",
                        "Shift Select|(lost vision on selected unit)",
                        "Build|Warp,(5,6),Pylon",
                        "Hotkey|Assign,10",
                        "Move|(10,20),0,228,0 ",
                        "Attack|(10,20),77,228,Shift-Queue ",
                        "Cancel Train|FE 00",
                        "Research|Siege Tank",
                        "Leave Game|player dropped");
    }

    @Test
    void remasteredCommandsReadLikeTheirForerunners() throws IOException {
        ReplayBuilder replay = game(Generation.MODERN_1_21)
                .command(1, 0, 0x63, 2, 0xF9, 0x0D, 0, 0, 12, 0, 0, 0)
                .command(2, 0, 0x60, 10, 0, 20, 0, 77, 0, 0, 0, 228, 0, 1)
                .command(3, 0, 0x61, 10, 0, 20, 0, 0, 0, 0, 0, 228, 0, 14, 0);
        assertThat(words(replay))
                .containsExactly("Select|3577,12 ", "Move|(10,20),77,228,Shift-Queue ", "Attack|(10,20),0,228, ");
    }

    @Test
    void aRemasteredSelectionInALegacyReplayListsOnlyItsOwnUnits() throws IOException {
        assertThat(words(game(Generation.LEGACY).group(1, 0, 0x63, 1, 7, 0, 0, 0, 0, STOP, 0)))
                .containsExactly("Select|7 ");
    }

    @Test
    void whatCrashedOrMisledTheOriginalIsListed() throws IOException {
        ReplayBuilder replay = game(Generation.LEGACY)
                .command(1, 0, 0x1F, 0xFF, 0xFF)
                .command(2, 0, 0xF0, 1, 2)
                .group(3, 0, 0x21, 0, 0, STOP, 1)
                .chat(4, 0, 1, "gg [sic]");
        assertThat(words(replay)).containsExactly("Train|", "!0xf0|01 02", "Cloak|00", "Stop|1", "Chat|\u0001gg ");
    }

    @Test
    void groupsSpanTheFrequencyAndEmptyOnesAreLeftOut() throws IOException {
        ActionsInfo info = get(stops(0, 237, 238, 5000), RepAsm.ALL_ACTIONS, 10).value();
        assertThat(info.groups()).extracting(List::size).containsExactly(2, 1, 1);
        assertThat(info.actions()).extracting(ActionInfo::time).containsExactly(0, 9, 10, 210);
    }

    @Test
    void theActionTypeIsAMaskAndLandingIsNoConstruction() throws IOException {
        ReplayBuilder replay = stops(1).construct(2, 0)
                .command(3, 0, 0x0C, 0x47, 5, 0, 6, 0, 111, 0)
                .command(4, 0, 0x30, 5)
                .command(5, 0, 0x32, 0);
        assertThat(get(replay, RepAsm.BUILD_ACTIONS | RepAsm.UPGRADE_ACTIONS, 0)
                        .value()
                        .actions())
                .extracting(ActionInfo::name)
                .containsExactly("Build", "Upgrade");
    }

    @Test
    void theApmSeriesLagsAfterAPauseAndEndsWhenThePlayerLeaves() throws IOException {
        ReplayBuilder replay = stops(0, 100, 5000, 5001).leave(5002, 0).command(5003, 0, STOP, 0);
        assertThat(get(replay, RepAsm.APM, 10).value().apm()).containsExactly(12, 6, 6, 6);
        assertThat(get(replay, RepAsm.APM, 0).errorCode()).isEqualTo(-1);
    }

    @Test
    void anUnknownPlayerIsErrorMinusTwo() throws IOException {
        RepAsmResult<ActionsInfo> result =
                get(ReplayBuilder.of(Generation.LEGACY).human(0, "Bob", 0), 0, 0);
        assertThat(result.errorCode()).isEqualTo(-2);
        assertThat(result.errorString()).isEqualTo("Unable to find player aNN");
    }

    private static ReplayBuilder game(Generation generation) {
        return ReplayBuilder.of(generation).human(0, "Ann", ReplayBuilder.TERRAN);
    }

    private static ReplayBuilder stops(int... frames) {
        ReplayBuilder replay = game(Generation.LEGACY);
        for (int frame : frames) {
            replay.command(frame, 0, STOP, 0);
        }
        return replay;
    }

    private List<String> words(ReplayBuilder replay) throws IOException {
        return get(replay, RepAsm.ALL_ACTIONS, 0).value().actions().stream()
                .map(action -> action.name() + "|" + action.params())
                .toList();
    }

    private RepAsmResult<ActionsInfo> get(ReplayBuilder replay, int actionType, int frequency) throws IOException {
        return RepAsm.getActions(Files.write(folder.resolve("game"), replay.build()), "aNN", actionType, frequency);
    }
}
