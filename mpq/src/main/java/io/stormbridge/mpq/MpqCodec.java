package io.stormbridge.mpq;

/** The compression methods for an entry that has {@link MpqFlag#COMPRESSED}. Each game reads only some of them. */
public enum MpqCodec {
    /** Adaptive Huffman coding; format 1 only. */
    HUFFMAN(0x01),
    /** Read by Warcraft III and later games. It crashes StarCraft 1.16. */
    ZLIB(0x02),
    /** Read by every game. */
    PKWARE(0x08),
    /** Read by World of Warcraft and later games. */
    BZIP2(0x10),
    /** Read by StarCraft II; formats 2 to 4 only. */
    LZMA(0x12),
    /** Shortens runs of zeros. */
    SPARSE(0x20),
    /** {@link #SPARSE}, then {@link #ZLIB}. */
    SPARSE_ZLIB(0x22),
    /** {@link #SPARSE}, then {@link #BZIP2}. */
    SPARSE_BZIP2(0x30),
    /**
     * Lossy ADPCM, then Huffman coding, for 16-bit PCM waves with one or two channels. The first sector, which holds
     * the wave's header, and any other kind of content are packed without loss.
     */
    ADPCM(0x41);

    private final int mask;

    MpqCodec(int mask) {
        this.mask = mask;
    }

    /** Returns the byte that starts a sector packed this way. For {@link #ADPCM} it is that of one channel. */
    public int mask() {
        return mask;
    }
}
