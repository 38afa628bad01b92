package io.stormbridge.benchmarks.workload;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.stormbridge.benchmarks.harness.CheckedPair;
import io.stormbridge.benchmarks.harness.ComparedSide;
import io.stormbridge.benchmarks.harness.CostMeter;
import io.stormbridge.benchmarks.harness.ZlibWarmUp;
import io.stormbridge.benchmarks.input.BenchmarkInputs;
import io.stormbridge.benchmarks.peer.ExternalProgram;
import io.stormbridge.benchmarks.peer.PeerProcess;
import io.stormbridge.repasm.RepAsm;
import io.stormbridge.replay.Header;
import io.stormbridge.replay.Preview;
import io.stormbridge.replay.Replay;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Times the reading of replays against three other parsers, jssuh, screp and broodrep, and measures how much memory the
 * reading allocates.
 */
public final class ReplayWorkload {
    private static final int HEADER_BYTES = 633;
    /** Makes the pipe to the peer a negligible part of its time. */
    private static final int HEADER_REPEATS = 50;

    private ReplayWorkload() {}

    /** Both sides read the file, walk every command and unpack the map. */
    public static CheckedPair againstJssuh(List<Path> files) throws Exception {
        PeerProcess jssuh = PeerProcess.node("jssuh", files);
        List<String> ours = new ArrayList<>();
        for (Path file : files) {
            Replay replay = Replay.read(file);
            ours.add(replay.header().frames() + " " + replay.commands().stream().count() + " "
                    + CheckedPair.sha256(replay.mapData()));
        }
        CheckedPair.requireAgreement(files, ours, jssuh.answers());
        return new CheckedPair(loading(files), jssuh.side(files.size()));
    }

    /** screp's command takes one file, so its time includes the start of a process. */
    public static CheckedPair againstScrep(List<Path> files) throws Exception {
        ObjectMapper json = new ObjectMapper();
        List<ExternalProgram> screp = new ArrayList<>();
        for (Path file : files) {
            Replay replay = Replay.read(file);
            JsonNode theirs = json.readTree(new ExternalProgram("screp", "-mapDataHash", "sha256", file).output());
            CheckedPair.requireAgreement(
                    file,
                    replay.header().frames() + " " + CheckedPair.sha256(replay.mapData()),
                    Integer.toUnsignedLong(theirs.at("/Header/Frames").asInt()) + " "
                            + theirs.at("/Custom/MapDataHash").asText());
            screp.add(new ExternalProgram("screp", "-indent=false", file));
        }
        return new CheckedPair(loading(files), ExternalProgram.side(screp));
    }

    public static CheckedPair allocation(List<Path> files) throws IOException {
        long sum = 0;
        for (Path file : files) {
            Replay replay = Replay.read(file);
            sum += HEADER_BYTES
                    + replay.commands().data().remaining()
                    + replay.mapData().remaining();
        }
        long unpacked = sum;
        return new CheckedPair(
                loading(files).readFrom(CostMeter::allocatedBytes), ComparedSide.sized(files.size(), () -> unpacked));
    }

    /** Both sides have the files in memory. */
    public static CheckedPair headers(BenchmarkInputs inputs) throws IOException {
        List<Path> files = new ArrayList<>(inputs.replays("legacy"));
        files.addAll(inputs.replays("modern"));
        List<byte[]> contents = new ArrayList<>();
        List<String> ours = new ArrayList<>();
        for (Path file : files) {
            byte[] content = Files.readAllBytes(file);
            Header header = Preview.read(content).header();
            contents.add(content);
            ours.add(header.frames() + " " + header.startTime().getEpochSecond() + " " + header.mapWidth() + " "
                    + header.mapHeight());
        }
        PeerProcess broodrep = PeerProcess.node(
                "broodrep",
                Stream.concat(Stream.of(HEADER_REPEATS), files.stream()).toList());
        CheckedPair.requireAgreement(files, ours, broodrep.answers());
        Preview[] kept = new Preview[files.size()];
        ComparedSide reading = ComparedSide.timed(HEADER_REPEATS * kept.length, () -> {
            for (int i = 0; i < HEADER_REPEATS * kept.length; i++) {
                kept[i % kept.length] = Preview.read(contents.get(i % kept.length));
            }
            return kept;
        });
        return new CheckedPair(reading, broodrep.side(reading.items()));
    }

    static ComparedSide loading(List<Path> files) throws IOException {
        ZlibWarmUp.unpack(files);
        return ComparedSide.each(files, file -> RepAsm.loadReplay(file).value().numPlayer());
    }
}
