package io.stormbridge.replay.internal.identity;

import io.stormbridge.broodwar.internal.Sha256;
import io.stormbridge.replay.Generation;
import io.stormbridge.replay.Player;
import io.stormbridge.replay.internal.decode.HeaderLayout;
import io.stormbridge.replay.internal.decode.TextDecoder;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/**
 * Makes the key that all replays of one game share.
 *
 * <p>Every PC in a game runs the same simulation, so all of them must agree on how it starts: on the random seed, the
 * rules, the map and who sits where. The key is a hash of those facts. It leaves out what depends on the PC that saved
 * the replay or on when its player left, which is the length, the commands, the chat and the colours. It also leaves out
 * the title and the host's name, which the simulation does not need and which tools rewrite.
 *
 * <p>Users store these keys, so the bytes that are hashed must never change.
 */
public final class GameKey {
    /** The key has 128 bits. */
    private static final int DIGITS = 32;

    private GameKey() {}

    /** Returns the key for an unpacked header and its players, who are in slot order. */
    public static String of(Generation generation, byte[] header, List<Player> players) {
        ByteArrayOutputStream facts = new ByteArrayOutputStream();
        facts.write(header, HeaderLayout.START_TIME, Integer.BYTES);
        facts.write(header, HeaderLayout.GAME_TYPE, Short.BYTES);
        facts.write(header, HeaderLayout.GAME_SUB_TYPE, Short.BYTES);
        facts.write(header, HeaderLayout.MAP_WIDTH, Short.BYTES);
        facts.write(header, HeaderLayout.MAP_HEIGHT, Short.BYTES);
        facts.write(header, HeaderLayout.TILESET, Short.BYTES);
        // From 1.18 on, the game converts the map's name to UTF-8, and two PCs may not get the same result.
        if (!generation.isModern()) {
            facts.writeBytes(TextDecoder.field(header, HeaderLayout.MAP_NAME, HeaderLayout.MAP_NAME_SIZE));
        }
        facts.write(0);
        for (Player player : players) {
            addPlayer(player, name(generation, header, player.slot()), facts);
        }
        return Sha256.of(ByteBuffer.wrap(facts.toByteArray())).substring(0, DIGITS);
    }

    /**
     * Returns the bytes of a player's name that every copy of the game has. They come from the header, because a cut
     * file has lost its long names, and they are not decoded, because decoding is a guess that draws on the chat.
     *
     * <p>From 1.18 on, each PC writes the header's names in its own code page, with question marks for the characters
     * that the code page lacks. Only the ASCII start of a name is then the same on all PCs. What follows cannot be
     * used, since the second byte of a Korean or Japanese character may look like ASCII.
     */
    private static byte[] name(Generation generation, byte[] header, int slot) {
        byte[] name =
                TextDecoder.field(header, HeaderLayout.slot(slot) + HeaderLayout.SLOT_NAME, HeaderLayout.NAME_SIZE);
        if (!generation.isModern()) {
            return name;
        }
        int end = 0;
        while (end < name.length && name[end] > 0 && name[end] != '?') {
            end++;
        }
        return Arrays.copyOf(name, end);
    }

    private static void addPlayer(Player player, byte[] name, ByteArrayOutputStream facts) {
        facts.write(player.slot());
        facts.write(player.id());
        facts.write(player.type());
        facts.write(player.race());
        facts.write(player.team());
        // Each PC names the computer players in its own language.
        if (player.isHuman()) {
            facts.writeBytes(name);
        }
        facts.write(0);
    }
}
