package io.stormbridge.cli;

import io.stormbridge.chk.ReadOptions;
import io.stormbridge.cli.frame.InputFiles;
import io.stormbridge.cli.frame.StormbridgeCommand;
import io.stormbridge.cli.frame.Streams;
import io.stormbridge.repasm.RepAsm;
import io.stormbridge.repasm.RepAsmResult;
import io.stormbridge.repasm.ReplayInfo;
import io.stormbridge.replay.Replay;
import io.stormbridge.report.ChatEntry;
import io.stormbridge.report.CommandEntry;
import io.stormbridge.report.ReplayReport;
import io.stormbridge.server.json.RecordJson;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "replay", description = "Show the facts of replays.")
final class ReplayCommand extends StormbridgeCommand {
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

    private boolean repAsmFailed;

    @Override
    protected int run(Streams streams) throws IOException {
        return switch (format) {
            case TEXT -> files.printText(streams, file -> print(streams, file));
            case JSON -> files.printJson(streams, this::describe);
            case REPASM -> printAsRepAsm(streams);
        };
    }

    private void print(Streams streams, String file) throws IOException {
        Replay replay = Replay.read(Path.of(file), named(file));
        replay.verify();
        ReplayText text = new ReplayText(streams, replay);
        text.summary(file);
        if (chat) {
            text.chat();
        }
        if (commands) {
            text.commands();
        }
    }

    private Map<String, @Nullable Object> describe(String file) throws IOException {
        Replay replay = Replay.read(Path.of(file), named(file));
        Map<String, @Nullable Object> fields = RecordJson.fields(ReplayReport.of(replay));
        if (chat) {
            fields.put("chat", ChatEntry.allOf(replay));
        }
        if (commands) {
            fields.put("commands", CommandEntry.allOf(replay));
        }
        return fields;
    }

    private int printAsRepAsm(Streams streams) throws IOException {
        if (commands || chat) {
            throw wrongUse("--commands and --chat need --format text or json");
        }
        int exit = files.printJson(streams, file -> describeAsRepAsm(streams, file));
        return repAsmFailed ? FAILED : exit;
    }

    /** A failure keeps its {@code ErrorCode}, so it is a result here rather than an exception. */
    private Map<String, Object> describeAsRepAsm(Streams streams, String file) throws IOException {
        RepAsmResult<ReplayInfo> result = RepAsm.loadReplay(Path.of(file), named(file));
        Map<String, Object> fields = new LinkedHashMap<>(result.toPhp());
        if (!result.isOk()) {
            repAsmFailed = true;
            fields.put("error", result.explanation());
            streams.error(result.explanation());
        }
        return fields;
    }

    private static ReadOptions named(String file) {
        return ReadOptions.defaults().withLabel(file);
    }
}
