package io.stormbridge.replay;

import io.stormbridge.broodwar.internal.InputBytes;
import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.Chk;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.replay.internal.cache.UnpackedMap;
import io.stormbridge.replay.internal.decode.DamageCollector;
import io.stormbridge.replay.internal.decode.HeaderDecoder;
import io.stormbridge.replay.internal.decode.LobbyColors;
import io.stormbridge.replay.internal.decode.PlayerExtras;
import io.stormbridge.replay.internal.decode.ReplayContainer;
import io.stormbridge.replay.internal.decode.TextDecoder;
import io.stormbridge.replay.internal.decode.TextOrigins;
import io.stormbridge.replay.internal.identity.GameKey;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.ReadableByteChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A recorded game from any version of StarCraft. Reading one needs only an undamaged header; the commands and the map are unpacked, and their
 * checksums verified, on first use. Safe to share between threads.
 *
 * <pre>{@code
 * Replay replay = Replay.read(Path.of("sample.rep"));
 * System.out.println(Analysis.of(replay).matchup() + " on " + replay.map().strippedTitle());
 * }</pre>
 */
public final class Replay {
    private final ReadOptions options;
    private final ReplayContainer container;
    private final TextDecoder text;
    private final byte[] headerData;
    private final Header header;
    private final PlayerExtras extras;
    private final List<Player> headerPlayers;
    private final List<BroodWarException> damage;
    private @Nullable List<Player> players;
    private @Nullable Commands commands;
    private @Nullable UnpackedMap scenario;
    private @Nullable Chk map;

    private Replay(byte[] content, ReadOptions options) throws BroodWarException {
        this.options = options;
        container = new ReplayContainer(content, InputBytes.label(options), options.maxUnpackedBytes());
        byte[] data = container.header();
        text = new TextDecoder(container.generation().isModern(), options, new TextOrigins(data, this));
        headerData = data;
        header = HeaderDecoder.header(data, text);
        extras = PlayerExtras.read(container);
        headerPlayers = HeaderDecoder.players(data, extras, text);
        damage = List.of();
    }

    private Replay(Replay whole, Commands intact, List<BroodWarException> damage) {
        options = whole.options;
        container = whole.container;
        text = whole.text;
        headerData = whole.headerData;
        header = whole.header;
        extras = whole.extras;
        headerPlayers = whole.headerPlayers;
        players = whole.players;
        scenario = whole.scenario;
        map = whole.map;
        commands = intact;
        this.damage = damage;
    }

    /** Reads a file, whatever it is called. */
    public static Replay read(Path file) throws BroodWarException {
        return read(file, ReadOptions.defaults());
    }

    /** Reads a file, whatever it is called. */
    public static Replay read(Path file, ReadOptions options) throws BroodWarException {
        ReadOptions named = InputBytes.labelled(options, file);
        return wrap(InputBytes.read(file, named), named);
    }

    /** Reads a copy of a file's content. */
    public static Replay read(byte[] content) throws BroodWarException {
        return read(content, ReadOptions.defaults());
    }

    /** Reads a copy of a file's content. */
    public static Replay read(byte[] content, ReadOptions options) throws BroodWarException {
        return wrap(content.clone(), options);
    }

    /** Reads the whole content of a channel, which is left open. */
    public static Replay read(ReadableByteChannel channel) throws BroodWarException {
        return read(channel, ReadOptions.defaults());
    }

    /** Reads the whole content of a channel, which is left open. */
    public static Replay read(ReadableByteChannel channel, ReadOptions options) throws BroodWarException {
        return wrap(InputBytes.read(channel, options), options);
    }

    /** Reads the rest of a stream, which is left open. */
    public static Replay read(InputStream in) throws BroodWarException {
        return read(in, ReadOptions.defaults());
    }

    /** Reads the rest of a stream, which is left open. */
    public static Replay read(InputStream in, ReadOptions options) throws BroodWarException {
        return wrap(InputBytes.read(in, options), options);
    }

    /** Reads a file's content without copying it. The array must never change afterwards. */
    public static Replay wrap(byte[] content, ReadOptions options) throws BroodWarException {
        return new Replay(content, options);
    }

    /** Tells whether a file that starts with these bytes claims to be a replay. The first 16 are enough. */
    public static boolean hasSignature(byte[] start) {
        return ReplayContainer.hasSignature(start);
    }

    /** Returns the layout of the file. */
    public Generation generation() {
        return container.generation();
    }

