package io.stormbridge.benchmarks.input;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.mpq.MpqCodec;
import io.stormbridge.report.Extraction;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Supplies real maps, archives and replays from the folder that {@code STORMBRIDGE_CORPUS} names. */
record CorpusInputs(Path root) implements BenchmarkInputs {
    private static final double LEAST_SHARE = 0.9;
    /** Smaller archives are other projects' test cases. */
    private static final int LEAST_BYTES = 20_000;

    @Override
    public List<Path> maps() throws IOException {
        try (Stream<Path> files = Files.walk(root.resolve("maps"))) {
            return files.filter(file -> file.toString().matches("(?i).*\\.sc[mx]"))
                    .sorted()
                    .toList();
        }
    }

    @Override
    public List<Archive> archives(MpqCodec codec) throws IOException {
        ObjectMapper json = new ObjectMapper();
        List<Archive> archives = new ArrayList<>();
        for (String line : Files.readAllLines(root.resolve("mpq/expected.jsonl"))) {
            JsonNode archive = json.readTree(line);
            List<String> names = new ArrayList<>();
            long all = 0;
            long packed = 0;
            for (JsonNode entry : archive.path("entries")) {
                if (entry.has("sha256") && entry.path("locale").asInt() == 0 && !entry.has("nameHex")) {
                    long size = entry.path("size").asLong();
                    names.add(entry.path("name").asText());
                    all += size;
                    packed += entry.path("masks").toString().equals("[" + codec.mask() + "]") ? size : 0;
                }
            }
            boolean sound = !archive.path("malformed").asBoolean()
                    && archive.path("debian922").asText().equals("same");
            if (sound && packed >= LEAST_BYTES && packed >= LEAST_SHARE * all) {
                archives.add(new Archive(
                        root.resolve("mpq").resolve(archive.path("file").asText()), names));
            }
        }
        return archives;
    }

    @Override
    public List<Path> replays(String age) throws IOException {
        Path list = root.resolve("replays/bench-" + age + ".list");
        return Files.readAllLines(list).stream().map(list::resolveSibling).toList();
    }

    @Override
    public List<Path> distinctModernReplays() throws IOException {
        Set<String> hashes = new HashSet<>();
        List<Path> replays = new ArrayList<>();
        try (Stream<Path> files = Files.walk(root.resolve("replays"))) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                Extraction found = Extraction.of(file, ReadOptions.defaults());
                boolean modern = found.replay()
                        .filter(replay -> replay.generation().isModern())
                        .isPresent();
                if (modern && hashes.add(String.valueOf(found.report().sha256()))) {
                    replays.add(file);
                }
            }
        }
        return replays;
    }

    @Override
    public Path mapToDraw() {
        return root.resolve("maps/ShieldBattery+scm-extractor/lt.scm");
    }

    @Override
    public Path gameData() {
        return root.resolve("gamedata");
    }
}
