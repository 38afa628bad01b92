package io.stormbridge.cli.support;

/**
 * Tells which standard streams are connected to a terminal. Java cannot find that out for each stream, so the launcher
 * script passes it in system properties.
 *
 * @param output whether standard output is a terminal
 * @param errorColumns the width of the error stream's terminal, or 0 if that stream is not a terminal
 */
public record Terminal(boolean output, int errorColumns) {
    public static final Terminal NONE = new Terminal(false, 0);

    public static Terminal ofProcess() {
        return new Terminal(
                Boolean.getBoolean("stormbridge.terminal.output"),
                Integer.getInteger("stormbridge.terminal.columns", 0));
    }
}