    /**
     * Returns the game's settings, without unpacking the commands or the map. Decoding a {@link Text} that is not plain
     * ASCII may unpack them, because they help to detect its encoding.
     */
    public Header header() {
        return header;
    }

    /**
     * Returns the slots that have a name, in slot order. Their colours depend on the map, so the first call unpacks it;
     * {@link Preview} lists the players without that cost. If the map or the end of the file is damaged, which {@link
     * #verify} tells, they have the header's colours or its shorter names.
     */
    public synchronized List<Player> players() {
        if (players == null) {
            players = LobbyColors.onMap(headerPlayers, this::headerColorId, this::map);
        }
        return players;
    }

    /**
     * Returns the colour number that the header stores for one of this replay's players. The number is a place in the
     * map's colour table, so on a map with colours of its own it differs from the id of {@link Player#color()}.
     */
    public int headerColorId(Player player) {
        return HeaderDecoder.colorIndex(headerData, player.slot());
    }

    /**
     * Returns 32 hexadecimal digits that are equal in all replays of one game, whoever saved them and whenever that
     * player left. They are a hash of the random seed, the settings and the players, so neither the commands nor the map
     * are unpacked. Two games get one key only if they began with the same seed, settings and players. From 1.18
     * on, only the ASCII start of a name counts, since the rest depends on the PC that saved the replay.
     */
    public String gameKey() {
        return GameKey.of(generation(), headerData, headerPlayers);
    }

    /** Returns the sections that end the file from 1.18 on. */
    public TaggedSections sections() {
        return new TaggedSections(container);
    }

    /** Returns the options that the replay was read with. */
    public ReadOptions options() {
        return options;
    }

    /**
     * Returns the players' commands. A {@linkplain #isPartial() partial} replay has those before the damage.
     *
     * @throws BroodWarException if that part of the file is cut short, damaged or too large
     */
    public synchronized Commands commands() throws BroodWarException {
        if (commands == null) {
            commands = new Commands(container.commands(), text, true);
        }
        return commands;
    }

    /**
     * Returns the map that the game was played on.
     *
     * @throws BroodWarException if that part of the file is cut short, damaged or too large, or is no usable scenario
     */
    public synchronized Chk map() throws BroodWarException {
        if (map == null) {
            map = scenario().open(options);
        }
        return map;
    }

    /**
     * Returns a read-only, little-endian view of the map's unpacked bytes, be they a usable scenario or not.
     *
     * @throws BroodWarException if that part of the file is cut short, damaged or too large
     */
    public ByteBuffer mapData() throws BroodWarException {
        return scenario().data();
    }

    /**
     * Unpacks the commands, the map, and the players' long names and colours.
     *
     * @throws BroodWarException naming the first part that is cut short, damaged or too large
     */
    public void verify() throws BroodWarException {
        if (isPartial()) {
            throw damage.get(0);
        }
        commands();
        scenario();
        extras.verify();
    }

    /**
     * Returns this replay if it is undamaged, and otherwise a {@linkplain #isPartial() partial} replay of what is left.
     * Its {@link #commands()} end where the damage starts, and {@link Analysis} and the other derived values do without
     * what is lost. Asking for a lost map or section itself still throws.
     *
     * <p>The checksum of the commands covers all of them. So those before a cut cannot be checked in files before 1.18,
     * and any other damage to the commands of such a file loses them all.
     */
    public synchronized Replay salvage() {
        if (isPartial()) {
            return this;
        }
        DamageCollector found = new DamageCollector();
        Optional<BroodWarException> lost = found.check(this::commands);
        found.check(this::map);
        found.checkEnd(container, InputBytes.label(options));
        if (found.failures().isEmpty()) {
            return this;
        }
        Commands intact = commands != null
                ? commands
                : new Commands(container.soundCommands(lost.orElseThrow().reason()), text, false);
        return new Replay(this, intact, found.failures());
    }

    /** Tells whether this is what {@link #salvage()} kept of a cut or damaged file. */
    public boolean isPartial() {
        return !damage.isEmpty();
    }

    /** Returns one failure for each damaged part of a {@linkplain #isPartial() partial} replay, or an empty list. */
    public List<BroodWarException> damage() {
        return damage;
    }

    @Override
    public String toString() {
        return "Replay[" + generation() + ", " + headerPlayers.size() + " players, " + header.frames() + " frames"
                + (isPartial() ? ", partial]" : "]");
    }

    private synchronized UnpackedMap scenario() throws BroodWarException {
        if (scenario == null) {
            scenario = container.map();
        }
        return scenario;
    }
}
