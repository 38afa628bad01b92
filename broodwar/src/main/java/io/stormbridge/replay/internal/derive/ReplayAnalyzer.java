package io.stormbridge.replay.internal.derive;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.Chk;
import io.stormbridge.chk.StartLocation;
import io.stormbridge.replay.Analysis;
import io.stormbridge.replay.CommandCursor;
import io.stormbridge.replay.CommandType;
import io.stormbridge.replay.Commands;
import io.stormbridge.replay.Header;
import io.stormbridge.replay.PlayerAnalysis;
import io.stormbridge.replay.Replay;
import io.stormbridge.replay.StartPosition;
import io.stormbridge.replay.internal.decode.PartReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Computes the {@link Analysis} of a replay. It counts each player's commands, finds the observers, assigns the teams,
 * and then derives the matchup and the likely winner. Each step depends on the steps before it.
 */
public final class ReplayAnalyzer {
    public static final int MILLIS_PER_FRAME = 42;
    static final double MILLIS_PER_MINUTE = 60_000;

    /** Nearly five days. The garbage in tournament files is in the hundreds of millions. */
    static final int MOST_PLAUSIBLE_FRAMES = 10_000_000;

    private static final int HOURS = 12;
    private static final int DEGREES_PER_HOUR = 30;
    /** Anticlockwise from the right, where 12 o'clock begins. */
    private static final int START_OF_NOON = 105;

    private ReplayAnalyzer() {}

    public static Analysis analyze(Replay replay) throws BroodWarException {
        return analyze(replay, new CommandCounts());
    }

    /** Also adds every command to {@code counts}. */
    public static Analysis analyze(Replay replay, CommandCounts counts) throws BroodWarException {
        Header header = replay.header();
        Commands commands = replay.commands();
        Optional<Chk> map = PartReader.ifSound(replay, replay::map);
        int frames = frames(header, commands);
        // Of a cut file, people can be judged only by the part whose commands remain.
        int seenFrames = commands.isComplete() ? frames : Math.min(frames, lastFrame(commands));
        Roster roster = new Roster(replay.players(), seenFrames);
        count(roster, commands, frames, counts);
        TeamRule rule = TeamRule.of(header.gameType(), replay.players());
        ObserverFinder.mark(roster.all(), rule, seenFrames);
        boolean randomTeams = rule == TeamRule.FORCES
                && RandomTeamMaps.includes(
                        map.map(Chk::title).orElse(header.mapName().toString()));
        if (randomTeams) {
            RandomTeamFinder.markOutsiders(roster);
        }
        if (!randomTeams || !RandomTeamFinder.assign(roster, commands)) {
            TeamFinder.assign(roster, rule);
        }
        roster.sortByTeam();
        return new Analysis(
                frames,
                map.map(Chk::width).orElse(header.mapWidth()),
                map.map(Chk::height).orElse(header.mapHeight()),
                players(roster, map),
                roster.matchup(),
                commands.isComplete() ? WinnerGuess.team(roster, header.gameType(), frames) : OptionalInt.empty(),
                replay.isPartial());
    }

    static int frames(Header header, Commands commands) {
        return header.frames() <= MOST_PLAUSIBLE_FRAMES ? (int) header.frames() : lastFrame(commands);
    }

    static int lastFrame(Commands commands) {
        int last = 0;
        for (CommandCursor command = commands.cursor(); command.next(); ) {
            last = Math.max(last, command.frame());
        }
        return last;
    }

    private static void count(Roster roster, Commands commands, int frames, CommandCounts counts) {
        int leaves = 0;
        PlayerTally saver = null;
        for (CommandCursor command = commands.cursor(); command.next(); ) {
            counts.count(command);
            PlayerTally sender = roster.withId(command.playerId());
            if (sender != null && command.type() != CommandType.UNKNOWN) {
                sender.count(command, frames);
                if (command.type() == CommandType.LEAVE_GAME) {
                    sender.leave(command, ++leaves);
                } else if (command.type() == CommandType.CHAT && saver == null) {
                    saver = sender;
                }
            }
        }
        // Chat carries the id of whoever saved the replay, whose own leaving ends it and is not recorded.
        if (saver != null && !saver.hasLeft()) {
            saver.leftAsNumber = leaves + 1;
        }
    }

    private static List<PlayerAnalysis> players(Roster roster, Optional<Chk> map) {
        List<StartLocation> starts = map.map(Chk::startLocations).orElse(List.of());
        List<PlayerAnalysis> players = new ArrayList<>();
        for (PlayerTally contender : roster.all()) {
            players.add(contender.result(starts.stream()
                    .filter(start -> start.player() == contender.player.slot())
                    .findFirst()
                    .map(start -> position(start, map.orElseThrow()))));
        }
        return players;
    }

    private static StartPosition position(StartLocation start, Chk map) {
        int up = map.height() * Chk.TILE_PIXELS / 2 - start.y();
        int right = start.x() - map.width() * Chk.TILE_PIXELS / 2;
        double degrees = Math.toDegrees(Math.atan2(up, right));
        int hour = Math.floorMod((int) Math.floor((START_OF_NOON - degrees) / DEGREES_PER_HOUR), HOURS);
        return new StartPosition(start.x(), start.y(), hour == 0 ? HOURS : hour);
    }
}
