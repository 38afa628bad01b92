package io.stormbridge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stormbridge.cli.frame.StormbridgeCommand;
import io.stormbridge.cli.frame.Streams;
import io.stormbridge.cli.mpq.MpqCommand;
import io.stormbridge.mpq.internal.io.Messages;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point: picks the command and runs it. */
@Command(
        name = "stormbridge",
        description = "MPQ archives, and StarCraft: Brood War replays and maps.",
        synopsisSubcommandLabel = "COMMAND")
public final class Main extends StormbridgeCommand {
    private static final List<Class<?>> COMMANDS = List.of(
            ReplayCommand.class,
            MapCommand.class,
            MpqCommand.class,
            ParityCommand.class,
            RenderCommand.class,
            DoctorCommand.class,
            CompletionCommand.class);

    @Option(names = "--version", description = "Show the version.")
    boolean version;

    public static void main(String[] args) {
        Streams streams = new Streams(
                System.in, new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err));
        System.exit(run(streams, args));
    }

    /** Runs a command line and returns its exit code. */
    public static int run(Streams streams, String... args) {
        try {
            ParseResult parsed = commandLine(args.length > 0 ? args[0] : "").parseArgs(args);
            while (!parsed.isUsageHelpRequested() && parsed.hasSubcommand()) {
                parsed = parsed.subcommand();
            }
            CommandLine chosen = parsed.commandSpec().commandLine();
            StormbridgeCommand command = parsed.isUsageHelpRequested() ? new Usage(chosen) : chosen.getCommand();
            return command.execute(streams);
        } catch (ParameterException e) {
            PrintWriter err = new PrintWriter(new OutputStreamWriter(streams.err(), UTF_8), true);
            err.println("stormbridge: " + Messages.printable(String.valueOf(e.getMessage())));
            UnmatchedArgumentException.printSuggestions(e, err);
            err.println("Try '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
            return WRONG_USE;
        }
    }

    /** Builds the named command alone, which starts faster, or all of them when there is none of that name. */
    static CommandLine commandLine(String name) {
        List<Class<?>> named = COMMANDS.stream()
                .filter(type -> type.getAnnotation(Command.class).name().equals(name))
                .toList();
        CommandLine line = new CommandLine(new Main());
        for (Class<?> type : named.isEmpty() ? COMMANDS : named) {
            line.addSubcommand(type);
        }
        // A file whose name starts with @ is a file like any other.
        return line.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    }

    /** Returns the version in the jar's manifest. */
    public static String version() {
        return Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "unpackaged");
    }

    @Override
    protected int run(Streams streams) throws IOException {
        if (!version) {
            spec.commandLine().usage(streams.err(), CommandLine.Help.Ansi.OFF);
            return WRONG_USE;
        }
        streams.println("stormbridge " + version());
        return OK;
    }

    private static final class Usage extends StormbridgeCommand {
        private final CommandLine command;

        Usage(CommandLine command) {
            this.command = command;
        }

        @Override
        protected int run(Streams streams) throws IOException {
            streams.out()
                    .write(command.getUsageMessage(CommandLine.Help.Ansi.OFF).getBytes(UTF_8));
            return OK;
        }
    }
}
