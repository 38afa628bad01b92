package io.stormbridge.cli.support;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;

/**
 * The {@code FILE...} arguments of a command that reads several files. It runs the command on each file in turn. A file
 * that fails is reported and makes the exit code 1, and the remaining files are still read.
 */
public final class InputFiles {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "The files to read; - is standard input.")
    List<String> files = List.of();

    /** Prints the results for one file, named as it was given. */
    public interface Printer {
        void print(String file) throws IOException;
    }

    /** Returns the JSON fields for one file, named as it was given. */
    public interface Describer {
        Map<String, ? extends @Nullable Object> describe(String file) throws IOException;
    }

    /** Takes {@code FILE...} for a {@link PlainCommand}, with at most one {@code --format} before or after them. */
    public <F extends Enum<F>> boolean takePlain(List<String> args, F[] formats, Consumer<F> choose) {
        int option = args.indexOf("--format");
        files = args;
        if (option >= 0 && option < args.size() - 1 && (option == 0 || option == args.size() - 2)) {
            for (F format : formats) {
                if (format.name().toLowerCase(Locale.ROOT).equals(args.get(option + 1))) {
                    choose.accept(format);
                    files = option == 0 ? args.subList(2, args.size()) : args.subList(0, option);
                }
            }
        }
        return files.equals(List.of(FileArgument.STANDARD_STREAM)) || PlainCommand.areOperands(files);
    }

    /** Prints each file's text, or its error, and returns the exit code. */
    public int printText(CommandStreams streams, Printer printer) throws IOException {
        return forEach(streams, printer, false);
    }

    /** Prints a line of JSON for each file, with {@code file} first and {@code error} on failure. */
    public int printJson(CommandStreams streams, Describer describer) throws IOException {
        return forEach(streams, file -> streams.printJson(line(file, describer.describe(file))), true);
    }

    /** Returns the fields after a first one that names the file. */
    public static Map<String, @Nullable Object> line(String file, Map<String, ? extends @Nullable Object> fields) {
        Map<String, @Nullable Object> line = new LinkedHashMap<>();
        line.put("file", file);
        line.putAll(fields);
        return line;
    }

    private int forEach(CommandStreams streams, Printer printer, boolean json) throws IOException {
        int exit = StormbridgeCommand.OK;
        for (String file : files) {
            try {
                printer.print(file);
            } catch (IOException | InvalidPathException | OutOfMemoryError e) {
                String message = (e instanceof OutOfMemoryError ? file + ": " : "") + StormbridgeCommand.describe(e);
                if (json) {
                    streams.printJson(line(file, Map.of("error", message)));
                }
                streams.error(message);
                exit = StormbridgeCommand.FAILED;
            }
            streams.out().flush();
        }
        return exit;
    }
}
