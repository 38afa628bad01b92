package io.stormbridge.cli.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stormbridge.internal.SafeMessages;
import io.stormbridge.mpq.MpqNames;
import io.stormbridge.server.json.RecordJson;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/**
 * The standard input, output and error streams that a command is given. Results go to the output, and progress and
 * errors go to the error stream. The methods that print a line escape control characters, so text from a file cannot
 * control the terminal.
 */
public final class CommandStreams {
    private final InputStream in;
    private final OutputStream out;
    private final PrintStream err;
    private final Terminal terminal;
    private final StatusLine statusLine;

    public CommandStreams(InputStream in, OutputStream out, OutputStream err) {
        this(in, out, err, Terminal.NONE);
    }

    public CommandStreams(InputStream in, OutputStream out, OutputStream err, Terminal terminal) {
        this.in = in;
        this.out = new BufferedOutputStream(new StandardOutput(out), 1 << 16);
        this.err = new PrintStream(err, true, UTF_8);
        this.terminal = terminal;
        this.statusLine = new StatusLine(this.err);
    }

    /** Returns streams that print results to the error stream, for a command whose output is taken by a picture. */
    public CommandStreams withResultsOnErrorStream() {
        return new CommandStreams(in, err, err);
    }

    public Terminal terminal() {
        return terminal;
    }

    StatusLine statusLine() {
        return statusLine;
    }

    public InputStream in() {
        return in;
    }

    /** Returns the output for raw bytes. Do not close it. */
    public OutputStream out() {
        return out;
    }

    /** Returns the error stream for progress. It does not escape what it is given. */
    public PrintStream err() {
        return err;
    }

    /** Prints one line of results, with control characters escaped. */
    public void println(String line) throws IOException {
        writeLine(SafeMessages.printable(line).getBytes(UTF_8));
    }

    /**
     * Prints a line with an entry's name in it. Off a terminal, bytes that are not UTF-8 go out as they are stored, so
     * that the next program in a pipeline can name the entry. Control characters are escaped all the same.
     */
    public void printlnStored(String line) throws IOException {
        StringBuilder safe = new StringBuilder(line.length());
        int start = 0;
        for (int i = 0; i < line.length() && !terminal.output(); i = line.offsetByCodePoints(i, 1)) {
            if (Character.getType(line.codePointAt(i)) == Character.SURROGATE) {
                safe.append(SafeMessages.printable(line.substring(start, i))).append(line.charAt(i));
                start = i + 1;
            }
        }
        writeLine(MpqNames.encode(
                safe.append(SafeMessages.printable(line.substring(start))).toString()));
    }

    private void writeLine(byte[] line) throws IOException {
        synchronized (statusLine) {
            out.write(line);
            out.write('\n');
            if (terminal.output()) {
                statusLine.erase();
                out.flush();
            }
        }
    }

    /** Prints one line of JSON. */
    public void printJson(Object value) throws IOException {
        RecordJson.writeLine(value, out);
    }

    /** Prints one line to the error stream, after the results so far. */
    public void error(String message) throws IOException {
        printlnError("stormbridge: " + message);
    }

    /** Does the same without the program's name in front. */
    public void printlnError(String line) throws IOException {
        synchronized (statusLine) {
            statusLine.erase();
            out.flush();
            err.println(SafeMessages.printable(line));
        }
    }
}
