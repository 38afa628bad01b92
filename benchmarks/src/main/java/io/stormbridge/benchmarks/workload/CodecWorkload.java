package io.stormbridge.benchmarks.workload;

import io.stormbridge.benchmarks.harness.CheckedPair;
import io.stormbridge.benchmarks.harness.ComparedSide;
import io.stormbridge.benchmarks.input.BenchmarkInputs;
import io.stormbridge.benchmarks.input.MixedContent;
import io.stormbridge.mpq.MpqCodec;
import io.stormbridge.mpq.internal.codec.SectorCompression;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;

/**
 * Compares our own zlib and bzip2 code with the libraries that it replaces, on sectors of 4 KiB. A packed sector starts
 * with one byte that names its codec. The JDK's side reuses one inflater or deflater, which is its fastest way.
 */
public final class CodecWorkload {
    private static final int SECTOR_BYTES = 4096;
    private static final int SECTORS = 250;

    private final List<byte[]> sectors;
    private final byte[] out = new byte[2 * SECTOR_BYTES];
    private final Inflater inflater = new Inflater();
    private final Deflater deflater = new Deflater();

    /** Takes sectors from all over the content. Those that hardly shrink are left out, since archives store them. */
    public CodecWorkload(BenchmarkInputs inputs) throws IOException {
        List<byte[]> all = new ArrayList<>();
        for (byte[] file : MixedContent.of(inputs)) {
            for (int at = 0; at + SECTOR_BYTES <= file.length; at += SECTOR_BYTES) {
                all.add(Arrays.copyOfRange(file, at, at + SECTOR_BYTES));
            }
        }
        sectors = MixedContent.spread(all, SECTORS).stream()
                .filter(sector -> packWithJdk(sector).length < 0.8 * SECTOR_BYTES)
                .toList();
    }

    /** The JDK packs the sectors, because real archives are packed by zlib too. */
    public CheckedPair inflate() throws Exception {
        return unpacking(sectors.stream().map(this::packWithJdk).toList(), this::unpackWithJdk);
    }

    public CheckedPair bunzip() throws Exception {
        return unpacking(
                sectors.stream().map(sector -> pack(MpqCodec.BZIP2, sector)).toList(), packed -> {
                    try (InputStream in =
                            new BZip2CompressorInputStream(new ByteArrayInputStream(packed, 1, packed.length - 1))) {
                        return in.readNBytes(out, 0, SECTOR_BYTES);
                    }
                });
    }

    public CheckedPair deflate() throws Exception {
        requireSectors(
                sectors.stream().map(sector -> pack(MpqCodec.ZLIB, sector)).toList(), this::unpackWithJdk);
        return new CheckedPair(
                ComparedSide.each(sectors, sector -> pack(MpqCodec.ZLIB, sector).length),
                ComparedSide.each(sectors, sector -> packWithJdk(sector).length).precompiled());
    }

    public CheckedPair deflatedSize() throws Exception {
        CheckedPair packing = deflate();
        return new CheckedPair(totalOf(packing.ours()), totalOf(packing.other()));
    }

    private static ComparedSide totalOf(ComparedSide packing) {
        return ComparedSide.sized(
                packing.items(), () -> (Long) packing.jobs().get(0).call());
    }

    private CheckedPair unpacking(List<byte[]> packed, ComparedSide.Work<byte[]> library) throws Exception {
        ComparedSide.Work<byte[]> ours =
                sector -> SectorCompression.V1.decompress(sector, 0, sector.length, out, 0, SECTOR_BYTES);
        requireSectors(packed, ours);
        requireSectors(packed, library);
        return new CheckedPair(ComparedSide.each(packed, ours), ComparedSide.each(packed, library));
    }

    private void requireSectors(List<byte[]> packed, ComparedSide.Work<byte[]> unpack) throws Exception {
        for (int i = 0; i < packed.size(); i++) {
            ByteBuffer unpacked = ByteBuffer.wrap(out, 0, (int) unpack.on(packed.get(i)));
            CheckedPair.requireAgreement("sector " + i, unpacked, ByteBuffer.wrap(sectors.get(i)));
        }
    }

    private static byte[] pack(MpqCodec codec, byte[] sector) {
        return SectorCompression.compress(codec.mask(), sector, 0, sector.length);
    }

    private byte[] packWithJdk(byte[] sector) {
        deflater.reset();
        deflater.setInput(sector);
        deflater.finish();
        out[0] = (byte) MpqCodec.ZLIB.mask();
        return Arrays.copyOf(out, 1 + deflater.deflate(out, 1, out.length - 1));
    }

    private long unpackWithJdk(byte[] packed) throws DataFormatException {
        inflater.reset();
        inflater.setInput(packed, 1, packed.length - 1);
        return inflater.inflate(out, 0, SECTOR_BYTES);
    }
}
