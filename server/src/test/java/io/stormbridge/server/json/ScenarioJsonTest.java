package io.stormbridge.server.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.chk.Chk;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.chk.Scenario;
import io.stormbridge.chk.internal.section.SectionName;
import io.stormbridge.fixture.ChkBuilder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    /** The last column is what release 0.1.0 exported for the title. */
    @ParameterizedTest
    @CsvSource({
        "Rush Hour Ⅲ, x-windows-949, Rush Hour ¥²",
        "Höhle, UTF-8, H철hle",
        "don´t, windows-1252, don큧",
        "Остров, windows-1251, Îñòðîâ"
    })
    void garbledTextFromTheFirstReleaseBuildsTheBytesThatItCameFrom(String title, Charset charset, String garbled)
            throws IOException {
        byte[] scenario = new ChkBuilder(2, 2).title(title.getBytes(charset)).build();
        String json = export(scenario);
        assertThat(json).contains(title);
        json = json.replace(title, garbled);

        assertThat(build(json).chk().toByteArray()).isEqualTo(scenario);
        assertThat(build(json).title()).isEqualTo(title);
    }

    @Test
    void anEditToAListLeavesItsGarbledEntriesAsTheyWere() throws IOException {
        ReadOptions russian = OPTIONS.withEncoding(Charset.forName("windows-1251"));
        Scenario map =
                Scenario.read(new ChkBuilder(2, 2).build(), russian).withSwitchNames(Map.of(0, "Остров", 1, "Gate"));
        String json = export(map.chk().toByteArray());
        assertThat(json).contains("Остров");

        assertThat(build(json.replace("Остров", "Îñòðîâ").replace("\"Gate\"", "\"Door\""))
                        .switchNames())
                .isEqualTo(Map.of(0, "Остров", 1, "Door"));
    }

    @Test
    void aMapOfPureAsciiTakesTextInSeveralScripts() throws IOException {
        String json =
                export(new ChkBuilder(2, 2).title("Title").description("About").build());

        Chk built = build(json.replace("\"Title\"", "\"Wyspa Łez\"").replace("\"About\"", "\"섬 ȣ\""))
                .chk();

        assertThat(built.title()).isEqualTo("Wyspa Łez");
        assertThat(built.description()).isEqualTo("섬 ȣ");
    }

    private static String export(byte[] scenario) throws IOException {
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        ScenarioJson.export(scenario, OPTIONS, json);
        return json.toString(UTF_8);
    }

    private static Scenario build(String json) throws IOException {
        return ScenarioJson.build(json.getBytes(UTF_8), OPTIONS);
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
