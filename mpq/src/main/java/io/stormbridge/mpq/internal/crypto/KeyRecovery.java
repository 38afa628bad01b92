package io.stormbridge.mpq.internal.crypto;

import static io.stormbridge.internal.LittleEndian.i32;
import static io.stormbridge.internal.LittleEndian.u32;

import java.util.Arrays;

/**
 * Recovers the key of an encrypted entry whose name is unknown. The key normally comes from the name, but the first
 * eight plain bytes can often be guessed, from the sector table or from a common file header. The first four bytes
 * leave at most 256 possible keys, and the next four pick one of them.
 */
public final class KeyRecovery {
    /** Stands for a key that is not known. */
    public static final int UNKNOWN = 0;
    /** How many encrypted bytes a detection looks at. */
    public static final int SAMPLE_BYTES = 8;

    private static final int MAX_SLACK = 3;
    private static final int RIFF = 0x4646_4952;
    private static final int MIN_WAVE_BYTES = 12;
    private static final int EXE = 0x0090_5A4D;
    private static final int EXE_SECOND = 3;
    private static final int DOS_HEADER_BYTES = 64;
    private static final int XML = 0x6D78_3F3C;
    private static final int XML_SECOND = 0x6576_206C;

    private KeyRecovery() {}

    /** Finds an entry's key from its sector table, which starts with its own length. */
    public static int fromSectorTable(byte[] table, long sectorSize) {
        // Some protectors leave up to three bytes between the table and the first sector.
        for (int first = table.length; first <= table.length + MAX_SLACK; first++) {
            int key = search(table, first, 0, first + sectorSize);
            if (key != UNKNOWN) {
                return key + 1;
            }
        }
        return UNKNOWN;
    }

    /** Finds the key of an uncompressed entry that is a wave, a Windows program or XML. */
    public static int fromContent(byte[] start, long size) {
        int key = size >= MIN_WAVE_BYTES ? search(start, RIFF, size - 8, size - 8) : UNKNOWN;
        if (key == UNKNOWN && size > DOS_HEADER_BYTES) {
            key = search(start, EXE, EXE_SECOND, EXE_SECOND);
        }
        if (key == UNKNOWN && size >= SAMPLE_BYTES) {
            key = search(start, XML, XML_SECOND, XML_SECOND);
        }
        return key;
    }

    /** The first word leaves only the key's low byte open; the second word tells the candidates apart. */
    private static int search(byte[] encrypted, int first, long secondMin, long secondMax) {
        int keyPlusTableWord = (i32(encrypted, 0) ^ first) - MpqCipher.INITIAL_STATE;
        for (int low = 0; low < CryptTable.ROW; low++) {
            int key = keyPlusTableWord - CryptTable.WORDS[CryptTable.CIPHER_ROW + low];
            if ((key & 0xFF) == low) {
                byte[] plain = Arrays.copyOf(encrypted, SAMPLE_BYTES);
                new MpqCipher(key).decrypt(plain, 0, SAMPLE_BYTES);
                long second = u32(plain, Integer.BYTES);
                if (second >= secondMin && second <= secondMax) {
                    return key;
                }
            }
        }
        return UNKNOWN;
    }
}
