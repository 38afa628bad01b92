package io.stormbridge.cli.support;

import java.io.PrintStream;

/** The last line of a terminal, which is drawn over and over. Hold its lock from erasing it to the end of a print. */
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
