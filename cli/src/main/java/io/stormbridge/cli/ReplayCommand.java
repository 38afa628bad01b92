package io.stormbridge.cli;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.cli.option.EncodingOption;
import io.stormbridge.cli.option.LimitOption;
import io.stormbridge.cli.option.OpeningOptions;
import io.stormbridge.cli.support.CommandStreams;
import io.stormbridge.cli.support.FileArgument;
import io.stormbridge.cli.support.InputFiles;
import io.stormbridge.cli.support.PlainCommand;
import io.stormbridge.cli.support.StormbridgeCommand;
import io.stormbridge.repasm.RepAsm;
import io.stormbridge.repasm.RepAsmResult;
import io.stormbridge.repasm.ReplayInfo;
import io.stormbridge.replay.Replay;
import io.stormbridge.report.ReplayReport;
import io.stormbridge.report.internal.detail.ReplayDetail;
import io.stormbridge.server.json.RecordJson;
import java.io.IOException;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * The {@code replay} command, which prints replays as text, as JSON or in RepASM's format. {@link ReplayText} lays out
 * the text.
 */
@Command(name = "replay", description = "Show the facts of replays.")
final class ReplayCommand extends StormbridgeCommand implements PlainCommand {
    enum Format {
        TEXT,
        JSON,
        REPASM
    }

    @Mixin
    InputFiles files = new InputFiles();

    @Option(
            names = "--format",
            paramLabel = "text|json|repasm",
            description = "The output (default: text). repasm is the result of php_bw_load_replay, as JSON.")
    Format format = Format.TEXT;

    @Option(names = "--commands", description = "Also list every command.")
    boolean commands;

    @Option(names = "--chat", description = "Also list the chat.")
    boolean chat;

    @Option(names = "--apm", description = "Also list each player's APM and EAPM, minute by minute.")
    boolean apm;

    @Option(names = "--build-orders", description = "Also list each player's build order.")
    boolean buildOrders;

    @Mixin
    OpeningOptions play = new OpeningOptions();

    @Option(names = "--buildings", description = "Also list where and when each building was ordered.")
    boolean buildings;

    @Option(names = "--sections", description = "Also list Remastered's tagged sections.")
    boolean sections;

    @Option(names = "--partial", description = "Show what is sound of a cut or damaged replay, rather than fail.")
    boolean partial;

    @Mixin
    EncodingOption encoding = new EncodingOption();

    @Mixin
    LimitOption limits = new LimitOption();

    private boolean repAsmFailed;

    @Override
    public boolean takePlain(List<String> args) {
        return files.takePlain(args, Format.values(), chosen -> format = chosen);
    }

    @Override
    protected int run(CommandStreams streams) throws IOException {
        return switch (format) {
            case TEXT -> files.printText(streams, file -> print(streams, file));
            case JSON -> files.printJson(streams, file -> describe(streams, file));
            case REPASM -> printAsRepAsm(streams);
        };
    }

    private void print(CommandStreams streams, String file) throws IOException {
        new ReplayText(streams, read(streams, file)).print(file, details());
    }

    private Map<String, @Nullable Object> describe(CommandStreams streams, String file) throws IOException {
        Replay replay = read(streams, file);
        Map<String, @Nullable Object> fields = RecordJson.fields(ReplayReport.of(replay));
        fields.putAll(ReplayDetail.fields(replay, details()));
        return fields;
    }

    private Replay read(CommandStreams streams, String file) throws IOException {
        Replay replay = argument(streams, file).replay();
        if (!partial) {
            requireUndamaged(file, replay);
            return replay;
        }
        Replay sound = replay.salvage();
        if (sound.isPartial()) {
            streams.error(sound.damage().stream()
                    .map(BroodWarException::detail)
                    .collect(Collectors.joining("; ", file + ": partial result: ", "")));
        }
        return sound;
    }

    /** The header has been read by now, and that is all that {@code --partial} needs. */
    private static void requireUndamaged(String file, Replay replay) throws BroodWarException {
        try {
            replay.verify();
        } catch (BroodWarException e) {
            if (e.reason() == BroodWarException.Reason.LIMIT_EXCEEDED) {
                throw e;
            }
            throw new BroodWarException(e.reason(), file, e.detail() + "; add --partial to see what is left of it", e);
        }
    }

    private Set<ReplayDetail> details() {
        Set<ReplayDetail> details = EnumSet.allOf(ReplayDetail.class);
        details.removeIf(detail -> !isWanted(detail));
        return details;
    }

    private boolean isWanted(ReplayDetail detail) {
        return switch (detail) {
            case SECTIONS -> sections;
            case APM -> apm;
            case BUILD_ORDERS -> buildOrders;
            case OPENINGS, SUPPLY_BUILDS, HOTKEYS, ACTION_MIX -> play.details().contains(detail);
            case BUILDINGS -> buildings;
            case CHAT -> chat;
            case COMMANDS -> commands;
        };
    }

    private int printAsRepAsm(CommandStreams streams) throws IOException {
        if (!details().isEmpty() || partial) {
            throw wrongUse("--format repasm takes only --encoding and --limit; use --format text or json");
        }
        int exit = files.printJson(streams, file -> describeAsRepAsm(streams, file));
        return repAsmFailed ? FAILED : exit;
    }

    /** A failure keeps its {@code ErrorCode}, so it is a result here rather than an exception. */
    private Map<String, Object> describeAsRepAsm(CommandStreams streams, String file) throws IOException {
        FileArgument argument = argument(streams, file);
        RepAsmResult<ReplayInfo> result = argument.read(RepAsm::loadReplay, RepAsm::loadReplay);
        Map<String, Object> fields = new LinkedHashMap<>(result.toPhpDecoded());
        if (!result.isOk()) {
            repAsmFailed = true;
            String error = result.explanation() + argument.hint(FileArgument.Wanted.REPLAY);
            fields.put("error", error);
            streams.error(error);
        }
        return fields;
    }

    private FileArgument argument(CommandStreams streams, String file) {
        return new FileArgument(file, streams, encoding.applyTo(limits.applyTo(ReadOptions.defaults())));
    }
}
