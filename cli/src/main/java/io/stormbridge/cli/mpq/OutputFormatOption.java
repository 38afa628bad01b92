package io.stormbridge.cli.mpq;

import picocli.CommandLine.Option;

/** The {@code --format} option, which chooses between mpqcli's text and one line of JSON. */
final class OutputFormatOption {
    enum Format {
        TEXT,
        JSON
    }

    @Option(names = "--format", paramLabel = "text|json", description = "The output (default: text).")
    Format format = Format.TEXT;

    boolean isJson() {
        return format == Format.JSON;
    }
}
