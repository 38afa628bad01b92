package io.stormbridge.cli.support;

import io.stormbridge.internal.SafeMessages;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/**
 * The base class of every command. A command implements {@link #run}, and this class turns whatever it throws into a
 * one-line message and an exit code.
 */
public abstract class StormbridgeCommand {
    public static final int OK = 0;
    public static final int FAILED = 1;
    public static final int WRONG_USE = 2;
    /** What a shell reports for a program that SIGPIPE ended. */
    private static final int CLOSED_PIPE = 141;
    /** The same for SIGINT. */
    private static final int INTERRUPTED = 130;

    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it
    protected CommandSpec spec;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    /** Does the work and returns the exit code. */
    protected abstract int run(CommandStreams streams) throws IOException;

    /** Returns the exit code that says that the work could not be done. */
    protected int failureCode() {
        return FAILED;
    }

    /** Runs the command, prints its failure if it has one, and returns the exit code. */
    public final int execute(CommandStreams streams) {
        try {
            try {
                return run(streams);
            } finally {
                streams.out().flush();
            }
        } catch (ParameterException e) {
            throw e;
        } catch (CancellationException e) {
            return INTERRUPTED;
        } catch (StandardOutput.Failure e) {
            return e.isClosedPipe() ? CLOSED_PIPE : fail(streams, String.valueOf(e.getMessage()));
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            return fail(streams, describe(e));
        }
    }

    /** Returns the exception for arguments that make no sense together. */
    protected final ParameterException wrongUse(String message) {
        return new ParameterException(spec.commandLine(), message);
    }

    /** Says what went wrong in words for the user. */
    public static String describe(Throwable failure) {
        if (failure instanceof FileSystemException system) {
            return system.getFile() + ": " + SafeMessages.cause(system);
        }
        if (failure instanceof InvalidPathException path) {
            return path.getInput() + ": not a usable file name";
        }
        if (failure instanceof OutOfMemoryError) {
            return "out of memory; raise the heap, as with STORMBRIDGE_JAVA_OPTIONS=-Xmx2g";
        }
        return failure instanceof IOException
                ? Objects.requireNonNullElse(failure.getMessage(), "input or output failed")
                : "internal error, please report it: " + failure;
    }

    private int fail(CommandStreams streams, String message) {
        streams.err().println("stormbridge: " + SafeMessages.printable(message));
        return failureCode();
    }
}
