import io.stormbridge.chk.Area;
import io.stormbridge.chk.Location;
import io.stormbridge.chk.Scenario;
import io.stormbridge.chk.UnitType;
import io.stormbridge.chk.trigger.Action;
import io.stormbridge.chk.trigger.Comparison;
import io.stormbridge.chk.trigger.Condition;
import io.stormbridge.chk.trigger.PlayerGroup;
import io.stormbridge.chk.trigger.Trigger;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;

/** Copies a map, with triggers that run twelve times a second and fill its centre: {@code HyperTriggers IN OUT}. */
public class HyperTriggers {
    public static void main(String[] args) throws IOException {
        Scenario map = Scenario.read(Path.of(args[0]));
        int x = map.chk().width() / 2;
        int y = map.chk().height() / 2;
        map = map.plusLocation("Spawn", Area.ofTiles(x - 2, y - 2, x + 2, y + 2));
        Location spawn = map.location("Spawn").orElseThrow();

        PlayerGroup first = PlayerGroup.player(0);
        UnitType zergling = UnitType.named("Zergling");
        Trigger swarm = Trigger.of(first)
                .when(new Condition.Commands(first, zergling, Comparison.AT_MOST, 199))
                .then(new Action.CreateUnit(first, zergling, 1, spawn))
                .preserved();

        // The game looks at triggers every two seconds, and also whenever a wait ends. These go last, so that they
        // hold up no other trigger's waits.
        Trigger hyper = Trigger.of(PlayerGroup.ALL_PLAYERS)
                .when(new Condition.Always())
                .then(Collections.nCopies(63, new Action.Wait(0)).toArray(Action[]::new))
                .then(new Action.PreserveTrigger());

        map.plusTriggers(swarm, hyper, hyper, hyper, hyper).save(Path.of(args[1]));
    }
}
