package io.stormbridge.mpq.internal.codec;

import java.util.Objects;
import java.util.zip.DataFormatException;

/**
 * The codecs that a sector can pass through. Each constant has the bits that name it in the sector's first byte, and
 * calls the class that implements it.
 */
enum CompressionStage {
    HUFFMAN(0x01),
    ZLIB(0x02),
    PKWARE(0x08),
    BZIP2(0x10),
    LZMA(0x12),
    SPARSE(0x20),
    ADPCM_MONO(0x40),
    ADPCM_STEREO(0x80),
    BETA_ADPCM_MONO(0x10),
    BETA_ADPCM_STEREO(0x20);

    final int mask;

    CompressionStage(int mask) {
        this.mask = mask;
    }

    int decode(byte[] in, int inOff, int inLen, byte[] out, int outOff, int outLen) throws DataFormatException {
        return switch (this) {
            case HUFFMAN -> HuffmanCodec.decode(in, inOff, inLen, out, outOff, outLen);
            case ZLIB -> ZlibCodec.decode(in, inOff, inLen, out, outOff, outLen);
            case PKWARE -> PkwareDecoder.explode(in, inOff, inLen, out, outOff, outLen);
            case BZIP2 -> Bzip2Codec.decode(in, inOff, inLen, out, outOff, outLen);
            case LZMA -> LzmaCodec.decode(in, inOff, inLen, out, outOff, outLen);
            case SPARSE -> SparseCodec.decode(in, inOff, inLen, out, outOff, outLen);
            case ADPCM_MONO -> AdpcmCodec.decode(in, inOff, inLen, out, outOff, outLen, 1);
            case ADPCM_STEREO -> AdpcmCodec.decode(in, inOff, inLen, out, outOff, outLen, 2);
            case BETA_ADPCM_MONO -> AdpcmBetaDecoder.decode(in, inOff, inLen, out, outOff, outLen, 1);
            case BETA_ADPCM_STEREO -> AdpcmBetaDecoder.decode(in, inOff, inLen, out, outOff, outLen, 2);
        };
    }

    /** Packs the bytes; {@code applied} is the mask of the stages that they have already been through. */
    byte[] encode(byte[] in, int applied) {
        boolean sound = (applied & (ADPCM_MONO.mask | ADPCM_STEREO.mask)) != 0;
        return switch (this) {
            case HUFFMAN ->
                HuffmanCodec.encode(in, 0, in.length, sound ? HuffmanCodec.ADPCM_TABLE : HuffmanCodec.GENERAL_TABLE);
            case ZLIB -> ZlibCodec.encode(in);
            case PKWARE -> PkwareEncoder.implode(in, 0, in.length);
            case BZIP2 -> Bzip2Codec.encode(in, 0, in.length);
            case LZMA -> LzmaCodec.encode(in, 0, in.length);
            case SPARSE -> SparseCodec.encode(in, 0, in.length);
            case ADPCM_MONO -> AdpcmCodec.encode(in, 0, in.length, 1);
            case ADPCM_STEREO -> AdpcmCodec.encode(in, 0, in.length, 2);
            case BETA_ADPCM_MONO, BETA_ADPCM_STEREO -> throw new IllegalArgumentException(this + " is only read");
        };
    }

    /** Wraps the complaint of a library. */
    static DataFormatException damaged(String format, Exception cause) {
        String why = Objects.requireNonNullElse(cause.getMessage(), "it is cut short");
        DataFormatException failure = new DataFormatException(format + " data is damaged: " + why);
        failure.initCause(cause);
        return failure;
    }
}
