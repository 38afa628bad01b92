package io.stormbridge.repasm.internal.php;

import io.stormbridge.chk.ReadOptions;
import io.stormbridge.repasm.ExtractionInfo;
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
 * RepASM's functions as the PHP extension calls them: on a path, and writing their own output files. Each method returns
 * the object that the PHP function returns. {@link RepAsmUpload} does the same for the PHP package.
 */
public final class RepAsmLocalFile {
    private final Path file;
    private final ReadOptions options;
    private final Function<Text, String> strings;

    /** With {@code decoded}, strings are text. Otherwise each of their characters stands for one byte. */
    public RepAsmLocalFile(Path file, ReadOptions options, boolean decoded) {
        this.file = file;
        this.options = options;
        this.strings = decoded ? Text::toString : PhpShape::byteString;
    }

    public Map<String, Object> loadReplay() throws RepAsmFailure {
        return shape(RepAsmReplay.open(file, options).info());
    }

    public Map<String, Object> loadScm() throws RepAsmFailure {
        return shape(RepAsmMap.ofScenario(RepAsmScenarioLoader.read(file, options), options)
                .info());
    }

    public Map<String, Object> getActions(String player, int actionType, int frequency) throws RepAsmFailure {
        return shape(RepAsmActions.of(RepAsmReplay.open(file, options), player, strings)
                .select(actionType, frequency));
    }

    public Map<String, Object> extractMap(Path output) throws RepAsmFailure {
        MapExtraction.write(file, output, options);
        return shape(new ExtractionInfo(output));
    }

    /** Writes a picture of a map. An error calls the output by {@code outputName}. */
    public Map<String, Object> jpgFromScm(RepAsmUpload.Drawing drawing, Path output, String outputName)
            throws RepAsmFailure {
        return draw(RepAsmScene.ofMap(file, options), drawing, output, outputName);
    }

    /** Writes a picture of a replay's map. An error calls the output by {@code outputName}. */
    public Map<String, Object> jpgFromRep(RepAsmUpload.Drawing drawing, Path output, String outputName)
            throws RepAsmFailure {
        return draw(RepAsmScene.ofReplay(file, options), drawing, output, outputName);
    }

    private Map<String, Object> draw(RepAsmScene scene, RepAsmUpload.Drawing drawing, Path output, String outputName)
            throws RepAsmFailure {
        JpegCall call = new JpegCall(
                drawing.gameFolder(),
                drawing.quality(),
                drawing.jpegQuality(),
                drawing.mode(),
                options.mpq(),
                path -> path.equals(output) ? outputName : drawing.gameFolderName());
        int longSide = drawing.byRatio() ? JpegCall.longSide(scene.map, drawing.size()) : drawing.size();
        return shape(call.write(scene, longSide, output));
    }

    private Map<String, Object> shape(Object value) {
        return new PhpShape(strings).success(value);
    }
}
