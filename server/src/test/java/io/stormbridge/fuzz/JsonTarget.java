package io.stormbridge.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stormbridge.chk.Chk;
import io.stormbridge.chk.Scenario;
import io.stormbridge.mpq.fixture.ArchiveImage;
import io.stormbridge.server.json.ScenarioJson;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** Input: the start of an exported scenario. The packed base, which no change survives, is added unless it is there. */
final class JsonTarget implements Target {
    private static final String BASE = "\"base\"";

    private final String document;
    private final byte[] ending;

    JsonTarget() throws IOException {
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        ScenarioJson.export(ScenarioTarget.withTriggers(), LIMITS, json);
        document = json.toString(UTF_8);
        ending = document.substring(document.indexOf(BASE)).getBytes(UTF_8);
    }

    /** Besides the whole, each part alone: changes to a short input are more often of use. */
    @Override
    public List<byte[]> seeds() {
        List<byte[]> seeds = new ArrayList<>(List.of(document.getBytes(UTF_8)));
        String[] parts = document.split("\n(?=  \")", -1);
        for (int i = 2; i < parts.length - 1; i++) {
            seeds.add((parts[0] + parts[1] + parts[i].replaceAll("\n *", "")).getBytes(UTF_8));
        }
        return seeds;
    }

    @Override
    public void run(byte[] input) throws IOException {
        byte[] json = new String(input, UTF_8).contains(BASE) ? input : ArchiveImage.join(input, ending);
        Scenario map = ScenarioJson.build(json, LIMITS);
        byte[] built = map.chk().toByteArray();
        try {
            Target.require(Chk.parse(built).equals(map.chk()), "a built scenario reads back changed");
            ScenarioJson.export(built, LIMITS, OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw new AssertionError("a built scenario is refused", e);
        }
    }
}
