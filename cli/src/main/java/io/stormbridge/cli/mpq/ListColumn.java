package io.stormbridge.cli.mpq;

import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.internal.crypto.EntryHashes;
import io.stormbridge.mpq.internal.name.LocaleNames;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;

/** The columns that {@code mpq list --property} can show, each with its width and the way its value is printed. */
enum ListColumn {
    HASH_INDEX(5),
    NAME_HASH1(8),
    NAME_HASH2(8),
    NAME_HASH3(16),
    LOCALE(4),
    FILE_INDEX(5),
    BYTE_OFFSET(8),
    FILE_TIME(19),
    FILE_SIZE(8),
    COMPRESSED_SIZE(8),
    FLAGS(8),
    ENCRYPTION_KEY(8),
    ENCRYPTION_KEY_RAW(8);

    private static final HexFormat HEX = HexFormat.of();
    private static final int ANY_PACKING = 0xFF00;

    private final int width;

    ListColumn(int width) {
        this.width = width;
    }

    /** Returns the value, aligned to the right. */
    String cell(MpqArchive archive, MpqEntry entry) throws MpqException {
        String value = value(archive, entry);
        return " ".repeat(Math.max(0, width - value.length())) + value;
    }

    private String value(MpqArchive archive, MpqEntry entry) throws MpqException {
        return switch (this) {
            case HASH_INDEX -> Integer.toString(entry.hashIndex());
            case NAME_HASH1 -> HEX.toHexDigits(hashes(archive, entry).first());
            case NAME_HASH2 -> HEX.toHexDigits(hashes(archive, entry).second());
            case NAME_HASH3 -> HEX.toHexDigits(hashes(archive, entry).jenkins());
            case LOCALE -> LocaleNames.name(entry.locale());
            case FILE_INDEX -> Integer.toString(entry.blockIndex());
            case BYTE_OFFSET -> Long.toHexString(entry.offset());
            case FILE_TIME -> entry.time().map(ListColumn::localTime).orElse("");
            case FILE_SIZE -> Long.toString(entry.size());
            case COMPRESSED_SIZE -> Long.toString(entry.storedSize());
            case FLAGS -> letters(entry.flags());
            case ENCRYPTION_KEY -> HEX.toHexDigits(EntryHashes.key(entry, /* adjusted= */ true));
            case ENCRYPTION_KEY_RAW -> HEX.toHexDigits(EntryHashes.key(entry, /* adjusted= */ false));
        };
    }

    private static EntryHashes hashes(MpqArchive archive, MpqEntry entry) throws MpqException {
        return ((EntryHashes.Source) archive).hashes(entry);
    }

    private static String localTime(Instant time) {
        return DateTimeFormatter.ISO_LOCAL_DATE_TIME
                .format(time.truncatedTo(ChronoUnit.SECONDS).atZone(ZoneId.systemDefault()))
                .replace('T', ' ');
    }

    /** The last three letters repeat others: mpqcli tests every mask that StormLib's header defines. */
    private static String letters(int flags) {
        String letters = "ice2pudrsxmnf";
        int[] masks = {
            MpqFlag.IMPLODED.mask(),
            MpqFlag.COMPRESSED.mask(),
            MpqFlag.ENCRYPTED.mask(),
            MpqFlag.ADJUSTED_KEY.mask(),
            MpqFlag.PATCH.mask(),
            MpqFlag.SINGLE_UNIT.mask(),
            MpqFlag.DELETE_MARKER.mask(),
            MpqFlag.SECTOR_CHECKSUMS.mask(),
            MpqFlag.SIGNATURE.mask(),
            MpqFlag.EXISTS.mask(),
            ANY_PACKING,
            ~0,
            MpqFlag.ADJUSTED_KEY.mask()
        };
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < masks.length; i++) {
            if ((flags & masks[i]) != 0) {
                text.append(letters.charAt(i));
            }
        }
        return text.toString();
    }
}
