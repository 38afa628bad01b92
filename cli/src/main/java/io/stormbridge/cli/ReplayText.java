package io.stormbridge.cli;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.PlayerSlot.Race;
import io.stormbridge.cli.support.CommandStreams;
import io.stormbridge.replay.Analysis;
import io.stormbridge.replay.GameType;
import io.stormbridge.replay.Header;
import io.stormbridge.replay.Player;
import io.stormbridge.replay.PlayerAnalysis;
import io.stormbridge.replay.Replay;
import io.stormbridge.replay.opening.ActionProfile;
import io.stormbridge.replay.opening.Opening;
import io.stormbridge.report.internal.detail.ApmEntry;
import io.stormbridge.report.internal.detail.BuildOrderEntry;
import io.stormbridge.report.internal.detail.BuildingEntry;
import io.stormbridge.report.internal.detail.ChatEntry;
import io.stormbridge.report.internal.detail.CommandEntry;
import io.stormbridge.report.internal.detail.ReplayDetail;
import io.stormbridge.report.internal.detail.SectionEntry;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Prints a replay as text for a person to read. A player's name comes last in the table, because its width on screen is
 * unknown and would push later columns out of line.
 */
final class ReplayText {
    private static final String PLAYER_ROW = "  %-5s %-8s %-12s %5s %5s %5s  %s";

    private final CommandStreams streams;
    private final Replay replay;

    ReplayText(CommandStreams streams, Replay replay) {
        this.streams = streams;
        this.replay = replay;
    }

    void print(String file, Set<ReplayDetail> details) throws IOException {
        // Read first, so that a damaged section leaves no half of a result.
        List<SectionEntry> sections = details.contains(ReplayDetail.SECTIONS) ? SectionEntry.allOf(replay) : List.of();
        summary(file);
        OpeningText play = new OpeningText(streams);
        for (ReplayDetail detail : details) {
            switch (detail) {
                case SECTIONS -> sections(sections);
                case APM -> apm();
                case BUILD_ORDERS -> buildOrders();
                case OPENINGS -> play.names(Opening.allOf(replay));
                case SUPPLY_BUILDS -> play.supplyBuilds(Opening.allOf(replay));
                case HOTKEYS -> play.hotkeys(ActionProfile.allOf(replay));
                case ACTION_MIX -> play.actionMix(ActionProfile.allOf(replay));
                case BUILDINGS -> buildings();
                case CHAT -> chat();
                case COMMANDS -> commands();
            }
        }
    }

    void summary(String file) throws IOException {
        Header header = replay.header();
        Analysis analysis = Analysis.of(replay);
        streams.println(file);
        for (BroodWarException damage : replay.damage()) {
            field("PARTIAL", damage.detail());
        }
        field("Title", header.title().plain());
        field("Host", header.host().plain());
        field("Started", header.startTime().toString());
        field("Length", time(analysis.frames()) + " (" + analysis.frames() + " frames)");
        field("Version", version());
        field("Type", header.knownGameType().map(GameType::label).orElse("number " + header.gameType()));
        field("Map", header.mapName().plain().strip());
        field(
                "Terrain",
                analysis.mapWidth() + " x " + analysis.mapHeight() + " tiles, "
                        + header.knownTileset().displayName());
        field("Matchup", analysis.matchup());
        field("Winner", winner(analysis));
        streams.println("");
        streams.println(PLAYER_ROW.formatted("Team", "Race", "Colour", "APM", "EAPM", "Start", "Name"));
        for (PlayerAnalysis player : analysis.players()) {
            streams.println(row(player));
        }
        streams.println("");
    }

    private void sections(List<SectionEntry> sections) throws IOException {
        streams.println("  Sections");
        for (SectionEntry section : sections) {
            streams.println("  %8s  %s bytes%s".formatted(section.tag(), section.bytes(), pairs(section.content())));
        }
        streams.println("");
    }

    private void apm() throws IOException {
        for (ApmEntry player : ApmEntry.allOf(replay)) {
            streams.println("  Each minute of " + player.name());
            streams.println("  %8s  %s".formatted("APM", columns(player.apm())));
            streams.println("  %8s  %s".formatted("EAPM", columns(player.eapm())));
            streams.println("");
        }
    }

