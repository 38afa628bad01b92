import io.stormbridge.chk.Scenario;
import io.stormbridge.chk.UnitSettings;
import io.stormbridge.chk.UnitType;
import io.stormbridge.chk.WeaponSettings;
import io.stormbridge.chk.trigger.Action;
import io.stormbridge.chk.trigger.Condition;
import io.stormbridge.chk.trigger.PlayerGroup;
import io.stormbridge.chk.trigger.Trigger;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Copies a map, with a greeting and tougher marines: {@code HelloWorld IN OUT}. */
public class HelloWorld {
    private static final int GAUSS_RIFLE = 0;

    public static void main(String[] args) throws IOException {
        Scenario map = Scenario.read(Path.of(args[0]));

        UnitSettings marine = map.unitSettings()
                .get(UnitType.named("Marine").id())
                .withName("Super Marine")
                .withDefense(500, 0, 3)
                .withCost(100, 0, 360);
        Trigger hello = Trigger.of(PlayerGroup.ALL_PLAYERS)
                .when(new Condition.Always())
                .then(new Action.DisplayText("Hello, world!"));

        map.withUnitSettings(List.of(marine))
                .withWeaponSettings(List.of(new WeaponSettings(GAUSS_RIFLE, 20, 2)))
                .plusTriggers(hello)
                .save(Path.of(args[1]));
    }
}
