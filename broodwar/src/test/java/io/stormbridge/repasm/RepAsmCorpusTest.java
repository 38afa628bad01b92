package io.stormbridge.repasm;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.stormbridge.mpq.fixture.Corpus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Holds the results against those recorded from the original extension. */
class RepAsmCorpusTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    @Test
    void realReplaysGiveTheOriginalsAnswersAndEverySoundOneLoads() {
        Set<String> sound = files(
                "replays/expected.jsonl",
                line -> line.has("chkSha256") || line.path("recoverable").has("chkSha256"));
        assertThat(faults("repasm/load_replay.jsonl", "replays", RepAsm::loadReplay, sound))
                .isEmpty();
    }

    @Test
    void madeReplaysGiveTheOriginalsAnswersExceptWhereItRefusedWhatTheGamePlays() {
        Set<String> playable = Set.of("bad-string-index.rep", "gap-10001.rep", "race-6.rep", "short-mtxm.rep");
        assertThat(faults("repasm/made_load_replay.jsonl", "repasm/made", RepAsm::loadReplay, playable))
                .isEmpty();
    }

    @Test
    void mapsGiveTheOriginalsAnswersAndEverySoundOneLoads() {
        Set<String> sound = files(
                "maps/expected.jsonl", line -> !line.findValues("chkSha256").isEmpty());
        assertThat(faults("repasm/load_scm.jsonl", "maps", RepAsm::loadScm, sound))
                .isEmpty();
    }

    private static Set<String> files(String list, Predicate<JsonNode> test) {
        return Corpus.lines(list).stream()
                .filter(test)
                .map(line -> line.get("file").asText())
                .collect(Collectors.toSet());
    }

    private static List<String> faults(
            String answers, String folder, Function<Path, RepAsmResult<?>> load, Set<String> sound) {
        List<JsonNode> lines = Corpus.lines(answers);
        assertThat(lines).isNotEmpty();
        assertThat(sound).isNotEmpty();
        List<String> faults = new ArrayList<>();
        for (JsonNode line : lines) {
            String file = line.get("file").asText();
            RepAsmResult<?> result = load.apply(Corpus.path(folder).resolve(file));
            Comparison comparison = new Comparison(line, faults);
            int originalCode = line.path("result").path("ErrorCode").asInt(-1);
            if (originalCode == 0 || (!result.isOk() && folder.endsWith("made"))) {
                comparison.compare("", line.path("result"), JSON.valueToTree(result.toPhp()));
            }
            if (originalCode != 0 && result.isOk() != sound.contains(file)) {
                faults.add(file + ": " + result.explanation());
            }
        }
        return faults;
    }

    private static final class Comparison {
        private final String file;
        private final Set<String> ignored = new HashSet<>();
        private final List<String> faults;

        Comparison(JsonNode line, List<String> faults) {
            this.file = line.get("file").asText();
            this.faults = faults;
            line.path("misparse").forEach(path -> ignored.add("." + path.asText()));
            line.path("unstable").forEach(path -> ignored.add("." + path.asText()));
        }

        void compare(String path, JsonNode original, JsonNode ours) {
            if (ignored.contains(path) || ignored.contains(".*")) {
                return;
            }
            if (original.isObject() && names(original).equals(names(ours))) {
                names(original).forEach(name -> compare(path + "." + name, original.get(name), ours.get(name)));
            } else if (original.isArray() && original.size() == ours.size()) {
                for (int i = 0; i < original.size(); i++) {
                    compare(path + "[" + i + "]", original.get(i), ours.path(i));
                }
            } else if (!agree(path, original, ours)) {
                faults.add(file + " " + path + ": " + original + " became " + ours);
            }
        }

        /** The original's rounding can leave a rate one too low. */
        private static boolean agree(String path, JsonNode original, JsonNode ours) {
            if (original.isIntegralNumber() && ours.isIntegralNumber()) {
                long excess = ours.asLong() - original.asLong();
                return excess == 0 || (excess == 1 && path.endsWith(".APM"));
            }
            return original.equals(ours);
        }

        private static List<String> names(JsonNode object) {
            List<String> names = new ArrayList<>();
            object.fieldNames().forEachRemaining(names::add);
            return names;
        }
    }
}
