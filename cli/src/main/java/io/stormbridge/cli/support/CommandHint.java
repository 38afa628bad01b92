package io.stormbridge.cli.support;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.content.internal.ContentKind;
import io.stormbridge.content.internal.ContentSniffer;
import io.stormbridge.internal.TarHeader;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;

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

    /** Returns the hint for a path that did not open as an MPQ archive, or the empty string if there is none. */
    public static String forNonArchive(Path path) {
        String name = path.toString();
        if (Files.isDirectory(path)) {
            return name.isEmpty() ? "" : forFolder(name);
        }
        try {
            ContentKind kind =
                    Files.isRegularFile(path) ? ContentSniffer.of(path, ReadOptions.defaults()) : ContentKind.UNKNOWN;
            return kind == ContentKind.ARCHIVE || kind == ContentKind.MAP ? "" : forFile(name, kind);
        } catch (BroodWarException unreadable) {
            return "";
        }
    }

    /**
     * Returns the hint for a tar pack, or the empty string for any other path. A tar pack that holds an MPQ archive
     * opens as that archive, so it must be recognised without a failure to open it.
     */
    public static String forTar(Path path) {
        if (!Files.isRegularFile(path)) {
            return "";
        }
        try (SeekableByteChannel file = Files.newByteChannel(path)) {
            return TarHeader.matches(ContentSniffer.head(file)) ? forFile(path.toString(), ContentKind.TAR) : "";
        } catch (IOException unreadable) {
            return "";
        }
    }

    private static String hint(String description, String command) {
        return "; it is " + description + ", so try: stormbridge " + command;
    }

    /** Quotes a name so that the command can be pasted into a shell, whatever the name holds. */
    private static String quoted(String given) {
        boolean likeAnOption = given.startsWith("-") && !given.equals(FileArgument.STANDARD_STREAM);
        String name = likeAnOption ? "./" + given : given;
        return name.matches("[\\p{L}\\p{N}_./:+,@=-]+") ? name : "'" + name.replace("'", "'\\''") + "'";
    }
}
