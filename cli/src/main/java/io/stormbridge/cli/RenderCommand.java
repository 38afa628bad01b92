package io.stormbridge.cli;

import io.stormbridge.chk.ReadOptions;
import io.stormbridge.cli.frame.Arguments;
import io.stormbridge.cli.frame.EngineOption;
import io.stormbridge.cli.frame.GameDataOption;
import io.stormbridge.cli.frame.StormbridgeCommand;
import io.stormbridge.cli.frame.Streams;
import io.stormbridge.render.Fit;
import io.stormbridge.render.Layer;
import io.stormbridge.render.MapRenderer;
import io.stormbridge.render.Picture;
import io.stormbridge.render.RenderOptions;
import io.stormbridge.render.internal.LayerNames;
import io.stormbridge.replay.Replay;
import io.stormbridge.report.FileKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a picture of a map, and prints the facts of a replay. */
@Command(name = "render", description = "Draw a map, or a replay's map, as a JPEG or a PNG.", sortOptions = false)
final class RenderCommand extends StormbridgeCommand {
    private static final int DEFAULT_SIZE = 1024;
    private static final int BEST_QUALITY = 100;

    @Parameters(paramLabel = "FILE", description = "A replay, a map or a bare scenario.")
    String file = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "The picture to write: .jpg, .jpeg or .png.")
    String output = "";

    @Option(
            names = "--size",
            paramLabel = "PX",
            description = "The long side in pixels, up to the map's full size (default: " + DEFAULT_SIZE + ").")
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
    String layers = "all";

    @Option(names = "--markers", description = "Draw symbols in place of sprites, which suits thumbnails.")
    boolean markers;

    @Option(names = "--quality", paramLabel = "Q", description = "The JPEG quality, 1 to 100 (default: 90).")
    int quality = 90;

    @Mixin
    GameDataOption gameData = new GameDataOption();

    @Mixin
    EngineOption engine = new EngineOption();

    @Override
    protected int run(Streams streams) throws IOException {
        RenderOptions options =
                engine.limits().applyTo(sized()).withLayers(chosenLayers()).withMarkers(markers);
        boolean png = isPng();
        if (quality < 1 || quality > BEST_QUALITY) {
            throw wrongUse("--quality must be from 1 to 100, not " + quality);
        }
        Path source = Arguments.path(file);
        Path target = Arguments.path(output);
        if (Files.exists(source) && Files.exists(target) && Files.isSameFile(source, target)) {
            throw wrongUse("the picture would replace " + file + "; choose another name for OUT");
        }
        MapRenderer renderer = MapRenderer.using(gameData.open(engine.mpqOptions()));
        ReadOptions reading = engine.readOptions().withLabel(file);
        Picture picture = renderer.render(source, reading, options);
        // A pipe cannot be read again.
        if (Files.isRegularFile(source) && FileKind.of(source, reading) == FileKind.REPLAY) {
            new ReplayText(streams, Replay.read(source, reading)).summary(file);
        }
        if (png) {
            picture.writePng(target);
        } else {
            picture.writeJpeg(target, quality);
        }
        for (String warning : picture.warnings()) {
            streams.error(file + ": warning: " + warning);
        }
        return OK;
    }

    private RenderOptions sized() {
        boolean box = width != null || height != null;
        if ((size != null && ratio != null) || (box && (size != null || ratio != null))) {
            throw wrongUse("give only one of --size, --ratio, and --width or --height");
        }
        if (ratio != null && fit != Fit.INSIDE) {
            throw wrongUse("--fit does not apply to --ratio");
        }
        try {
            if (ratio != null) {
                return RenderOptions.ratio(ratio);
            }
            int side = Objects.requireNonNullElse(box ? (width != null ? width : height) : size, DEFAULT_SIZE);
            if (!box && fit == Fit.INSIDE) {
                return RenderOptions.fit(side);
            }
            return RenderOptions.fit(side, Objects.requireNonNullElse(height, side), fit);
        } catch (IllegalArgumentException e) {
            throw wrongUse(String.valueOf(e.getMessage()));
        }
    }

    private Set<Layer> chosenLayers() {
        try {
            return LayerNames.parse(layers);
        } catch (IllegalArgumentException e) {
            throw wrongUse(String.valueOf(e.getMessage()));
        }
    }

    private boolean isPng() {
        String name = output.toLowerCase(Locale.ROOT);
        if (!name.endsWith(".png") && !name.endsWith(".jpg") && !name.endsWith(".jpeg")) {
            throw wrongUse("OUT must end in .jpg, .jpeg or .png: " + output);
        }
        return name.endsWith(".png");
    }
}
