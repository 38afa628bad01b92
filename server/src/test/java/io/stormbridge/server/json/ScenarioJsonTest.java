package io.stormbridge.server.json;

import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.chk.ReadOptions;
import io.stormbridge.chk.Scenario;
import io.stormbridge.chk.internal.SectionName;
import io.stormbridge.fixture.ChkBuilder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ScenarioJsonTest {
    private static final ReadOptions OPTIONS = ReadOptions.defaults();

    @Property(tries = 40, seed = "1")
    void anyScenarioComesBackFromJsonAndFromAnArchiveByteForByte(@ForAll long seed) throws IOException {
        byte[] scenario = randomScenario(new Random(seed));
        ByteArrayOutputStream json = new ByteArrayOutputStream();

        ScenarioJson.export(scenario, OPTIONS, json);
        Scenario built = ScenarioJson.build(json.toByteArray(), OPTIONS);

        assertThat(built.chk().toByteArray()).isEqualTo(scenario);
        assertThat(Scenario.read(built.toArchive(), OPTIONS).chk().toByteArray())
                .isEqualTo(scenario);
    }

    /** Sections of the right size, which the game would therefore read, hold arbitrary values. */
    private static byte[] randomScenario(Random random) {
        ChkBuilder map = new ChkBuilder(4, 4).title("Title");
        for (String name : List.of("OWNR", "SIDE", "FORC", "UNIT", "THG2", "MRGN", "TRIG", "MBRF", "UPRP", "SWNM")) {
            byte[] data = new byte[SectionName.valueOf(name).size()];
            for (int changes = random.nextInt(data.length); changes > 0; changes--) {
                data[random.nextInt(data.length)] = (byte) random.nextInt(1 << random.nextInt(9));
            }
            map.append(name, data);
        }
        return map.build();
    }
}
