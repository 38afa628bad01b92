package io.stormbridge.cli.mpq;

import io.stormbridge.mpq.MpqEntryOptions;
import io.stormbridge.mpq.MpqFlag;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code create}, {@code add} and {@code rebuild} that say how files are stored. */
final class StorageOptions {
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
            paramLabel = "CODEC",
            converter = StormLibNumber.CodecConverter.class,
            description = "A name or number: none 0, zlib 2, pkware 8, bzip2 0x10, lzma 0x12, sparse 0x20, adpcm 0x41.")
    StormLibNumber compression = StormLibNumber.DEFAULT;

    @Option(
            names = "--compression-next",
            paramLabel = "CODEC",
            converter = StormLibNumber.CodecConverter.class,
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
        return overridden(gameName == null ? usual : game().format().entryOptions(), game().flags(name, size));
    }

    /** Returns the options for an entry that is stored again. With no game it keeps its flags, which are in {@code usual}. */
    MpqEntryOptions forOldEntry(MpqEntryOptions usual, String name, long size) {
        if (gameName != null) {
            return of(usual, name, size);
        }
        int old = usual.flags();
        if (compression.isGiven() || compressionNext.isGiven()) {
            old = (old & ~MpqFlag.IMPLODED.mask()) | MpqFlag.COMPRESSED.mask();
        }
        return overridden(usual, new StormLibNumber(old).flags());
    }

    private MpqEntryOptions overridden(MpqEntryOptions usual, MpqFlag[] usualFlags) {
        MpqEntryOptions options = usual;
        MpqFlag[] chosen = flags.isGiven() ? flags.flags() : usualFlags;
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
