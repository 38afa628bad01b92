package io.stormbridge.cli.support;

import io.stormbridge.content.internal.ContentKind;

/**
 * Words the advice that ends an error about the wrong kind of input. The advice says what the input is, and which
 * command would read it.
 */
public final class CommandHint {
    private CommandHint() {}

    /** Returns the hint for a folder. */
    public static String forFolder(String name) {
        return hint("a folder", "batch " + quoted(name) + " -o DIR");
    }

    /** Returns the hint for a file, or the empty string if it is of no known kind. */
    public static String forFile(String name, ContentKind kind) {
        // Archives and packs cannot come from standard input.
        String path = name.equals(FileArgument.STANDARD_STREAM) ? "FILE" : quoted(name);
        return switch (kind) {
            case REPLAY -> hint(kind.description(), "replay " + quoted(name));
            case MAP, SCENARIO -> hint(kind.description(), "map " + quoted(name));
            case ARCHIVE -> hint(kind.description(), "mpq list " + path);
            case ZIP, SEVEN_ZIP, TAR, GZIP, BZIP2, XZ -> hint(kind.description(), "batch " + path + " -o DIR");
            case RAR, ZSTANDARD ->
                "; it is " + kind.description() + ", so unpack it, and then try: stormbridge batch FOLDER -o DIR";
            case UNKNOWN -> "";
        };
    }

    private static String hint(String description, String command) {
        return "; it is " + description + ", so try: stormbridge " + command;
    }

    /** Quotes a name so that the command can be pasted into a shell, whatever the name holds. */
    private static String quoted(String name) {
        return name.matches("[\\p{L}\\p{N}_./:+,@=-]+") ? name : "'" + name.replace("'", "'\\''") + "'";
    }
}
