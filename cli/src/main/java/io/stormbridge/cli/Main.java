package io.stormbridge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stormbridge.cli.internal.launch.ClassArchiveJob;
import io.stormbridge.cli.internal.launch.WebServerJars;
import io.stormbridge.cli.mpq.MpqCommand;
import io.stormbridge.cli.support.CommandStreams;
import io.stormbridge.cli.support.CompletionCommand;
import io.stormbridge.cli.support.PlainCommand;
import io.stormbridge.cli.support.ProgramVersion;
import io.stormbridge.cli.support.RawArguments;
import io.stormbridge.cli.support.StormbridgeCommand;
import io.stormbridge.cli.support.Terminal;
import io.stormbridge.internal.SafeMessages;
import io.stormbridge.replay.internal.cache.MapCacheSetting;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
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
            ChkCommand.class,
            MpqCommand.class,
            ParityCommand.class,
            RenderCommand.class,
            BatchCommand.class,
            ServeCommand.class,
            DoctorCommand.class,
            CompletionCommand.class);

    @Option(names = "--version", description = "Show the version.")
    boolean version;

    public static void main(String[] args) {
        checkMapCacheSetting();
        if (args.length > 0 && args[0].equals("serve") && !WebServerJars.areLoaded()) {
            startAgainWithWebServer(args);
            return;
        }
        if (System.getProperty(ClassArchiveJob.WANTED) != null) {
            ClassArchiveJob.start(Rehearsal.class);
        }
        CommandStreams streams = new CommandStreams(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Terminal.ofProcess());
        String[] exact = RawArguments.exact(args);
        boolean mpqcli = MpqCommand.MPQCLI.equals(System.getProperty("stormbridge.program"));
        System.exit(mpqcli ? runAsMpqcli(streams, exact) : run(streams, exact));
    }

    /** The library would only log a wrong size and go on, but a person at a terminal can correct it at once. */
    private static void checkMapCacheSetting() {
        try {
            MapCacheSetting.bytes();
        } catch (IllegalArgumentException e) {
            System.err.println("stormbridge: " + SafeMessages.printable(String.valueOf(e.getMessage())));
            System.exit(WRONG_USE);
        }
    }

    private static void startAgainWithWebServer(String[] args) {
        try {
            WebServerJars.runWithThem(Main.class, args);
        } catch (IOException e) {
            System.err.println("stormbridge: " + SafeMessages.printable(describe(e)));
            System.exit(FAILED);
        }
    }

    /** Runs a command line and returns its exit code. */
    public static int run(CommandStreams streams, String... args) {
        StormbridgeCommand plain = plainCommand(List.of(args));
        return plain != null ? plain.execute(streams) : run(streams, commandLine(args), args);
    }

    /** Returns the command, ready to run, if the arguments need no parser. */
    static @Nullable StormbridgeCommand plainCommand(List<String> args) {
        if (args.equals(List.of(PhpCallsCommand.NAME))) {
            return new PhpCallsCommand();
        }
        if (args.size() < 2) {
            return null;
        }
        StormbridgeCommand command = switch (args.get(0)) {
            case "replay" -> new ReplayCommand();
            case "map" -> new MapCommand();
            case "mpq" -> MpqCommand.plain(args.get(1));
            default -> null;
        };
        List<String> rest = args.subList(args.get(0).equals("mpq") ? 2 : 1, args.size());
        try {
            return command instanceof PlainCommand plain && plain.takePlain(rest) ? command : null;
        } catch (InvalidPathException e) {
            return null;
        }
    }

    /** Runs the arguments of a link named {@code mpqcli}, and returns that tool's exit code. */
    public static int runAsMpqcli(CommandStreams streams, String... args) {
        CommandLine line = new CommandLine(new MpqCommand()).setCommandName(MpqCommand.MPQCLI);
        addCommands(line, MpqCommand.commands(), lookedFor(args, 0));
        int exit = run(streams, configured(line), args);
        return exit == WRONG_USE ? MpqCommand.MPQCLI_WRONG_USE : exit;
    }

    private static int run(CommandStreams streams, CommandLine line, String[] args) {
        try {
            ParseResult parsed = line.parseArgs(args);
            while (!parsed.isUsageHelpRequested() && parsed.hasSubcommand()) {
                parsed = parsed.subcommand();
            }
            CommandLine chosen = parsed.commandSpec().commandLine();
            StormbridgeCommand command = parsed.isUsageHelpRequested() ? new Usage(chosen) : chosen.getCommand();
            return command.execute(streams);
        } catch (ParameterException e) {
            PrintWriter err = new PrintWriter(new OutputStreamWriter(streams.err(), UTF_8), true);
            String message = SafeMessages.printable(String.valueOf(e.getMessage()));
            if (line.getCommandName().equals(MpqCommand.MPQCLI)) {
                err.println(message);
                err.println("Run with --help for more information.");
                return WRONG_USE;
            }
            err.println("stormbridge: " + message);
            UnmatchedArgumentException.printSuggestions(e, err);
            err.println("Try '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
            return WRONG_USE;
        }
    }

    /** Builds what these arguments need of the tree of commands. */
    static CommandLine commandLine(String... args) {
        CommandLine line = new CommandLine(new Main());
        addCommands(line, COMMANDS, lookedFor(args, 0));
        CommandLine mpq = line.getSubcommands().get("mpq");
        if (mpq != null) {
            addCommands(mpq, MpqCommand.commands(), lookedFor(args, 1));
        }
        return configured(line);
    }

    /** Completion needs every command. */
    private static String lookedFor(String[] args, int depth) {
        boolean all = depth >= args.length
                || List.of(args).subList(0, Math.min(args.length, 2)).contains(CompletionCommand.NAME);
        return all ? "" : args[depth];
    }

    /** Adds the named command alone, which starts faster, or all of them when there is none of that name. */
    private static void addCommands(CommandLine parent, List<Class<?>> commands, String name) {
        for (Class<?> type : commands) {
            if (type.getAnnotation(Command.class).name().equals(name)) {
                parent.addSubcommand(type);
                return;
            }
        }
        commands.forEach(parent::addSubcommand);
    }

    private static CommandLine configured(CommandLine line) {
        // A file whose name starts with @ is a file like any other.
        return line.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(Path.class, RawArguments::path);
    }

    @Override
    protected int run(CommandStreams streams) throws IOException {
        if (!version) {
            spec.commandLine().usage(streams.err(), CommandLine.Help.Ansi.OFF);
            return WRONG_USE;
        }
        streams.println("stormbridge " + ProgramVersion.text());
        return OK;
    }

    private static final class Usage extends StormbridgeCommand {
        private final CommandLine command;

        Usage(CommandLine command) {
            this.command = command;
        }

        @Override
        protected int run(CommandStreams streams) throws IOException {
            streams.out()
                    .write(command.getUsageMessage(CommandLine.Help.Ansi.OFF).getBytes(UTF_8));
            return OK;
        }
    }
}
