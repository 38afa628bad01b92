package io.stormbridge.cli.support;

/**
 * Which standard streams a person is watching. Java cannot tell them apart, so the launcher does.
 *
 * @param output whether the output is a terminal
 * @param errorColumns the width of the error stream's terminal, or 0 when it is none
 */
public record Terminal(boolean output, int errorColumns) {
    public static final Terminal NONE = new Terminal(false, 0);

    public static Terminal ofProcess() {
        return new Terminal(
                Boolean.getBoolean("stormbridge.terminal.output"),
                Integer.getInteger("stormbridge.terminal.columns", 0));
    }
}
