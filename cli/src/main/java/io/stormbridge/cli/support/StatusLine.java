package io.stormbridge.cli.support;

import java.io.PrintStream;

/**
 * The last line of a terminal, on which the progress bar is redrawn. To print other text, synchronize on this object,
 * erase the line and then print, so that the bar cannot be drawn in between.
 */
final class StatusLine {
    private static final String ERASE = "\r\033[K";

    private final PrintStream terminal;
    private boolean shown;

    StatusLine(PrintStream terminal) {
        this.terminal = terminal;
    }

    synchronized void show(String text) {
        terminal.print(ERASE + text);
        terminal.flush();
        shown = true;
    }

    synchronized void erase() {
        if (shown) {
            show("");
            shown = false;
        }
    }
}
