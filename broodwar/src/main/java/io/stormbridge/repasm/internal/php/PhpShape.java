package io.stormbridge.repasm.internal.php;

import io.stormbridge.repasm.ActionInfo;
import io.stormbridge.repasm.ActionsInfo;
import io.stormbridge.repasm.ExtractionInfo;
import io.stormbridge.repasm.MapInfo;
import io.stormbridge.repasm.PlayerInfo;
import io.stormbridge.repasm.ReplayInfo;
import io.stormbridge.repasm.VersionInfo;
import io.stormbridge.repasm.WinnerInfo;
import io.stormbridge.replay.Text;
import java.nio.charset.StandardCharsets;
import java.util.AbstractList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Converts results to maps and lists with the same property names, order and types as RepASM's PHP objects. */
public final class PhpShape {
    private final Function<Text, String> strings;

    public PhpShape(Function<Text, String> strings) {
        this.strings = strings;
    }

    /** Returns a string with one character for each of the text's bytes. */
    public static String byteString(Text text) {
        return new String(text.bytes(), StandardCharsets.ISO_8859_1);
    }

    public Map<String, Object> error(int code, String text) {
        return new Properties().status(code, text).done();
    }

    public Map<String, Object> success(Object value) {
        if (value instanceof ReplayInfo replay) {
            return replay(replay);
        }
        if (value instanceof MapInfo map) {
            return new Properties().put("Map", map(map)).status(0, "OK").done();
        }
        if (value instanceof ActionsInfo actions) {
            return actions(actions);
        }
        if (value instanceof ExtractionInfo) {
            return new Properties().status(0, "OK").done();
        }
        // A picture, for which the original gives no ErrorString.
        return new Properties().integer("ErrorCode", 0).done();
    }

    private Map<String, Object> replay(ReplayInfo replay) {
        Properties php = new Properties()
                .status(0, "OK")
                .integer("NumPlayer", replay.numPlayer())
                .integer("GameLength", replay.gameLength())
                .integer("GameDate", replay.gameDate())
                .text("GameName", replay.gameName())
                .put("GameType", replay.gameType())
                .flag("IsBroodWar", replay.broodWar());
        replay.winner().ifPresent(winner -> php.put("Winner", winner(winner)));
        php.flag("IsFPREP", replay.fprep())
                .flag("IsRWT", replay.rwt())
                .put("Players", replay.players().stream().map(this::player).toList());
        if (!replay.teams().isEmpty()) {
            php.put("Teams", replay.teams().stream().map(this::names).toList());
        }
        return php.put("Matchup", replay.matchup())
                .put("Version", version(replay.version()))
                .put("Map", map(replay.map()))
                .done();
    }

    private List<String> names(List<PlayerInfo> team) {
        return team.stream().map(PlayerInfo::name).map(strings).toList();
    }

    private Map<String, Object> winner(WinnerInfo winner) {
        return new Properties()
                .text("Name", winner.name())
                .integer("Probability", winner.probability())
                .done();
    }

    private Map<String, Object> player(PlayerInfo player) {
        return new Properties()
                .text("Name", player.name())
                .integer("Race", player.race())
                .put("RaceName", player.raceName())
                .integer("Number", player.number())
                .integer("APM", player.apm())
                .put("Human", player.human())
                .put("Computer", player.computer())
                .integer("Color", player.color())
                .put("ColorName", player.colorName())
                .integer("ColorHTML", player.colorHtml())
                .put("IsObserver", player.observer())
                .integer("StartingLocation4", player.startingLocation4())
                .integer("StartingLocation12", player.startingLocation12())
                .put("NormXpos", player.normXpos())
                .put("NormYpos", player.normYpos())
                .put("DidLeave", player.didLeave())
                .integer("LeaveStamp", player.leaveStamp())
                .done();
    }

    private Map<String, Object> version(VersionInfo version) {
        return new Properties()
                .integer("Version", version.version())
                .integer("Subversion", version.subversion())
                .integer("Revision", version.revision())
                .integer("Code", version.code())
                .put("VersionName", version.versionName())
                .done();
    }

    private Map<String, Object> map(MapInfo map) {
        Properties php = new Properties()
                .text("Name", map.name())
                .integer("Width", map.width())
                .integer("Height", map.height())
                .integer("Tileset", map.tileset())
                .put("TilesetName", map.tilesetName());
        List<Double> starts =
                map.startingLocations().stream().map(Integer::doubleValue).toList();
        if (!starts.isEmpty()) {
            php.put("StartingLocations", starts);
        }
        return php.done();
    }

    private Map<String, Object> actions(ActionsInfo info) {
        Properties php = new Properties().status(0, "OK");
        if (!info.apm().isEmpty()) {
            php.put("APM", info.apm().stream().map(Integer::longValue).toList());
        } else if (!info.groups().isEmpty()) {
            php.put("Actions", info.groups().stream().map(Actions::new).toList());
        } else if (!info.actions().isEmpty()) {
            php.put("Actions", new Actions(info.actions()));
        }
        return php.done();
    }

    /**
     * A list that converts an action to a map only when it is read, since a bot can give 100,000 commands.
     * The code that sends a result to PHP skips the maps and packs the records directly.
     */
    public final class Actions extends AbstractList<Map<String, Object>> {
        public final List<ActionInfo> records;

        private Actions(List<ActionInfo> records) {
            this.records = records;
        }

        @Override
        public Map<String, Object> get(int index) {
            ActionInfo action = records.get(index);
            return new Properties()
                    .put("Name", action.name())
                    .integer("Time", action.time())
                    .text("Params", action.params())
                    .done();
        }

        @Override
        public int size() {
            return records.size();
        }
    }

    private final class Properties {
        private final Map<String, Object> values = new LinkedHashMap<>();

        Properties put(String name, Object value) {
            values.put(name, value);
            return this;
        }

        Properties integer(String name, long value) {
            return put(name, value);
        }

        Properties flag(String name, boolean value) {
            return integer(name, value ? 1 : 0);
        }

        Properties text(String name, Text value) {
            return put(name, strings.apply(value));
        }

        Properties status(int code, String text) {
            return integer("ErrorCode", code).text("ErrorString", Text.of(text));
        }

        Map<String, Object> done() {
            return Collections.unmodifiableMap(values);
        }
    }
}
