package io.stormbridge.repasm.internal.replay;

import static io.stormbridge.internal.LittleEndian.u8;

import io.stormbridge.broodwar.internal.InputBytes;
import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.Chk;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.chk.StartLocation;
import io.stormbridge.repasm.PlayerInfo;
import io.stormbridge.repasm.ReplayInfo;
import io.stormbridge.repasm.internal.RepAsmFailure;
import io.stormbridge.repasm.internal.map.ClockPosition;
import io.stormbridge.repasm.internal.map.RepAsmColor;
import io.stormbridge.repasm.internal.map.RepAsmMap;
import io.stormbridge.replay.Commands;
import io.stormbridge.replay.Header;
import io.stormbridge.replay.Replay;
import io.stormbridge.replay.internal.decode.HeaderLayout;
import io.stormbridge.replay.internal.decode.ReplayContainer;
import io.stormbridge.replay.internal.decode.TextDecoder;
import io.stormbridge.replay.internal.decode.TextOrigins;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A replay opened for the RepASM API. Opening checks only the header and the commands, which is all that some functions
 * need. {@link #info} checks the rest, and builds the result of {@code php_bw_load_replay}.
 */
public final class RepAsmReplay {
    /** The original takes a file that ends with its signature for no replay. */
    private static final int SIGNATURE_BYTES = 16;

    private final ReadOptions options;
    private final Replay replay;
    private final Commands commands;
    private final byte[] rawHeader;
    private final TextDecoder text;
    private final ToolTrailer trailer;

    /** Opens a replay when asked to, for a function that has its own error for a replay that does not open. */
    public interface Source {
        RepAsmReplay open() throws RepAsmFailure;
    }

    private RepAsmReplay(byte[] content, ReadOptions options) throws BroodWarException {
        this.options = options;
        replay = Replay.wrap(content, options);
        commands = replay.commands();
        rawHeader = new ReplayContainer(content, InputBytes.label(options), options.maxUnpackedBytes()).header();
        text = new TextDecoder(replay.generation().isModern(), options, new TextOrigins(rawHeader, replay));
        trailer = ToolTrailer.of(content);
    }

    public static RepAsmReplay open(Path file, ReadOptions options) throws RepAsmFailure {
        if (file.toString().isEmpty()) {
            throw RepAsmFailure.noSuchFile();
        }
        byte[] content;
        try {
            content = InputBytes.read(file, options);
        } catch (BroodWarException e) {
            throw Files.isDirectory(file) ? RepAsmFailure.notAReplay(e) : RepAsmFailure.ofReplayFile(e);
        }
        return open(content, options);
    }

    public static RepAsmReplay open(byte[] content, ReadOptions options) throws RepAsmFailure {
        try {
            return new RepAsmReplay(content, options);
        } catch (BroodWarException e) {
            throw content.length <= SIGNATURE_BYTES ? RepAsmFailure.notAReplay(e) : RepAsmFailure.ofReplayFile(e);
        }
    }

    public Replay replay() {
        return replay;
    }

    Commands commands() {
        return commands;
    }

    RepAsmCursor cursor() {
        return new RepAsmCursor(commands.cursor(), replay.generation().isModern());
    }

    TextDecoder text() {
        return text;
    }

    /** Returns the header's records that are in use, with their names made distinct. */
    List<HeaderSlot> slots() {
        return HeaderSlot.read(replay, rawHeader, text);
    }

    /** Describes the game, for which the rest of the file must be sound too. */
    public ReplayInfo info() throws RepAsmFailure {
        RepAsmMap map = RepAsmMap.ofReplay(replay, options);
        try {
            replay.verify();
        } catch (BroodWarException e) {
            throw RepAsmFailure.ofReplayFile(e);
        }
        Header header = replay.header();
        boolean modern = replay.generation().isModern();
        CommandTally tally = new CommandTally(cursor(), header.frames());
        List<RepAsmPlayer> participants = slots().stream()
                .map(slot -> new RepAsmPlayer(slot, describe(slot, tally, map)))
                .toList();
        List<PlayerInfo> players = participants.stream().map(RepAsmPlayer::info).toList();
        RepAsmGameType type = RepAsmGameType.of(u8(rawHeader, HeaderLayout.TEMPLATE_GAME_TYPE));
        List<List<PlayerInfo>> teams = new RepAsmTeams(participants, tally).by(type.teams());
        long seed = header.startTime().getEpochSecond();
        long date = modern ? seed : (int) seed;
        return new ReplayInfo(
                RepAsmClock.seconds(header.frames()),
                date,
                // In the original, a title that fills its field runs on into the next.
                modern
                        ? header.title()
                        : text.ofHost(TextDecoder.field(rawHeader, HeaderLayout.TITLE, rawHeader.length)),
                type.name(),
                header.engine() != 0,
                new RepAsmWinner(participants, tally, modern).guess(),
                trailer == ToolTrailer.FPREP,
                trailer != ToolTrailer.NONE,
                players,
                teams,
                RepAsmTeams.matchup(players, teams),
                VersionGuess.guess(replay.generation(), date),
                map.info());
    }

    private PlayerInfo describe(HeaderSlot slot, CommandTally tally, RepAsmMap map) {
        RepAsmColor color = slot.customRgb().isPresent()
                ? RepAsmColor.ofCustom(slot.customRgb().getAsInt())
                : RepAsmColor.of(map.color(slot.color()));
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
