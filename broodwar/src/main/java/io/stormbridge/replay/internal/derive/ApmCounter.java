package io.stormbridge.replay.internal.derive;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.replay.ApmSeries;
import io.stormbridge.replay.CommandCursor;
import io.stormbridge.replay.Commands;
import io.stormbridge.replay.Player;
import io.stormbridge.replay.Replay;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Computes one player's actions per minute (APM) for each period of a game. It also computes the effective rate (EAPM),
 * which counts only the commands that {@link EapmFilter} accepts.
 */
public final class ApmCounter implements Consumer<CommandCursor> {
    private final EapmFilter effectiveness = new EapmFilter();
    private final Player player;
    private final long gameMillis;
    private final long periodMillis;
    private final int[] all;
    private final int[] effective;

    private ApmCounter(Player player, long gameMillis, long periodMillis) {
        this.player = player;
        this.gameMillis = gameMillis;
        this.periodMillis = periodMillis;
        // A short last period is merged into the one before it. Otherwise one command in it would be a spike.
        int periods = gameMillis == 0 ? 0 : (int) Math.max(1, (gameMillis + periodMillis / 2) / periodMillis);
        all = new int[periods];
        effective = new int[periods];
    }

    public static List<ApmSeries> of(Replay replay, long periodMillis) throws BroodWarException {
        Commands commands = replay.commands();
        int frames = Math.min(ReplayAnalyzer.frames(replay.header(), commands), ReplayAnalyzer.MOST_PLAUSIBLE_FRAMES);
        long gameMillis = millis(commands.isComplete() ? frames : Math.min(frames, ReplayAnalyzer.lastFrame(commands)));
        return PerHumanDispatch.follow(replay, player -> new ApmCounter(player, gameMillis, periodMillis)).stream()
                .map(pace -> new ApmSeries(pace.player, pace.rates(pace.all), pace.rates(pace.effective)))
                .toList();
    }

    @Override
    public void accept(CommandCursor command) {
        boolean counts = effectiveness.accept(command);
        long time = millis(command.frame());
        if (time <= gameMillis && all.length > 0) {
            int period = (int) Math.min(time / periodMillis, all.length - 1);
            all[period]++;
            effective[period] += counts ? 1 : 0;
        }
    }

    private List<Integer> rates(int[] counts) {
        return IntStream.range(0, counts.length)
                .mapToObj(i -> {
                    long length = i == counts.length - 1 ? gameMillis - i * periodMillis : periodMillis;
                    return (int) (counts[i] * ReplayAnalyzer.MILLIS_PER_MINUTE / length + 0.5);
                })
                .toList();
    }

    private static long millis(int frames) {
        return (long) frames * ReplayAnalyzer.MILLIS_PER_FRAME;
    }
}
