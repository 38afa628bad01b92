package io.stormbridge.report;

import io.stormbridge.broodwar.internal.Sha256;
import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.Chk;
import io.stormbridge.replay.Analysis;
import io.stormbridge.replay.CommandType;
import io.stormbridge.replay.Commands;
import io.stormbridge.replay.Generation;
import io.stormbridge.replay.Header;
import io.stormbridge.replay.Player;
import io.stormbridge.replay.PlayerAnalysis;
import io.stormbridge.replay.Replay;
import io.stormbridge.replay.StartPosition;
import io.stormbridge.replay.internal.decode.PartReader;
import io.stormbridge.replay.internal.derive.CommandCounts;
import io.stormbridge.replay.internal.derive.ReplayAnalyzer;
import io.stormbridge.report.internal.PlayerEntryList;
import io.stormbridge.report.internal.WebColor;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The facts of a replay as plain values, named as in its JSON. Text keeps its colour codes. See {@link Header} and
 * {@link Analysis} for what the values mean.
 *
 * @param format {@code -1.16}, {@code 1.18-1.20} or {@code 1.21+}
 * @param engine 0 for StarCraft, 1 for Brood War
 * @param frames the length, from the commands where the header's is garbage
 * @param startTime in Unix seconds
 * @param title the name of the game
 * @param host who made the game
 * @param mapName as the header has it, in at most 32 bytes
 * @param mapWidth in tiles
 * @param mapHeight in tiles
 * @param gameType the game type's number
 * @param gameSubType in Top vs Bottom, the size of the first team
 * @param speed from 0 to 6
 * @param tileset from 0 to 7
 * @param players in team order
 * @param matchup such as {@code PvT}, without observers
 * @param winnerTeam a guess; 0 if there is none
 * @param commandCount all commands that could be decoded, chat included
 * @param commandHistogram their number by id, such as {@code 0x0c}
 * @param chatCount the lines of chat
 * @param parseErrorCount the groups of commands that were abandoned at an unknown or cut command
 * @param commandsSha256 of the unpacked commands; null if some are lost
 * @param chkSha256 of the unpacked map; null if it is lost
 * @param chkBytes the size of the unpacked map; null if it is lost
 * @param chkMapName the name that the map gives itself; null if the map is lost
 * @param shieldBattery null unless the game was played there
 * @param partial whether this covers only the intact parts of a cut or damaged file; see {@link Analysis#partial()}
 * @param damage what is wrong with each lost part
 */
public record ReplayReport(
        String format,
        int engine,
        int frames,
        long startTime,
        String title,
        String host,
        String mapName,
        int mapWidth,
        int mapHeight,
        int gameType,
        int gameSubType,
        int speed,
        int tileset,
        List<PlayerEntry> players,
        String matchup,
        int winnerTeam,
        int commandCount,
        Map<String, Integer> commandHistogram,
        int chatCount,
        int parseErrorCount,
        @Nullable String commandsSha256,
        @Nullable String chkSha256,
        @Nullable Integer chkBytes,
        @Nullable String chkMapName,
        @Nullable ShieldBatteryEntry shieldBattery,
        boolean partial,
        List<String> damage) {

    /** Copies the collections. */
    public ReplayReport {
        players = players instanceof PlayerEntryList ? players : List.copyOf(players);
        damage = List.copyOf(damage);
        commandHistogram = Collections.unmodifiableMap(new TreeMap<>(commandHistogram));
    }

    /**
     * A player. See {@link Player} and {@link PlayerAnalysis} for what the values mean.
     *
     * @param slot from 0 to 11
     * @param id what commands refer to; 255 for computers
     * @param name the long name where there is one
     * @param race 0 Zerg, 1 Terran, 2 Protoss
     * @param type 1 computer, 2 human
     * @param team the derived team
     * @param headerTeam the stored team
     * @param colorId the number of the stock colour that the game shows
     * @param color as {@code #RRGGBB}, which for a custom colour need not be that of {@code colorId}
     * @param observer whether the player only watched
     * @param apm commands per minute
     * @param eapm effective commands per minute
     * @param commandCount the commands behind {@code apm}
     * @param effectiveCommandCount the commands behind {@code eapm}
     * @param lastCommandFrame 0 if there is no command
     * @param startX in pixels; null without a start location
     * @param startY in pixels; null without a start location
     * @param startDirection from 1 to 12 o'clock; null without a start location
     */
    public record PlayerEntry(
            int slot,
            int id,
            String name,
            int race,
            int type,
            int team,
            int headerTeam,
            int colorId,
            String color,
            boolean observer,
            int apm,
            int eapm,
            int commandCount,
            int effectiveCommandCount,
            int lastCommandFrame,
            @Nullable Integer startX,
            @Nullable Integer startY,
            @Nullable Integer startDirection) {}

    /**
     * What ShieldBattery adds.
     *
     * @param version the version of ShieldBattery
     * @param gameId the game's UUID there
     */
    public record ShieldBatteryEntry(String version, String gameId) {}

    /**
     * Describes a replay.
     *
     * @throws BroodWarException if any part of it is cut short, damaged or too large, unless it is the result of
     *     {@link Replay#salvage()}
     */
    public static ReplayReport of(Replay replay) throws BroodWarException {
        if (!replay.isPartial()) {
            replay.verify();
        }
        Header header = replay.header();
        Commands commands = replay.commands();
        Optional<Chk> map = PartReader.ifSound(replay, replay::map);
        CommandCounts counts = new CommandCounts();
        Analysis analysis = ReplayAnalyzer.analyze(replay, counts);
        return new ReplayReport(
                format(replay.generation()),
                header.engine(),
                analysis.frames(),
                header.startTime().getEpochSecond(),
                header.title().toString(),
                header.host().toString(),
                header.mapName().toString(),
                analysis.mapWidth(),
                analysis.mapHeight(),
                header.gameType(),
                header.gameSubType(),
                header.speed(),
                map.map(chk -> chk.tileset().id()).orElse(header.tileset()),
                new PlayerEntryList(
                        analysis.players().stream().map(ReplayReport::entry).toList(),
                        replay.players().stream().collect(Collectors.toMap(Player::slot, replay::headerColorId)),
                        replay.gameKey()),
                analysis.matchup(),
                analysis.winnerTeam().orElse(0),
                counts.known(),
                histogram(counts),
                counts.withId(CommandType.CHAT.id()),
                counts.unknown(),
                commands.isComplete() ? Sha256.of(commands.data()) : null,
                map.map(MapReport::sha256).orElse(null),
                map.map(chk -> chk.asByteBuffer().limit()).orElse(null),
                map.map(Chk::title).orElse(null),
                PartReader.ifSound(replay, replay.sections()::shieldBattery)
                        .orElse(Optional.empty())
                        .map(game -> new ShieldBatteryEntry(
                                game.version(), game.gameId().toString()))
                        .orElse(null),
                replay.isPartial(),
                replay.damage().stream().map(BroodWarException::detail).toList());
    }

    /**
     * Returns the colour number that the header stores for one of this report's players; see {@link
     * Replay#headerColorId}. JSON and Spark give it as each player's last field. A report that you construct from a
     * list of your own does not know the number, and answers with the player's {@code colorId}.
     */
    public int headerColorId(PlayerEntry player) {
        return players instanceof PlayerEntryList list ? list.headerColorId(player) : player.colorId();
    }

    /**
     * Returns the key that all replays of this game share; see {@link Replay#gameKey()}. JSON and Spark give it after the
     * components. It is empty for a report that you construct from a list of players of your own.
     */
    public Optional<String> gameKey() {
        return players instanceof PlayerEntryList list ? Optional.of(list.gameKey()) : Optional.empty();
    }

    private static String format(Generation generation) {
        return switch (generation) {
            case EARLY, LEGACY -> "-1.16";
            case MODERN -> "1.18-1.20";
            case MODERN_1_21 -> "1.21+";
        };
    }

    private static Map<String, Integer> histogram(CommandCounts counts) {
        Map<String, Integer> histogram = new TreeMap<>();
        for (int id = 0; id < CommandCounts.IDS; id++) {
            if (counts.withId(id) > 0) {
                histogram.put("0x" + HexFormat.of().toHexDigits((byte) id), counts.withId(id));
            }
        }
        return histogram;
    }

    private static PlayerEntry entry(PlayerAnalysis derived) {
        Player player = derived.player();
        return new PlayerEntry(
                player.slot(),
                player.id(),
                player.name().toString(),
                player.race(),
                player.type(),
                derived.team(),
                player.team(),
                player.color().id(),
                WebColor.of(player.color().rgb()),
                derived.observer(),
                derived.apm(),
                derived.eapm(),
                derived.commandCount(),
                derived.effectiveCommandCount(),
                derived.lastCommandFrame(),
                derived.start().map(StartPosition::x).orElse(null),
                derived.start().map(StartPosition::y).orElse(null),
                derived.start().map(StartPosition::direction).orElse(null));
    }
}
