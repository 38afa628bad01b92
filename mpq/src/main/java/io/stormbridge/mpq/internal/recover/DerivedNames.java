package io.stormbridge.mpq.internal.recover;

import java.util.List;
import java.util.stream.IntStream;

/** Lists the files that a game may open when a map mentions a path. The map never spells those names out. */
final class DerivedNames {
    static final String IMPORTS = "war3mapImported\\";
    static final String DISABLED_ICONS = "ReplaceableTextures\\CommandButtonsDisabled\\";

    /** Warcraft III: Reforged looks in these folders first, depending on its graphics settings. */
    private static final List<String> GRAPHICS_MODES = List.of("_hd.w3mod\\", "_sd.w3mod\\", "_teen.w3mod\\");

    /** An import list leaves out the first two folders, and StarCraft II's paths leave out the others. */
    private static final List<String> IMPLIED_FOLDERS =
            List.of(IMPORTS, "war3campImported\\", "Base.SC2Data\\", "Base.StormData\\");

    private static final List<String> MODEL_ENDINGS =
            List.of(".mdx", ".mdl", "_Portrait.mdx", "_Portrait.mdl", "_V1.mdx", "_V1_Portrait.mdx");
    private static final List<String> TEXTURE_EXTENSIONS = List.of(".blp", ".tga", ".dds");
    private static final List<String> SOUND_EXTENSIONS = List.of(".wav", ".mp3", ".flac", ".ogg");
    private static final List<String> SCRIPT_EXTENSIONS = List.of(".galaxy", ".lua");

    /** Object data and tables name a texture in one of these folders by its stem alone. */
    private static final List<String> TEXTURE_FOLDERS = List.of(
            "ReplaceableTextures\\Shadows\\", "ReplaceableTextures\\Splats\\", "ReplaceableTextures\\Weather\\");

    private static final List<String> DOODAD_VARIATIONS =
            IntStream.range(0, 10).mapToObj(number -> number + ".mdx").toList();

    private DerivedNames() {}

    static void of(PathParts path, CandidateTester names) {
        String base = path.withoutExtension();
        if (path.extension().isEmpty()) {
            ofBarePath(path, names);
            return;
        }
        IMPLIED_FOLDERS.forEach(folder -> names.test(folder + base + path.extension()));
        inEachMode(base, path, names);
        if (path.isTexture()) {
            // A disabled button shows the file of this name, wherever the button's own icon is.
            inEachMode(DISABLED_ICONS + "DIS" + path.stem(), path, names);
        }
    }

    /** The games add the extension themselves, so a path with none can stand for a file of any kind. */
    private static void ofBarePath(PathParts path, CandidateTester names) {
        String base = path.withoutExtension();
        ofModel(base, names);
        names.testEndings(base, TEXTURE_EXTENSIONS);
        names.testEndings(base, SOUND_EXTENSIONS);
        names.testEndings(base, SCRIPT_EXTENSIONS);
        if (path.folder().isEmpty()) {
            TEXTURE_FOLDERS.forEach(folder -> names.testEndings(folder + base, TEXTURE_EXTENSIONS));
            names.test(IMPORTS + base);
        } else {
            names.testEndings(DISABLED_ICONS + "DIS" + path.stem(), TEXTURE_EXTENSIONS);
            GRAPHICS_MODES.forEach(mode -> ofModel(mode + base, names));
        }
    }

    private static void inEachMode(String base, PathParts kind, CandidateTester names) {
        inEachFormat(base, kind, names);
        GRAPHICS_MODES.forEach(mode -> inEachFormat(mode + base, kind, names));
    }

    /** The games ignore the extension that a map gives, and try each format that they can load. */
    private static void inEachFormat(String base, PathParts kind, CandidateTester names) {
        if (kind.isModel()) {
            ofModel(base, names);
        } else if (kind.isTexture()) {
            names.testEndings(base, TEXTURE_EXTENSIONS);
        } else if (kind.isSound()) {
            names.testEndings(base, SOUND_EXTENSIONS);
        } else {
            names.test(base + (kind.extension().equals(".pkfx") ? ".pkb" : kind.extension()));
        }
    }

    /** A unit can have a portrait and a model for the expansion, and a doodad has a model for each variation. */
    private static void ofModel(String base, CandidateTester names) {
        names.testEndings(base, MODEL_ENDINGS);
        names.testEndings(base, DOODAD_VARIATIONS);
    }
}
