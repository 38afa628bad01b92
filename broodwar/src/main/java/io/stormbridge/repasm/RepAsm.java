package io.stormbridge.repasm;

import io.stormbridge.broodwar.internal.InputBytes;
import io.stormbridge.chk.ReadOptions;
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

/**
 * The functions of RepASM 4.1.3. They give the original's answers, quirks included, and also read the newer replays and
 * protected maps that it refused. A bad file is an error code in the result, never an exception. Safe for threads.
 *
 * <pre>{@code
 * RepAsmResult<ReplayInfo> result = RepAsm.loadReplay(Path.of("sample.rep"));
 * System.out.println(result.isOk() ? result.value().matchup() : result.explanation());
 * }</pre>
 */
public final class RepAsm {
    /** Draws the terrain alone. */
    public static final int RENDER_NOTHING = 0;

    /** Draws trees and the other sprites of doodads, in HIGH quality. */
    public static final int RENDER_DOODADS = 1;

    /** Draws mineral fields and geysers. */
    public static final int RENDER_RESOURCES = 2;

    /** Draws start locations; of a replay, only those of its players. */
    public static final int RENDER_STARTING_LOCATIONS = 4;

    /** Draws the units of a map or of a Use Map Settings game, in HIGH quality. */
    public static final int RENDER_UNITS = 8;

    /** Draws everything. */
    public static final int RENDER_ALL = 15;

    /** Draws the game's sprites. */
    public static final int REPASM_HIGH_QUALITY = 1;

    /** Draws rectangles for resources and start locations, which suit thumbnails. */
    public static final int REPASM_LOW_QUALITY = 0;

    private static final int DEFAULT_JPEG_QUALITY = 90;

    /** The action type that keeps every command. */
    public static final int ALL_ACTIONS = 0;
    /** The action type's bit for placing and morphing buildings. */
    public static final int BUILD_ACTIONS = 1;
    /** The action type's bit for hotkeys. */
    public static final int HOTKEY_ACTIONS = 2;
    /** The action type's bit for research. */
    public static final int RESEARCH_ACTIONS = 4;
    /** The action type's bit for upgrades. */
    public static final int UPGRADE_ACTIONS = 8;
    /** The action type that asks for actions per minute over time. */
    public static final int APM = -1;

    private RepAsm() {}

    /** Describes a replay, as {@code php_bw_load_replay} does. */
    public static RepAsmResult<ReplayInfo> loadReplay(Path replay) {
        return loadReplay(replay, ReadOptions.defaults());
    }

    /** Describes a replay, as {@code php_bw_load_replay} does. */
    public static RepAsmResult<ReplayInfo> loadReplay(Path replay, ReadOptions options) {
        return attempt(
                InputBytes.labelled(options, replay),
                named -> RepAsmReplay.open(replay, named).info());
    }

    /** Describes the content of a replay file, as {@code php_bw_load_replay} does. */
    public static RepAsmResult<ReplayInfo> loadReplay(byte[] content, ReadOptions options) {
        return attempt(options, named -> RepAsmReplay.open(content, named).info());
    }

    /** Describes a map archive or a bare scenario, as {@code php_bw_load_scm} does. */
    public static RepAsmResult<MapInfo> loadScm(Path map) {
        return loadScm(map, ReadOptions.defaults());
    }

    /** Describes a map archive or a bare scenario, as {@code php_bw_load_scm} does. */
    public static RepAsmResult<MapInfo> loadScm(Path map, ReadOptions options) {
        return attempt(
                InputBytes.labelled(options, map),
                named -> RepAsmMap.ofScenario(RepAsmScenarioLoader.read(map, named), named)
                        .info());
    }

    /** Does as {@code php_bw_jpg_from_scm_dim} with its defaults: LOW quality, a JPEG quality of 90, and all flags. */
    public static RepAsmResult<PictureInfo> jpgFromScmDim(Path mpqDir, Path map, Path output, int maxSize) {
        return jpgFromScmDim(
                mpqDir,
                map,
                output,
                maxSize,
                REPASM_LOW_QUALITY,
                DEFAULT_JPEG_QUALITY,
                RENDER_ALL,
                ReadOptions.defaults());
    }

    /**
     * Writes a JPEG of a map, as {@code php_bw_jpg_from_scm_dim} does. Game data is kept from call to call, and read again when its
     * files change. The output is replaced in one step, or else left as it was.
     *
     * @param mpqDir the folder of the game's archives or extracted files; the empty path draws in built-in colours
     * @param maxSize the long side, which is held between 16 pixels and the map's full size
     * @param quality {@link #REPASM_LOW_QUALITY} or {@link #REPASM_HIGH_QUALITY}
     * @param jpegQuality multiplied by 1.27 to give libjpeg's, so that all from 79 up are the best
     * @param mode the {@code RENDER_} flags
     */
    public static RepAsmResult<PictureInfo> jpgFromScmDim(
            Path mpqDir,
            Path map,
            Path output,
            int maxSize,
            int quality,
            int jpegQuality,
            int mode,
            ReadOptions options) {
        return attempt(InputBytes.labelled(options, map), named -> {
            RepAsmScene scene = RepAsmScene.ofMap(map, named);
            return new JpegCall(mpqDir, quality, jpegQuality, mode, options.mpq()).write(scene, maxSize, output);
        });
    }

