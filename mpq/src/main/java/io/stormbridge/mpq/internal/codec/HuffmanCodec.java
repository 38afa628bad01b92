package io.stormbridge.mpq.internal.codec;

import io.stormbridge.internal.Cancellation;
import java.util.stream.IntStream;
import java.util.zip.DataFormatException;

/**
 * Encodes and decodes Blizzard's adaptive Huffman format, which is mostly applied to the output of ADPCM in audio
 * files. The first byte chooses a table of {@link HuffmanWeights}. The encoder and the decoder build the same
 * {@link HuffmanTree} from it, and update the tree in the same way as they go.
 */
final class HuffmanCodec {
    /** The table for any data; only this one adapts with every byte. */
    static final int GENERAL_TABLE = 0;
    /** The table for the output of {@link AdpcmCodec#encode}. */
    static final int ADPCM_TABLE = 7;

    private static final HuffmanTree[] STARTING_TREES = IntStream.range(0, HuffmanWeights.COUNT)
            .mapToObj(table -> new HuffmanTree(HuffmanWeights.table(table)))
            .toArray(HuffmanTree[]::new);

    private final byte[] in;
    private final int end;
    private int at;
    /** The unread bits of the current byte, below a 1 that marks their end. */
    private int bits = 1;

    private HuffmanCodec(byte[] in, int offset, int length) {
        this.in = in;
        at = offset;
        end = offset + length;
    }

    static int decode(byte[] in, int inOff, int inLen, byte[] out, int outOff, int outLen) throws DataFormatException {
        return new HuffmanCodec(in, inOff, inLen).decode(out, outOff, outLen);
    }

    static byte[] encode(byte[] in, int offset, int length, int table) {
        HuffmanTree tree = new HuffmanTree(STARTING_TREES[table]);
        BitWriter out = new BitWriter(length);
        out.write(table, Byte.SIZE);
        for (int i = offset; i < offset + length; i++) {
            int symbol = in[i] & 0xFF;
            if (tree.leaf(symbol) == HuffmanTree.ABSENT) {
                tree.writePath(tree.leaf(HuffmanTree.ESCAPE), out);
                out.write(symbol, Byte.SIZE);
                tree.add(symbol);
            } else {
                tree.writePath(tree.leaf(symbol), out);
                if (table == GENERAL_TABLE) {
                    tree.bump(symbol);
                }
            }
        }
        tree.writePath(tree.leaf(HuffmanTree.END), out);
        return out.toByteArray();
    }

    private int decode(byte[] out, int outOff, int outLen) throws DataFormatException {
        int table = readByte();
        if ((table & 0xF) >= STARTING_TREES.length) {
            throw new DataFormatException("Huffman data names an unknown table");
        }
        HuffmanTree tree = new HuffmanTree(STARTING_TREES[table & 0xF]);
        int written = 0;
        for (int symbol = readSymbol(tree); symbol != HuffmanTree.END; symbol = readSymbol(tree)) {
            Cancellation.checkStep(written, written + 1);
            int value = symbol;
            if (symbol == HuffmanTree.ESCAPE) {
                if (tree.isFull()) {
                    throw new DataFormatException("Huffman data adds more bytes than there are");
                }
                value = readByte();
                tree.add(value);
            } else if (table == GENERAL_TABLE) {
                tree.bump(symbol);
            }
            if (written == outLen) {
                break;
            }
            out[outOff + written++] = (byte) value;
        }
        return written;
    }

    private int readSymbol(HuffmanTree tree) throws DataFormatException {
        int place = HuffmanTree.ROOT;
        while (!tree.isLeaf(place)) {
            place = tree.child(place, readBit());
        }
        return tree.symbol(place);
    }

    private int readByte() throws DataFormatException {
        int value = 0;
        for (int i = 0; i < Byte.SIZE; i++) {
            value |= readBit() << i;
        }
        return value;
    }

    private int readBit() throws DataFormatException {
        if (bits == 1) {
            if (at == end) {
                throw new DataFormatException("Huffman data is cut short");
            }
            bits = 0x100 | (in[at++] & 0xFF);
        }
        int bit = bits & 1;
        bits >>>= 1;
        return bit;
    }
}