    private void buildOrders() throws IOException {
        for (BuildOrderEntry player : BuildOrderEntry.allOf(replay)) {
            streams.println("  Build order of " + player.name());
            for (BuildOrderEntry.StepEntry step : player.steps()) {
                String times = step.times() > 1 ? " x " + step.times() : "";
                streams.println("  %8s  %s%s".formatted(time(step.frame()), step.name(), times));
            }
            streams.println("");
        }
    }

    private void buildings() throws IOException {
        streams.println("  Buildings");
        Map<Integer, String> names = new HashMap<>();
        replay.players()
                .forEach(player -> names.put(player.slot(), player.name().plain()));
        for (BuildingEntry building : BuildingEntry.allOf(replay)) {
            streams.println("  %8s  %s at tile %s, %s by %s"
                    .formatted(
                            time(building.frame()),
                            building.name(),
                            building.tileX(),
                            building.tileY(),
                            names.get(building.slot())));
        }
        streams.println("");
    }

    private void chat() throws IOException {
        streams.println("  Chat");
        for (ChatEntry line : ChatEntry.allOf(replay)) {
            String speaker = Objects.requireNonNullElse(line.name(), "(observer)");
            streams.println("  %8s  %s: %s".formatted(time(line.frame()), speaker, line.text()));
        }
        streams.println("");
    }

    private void commands() throws IOException {
        streams.println("  Commands");
        Map<Integer, String> names = new HashMap<>();
        replay.players().forEach(player -> names.put(player.id(), player.name().plain()));
        for (CommandEntry command : CommandEntry.allOf(replay)) {
            String name = names.getOrDefault(command.playerId(), "(id " + command.playerId() + ")");
            String arguments = command.arguments().isEmpty() ? " " + command.payload() : pairs(command.arguments());
            streams.println("  %8s  %s: %s%s"
                    .formatted(time(command.frame()), name, command.type(), arguments)
                    .stripTrailing());
        }
        streams.println("");
    }

    private static String pairs(Map<String, Object> values) {
        StringBuilder text = new StringBuilder();
        values.forEach((name, value) -> text.append(' ')
                .append(name)
                .append('=')
                .append(value instanceof String words && words.contains(" ") ? '"' + words + '"' : value));
        return text.toString();
    }

    private static String columns(List<Integer> rates) {
        return rates.stream().map(rate -> "%3s".formatted(rate)).collect(Collectors.joining(" "));
    }

    private String version() {
        return switch (replay.generation()) {
            case EARLY -> "before 1.08";
            case LEGACY -> "1.08 to 1.16";
            case MODERN -> "1.18 to 1.20";
            case MODERN_1_21 -> "1.21 or later";
        };
    }

    private static String winner(Analysis analysis) {
        if (analysis.winnerTeam().isEmpty()) {
            return "unknown";
        }
        return analysis.winners().stream()
                .map(player -> player.player().name().plain())
                .collect(Collectors.joining(", ", "", " (a guess)"));
    }

    private static String row(PlayerAnalysis derived) {
        Player player = derived.player();
        return PLAYER_ROW.formatted(
                derived.observer() ? "obs" : derived.team(),
                player.knownRace().map(Race::label).orElse("Unknown"),
                player.color().name().orElse("#%06X".formatted(player.color().rgb())),
                derived.apm(),
                derived.eapm(),
                derived.start().map(start -> String.valueOf(start.direction())).orElse("-"),
                player.name().plain() + (player.isComputer() ? " (computer)" : ""));
    }

    static String time(int frame) {
        Duration time = Analysis.timeOf(frame);
        return String.format(Locale.ROOT, "%d:%02d:%02d", time.toHours(), time.toMinutesPart(), time.toSecondsPart());
    }

    private void field(String label, String value) throws IOException {
        if (!value.isEmpty()) {
            streams.println("  %-12s %s".formatted(label, value));
        }
    }
}