    /** Does as {@code php_bw_jpg_from_scm_ratio} with its defaults: LOW quality, a JPEG quality of 90, and all flags. */
    public static RepAsmResult<PictureInfo> jpgFromScmRatio(Path mpqDir, Path map, Path output, int ratio) {
        return jpgFromScmRatio(
                mpqDir,
                map,
                output,
                ratio,
                REPASM_LOW_QUALITY,
                DEFAULT_JPEG_QUALITY,
                RENDER_ALL,
                ReadOptions.defaults());
    }

    /** Does as {@link #jpgFromScmDim(Path, Path, Path, int, int, int, int, ReadOptions)}, with the full size divided by {@code ratio}. */
    public static RepAsmResult<PictureInfo> jpgFromScmRatio(
            Path mpqDir,
            Path map,
            Path output,
            int ratio,
            int quality,
            int jpegQuality,
            int mode,
            ReadOptions options) {
        return attempt(InputBytes.labelled(options, map), named -> {
            RepAsmScene scene = RepAsmScene.ofMap(map, named);
            return new JpegCall(mpqDir, quality, jpegQuality, mode, options.mpq())
                    .write(scene, JpegCall.longSide(scene.map, ratio), output);
        });
    }

    /** Does as {@code php_bw_jpg_from_rep_dim} with its defaults: LOW quality, a JPEG quality of 90, and all flags. */
    public static RepAsmResult<PictureInfo> jpgFromRepDim(Path mpqDir, Path replay, Path output, int maxSize) {
        return jpgFromRepDim(
                mpqDir,
                replay,
                output,
                maxSize,
                REPASM_LOW_QUALITY,
                DEFAULT_JPEG_QUALITY,
                RENDER_ALL,
                ReadOptions.defaults());
    }

    /** Does as {@link #jpgFromScmDim(Path, Path, Path, int, int, int, int, ReadOptions)}, for a replay. */
    public static RepAsmResult<PictureInfo> jpgFromRepDim(
            Path mpqDir,
            Path replay,
            Path output,
            int maxSize,
            int quality,
            int jpegQuality,
            int mode,
            ReadOptions options) {
        return attempt(InputBytes.labelled(options, replay), named -> {
            RepAsmScene scene = RepAsmScene.ofReplay(replay, named);
            return new JpegCall(mpqDir, quality, jpegQuality, mode, options.mpq()).write(scene, maxSize, output);
        });
    }

    /** Does as {@code php_bw_jpg_from_rep_ratio} with its defaults: LOW quality, a JPEG quality of 90, and all flags. */
    public static RepAsmResult<PictureInfo> jpgFromRepRatio(Path mpqDir, Path replay, Path output, int ratio) {
        return jpgFromRepRatio(
                mpqDir,
                replay,
                output,
                ratio,
                REPASM_LOW_QUALITY,
                DEFAULT_JPEG_QUALITY,
                RENDER_ALL,
                ReadOptions.defaults());
    }

    /** Does as {@link #jpgFromScmDim(Path, Path, Path, int, int, int, int, ReadOptions)}, for a replay and with the full size divided by {@code ratio}. */
    public static RepAsmResult<PictureInfo> jpgFromRepRatio(
            Path mpqDir,
            Path replay,
            Path output,
            int ratio,
            int quality,
            int jpegQuality,
            int mode,
            ReadOptions options) {
        return attempt(InputBytes.labelled(options, replay), named -> {
            RepAsmScene scene = RepAsmScene.ofReplay(replay, named);
            return new JpegCall(mpqDir, quality, jpegQuality, mode, options.mpq())
                    .write(scene, JpegCall.longSide(scene.map, ratio), output);
        });
    }

    /**
     * Lists a player's commands, as {@code php_bw_get_actions} does.
     *
     * @param player the decoded name, in any ASCII case
     * @param actionType {@link #ALL_ACTIONS}, {@link #APM}, or any of the other {@code _ACTIONS} bits
     * @param frequency the seconds in a period; 0 leaves actions ungrouped
     */
    public static RepAsmResult<ActionsInfo> getActions(Path replay, String player, int actionType, int frequency) {
        return getActions(replay, player, actionType, frequency, ReadOptions.defaults());
    }

    /** Lists a player's commands; see {@link #getActions(Path, String, int, int)}. */
    public static RepAsmResult<ActionsInfo> getActions(
            Path replay, String player, int actionType, int frequency, ReadOptions options) {
        return attempt(
                InputBytes.labelled(options, replay),
                named -> RepAsmActions.of(RepAsmReplay.open(replay, named), player, Text::toString)
                        .select(actionType, frequency));
    }

    /** Saves a replay's map, as {@code php_bw_extract_map} does. A file at {@code output} is replaced in one step. */
    public static RepAsmResult<ExtractionInfo> extractMap(Path replay, Path output) {
        return extractMap(replay, output, ReadOptions.defaults());
    }

    /** Saves a replay's map; see {@link #extractMap(Path, Path)}. */
    public static RepAsmResult<ExtractionInfo> extractMap(Path replay, Path output, ReadOptions options) {
        return attempt(InputBytes.labelled(options, replay), named -> {
            MapExtraction.write(replay, output, named);
            return new ExtractionInfo(output);
        });
    }

    private interface Call<T> {
        T run(ReadOptions options) throws RepAsmFailure;
    }

    private static <T> RepAsmResult<T> attempt(ReadOptions options, Call<T> call) {
        try {
            return RepAsmResult.of(call.run(options));
        } catch (RepAsmFailure e) {
            return RepAsmResult.failed(e, InputBytes.label(options));
        }
    }
}
