package io.stormbridge.repasm.internal.php;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.render.internal.paint.LazyCanvas;
import io.stormbridge.render.internal.paint.PixelSize;
import io.stormbridge.repasm.ExtractionInfo;
import io.stormbridge.repasm.PictureInfo;
import io.stormbridge.repasm.internal.RepAsmFailure;
import io.stormbridge.repasm.internal.map.RepAsmMap;
import io.stormbridge.repasm.internal.map.RepAsmScenarioLoader;
import io.stormbridge.repasm.internal.picture.JpegCall;
import io.stormbridge.repasm.internal.picture.RepAsmScene;
import io.stormbridge.repasm.internal.replay.MapExtraction;
import io.stormbridge.repasm.internal.replay.RepAsmActions;
import io.stormbridge.repasm.internal.replay.RepAsmReplay;
import io.stormbridge.replay.Text;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;

/**
 * RepASM's functions, called on a file's content. A function that would write a file returns that file's content
 * instead, so nothing here opens a path other than the game's folder.
 */
public final class RepAsmUpload {
    private static final byte[] NO_FILE = {};

    private final byte[] content;
    private final ReadOptions options;
    private final Function<Text, String> strings;

    /** The object that the PHP function returns, and the file that it writes. */
    @SuppressWarnings("ArrayRecordComponent") // It is handed on once, and never compared.
    public record Outcome(Map<String, Object> result, byte[] file) {}

    /**
     * The arguments of a {@code php_bw_jpg_from_*} function.
     *
     * @param gameFolder the empty path for the built-in colours
     * @param gameFolderName what an error calls that folder
     * @param size the long side, or with {@code byRatio} what the full size is divided by
     */
    public record Drawing(
            Path gameFolder,
            String gameFolderName,
            boolean byRatio,
            int size,
            int quality,
            int jpegQuality,
            int mode,
            int maxPixels) {}

    /** With {@code decoded}, strings are text. Otherwise each of their characters stands for one byte. */
    public RepAsmUpload(byte[] content, ReadOptions options, boolean decoded) {
        this.content = content;
        this.options = options;
        this.strings = decoded ? Text::toString : PhpShape::byteString;
    }

    public Outcome loadReplay() throws RepAsmFailure {
        return outcome(replay().info(), NO_FILE);
    }

    public Outcome loadScm() throws RepAsmFailure {
        return outcome(RepAsmMap.ofScenario(scenario(), options).info(), NO_FILE);
    }

    public Outcome getActions(String player, int actionType, int frequency) throws RepAsmFailure {
        return outcome(RepAsmActions.of(replay(), player, strings).select(actionType, frequency), NO_FILE);
    }

    public Outcome extractMap() throws RepAsmFailure {
        return outcome(new ExtractionInfo(Path.of("")), MapExtraction.mapFile(this::replay));
    }

    public Outcome jpgFromScm(Drawing drawing) throws RepAsmFailure {
        return draw(RepAsmScene.ofScenario(scenario(), options), drawing);
    }

    public Outcome jpgFromRep(Drawing drawing) throws RepAsmFailure {
        return draw(RepAsmScene.ofReplay(this::replay), drawing);
    }

    private Outcome draw(RepAsmScene scene, Drawing drawing) throws RepAsmFailure {
        int longSide = drawing.byRatio ? JpegCall.longSide(scene.map, drawing.size) : drawing.size;
        try {
            PixelSize.withLongSide(scene.map, longSide).check(drawing.maxPixels);
        } catch (BroodWarException e) {
            throw RepAsmFailure.of(e.detail(), e);
        }
        JpegCall call = new JpegCall(
                drawing.gameFolder,
                drawing.quality,
                drawing.jpegQuality,
                drawing.mode,
                options.mpq(),
                folder -> drawing.gameFolderName);
        LazyCanvas canvas = call.draw(scene, longSide);
        return outcome(
                new PictureInfo(canvas.width, canvas.height, canvas.warnings),
                canvas.toJpeg(JpegCall.libjpegQuality(drawing.jpegQuality)));
    }

    private RepAsmReplay replay() throws RepAsmFailure {
        try {
            return RepAsmReplay.open(CallInput.ofBytes(content).content(options), options);
        } catch (BroodWarException e) {
            throw RepAsmFailure.ofReplayFile(e);
        }
    }

    private byte[] scenario() throws RepAsmFailure {
        return RepAsmScenarioLoader.read(content, options);
    }

    private Outcome outcome(Object value, byte[] file) {
        return new Outcome(new PhpShape(strings).success(value), file);
    }
}
