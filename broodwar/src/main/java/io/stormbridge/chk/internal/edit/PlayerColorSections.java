package io.stormbridge.chk.internal.edit;

import io.stormbridge.chk.PlayerColor;
import io.stormbridge.chk.internal.section.SectionIndex;
import io.stormbridge.chk.internal.section.SectionName;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Reads each player's colour. Remastered's CRGB section decides if it sets a fixed colour. Otherwise Brood War's COLR
 * section decides, and without that the colour's id is the player's number.
 */
public final class PlayerColorSections {
    static final int MODES = 3 * PlayerAndForceSections.PLAYABLE;
    static final int MODE_RGB = 2;
    static final int MODE_ID_IN_BLUE = 3;

    private PlayerColorSections() {}

    public static List<PlayerColor> read(SectionIndex index) {
        boolean broodWar = index.lastOrTrimmed(SectionName.VER)
                .map(version -> version.getChar(0) >= MergedSections.BROOD_WAR)
                .orElse(true);
        Optional<ByteBuffer> ids = broodWar ? index.last(SectionName.COLR) : Optional.empty();
        Optional<ByteBuffer> custom = index.last(SectionName.CRGB);
        return IntStream.range(0, PlayerAndForceSections.PLAYERS)
                .mapToObj(player -> player >= PlayerAndForceSections.PLAYABLE
                        ? PlayerColor.ofId(player)
                        : custom.flatMap(table -> fixedColor(table, player))
                                .or(() -> ids.map(table -> PlayerColor.ofId(table.get(player) & 0xFF)))
                                .orElse(PlayerColor.ofId(player)))
                .toList();
    }

    /** The other modes leave the colour to chance or to the lobby. */
    private static Optional<PlayerColor> fixedColor(ByteBuffer table, int player) {
        int rgb = Integer.reverseBytes(table.getInt(3 * player)) >>> 8;
        return switch (table.get(MODES + player)) {
            case MODE_RGB -> Optional.of(PlayerColor.ofRgb(rgb));
            case MODE_ID_IN_BLUE -> Optional.of(PlayerColor.ofId(rgb & 0xFF));
            default -> Optional.empty();
        };
    }
}
