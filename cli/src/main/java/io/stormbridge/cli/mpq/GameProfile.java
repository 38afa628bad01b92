package io.stormbridge.cli.mpq;

import static io.stormbridge.mpq.MpqAttribute.CRC32;
import static io.stormbridge.mpq.MpqAttribute.MD5;
import static io.stormbridge.mpq.MpqFlag.ADJUSTED_KEY;
import static io.stormbridge.mpq.MpqFlag.COMPRESSED;
import static io.stormbridge.mpq.MpqFlag.ENCRYPTED;
import static io.stormbridge.mpq.MpqFlag.IMPLODED;
import static io.stormbridge.mpq.MpqFlag.SECTOR_CHECKSUMS;
import static io.stormbridge.mpq.MpqFlag.SINGLE_UNIT;

import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.MpqFormat;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The games that {@code --game} can name, as in mpqcli. Each gives the archive format and the entry flags that the
 * game's own archives use.
 */
enum GameProfile {
    GENERIC("generic default"),
    DIABLO1("diablo1 diablo d1 lordsofmagic lomse", "bik", "smk"),
    STARCRAFT1("starcraft1 starcraft sc sc1 warcraft2 wc2 war2", "bik", "smk", "mpq"),
    DIABLO2("diablo2 d2"),
    WARCRAFT3("warcraft3 wc3 war3", "blp", "mp3", "mpq"),
    WARCRAFT3_MAP("warcraft3-map wc3-map war3-map"),
    WOW_VANILLA("wow-vanilla wow1", "mp3"),
    WOW_TBC("wow-tbc wow2 wow-wotlk wow3", "mp3"),
    WOW_CATACLYSM("wow-cataclysm wow4 wow-mop wow5", "mp3", "ogg"),
    STARCRAFT2("starcraft2 sc2", "mp3", "ogg"),
    DIABLO3("diablo3 d3", "mp3", "ogg");

    static final String CHOICES = "generic, diablo1, lordsofmagic, starcraft1, warcraft2, diablo2, warcraft3, "
            + "warcraft3-map, wow-vanilla, wow-tbc, wow-wotlk, wow-cataclysm, wow-mop, starcraft2, diablo3";

    private final String names;
    private final String unpackedExtensions;

    GameProfile(String names, String... unpackedExtensions) {
        this.names = names;
        this.unpackedExtensions = String.join(" ", unpackedExtensions);
    }

    static Optional<GameProfile> named(String name) {
        return Arrays.stream(values()).filter(game -> has(game.names, name)).findFirst();
    }

    private static boolean has(String words, String word) {
        return !word.isEmpty() && List.of(words.split(" ", 0)).contains(word.toLowerCase(Locale.ROOT));
    }

    MpqFormat format() {
        return switch (this) {
            case GENERIC, DIABLO1 -> MpqFormat.starcraft().withListfileFlags(COMPRESSED, ENCRYPTED, ADJUSTED_KEY);
            case STARCRAFT1 -> MpqFormat.starcraft().withListfileFlags(COMPRESSED, SECTOR_CHECKSUMS);
            case DIABLO2 -> plain(MpqFormat.starcraft());
            case WARCRAFT3, WARCRAFT3_MAP -> plain(MpqFormat.warcraft3());
            case WOW_VANILLA -> plain(MpqFormat.worldOfWarcraft().withVersion(1));
            case WOW_TBC -> plain(MpqFormat.worldOfWarcraft());
            case WOW_CATACLYSM, DIABLO3 -> plain(MpqFormat.starcraft2());
            case STARCRAFT2 -> plain(MpqFormat.of(2).withSectorSize(16 << 10).withAttributes(CRC32, MD5));
        };
    }

    private static MpqFormat plain(MpqFormat format) {
        return format.withListfileFlags(COMPRESSED).withAttributesFlags(COMPRESSED);
    }

    /** Returns how the game stores a file of this name and size. It streams films and music, and leaves them unpacked. */
    MpqFlag[] flags(String name, long size) {
        String extension = name.substring(name.lastIndexOf('.') + 1);
        if (has(unpackedExtensions, extension)) {
            return of();
        }
        boolean small = size <= 16 << 10;
        return switch (this) {
            case GENERIC -> of(COMPRESSED, ENCRYPTED);
            case DIABLO1 -> has("wav mpq", extension) ? of(ENCRYPTED) : of(IMPLODED, ENCRYPTED);
            case STARCRAFT1, WARCRAFT3 -> of(COMPRESSED, ENCRYPTED, ADJUSTED_KEY);
            case DIABLO2 -> has("txt", extension) ? of(COMPRESSED) : of(COMPRESSED, ENCRYPTED, ADJUSTED_KEY);
            case WARCRAFT3_MAP, WOW_VANILLA -> of(COMPRESSED);
            case WOW_TBC -> of(COMPRESSED, SECTOR_CHECKSUMS);
            case WOW_CATACLYSM, STARCRAFT2 -> of(COMPRESSED, small ? SINGLE_UNIT : SECTOR_CHECKSUMS);
            case DIABLO3 -> small ? of(COMPRESSED, SINGLE_UNIT) : of(COMPRESSED);
        };
    }

    private static MpqFlag[] of(MpqFlag... flags) {
        return flags;
    }
}
