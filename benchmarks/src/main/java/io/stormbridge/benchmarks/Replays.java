package io.stormbridge.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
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

/** Replays against jssuh, screp and broodrep. */
final class Replays {
    private static final int HEADER_BYTES = 633;
    /** Makes the pipe to the peer a negligible part of its time. */
    private static final int HEADER_REPEATS = 50;
    /** Twice what a process unpacks with the JDK's zlib before it loads libdeflate. */
    private static final long WARM_UP_BYTES = 64 << 20;

    private Replays() {}

    /** Both sides read the file, walk every command and unpack the map. */
    static Contest againstJssuh(List<Path> files) throws Exception {
        NodePeer jssuh = new NodePeer("jssuh", files);
        List<String> ours = new ArrayList<>();
        for (Path file : files) {
            Replay replay = Replay.read(file);
            ours.add(replay.header().frames() + " " + replay.commands().stream().count() + " "
                    + Contest.sha256(replay.mapData()));
        }
        Contest.requireAgreement(files, ours, jssuh.answers());
        return new Contest(loading(files), jssuh.side(files.size()));
    }

    /** screp's command takes one file, so its time includes the start of a process. */
    static Contest againstScrep(List<Path> files) throws Exception {
        ObjectMapper json = new ObjectMapper();
        List<Program> screp = new ArrayList<>();
        for (Path file : files) {
            Replay replay = Replay.read(file);
            JsonNode theirs = json.readTree(new Program("screp", "-mapDataHash", "sha256", file).output());
            Contest.requireAgreement(
                    file,
                    replay.header().frames() + " " + Contest.sha256(replay.mapData()),
                    Integer.toUnsignedLong(theirs.at("/Header/Frames").asInt()) + " "
                            + theirs.at("/Custom/MapDataHash").asText());
            screp.add(new Program("screp", "-indent=false", file));
        }
        return new Contest(loading(files), Program.side(screp));
    }

    static Contest allocation(List<Path> files) throws IOException {
        long sum = 0;
        for (Path file : files) {
            Replay replay = Replay.read(file);
            sum += HEADER_BYTES
                    + replay.commands().data().remaining()
                    + replay.mapData().remaining();
        }
        long unpacked = sum;
        return new Contest(loading(files).readFrom(Meter::allocatedBytes), Side.sized(files.size(), () -> unpacked));
    }

    /** Both sides have the files in memory. */
    static Contest headers(Inputs inputs) throws IOException {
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
        NodePeer broodrep = new NodePeer(
                "broodrep",
                Stream.concat(Stream.of(HEADER_REPEATS), files.stream()).toList());
        Contest.requireAgreement(files, ours, broodrep.answers());
        Preview[] kept = new Preview[files.size()];
        Side reading = Side.timed(HEADER_REPEATS * kept.length, () -> {
            for (int i = 0; i < HEADER_REPEATS * kept.length; i++) {
                kept[i % kept.length] = Preview.read(contents.get(i % kept.length));
            }
            return kept;
        });
        return new Contest(reading, broodrep.side(reading.items()));
    }

    private static Side loading(List<Path> files) throws IOException {
        long unpacked = 0;
        for (int i = 0; unpacked < WARM_UP_BYTES; i++) {
            unpacked += Replay.read(files.get(i % files.size())).mapData().remaining();
        }
        return Side.each(files, file -> RepAsm.loadReplay(file).value().numPlayer());
    }
}
