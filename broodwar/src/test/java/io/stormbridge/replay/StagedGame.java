package io.stormbridge.replay;

import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.fixture.ReplayBuilder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;

/** Writes a replay from what each person does, with times in seconds. A person's slot is also their player id. */
final class StagedGame {
    static final int SCV = 7;
    static final int MARINE = 0;

    private record Event(int frame, IntConsumer write) {}

    private final ReplayBuilder replay = ReplayBuilder.of(Generation.LEGACY);
    private final List<Event> events = new ArrayList<>();
    private int seconds = 900;

    /** Starts a game of fifteen minutes, with one person for each stored team that is given. */
    StagedGame(int gameType, int... storedTeams) {
        replay.gameType(gameType).map(new ChkBuilder(64, 64).build());
        for (int slot = 0; slot < storedTeams.length; slot++) {
            replay.human(slot, "Player " + slot, ReplayBuilder.TERRAN).team(slot, storedTeams[slot]);
        }
    }

    StagedGame(GameType type, int... storedTeams) {
        this(type.id(), storedTeams);
    }

    StagedGame lasts(int length) {
        seconds = length;
        return this;
    }

    StagedGame computer(int slot, int storedTeam) {
        replay.computer(slot, "Computer", ReplayBuilder.ZERG).team(slot, storedTeam);
        return this;
    }

    /** Has these people play an ordinary game to its end. */
    StagedGame play(int... slots) {
        Arrays.stream(slots).forEach(slot -> playsUntil(slot, seconds));
        return this;
    }

    /** Has someone train a worker every 15 seconds, and order a building every minute. */
    StagedGame playsUntil(int slot, int end) {
        for (int second = 1; second < end; second += 15) {
            trains(slot, second, SCV);
        }
        for (int second = 60; second < end; second += 60) {
            builds(slot, second);
        }
        return commandsUntil(slot, end);
    }

    /** Has someone send units somewhere every three seconds. */
    StagedGame commandsUntil(int slot, int end) {
        for (int second = 1; second < end; second += 3) {
            at(second, frame -> replay.command(frame, slot, 0x14, 1, 0, 1, 0, 0, 0, 228, 0, 0));
        }
        return this;
    }

    StagedGame trains(int slot, int second, int unit) {
        return at(second, frame -> replay.command(frame, slot, 0x1F, unit, 0));
    }

    StagedGame builds(int slot, int second) {
        return at(second, frame -> replay.construct(frame, slot));
    }

    /** Has someone send a list of allies, to which the game adds the sender. */
    StagedGame allies(int slot, int second, int... others) {
        int[] list = Arrays.copyOf(others, others.length + 1);
        list[others.length] = slot;
        return at(second, frame -> replay.ally(frame, slot, list));
    }

    StagedGame team(int second, int a, int b) {
        return allies(a, second, b).allies(b, second, a);
    }

    StagedGame sharesVision(int slot, int... others) {
        int bits = Arrays.stream(others).map(other -> 1 << other).sum() | 1 << slot;
        return at(10, frame -> replay.command(frame, slot, 0x0D, bits, 0));
    }

    StagedGame leaves(int slot, int second) {
        return at(second, frame -> replay.leave(frame, slot));
    }

    StagedGame drops(int slot, int second) {
        return at(second, frame -> replay.command(frame, slot, 0x57, 6));
    }

    StagedGame savedBy(int slot) {
        return at(5, frame -> replay.chat(frame, slot, 0, "gl hf"));
    }

    /** Writes the replay and analyses it. Call it once, since it adds the commands each time. */
    Analysis analysis() throws IOException {
        events.sort(Comparator.comparingInt(Event::frame));
        events.forEach(event -> event.write().accept(event.frame()));
        return Analysis.of(
                Replay.read(replay.frames(frameOf(seconds)).rawChunks().build()));
    }

    /** Returns the slots by team, as in {@code 01 v 23, watched by 4, won by 23}. */
    String outcome() throws IOException {
        Analysis analysis = analysis();
        Map<Integer, String> teams = new TreeMap<>();
        analysis.players()
                .forEach(person ->
                        teams.merge(person.team(), "" + person.player().slot(), String::concat));
        String winners = analysis.winnerTeam().isEmpty()
                ? ""
                : ", won by " + teams.get(analysis.winnerTeam().getAsInt());
        String watchers = analysis.players().stream()
                .filter(PlayerAnalysis::observer)
                .map(PlayerAnalysis::team)
                .distinct()
                .map(team -> ", watched by " + teams.remove(team))
                .collect(Collectors.joining());
        return String.join(" v ", teams.values()) + watchers + winners;
    }

    private StagedGame at(int second, IntConsumer write) {
        events.add(new Event(frameOf(second), write));
        return this;
    }

    private static int frameOf(int second) {
        return second * 1000 / 42;
    }
}
