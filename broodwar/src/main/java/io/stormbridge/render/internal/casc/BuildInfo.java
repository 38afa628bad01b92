package io.stormbridge.render.internal.casc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;

/**
 * The current build, as {@code .build.info} names it. That file is a table of text: a line of titles such as
 * {@code Build Key!HEX:16}, and then a row for each build, with {@code |} between the cells.
 *
 * @param buildKey names the {@link BuildConfig}
 * @param version the game's version, or empty if the table does not give it
 * @param product Blizzard's code for the game, which StarCraft leaves empty
 */
record BuildInfo(CascKey buildKey, String version, String product) {
    static final String FILE = ".build.info";

    static BuildInfo parse(byte[] file) throws CascException {
        List<String> lines = contentLines(file);
        if (lines.size() < 2) {
            throw CascException.damaged(FILE, "it lists no build");
        }
        List<String> titles = cells(lines.get(0)).stream()
                .map(title -> title.split("!", 2)[0])
                .toList();
        List<String> row = currentRow(titles, lines.subList(1, lines.size()));
        CascKey buildKey = CascKey.parse(cell(row, titles.indexOf("Build Key")));
        if (buildKey == null) {
            throw CascException.damaged(FILE, "it has no Build Key of 32 hexadecimal digits");
        }
        return new BuildInfo(buildKey, cell(row, titles.indexOf("Version")), cell(row, titles.indexOf("Product")));
    }

    /** Returns the lines that are neither empty nor comments, without the byte order mark that an editor may add. */
    static List<String> contentLines(byte[] file) {
        return new String(file, UTF_8)
                .replace("\uFEFF", "")
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();
    }

    private static List<String> currentRow(List<String> titles, List<String> rows) throws CascException {
        int active = titles.indexOf("Active");
        for (String line : rows) {
            List<String> row = cells(line);
            if (rows.size() == 1 || cell(row, active).equals("1")) {
                return row;
            }
        }
        throw CascException.damaged(FILE, "none of its " + rows.size() + " builds is active");
    }

    private static List<String> cells(String line) {
        return Arrays.stream(line.split("\\|", -1)).map(String::strip).toList();
    }

    private static String cell(List<String> row, int column) {
        return column >= 0 && column < row.size() ? row.get(column) : "";
    }
}
