package io.stormbridge.replay.internal.decode;

import io.stormbridge.broodwar.internal.AsciiText;
import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.Chk;
import io.stormbridge.chk.internal.text.CodePage;
import io.stormbridge.chk.internal.text.EncodingDetector;
import io.stormbridge.replay.CommandCursor;
import io.stormbridge.replay.CommandType;
import io.stormbridge.replay.Commands;
import io.stormbridge.replay.Replay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Groups a replay's text by the PC that it was typed on, and detects each group's encoding on first use. A player's
 * group is the name and the chat, and the host's also has the game's title. The map's name comes from the map's author.
 * Safe to share between threads: those that race may each do the work, and get equal results.
 */
public final class TextOrigins {
    /** Stands for the slot of a host who is not among the players. */
    private static final int ABSENT_HOST = -1;

    private static final int ENOUGH_LINES = 100;

    private final byte[] header;
    private final @Nullable Replay replay;
    private final @Nullable PartReader<Chk> map;
    private final Map<Integer, EncodingDetector> detectors = new ConcurrentHashMap<>();
    private volatile @Nullable Map<Integer, List<byte[]>> chat;

    /** @param replay the source of the chat and the map, or null if only the header is at hand */
    public TextOrigins(byte[] header, @Nullable Replay replay) {
        this(header, replay, replay == null ? null : replay::map);
    }

    private TextOrigins(byte[] header, @Nullable Replay replay, @Nullable PartReader<Chk> map) {
        this.header = header;
        this.replay = replay;
        this.map = map;
    }

    /** Knows only a map, which is enough for the map's name. */
    public static TextOrigins ofMap(PartReader<Chk> map) {
        return new TextOrigins(new byte[HeaderLayout.COLORS], null, map);
    }

    EncodingDetector host() {
        return player(hostSlot());
    }

    EncodingDetector player(int slot) {
        EncodingDetector detector = detectors.get(slot);
        if (detector == null) {
            List<byte[]> texts = new ArrayList<>();
            if (slot == hostSlot()) {
                texts.add(TextDecoder.field(header, HeaderLayout.TITLE, HeaderLayout.TITLE_SIZE));
                texts.add(hostName());
            } else if (slot < HeaderLayout.SLOT_COUNT) {
                texts.add(name(slot));
            }
            texts.addAll(chat().getOrDefault(slot, List.of()));
            detector = EncodingDetector.of(texts, /* utf8Declared= */ false);
            detectors.put(slot, detector);
        }
        return detector;
    }

    /** Decodes the start of the map's title as the map decodes the whole, and any other name in the light of the map. */
    String mapName(byte[] name) {
        Chk chk = map().orElse(null);
        if (chk == null) {
            return EncodingDetector.ALONE.decode(name);
        }
        byte[] title = chk.titleBytes();
        if (name.length <= title.length && Arrays.equals(name, 0, name.length, title, 0, name.length)) {
            String decoded = chk.title();
            for (CodePage page : CodePage.values()) {
                if (page.decode(title).equals(decoded)) {
                    return page.decode(name);
                }
            }
        }
        return EncodingDetector.of(List.of(name, title, chk.descriptionBytes()), /* utf8Declared= */ false)
                .decode(name);
    }

    /** Remastered converts an old map's title to UTF-8 for the header. If it took the wrong page, this undoes that. */
    String convertedMapName(String name) {
        Chk chk = map().orElse(null);
        if (chk == null || chk.title().startsWith(name)) {
            return name;
        }
        byte[] title = chk.titleBytes();
        for (CodePage page : CodePage.values()) {
            if (page.decode(title).startsWith(name)) {
                return mapName(Arrays.copyOf(title, Math.min(title.length, name.getBytes(page.charset()).length)));
            }
        }
        return name;
    }

    private int hostSlot() {
        byte[] host = hostName();
        return IntStream.range(0, HeaderLayout.SLOT_COUNT)
                .filter(slot -> host.length > 0 && Arrays.equals(host, name(slot)))
                .findFirst()
                .orElse(ABSENT_HOST);
    }

    private byte[] hostName() {
        return TextDecoder.field(header, HeaderLayout.HOST, HeaderLayout.NAME_SIZE);
    }

    private byte[] name(int slot) {
        return TextDecoder.field(header, HeaderLayout.slot(slot) + HeaderLayout.SLOT_NAME, HeaderLayout.NAME_SIZE);
    }

    private Optional<Chk> map() {
        try {
            return map == null ? Optional.empty() : Optional.of(map.read());
        } catch (BroodWarException e) {
            // The header stays readable, and whoever asks for the map is told of the damage.
            return Optional.empty();
        }
    }

    /** Returns the lines that are not ASCII, by the speaker's slot. */
    private Map<Integer, List<byte[]>> chat() {
        Map<Integer, List<byte[]>> bySlot = chat;
        if (bySlot == null) {
            bySlot = commands().map(TextOrigins::collectChat).orElse(Map.of());
            chat = bySlot;
        }
        return bySlot;
    }

    /** Of a damaged file, the commands before the damage still count. */
    private Optional<Commands> commands() {
        if (replay == null) {
            return Optional.empty();
        }
        try {
            return Optional.of(replay.commands());
        } catch (BroodWarException damaged) {
            try {
                return Optional.of(replay.salvage().commands());
            } catch (BroodWarException lost) {
                return Optional.empty();
            }
        }
    }

    private static Map<Integer, List<byte[]>> collectChat(Commands commands) {
        Map<Integer, List<byte[]>> bySlot = new HashMap<>();
        for (CommandCursor cursor = commands.cursor(); cursor.next(); ) {
            if (cursor.type() == CommandType.CHAT) {
                byte[] line = TextDecoder.field(cursor.payload(), 1, cursor.payloadLength());
                List<byte[]> lines = bySlot.computeIfAbsent(cursor.u8(0), absent -> new ArrayList<>());
                if (lines.size() < ENOUGH_LINES && !AsciiText.covers(line)) {
                    lines.add(line);
                }
            }
        }
        return bySlot;
    }
}
