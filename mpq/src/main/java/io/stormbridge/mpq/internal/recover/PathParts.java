package io.stormbridge.mpq.internal.recover;

import java.util.Locale;
import java.util.Set;

/**
 * A path, split so that its parts can be exchanged.
 *
 * @param folder the folders with the backslash after them, or nothing
 * @param stem the file's name without its extension
 * @param extension the extension with its dot and in lower case, or nothing if it is not one that the games use
 */
record PathParts(String folder, String stem, String extension) {
    private static final Set<String> EXTENSIONS =
            Set.of((".mdx .mdl .m2 .m3 .m3a .pkb .pkfx .blp .tga .dds .tif .jpg .png"
                            + " .bmp .pcx .grp .wav .mp3 .ogg .flac .mid .smk .bik .avi .ogv .j .lua .ai .wai .galaxy .txt .slk"
                            + " .fdf .toc .ini .xml .json .tbl .bin .dat .chk .ttf .otf .w3m .w3x .dll .exe .mix")
                    .split(" "));

    static PathParts of(String path) {
        int start = path.lastIndexOf('\\') + 1;
        int dot = path.lastIndexOf('.');
        int end = dot >= start && isExtension(path.substring(dot)) ? dot : path.length();
        return new PathParts(
                path.substring(0, start),
                path.substring(start, end),
                path.substring(end).toLowerCase(Locale.ROOT));
    }

    static boolean isExtension(String dotAndLetters) {
        return EXTENSIONS.contains(dotAndLetters.toLowerCase(Locale.ROOT));
    }

    String withoutExtension() {
        return folder + stem;
    }

    boolean isModel() {
        return extension.equals(".mdx") || extension.equals(".mdl");
    }

    boolean isTexture() {
        return switch (extension) {
            case ".blp", ".tga", ".dds", ".tif", ".jpg", ".png", ".bmp" -> true;
            default -> false;
        };
    }

    boolean isSound() {
        return switch (extension) {
            case ".wav", ".mp3", ".ogg", ".flac" -> true;
            default -> false;
        };
    }
}
