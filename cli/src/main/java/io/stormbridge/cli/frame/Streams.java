package io.stormbridge.cli.frame;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stormbridge.mpq.internal.io.Messages;
import io.stormbridge.server.json.RecordJson;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/** A command's standard streams. Results go to the output; progress and errors go to the error stream. */
public final class Streams {
    private final InputStream in;
    private final OutputStream out;
    private final PrintStream err;

    public Streams(InputStream in, OutputStream out, OutputStream err) {
        this.in = in;
        this.out = new BufferedOutputStream(new StandardOutput(out), 1 << 16);
        this.err = new PrintStream(err, true, UTF_8);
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
        out.write((Messages.printable(line) + "\n").getBytes(UTF_8));
    }

    /** Prints one line of JSON. */
    public void printJson(Object value) throws IOException {
        RecordJson.writeLine(value, out);
    }

    /** Prints one line to the error stream, after the results so far. */
    public void error(String message) throws IOException {
        out.flush();
        err.println("stormbridge: " + Messages.printable(message));
    }
}
