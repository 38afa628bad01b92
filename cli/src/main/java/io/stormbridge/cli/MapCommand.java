package io.stormbridge.cli;

import io.stormbridge.chk.Chk;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.chk.StartLocation;
import io.stormbridge.cli.option.EncodingOption;
import io.stormbridge.cli.option.EngineOption;
import io.stormbridge.cli.support.CommandStreams;
import io.stormbridge.cli.support.FileArgument;
import io.stormbridge.cli.support.InputFiles;
import io.stormbridge.cli.support.PlainCommand;
import io.stormbridge.cli.support.StormbridgeCommand;
import io.stormbridge.report.MapReport;
import io.stormbridge.report.internal.detail.MapDetail;
import io.stormbridge.server.json.RecordJson;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code map} command, which prints a map's title, size, start locations and hashes as text or JSON. */
@Command(name = "map", description = "Show the facts of maps, bare scenarios (CHK) or the maps in replays.")
final class MapCommand extends StormbridgeCommand implements PlainCommand {
    private static final int LABEL_WIDTH = 13;

    enum Format {
        TEXT,
        JSON
    }

    @Mixin
    InputFiles files = new InputFiles();

    @Mixin
    EngineOption engine = new EngineOption();

    @Mixin
    EncodingOption encoding = new EncodingOption();

    @Option(names = "--format", paramLabel = "text|json", description = "The output (default: text).")
    Format format = Format.TEXT;

    @Option(
            names = "--terrain",
            description = "Add the bases, natural expansions and ground distances. JSON also gets the grids of"
                    + " walkability, buildability and height.")
    boolean terrain;

    @Override
    public boolean takePlain(List<String> args) {
        return files.takePlain(args, Format.values(), chosen -> format = chosen);
    }

    @Override
    protected int run(CommandStreams streams) throws IOException {
        ReadOptions options = encoding.applyTo(engine.readOptions());
        return switch (format) {
            case TEXT -> files.printText(streams, file -> print(streams, file, read(streams, file, options)));
            case JSON -> files.printJson(streams, file -> fields(read(streams, file, options)));
        };
    }

    private static Chk read(CommandStreams streams, String file, ReadOptions options) throws IOException {
        return new FileArgument(file, streams, options).replayOrMap().map();
    }

    private Map<String, @Nullable Object> fields(Chk map) throws IOException {
        Map<String, @Nullable Object> fields = RecordJson.fields(MapReport.of(map));
        if (terrain) {
            fields.putAll(MapDetail.fields(map, Set.of(MapDetail.TERRAIN)));
        }
        return fields;
    }

    private void print(CommandStreams streams, String file, Chk map) throws IOException {
        streams.println(file);
        printFacts(streams, MapReport.of(map));
        if (terrain) {
            printTerrain(streams, map);
        }
    }

    private static void printTerrain(CommandStreams streams, Chk map) throws IOException {
        TerrainText text = new TerrainText(map);
        field(streams, "Ground", text.ground());
        field(streams, "Bases", text.bases());
        field(streams, "Naturals", text.naturals());
        field(streams, "Distances", text.distances());
    }

    private static void printFacts(CommandStreams streams, MapReport map) throws IOException {
        field(streams, "Title", plainLines(map.titleStripped()));
        field(streams, "Description", plainLines(map.description()));
        field(streams, "Size", map.width() + " x " + map.height() + " tiles");
        field(streams, "Tileset", map.tilesetName());
        field(streams, "Objects", map.unitCount() + " units, " + map.spriteCount() + " sprites");
        field(streams, "Starts", map.startLocations().stream().map(MapCommand::start));
        field(streams, "Encoding", map.encoding());
        field(streams, "Map hash", map.mapHash());
        field(streams, "Scenario", map.chkBytes() + " bytes, SHA-256 " + map.chkSha256());
    }

    /** People count players from 1, as the game's editor does. */
    private static String start(StartLocation start) {
        return "player " + (start.player() + 1) + " at " + start.x() + ", " + start.y();
    }

    /** Splits map text into its lines, without colour codes or blank lines. */
    private static Stream<String> plainLines(String text) {
        return text.lines()
                .map(line ->
                        line.replace('\t', ' ').replaceAll("[\\x00-\\x1F]", "").strip())
                .filter(line -> !line.isEmpty());
    }

    private static void field(CommandStreams streams, String label, Stream<String> lines) throws IOException {
        Iterator<String> each = lines.iterator();
        for (String shown = label; each.hasNext(); shown = "") {
            field(streams, shown, each.next());
        }
    }

    private static void field(CommandStreams streams, String label, String value) throws IOException {
        streams.println("  " + label + " ".repeat(LABEL_WIDTH - label.length()) + value);
    }
}
