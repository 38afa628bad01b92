package io.stormbridge.mpq.internal.spi;

import static io.stormbridge.internal.LittleEndian.i32;
import static io.stormbridge.internal.LittleEndian.u16;

import io.stormbridge.mpq.MpqCodec;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqEntryOptions;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.MpqKind;
import io.stormbridge.mpq.MpqNames;
import io.stormbridge.mpq.internal.name.PlaceholderName;
import io.stormbridge.mpq.internal.verify.WeakSignature;
import java.time.Instant;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks the name, flags and codec of a new entry against what an archive of this format version and game can hold. It
 * drops the flags that would have no effect. Every new entry passes through here first, so both engines accept and
 * refuse the same entries.
 */
public record EntryRules(String label, int version, MpqKind kind) {
    public static final String LISTFILE = "(listfile)";
    public static final String ATTRIBUTES = "(attributes)";
    public static final String SIGNATURE = WeakSignature.NAME;

    /** The games keep a name and its closing zero in 260 bytes. */
    private static final int MAX_NAME_BYTES = 259;

    private static final long MAX_ENTRY_BYTES = 0xFFFF_FFFFL;
    private static final int WAVE_HEADER_BYTES = 44;
    private static final int WAVE_ENCODING = 20;
    private static final int WAVE_CHANNELS = 22;
    private static final int WAVE_SAMPLE_BITS = 34;
    private static final int RIFF = 0x4646_4952;
    private static final int WAVE = 0x4556_4157;
    private static final int ADPCM_STEREO = 0x81;

    /** Tells whether this is one of the three entries that the archive keeps about itself. */
    public static boolean isInternal(String name) {
        return name.startsWith("(")
                && Stream.of(LISTFILE, ATTRIBUTES, SIGNATURE).anyMatch(name::equalsIgnoreCase);
    }

    /** Returns a name as it is stored. The HET table takes both slashes for one, so the classic table must too. */
    public String spelling(String name) {
        return version < 3 ? name : name.replace('/', '\\');
    }

    /** Refuses a new map in a format that its game cannot read. */
    public void requireFormatOfTheGame() throws MpqException {
        if (version > 1 && (kind == MpqKind.STARCRAFT_MAP || kind == MpqKind.WARCRAFT3_MAP)) {
            throw unsupported("a map of StarCraft or Warcraft III must have format 1");
        }
        if (version == 3 && kind == MpqKind.STARCRAFT2_MAP) {
            throw unsupported("a StarCraft II map cannot have format 3");
        }
    }

    public void requireOrdinary(String name) throws MpqException {
        if (isInternal(name)) {
            throw badName(name, "the archive keeps that entry itself");
        }
    }

    /** Checks a name that an entry is to get, and returns it as it is stored. */
    public String newName(String name) throws MpqException {
        requireOrdinary(name);
        if (name.isEmpty()) {
            throw new MpqException(Reason.BAD_NAME, label, "an entry's name cannot be empty");
        }
        if (name.indexOf('\r') >= 0 || name.indexOf('\n') >= 0 || name.indexOf(0) >= 0) {
            throw badName(name, "a listfile cannot hold a line break or a zero byte");
        }
        if (MpqNames.encode(name).length > MAX_NAME_BYTES) {
            throw badName(name, "it is longer than " + MAX_NAME_BYTES + " bytes");
        }
        if (PlaceholderName.blockIndex(name) >= 0) {
            throw badName(name, "names of that form stand for nameless entries");
        }
        return spelling(name);
    }

    public EntryAddition addition(String name, EntryContent content, MpqEntryOptions options, @Nullable Instant time)
            throws MpqException {
        return additionOfAnyName(newName(name), content, options, time);
    }

    /** Checks everything but the name, which an entry that comes from another archive must keep as it is. */
    public EntryAddition additionOfAnyName(
            String name, EntryContent content, MpqEntryOptions options, @Nullable Instant time) throws MpqException {
        if (content.size() > MAX_ENTRY_BYTES) {
            throw unsupported(name + " has " + content.size() + " bytes, and an entry must stay under 4 GiB");
        }
        if (version >= 3 && options.locale() != MpqEntry.NEUTRAL_LOCALE) {
            throw unsupported(name + " cannot have a locale: only formats 1 and 2 have them");
        }
        int flags = effective(options.flags());
        int firstMask = 0;
        int mask = 0;
        if (MpqFlag.COMPRESSED.isIn(flags)) {
            firstMask = readable(options.firstCodec());
            mask = MpqFlag.SINGLE_UNIT.isIn(flags) ? firstMask : laterMask(options.codec(), content, firstMask);
        }
        return new EntryAddition(name, options.locale(), content, flags, firstMask, mask, WindowsFileTimes.ticks(time));
    }

    /** Drops the flags that could have no effect, or that the game would not see. */
    public int effective(int flags) {
        int dropped = MpqFlag.EXISTS.mask() | MpqFlag.PATCH.mask() | MpqFlag.SIGNATURE.mask();
        if (version == 1) {
            dropped |= MpqFlag.SINGLE_UNIT.mask();
        }
        if (kind == MpqKind.STARCRAFT_MAP) {
            dropped |= MpqFlag.SECTOR_CHECKSUMS.mask() | MpqFlag.DELETE_MARKER.mask();
        }
        if (!MpqFlag.ENCRYPTED.isIn(flags)) {
            dropped |= MpqFlag.ADJUSTED_KEY.mask();
        }
        boolean packed = MpqFlag.COMPRESSED.isIn(flags) || MpqFlag.IMPLODED.isIn(flags);
        if (!packed || MpqFlag.SINGLE_UNIT.isIn(flags & ~dropped)) {
            dropped |= MpqFlag.SECTOR_CHECKSUMS.mask();
        }
        return flags & ~dropped;
    }

    private int readable(MpqCodec codec) throws MpqException {
        if (codec == (version == 1 ? MpqCodec.LZMA : MpqCodec.HUFFMAN)) {
            throw unsupported("format " + version + " cannot hold sectors packed with " + codec);
        }
        return codec.mask();
    }

    private int laterMask(MpqCodec codec, EntryContent content, int lossless) throws MpqException {
        if (codec != MpqCodec.ADPCM) {
            return readable(codec);
        }
        // ADPCM would lose an odd last byte.
        if (content.size() < WAVE_HEADER_BYTES || content.size() % 2 != 0) {
            return lossless;
        }
        byte[] header;
        try (EntryContent.Reader reader = content.open()) {
            header = reader.next(WAVE_HEADER_BYTES);
        }
        boolean pcm = i32(header, 0) == RIFF
                && i32(header, 8) == WAVE
                && u16(header, WAVE_ENCODING) == 1
                && u16(header, WAVE_SAMPLE_BITS) == Short.SIZE;
        return switch (pcm ? u16(header, WAVE_CHANNELS) : 0) {
            case 1 -> codec.mask();
            case 2 -> ADPCM_STEREO;
            default -> lossless;
        };
    }

    private MpqException badName(String name, String why) {
        return new MpqException(Reason.BAD_NAME, label, "cannot use the name " + name + ": " + why);
    }

    public MpqException unsupported(String detail) {
        return new MpqException(Reason.UNSUPPORTED, label, detail);
    }
}
