import io.stormbridge.replay.Analysis;
import io.stormbridge.replay.ApmSeries;
import io.stormbridge.replay.BuildOrder;
import io.stormbridge.replay.Command;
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
        System.out.println(Analysis.of(replay).matchup() + " on "
                + replay.header().mapName().plain());

        for (ApmSeries series : ApmSeries.allOf(replay, Duration.ofMinutes(2))) {
            System.out.println(series.player().name().plain() + " APM " + series.apm());
        }
        for (BuildOrder order : BuildOrder.allOf(replay)) {
            System.out.println(order.player().name().plain() + " opens with "
                    + order.steps().stream()
                            .filter(step -> step.kind() == BuildOrder.Kind.BUILDING)
                            .limit(3)
                            .map(BuildOrder.Step::name)
                            .toList());
        }
        for (Command command : replay.commands()) {
            if (command instanceof Command.Chat chat) {
                System.out.println(Analysis.timeOf(chat.frame()).toSeconds() + " s: "
                        + chat.text().plain());
            }
        }
    }
}
