package io.stormbridge.replay;

import io.stormbridge.chk.UnitType;
import io.stormbridge.chk.Upgrade;
import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.fixture.ReplayBuilder;
import io.stormbridge.replay.opening.Opening;
import java.io.IOException;
import java.util.List;

/**
 * Writes one player's first orders, which must be given in order of time, in seconds. The player starts at tile 10, 10
 * and the opponent at 118, 118.
 */
final class StagedBuild {
    final ReplayBuilder replay = ReplayBuilder.of(Generation.LEGACY).gameType(GameType.MELEE.id());
    private int frame;

    StagedBuild(int race) {
        replay.human(0, "Player", race).human(1, "Opponent", race);
        replay.map(new ChkBuilder(128, 128)
                .startLocation(0, 320, 320)
                .startLocation(1, 3776, 3776)
                .build());
    }

    /** Sets the time of the next commands, and selects the units with these tags, if any are given. */
    StagedBuild at(int second, int... tags) {
        frame = second * 1000 / 42;
        int[] payload = new int[1 + 2 * tags.length];
        payload[0] = tags.length;
        for (int i = 0; i < tags.length; i++) {
            payload[1 + 2 * i] = tags[i];
        }
        return tags.length == 0 ? this : give(CommandType.SELECT, payload);
    }

    StagedBuild give(CommandType type, int... payload) {
        replay.command(frame, 0, type.id(), payload);
        return this;
    }

    StagedBuild train(String unit) {
        return give(CommandType.TRAIN, UnitType.named(unit).id(), 0);
    }

    StagedBuild morph(String unit) {
        return give(CommandType.UNIT_MORPH, UnitType.named(unit).id(), 0);
    }

    StagedBuild upgrade(String name) {
        return give(CommandType.UPGRADE, Upgrade.named(name).id());
    }

    StagedBuild build(String building, int tileX, int tileY) {
        return give(
                CommandType.BUILD,
                30,
                tileX,
                0,
                tileY,
                0,
                UnitType.named(building).id(),
                0);
    }

    /** Morphs five Drones at the usual times, which brings the supply to 9. */
    StagedBuild nineDrones() {
        for (int second : new int[] {1, 16, 25, 35, 42}) {
            at(second, 100 + second).morph("Drone");
        }
        return this;
    }

    Opening opening() throws IOException {
        at(400).give(CommandType.STOP, 0);
        return Opening.allOf(Replay.read(replay.rawChunks().build())).get(0);
    }

    /** Returns the steps as players write them, such as {@code 9 Overlord}, with the workers. */
    List<String> steps() throws IOException {
        return opening().steps().stream()
                .map(step -> step.supply() + " " + step.name() + (step.count() > 1 ? " x" + step.count() : ""))
                .toList();
    }
}
