package io.stormbridge.cli;

import io.stormbridge.cli.option.ListfileOption;
import io.stormbridge.cli.support.CommandStreams;
import io.stormbridge.cli.support.ProgressDisplay;
import io.stormbridge.cli.support.StormbridgeCommand;
import io.stormbridge.internal.SafeMessages;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.parity.ArchiveResult;
import io.stormbridge.parity.Finding;
import io.stormbridge.parity.Parity;
import io.stormbridge.parity.ParityReport;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The {@code parity} command, which reads archives with both MPQ engines through {@link Parity} and prints where they
 * differ.
 */
@Command(
        name = "parity",
        description = "Read archives with both MPQ engines and report where they differ.",
        footer =
                "Exits with 1 on a difference that no known fault of StormLib explains, or if no archive was compared.")
final class ParityCommand extends StormbridgeCommand {
    private static final int SHOWN_PER_FILE = 20;

    @Parameters(paramLabel = "PATH", arity = "1..*", description = "Files, or folders to search.")
    List<Path> paths = List.of();

    @Option(names = "--json", paramLabel = "FILE", description = "Write the whole report as JSON.")
    @Nullable
    Path json;

    @Option(names = "--html", paramLabel = "FILE", description = "Write the whole report as a page.")
    @Nullable
    Path html;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "How long an engine has for one step (default: ${DEFAULT-VALUE}).")
    int timeLimit = (int) Parity.DEFAULT_TIME_LIMIT.toSeconds();

    @Mixin
    ListfileOption listfile = new ListfileOption();

    @Override
    protected int run(CommandStreams streams) throws IOException {
        if (timeLimit < 1) {
            throw wrongUse("--time-limit must be 1 or more");
        }
        ParityReport report;
        try (Parity parity = Parity.start(listfile.addTo(MpqOptions.defaults()), Duration.ofSeconds(timeLimit));
                ProgressDisplay progress = ProgressDisplay.start(streams, "parity", -1, ProgressDisplay.Unit.FILES)) {
            report = parity.compareAll(paths, result -> {
                print(streams, result);
                progress.advance(1);
            });
        }
        for (String error : report.errors()) {
            streams.error(error);
        }
        for (String line : report.summary()) {
            streams.println(line);
        }
        if (json != null) {
            report.writeJson(json);
        }
        if (html != null) {
            report.writeHtml(html);
        }
        return report.passed() ? OK : FAILED;
    }

    private static void print(CommandStreams streams, ArchiveResult result) throws IOException {
        List<Finding> findings = result.findings();
        int shown = Math.min(findings.size(), SHOWN_PER_FILE);
        for (Finding finding : findings.subList(0, shown)) {
            for (String line : finding.toString().lines().toList()) {
                streams.println(line);
            }
        }
        if (shown < findings.size()) {
            streams.println(SafeMessages.line(
                    result.file(), "and " + (findings.size() - shown) + " more findings; --json and --html list all"));
        }
        streams.out().flush();
    }
}
