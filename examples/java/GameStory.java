import io.stormbridge.chk.PlayerSlot.Race;
import io.stormbridge.replay.Analysis;
import io.stormbridge.replay.ApmSeries;
import io.stormbridge.replay.BuildOrder;
import io.stormbridge.replay.Command;
import io.stormbridge.replay.GameType;
import io.stormbridge.replay.Header;
import io.stormbridge.replay.Player;
import io.stormbridge.replay.PlayerAnalysis;
import io.stormbridge.replay.Replay;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;

/** Tells the story of a replay: {@code java -cp 'target/stormbridge/lib/*' GameStory.java FILE}. */
public final class GameStory {
    private GameStory() {}

    public static void main(String[] args) throws IOException {
        Replay replay = Replay.read(Path.of(args[0])).salvage();
        replay.damage().forEach(damage -> System.out.println("Partial: " + damage.detail()));
        Analysis analysis = Analysis.of(replay);
        Header header = replay.header();
        System.out.println(analysis.matchup() + " on " + header.mapName().plain());
        System.out.println(header.knownGameType().map(GameType::label).orElse("A game") + " of "
                + analysis.duration().toSeconds() + " s");

        for (Player player : replay.players()) {
            String race = player.knownRace().map(Race::label).orElse("an unknown race");
            System.out.println(player.name().plain() + " plays " + race + " in team "
                    + analysis.player(player).team());
        }
        for (ApmSeries series : ApmSeries.allOf(replay, Duration.ofMinutes(2))) {
            System.out.println(series.player().name().plain() + " APM " + series.apm());
        }
        for (BuildOrder order : BuildOrder.allOf(replay)) {
            System.out.println(order.player().name().plain() + " opens with "
                    + order.steps().stream()
                            .filter(step -> step.kind() == BuildOrder.Kind.BUILDING)
                            .limit(3)
                            .map(step -> step.name() + " at " + step.time().toSeconds() + " s")
                            .toList());
        }
        for (Command command : replay.commands()) {
            if (command instanceof Command.Chat chat) {
                System.out.println(Analysis.timeOf(chat.frame()).toSeconds() + " s: "
                        + chat.text().plain());
            }
        }
        for (PlayerAnalysis winner : analysis.winners()) {
            System.out.println(winner.player().name().plain() + " probably won");
        }
    }
}
