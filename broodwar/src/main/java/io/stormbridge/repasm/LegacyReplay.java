package io.stormbridge.repasm;

import static io.stormbridge.mpq.internal.io.LittleEndian.u8;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.Chk;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.chk.StartLocation;
import io.stormbridge.chk.internal.Input;
import io.stormbridge.replay.Commands;
import io.stormbridge.replay.Header;
import io.stormbridge.replay.Replay;
import io.stormbridge.replay.internal.decode.Container;
import io.stormbridge.replay.internal.decode.HeaderLayout;
import io.stormbridge.replay.internal.decode.TextDecoder;
import io.stormbridge.replay.internal.decode.TextOrigins;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A replay whose header and commands are sound, which is all that some of RepASM's functions ask of it. */
final class LegacyReplay {
    /** The original takes a file that ends with its signature for no replay. */
    private static final int SIGNATURE_BYTES = 16;

    private final ReadOptions options;
    private final Replay replay;
    private final Commands commands;
    private final byte[] rawHeader;
    private final TextDecoder text;
    private final Trailer trailer;

    private LegacyReplay(byte[] content, ReadOptions options) throws BroodWarException {
        this.options = options;
        replay = Replay.wrap(content, options);
        commands = replay.commands();
        rawHeader = new Container(content, Input.label(options), options.maxUnpackedBytes()).header();
        text = new TextDecoder(replay.generation().isModern(), options, new TextOrigins(rawHeader, replay));
        trailer = Trailer.of(content);
    }

    static LegacyReplay open(Path file, ReadOptions options) throws Failure {
        if (file.toString().isEmpty()) {
            throw Failure.noSuchFile();
        }
        byte[] content;
        try {
            content = Input.read(file, options);
        } catch (BroodWarException e) {
            throw Files.isDirectory(file) ? Failure.notAReplay(e) : Failure.ofReplayFile(e);
        }
        return open(content, options);
    }

    static LegacyReplay open(byte[] content, ReadOptions options) throws Failure {
        try {
            return new LegacyReplay(content, options);
        } catch (BroodWarException e) {
            throw content.length <= SIGNATURE_BYTES ? Failure.notAReplay(e) : Failure.ofReplayFile(e);
        }
    }

    Replay replay() {
        return replay;
    }

    Commands commands() {
        return commands;
    }

    LegacyCursor cursor() {
        return new LegacyCursor(commands.cursor(), replay.generation().isModern());
    }

    TextDecoder text() {
        return text;
    }

    /** Returns the header's records that are in use, with their names made distinct. */
    List<Slot> slots() {
        return Slot.read(replay, rawHeader, text);
    }

    /** Describes the game, for which the rest of the file must be sound too. */
    ReplayInfo info() throws Failure {
        LegacyMap map = LegacyMap.ofReplay(replay, options);
        try {
            replay.verify();
        } catch (BroodWarException e) {
            throw Failure.ofReplayFile(e);
        }
        Header header = replay.header();
        boolean modern = replay.generation().isModern();
        Tally tally = new Tally(cursor(), header.frames());
        List<Participant> participants = slots().stream()
                .map(slot -> new Participant(slot, describe(slot, tally, map)))
                .toList();
        List<PlayerInfo> players = participants.stream().map(Participant::info).toList();
        LegacyGameType type = LegacyGameType.of(u8(rawHeader, HeaderLayout.TEMPLATE_GAME_TYPE));
        List<List<PlayerInfo>> teams = new LegacyTeams(participants, tally).by(type.teams());
        long seed = header.startTime().getEpochSecond();
        long date = modern ? seed : (int) seed;
        return new ReplayInfo(
                LegacyTime.seconds(header.frames()),
                date,
                // In the original, a title that fills its field runs on into the next.
                modern
                        ? header.title()
                        : text.ofHost(TextDecoder.field(rawHeader, HeaderLayout.TITLE, rawHeader.length)),
                type.name(),
                header.engine() != 0,
                new LegacyWinner(participants, tally, modern).guess(),
                trailer == Trailer.FPREP,
                trailer != Trailer.NONE,
                players,
                teams,
                LegacyTeams.matchup(players, teams),
                Versions.guess(replay.generation(), date),
                map.info());
    }

    private PlayerInfo describe(Slot slot, Tally tally, LegacyMap map) {
        LegacyColor color = slot.customRgb().isPresent()
                ? LegacyColor.ofCustom(slot.customRgb().getAsInt())
                : LegacyColor.of(map.color(slot.color()));
        StartLocation start = map.start(slot.number());
        int width = replay.header().mapWidth() * Chk.TILE_PIXELS;
        int height = replay.header().mapHeight() * Chk.TILE_PIXELS;
        return new PlayerInfo(
                slot.name(),
                slot.race(),
                slot.number(),
                tally.apm(slot.id()),
                slot.isHuman(),
                color.id(),
                color.name(),
                color.html(),
                slot.observes(tally),
                ClockPosition.of(4, start.x(), start.y(), width, height),
                ClockPosition.of(12, start.x(), start.y(), width, height),
                fraction(start.x(), width),
                fraction(start.y(), height),
                tally.left(slot.id()),
                tally.leaveSecond(slot.id()));
    }

    /** Single precision, as in the original. */
    private static float fraction(int position, int size) {
        return size == 0 ? 0 : (float) position / size;
    }
}
