package io.stormbridge.mpq.internal.codec;

import static io.stormbridge.mpq.internal.codec.ZlibFormat.END_OF_BLOCK;
import static io.stormbridge.mpq.internal.codec.ZlibFormat.FIRST_LENGTH;
import static io.stormbridge.mpq.internal.codec.ZlibFormat.FIXED_DISTANCES;
import static io.stormbridge.mpq.internal.codec.ZlibFormat.FIXED_LITERALS;
import static io.stormbridge.mpq.internal.codec.ZlibFormat.HEADER_ORDER;
import static io.stormbridge.mpq.internal.codec.ZlibFormat.LITERAL_SYMBOLS;
import static io.stormbridge.mpq.internal.codec.ZlibFormat.MAX_MATCH;
import static io.stormbridge.mpq.internal.codec.ZlibFormat.REPEAT_LAST;
import static io.stormbridge.mpq.internal.codec.ZlibFormat.REPEAT_ZERO;
import static io.stormbridge.mpq.internal.codec.ZlibFormat.REPEAT_ZERO_LONG;

import java.util.Arrays;

/**
 * Collects the literals and matches that {@link ZlibEncoder} finds, and writes them as one deflate block. It uses the
 * format's fixed Huffman codes or builds codes for the block, whichever gives fewer bits.
 */
final class ZlibBlockWriter {
    private static final int MAX_TOKENS = 16 << 10;
    private static final int MAX_CODE_LENGTH = 15;
    private static final int MAX_HEADER_CODE_LENGTH = 7;
    private static final int[] REPEAT_EXTRA_BITS = {2, 3, 7};
    /** Holds {@code symbol << 16 | extra << 8 | extra bits} by match length. */
    private static final int[] LENGTH_SYMBOLS = new int[MAX_MATCH + 1];

    static {
        for (int symbol = FIRST_LENGTH; symbol < LITERAL_SYMBOLS; symbol++) {
            int extraBits = ZlibFormat.lengthExtraBits(symbol);
            for (int extra = 0; extra < 1 << extraBits; extra++) {
                LENGTH_SYMBOLS[ZlibFormat.lengthBase(symbol) + extra] = symbol << 16 | extra << 8 | extraBits;
            }
        }
    }

    private final PrefixCodeBuilder literals = new PrefixCodeBuilder(FIXED_LITERALS.length, MAX_CODE_LENGTH);
    private final PrefixCodeBuilder distances = new PrefixCodeBuilder(FIXED_DISTANCES.length, MAX_CODE_LENGTH);
    private final PrefixCodeBuilder header = new PrefixCodeBuilder(HEADER_ORDER.length, MAX_HEADER_CODE_LENGTH);
    /** Holds a literal, or {@code length << 16 | distance}. */
    private final int[] tokens = new int[MAX_TOKENS];
    /** Holds {@code symbol << 16 | extra << 8 | extra bits}. */
    private final int[] headerTokens = new int[FIXED_LITERALS.length + FIXED_DISTANCES.length];

    private int size;
    private int headerSize;

    boolean isFull() {
        return size == MAX_TOKENS;
    }

    void addLiteral(int literal) {
        tokens[size++] = literal;
        literals.counts[literal]++;
    }

    void addMatch(int length, int distance) {
        tokens[size++] = length << 16 | distance;
        literals.counts[LENGTH_SYMBOLS[length] >>> 16]++;
        distances.counts[distanceSymbol(distance)]++;
    }

    private static int distanceSymbol(int distance) {
        int extraBits = 30 - Integer.numberOfLeadingZeros((distance - 1) | 2);
        return 2 * extraBits + ((distance - 1) >>> extraBits);
    }

    /** Writes what was gathered, and starts anew. */
    void write(BitWriter out, boolean last) {
        literals.counts[END_OF_BLOCK]++;
        literals.chooseLengths();
        distances.chooseLengths();
        int ownCost = planHeader() + literals.cost(literals.lengths) + distances.cost(distances.lengths);
        header.assignCodes();
        out.write(last ? 1 : 0, 1);
        if (ownCost < literals.cost(FIXED_LITERALS) + distances.cost(FIXED_DISTANCES)) {
            out.write(ZlibFormat.DYNAMIC_BLOCK, 2);
            writeHeader(out);
        } else {
            out.write(ZlibFormat.FIXED_BLOCK, 2);
            System.arraycopy(FIXED_LITERALS, 0, literals.lengths, 0, FIXED_LITERALS.length);
            System.arraycopy(FIXED_DISTANCES, 0, distances.lengths, 0, FIXED_DISTANCES.length);
        }
        literals.assignCodes();
        distances.assignCodes();
        writeTokens(out);
        size = 0;
    }

    private void writeTokens(BitWriter out) {
        for (int i = 0; i < size; i++) {
            int token = tokens[i];
            if (token < END_OF_BLOCK) {
                literals.write(out, token, 0, 0);
            } else {
                write(out, literals, LENGTH_SYMBOLS[token >>> 16]);
                int symbol = distanceSymbol(token & 0xFFFF);
                int extraBits = ZlibFormat.distanceExtraBits(symbol);
                distances.write(out, symbol, (token - 1) & ((1 << extraBits) - 1), extraBits);
            }
        }
        literals.write(out, END_OF_BLOCK, 0, 0);
    }

    /** Turns the code lengths into runs, and returns how many bits the header takes. */
    private int planHeader() {
        int literalSpan = literals.span();
        byte[] lengths = Arrays.copyOf(literals.lengths, literalSpan + distances.span());
        System.arraycopy(distances.lengths, 0, lengths, literalSpan, distances.span());
        headerSize = 0;
        int bits = 5 + 5 + 4;
        for (int at = 0, run; at < lengths.length; at += run) {
            int symbol = lengths[at];
            int most = symbol == 0 ? 138 : at > 0 && lengths[at - 1] == symbol ? 6 : 1;
            run = 1;
            while (run < most && at + run < lengths.length && lengths[at + run] == symbol) {
                run++;
            }
            int extra = 0;
            if (run < 3) {
                run = 1;
            } else {
                symbol = symbol != 0 ? REPEAT_LAST : run < 11 ? REPEAT_ZERO : REPEAT_ZERO_LONG;
                extra = (run - (run < 11 ? 3 : 11)) << 8 | REPEAT_EXTRA_BITS[symbol - REPEAT_LAST];
            }
            headerTokens[headerSize++] = symbol << 16 | extra;
            header.counts[symbol]++;
            bits += extra & 0xFF;
        }
        header.chooseLengths();
        return bits + 3 * headerSpan() + header.cost(header.lengths);
    }

    private int headerSpan() {
        int span = HEADER_ORDER.length;
        while (header.lengths[HEADER_ORDER[span - 1]] == 0) {
            span--;
        }
        return span;
    }

    private void writeHeader(BitWriter out) {
        int span = headerSpan();
        out.write((literals.span() - FIRST_LENGTH) | (distances.span() - 1) << 5 | (span - 4) << 10, 5 + 5 + 4);
        for (int i = 0; i < span; i++) {
            out.write(header.lengths[HEADER_ORDER[i]], 3);
        }
        for (int i = 0; i < headerSize; i++) {
            write(out, header, headerTokens[i]);
        }
    }

    private static void write(BitWriter out, PrefixCodeBuilder alphabet, int token) {
        alphabet.write(out, token >>> 16, token >>> 8 & 0xFF, token & 0xFF);
    }
}
