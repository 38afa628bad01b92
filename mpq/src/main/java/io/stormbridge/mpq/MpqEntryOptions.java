package io.stormbridge.mpq;

import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Says how a new entry is stored: its compression, encryption, locale and time. Start from
 * {@link MpqEditor#entryOptions}, which suits the archive. Instances are immutable: each {@code with} method returns a
 * changed copy.
 */
public final class MpqEntryOptions {
    private static final MpqEntryOptions DEFAULTS =
            new MpqEntryOptions(MpqFlag.COMPRESSED.mask(), MpqCodec.ZLIB, MpqCodec.ZLIB, MpqEntry.NEUTRAL_LOCALE, null);
    private static final int MAX_LOCALE = 0xFFFF;

    private final int flags;
    private final MpqCodec firstCodec;
    private final MpqCodec codec;
    private final int locale;
    private final @Nullable Instant time;

    private MpqEntryOptions(int flags, MpqCodec firstCodec, MpqCodec codec, int locale, @Nullable Instant time) {
        this.flags = flags;
        this.firstCodec = firstCodec;
        this.codec = codec;
        this.locale = locale;
        this.time = time;
    }

    /** Returns zlib sectors with no encryption, in the neutral locale. */
    public static MpqEntryOptions defaults() {
        return DEFAULTS;
    }

    /**
     * Replaces the flags; none stores the bytes as they are. Flags that could have no effect are dropped on writing:
     * an adjusted key without encryption, checksums without compressed sectors or in a StarCraft map, and a single
     * unit in format 1.
     *
     * @throws IllegalArgumentException for {@link MpqFlag#PATCH}, {@link MpqFlag#SIGNATURE}, or both ways to pack
     */
    public MpqEntryOptions withFlags(MpqFlag... flags) {
        return new MpqEntryOptions(mask(flags), firstCodec, codec, locale, time);
    }

    static int mask(MpqFlag... flags) {
        int mask = 0;
        for (MpqFlag flag : flags) {
            if (flag == MpqFlag.PATCH || flag == MpqFlag.SIGNATURE) {
                throw new IllegalArgumentException("an entry cannot be written with the flag " + flag);
            }
            mask |= flag.mask();
        }
        if (MpqFlag.IMPLODED.isIn(mask) && MpqFlag.COMPRESSED.isIn(mask)) {
            throw new IllegalArgumentException("an entry cannot be both IMPLODED and COMPRESSED");
        }
        return mask & ~MpqFlag.EXISTS.mask();
    }

    /** Chooses the codec, which counts only with {@link MpqFlag#COMPRESSED}. */
    public MpqEntryOptions withCodec(MpqCodec codec) {
        return withCodecs(codec, codec);
    }

    /** Chooses one codec for the first sector and one for the rest. PKWARE stands in for ADPCM in the first. */
    public MpqEntryOptions withCodecs(MpqCodec first, MpqCodec rest) {
        return new MpqEntryOptions(flags, first == MpqCodec.ADPCM ? MpqCodec.PKWARE : first, rest, locale, time);
    }

    /** Sets the Windows locale id, such as 0x407 for German. Only formats 1 and 2 have locales. */
    public MpqEntryOptions withLocale(int locale) {
        if (locale < 0 || locale > MAX_LOCALE) {
            throw new IllegalArgumentException("a locale is a number from 0 to 0xFFFF, not " + locale);
        }
        return new MpqEntryOptions(flags, firstCodec, codec, locale, time);
    }

    /** Fixes the time that {@code (attributes)} records. Otherwise a file gives its own, and bytes have none. */
    public MpqEntryOptions withTime(Instant time) {
        return new MpqEntryOptions(flags, firstCodec, codec, locale, time);
    }

    /** Returns the bits of {@link MpqFlag}. */
    public int flags() {
        return flags;
    }

    /** Returns the codec of the first sector. */
    public MpqCodec firstCodec() {
        return firstCodec;
    }

    /** Returns the codec of the sectors after the first. */
    public MpqCodec codec() {
        return codec;
    }

    /** Returns the Windows locale id. */
    public int locale() {
        return locale;
    }

    /** Returns the fixed time. */
    public Optional<Instant> time() {
        return Optional.ofNullable(time);
    }
}
