package io.stormbridge.cli;

import io.stormbridge.cli.option.EncodingOption;
import io.stormbridge.cli.option.EngineOption;
import io.stormbridge.cli.option.GameDataOption;
import io.stormbridge.cli.support.CommandStreams;
import io.stormbridge.cli.support.FileArgument;
import io.stormbridge.cli.support.RawArguments;
import io.stormbridge.cli.support.StormbridgeCommand;
import io.stormbridge.content.internal.ReplayOrMap;
import io.stormbridge.render.Fit;
import io.stormbridge.render.MapRenderer;
import io.stormbridge.render.Picture;
import io.stormbridge.render.RenderOptions;
import io.stormbridge.render.internal.request.PictureJob;
import io.stormbridge.render.internal.request.PictureRequest;
import io.stormbridge.replay.Replay;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The {@code render} command, which writes a picture of a map. Given a replay, it draws the replay's map and also
 * prints a summary of the game.
 */
@Command(name = "render", description = "Draw a map, or a replay's map, as a JPEG or a PNG.", sortOptions = false)
final class RenderCommand extends StormbridgeCommand {
    @Parameters(paramLabel = "FILE", description = "A replay, a map or a bare scenario; - is standard input.")
    String file = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "The picture to write: .jpg, .jpeg or .png; - is standard output.")
    String output = "";

    @Option(
            names = "--format",
            paramLabel = "jpeg|png",
            description = "The kind of picture (default: as OUT ends, and jpeg on standard output).")
    PictureRequest.@Nullable Encoding format;

    @Option(
            names = "--size",
            paramLabel = "PX",
            description = "The long side in pixels, up to the map's full size (default: " + PictureRequest.DEFAULT_SIZE
                    + ").")
    @Nullable
    Integer size;

    @Option(names = "--ratio", paramLabel = "N", description = "Divide the full size, 32 pixels a tile, by N.")
    @Nullable
    Integer ratio;

    @Option(names = "--width", paramLabel = "PX", description = "The width of a box to fit; alone, of a square.")
    @Nullable
    Integer width;

    @Option(names = "--height", paramLabel = "PX", description = "The height of a box to fit; alone, of a square.")
    @Nullable
    Integer height;

    @Option(
            names = "--fit",
            paramLabel = "HOW",
            description = "How the map meets the box: inside (default), outside, contain, cover or fill.")
    Fit fit = Fit.INSIDE;

    @Option(
            names = "--layers",
            paramLabel = "all|none|LIST",
            description = "What to draw on the terrain, with commas: doodads, resources, starts, units (default: all).")
    String layers = PictureRequest.DEFAULT_LAYERS;

    @Option(
            names = "--overlays",
            paramLabel = "all|none|LIST",
            description = "What to show over the map, with commas: walkable, buildable, height, bases, and the"
                    + " buildings of a replay's players (default: none).")
    String overlays = PictureRequest.DEFAULT_OVERLAYS;

    @Option(names = "--markers", description = "Draw symbols in place of sprites, which suits thumbnails.")
    boolean markers;

    @Option(names = "--quality", paramLabel = "Q", description = "The JPEG quality, 1 to 100 (default: 90).")
    int quality = PictureRequest.DEFAULT_QUALITY;

    @Mixin
    EncodingOption encoding = new EncodingOption();

    @Mixin
    GameDataOption gameData = new GameDataOption();

    @Mixin
    EngineOption engine = new EngineOption();

    @Override
    protected int run(CommandStreams streams) throws IOException {
        PictureRequest request =
                new PictureRequest(size, ratio, width, height, fit, layers, overlays, markers, chosenFormat(), quality);
        RenderOptions options = checked(request);
        requireSafeOutput(streams);
        MapRenderer renderer = MapRenderer.using(gameData.open(engine.mpqOptions()));
        ReplayOrMap source = new FileArgument(file, streams, encoding.applyTo(engine.readOptions())).replayOrMap();
        Picture picture = new PictureJob(renderer, source, options).draw();
        Replay replay = source.replay();
        if (replay != null) {
            CommandStreams facts = isPiped() ? streams.withResultsOnErrorStream() : streams;
            new ReplayText(facts, replay).summary(file);
            facts.out().flush();
        }
        if (isPiped()) {
            streams.out().write(request.encode(picture));
        } else if (request.format() == PictureRequest.Encoding.PNG) {
            picture.writePng(RawArguments.path(output));
        } else {
            picture.writeJpeg(RawArguments.path(output), quality);
        }
        for (String warning : picture.warnings()) {
            streams.error(file + ": warning: " + warning);
        }
        return OK;
    }

    private boolean isPiped() {
        return output.equals(FileArgument.STANDARD_STREAM);
    }

    private RenderOptions checked(PictureRequest request) {
        try {
            return engine.limits().applyTo(request.toOptions("--"));
        } catch (IllegalArgumentException e) {
            throw wrongUse(String.valueOf(e.getMessage()));
        }
    }

    private void requireSafeOutput(CommandStreams streams) throws IOException {
        if (isPiped()) {
            if (streams.terminal().output()) {
                throw wrongUse("standard output is a terminal; redirect it, or name a file for OUT");
            }
            return;
        }
        Path source = RawArguments.path(file);
        Path target = RawArguments.path(output);
        if (Files.exists(source) && Files.exists(target) && Files.isSameFile(source, target)) {
            throw wrongUse("the picture would replace " + file + "; choose another name for OUT");
        }
    }

    private PictureRequest.Encoding chosenFormat() {
        if (format != null) {
            return format;
        }
        String name = output.toLowerCase(Locale.ROOT);
        if (name.endsWith(".png")) {
            return PictureRequest.Encoding.PNG;
        }
        if (isPiped() || name.endsWith(".jpg") || name.endsWith(".jpeg")) {
            return PictureRequest.Encoding.JPEG;
        }
        throw wrongUse("OUT must end in .jpg, .jpeg or .png: " + output);
    }
}
