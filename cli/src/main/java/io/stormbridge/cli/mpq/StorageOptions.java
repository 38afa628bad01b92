package io.stormbridge.cli.mpq;

import io.stormbridge.mpq.MpqEntryOptions;
import io.stormbridge.mpq.MpqFlag;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code create} and {@code add} that say how files are stored. */
final class StorageOptions {
    @Option(
            names = {"-p", "--path"},
            paramLabel = "NAME",
            description = "The name of a single file in the archive, or the folder there for several.")
    String path = "";

    @Option(
            names = {"-g", "--game"},
            paramLabel = "GAME",
            description = "Store as this game does: " + GameProfile.CHOICES + ".")
    @Nullable
    String gameName;

    @Option(
            names = "--flags",
            paramLabel = "N",
            converter = StormLibNumber.Converter.class,
            description = "The files' flags.")
    StormLibNumber flags = StormLibNumber.DEFAULT;

    @Option(
            names = "--compression",
            paramLabel = "N",
            converter = StormLibNumber.Converter.class,
            description = "The codec: 0 none, 2 zlib, 8 PKWARE, 0x10 bzip2, 0x12 LZMA, 0x20 sparse, 0x41 ADPCM.")
    StormLibNumber compression = StormLibNumber.DEFAULT;

    @Option(
            names = "--compression-next",
            paramLabel = "N",
            converter = StormLibNumber.Converter.class,
            description = "Another codec for the sectors after the first.")
    StormLibNumber compressionNext = StormLibNumber.DEFAULT;

    GameProfile game() {
        return gameName == null
                ? GameProfile.GENERIC
                : GameProfile.named(gameName)
                        .orElseThrow(() -> new IllegalArgumentException(
                                "--game: Game profile must be one of: " + GameProfile.CHOICES));
    }

    /** Throws {@link IllegalArgumentException} now for what would fail at the first file. */
    void check() {
        of(MpqEntryOptions.defaults(), "", 0);
    }

    /** Returns the options for one file. With no game the codec is the one that suits the archive. */
    MpqEntryOptions of(MpqEntryOptions usual, String name, long size) {
        MpqEntryOptions options = gameName == null ? usual : game().format().entryOptions();
        MpqFlag[] chosen = flags.isGiven() ? flags.flags() : game().flags(name, size);
        if (compression.value() == 0) {
            return options.withFlags(Arrays.stream(chosen)
                    .filter(flag -> flag != MpqFlag.COMPRESSED)
                    .toArray(MpqFlag[]::new));
        }
        if (compression.isGiven()) {
            options = options.withCodec(compression.codec());
        }
        if (compressionNext.isGiven()) {
            options = options.withCodecs(options.firstCodec(), compressionNext.codec());
        }
        return options.withFlags(chosen);
    }
}
