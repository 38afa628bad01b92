package io.stormbridge.benchmarks.workload;

import io.stormbridge.benchmarks.harness.CheckedPair;
import io.stormbridge.benchmarks.harness.ComparedSide;
import io.stormbridge.benchmarks.input.BenchmarkInputs;
import io.stormbridge.benchmarks.input.MixedContent;
import io.stormbridge.benchmarks.input.ScratchFolder;
import io.stormbridge.benchmarks.peer.BareStormLib;
import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqCodec;
import io.stormbridge.mpq.MpqEditor;
import io.stormbridge.mpq.MpqEntryOptions;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.MpqFormat;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.NoSuchAlgorithmException;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Compares the Java engine with StormLib at creating an archive, by time and by size. Both pack the same mixture from
 * memory: scenarios, scripts, graphics, sounds and data that is already compressed. Each must first read back the
 * other's archive.
 */
public final class ArchiveCreateWorkload {
    private static final int SECTOR_BYTES = 4096;

    private final MpqCodec codec;
    private final BareStormLib storm = new BareStormLib();
    private final Map<String, byte[]> files = new LinkedHashMap<>();
    private final Map<String, ByteBuffer> nativeFiles = new LinkedHashMap<>();
    private final Path output;

    public ArchiveCreateWorkload(BenchmarkInputs inputs, MpqCodec codec) throws Exception {
        this.codec = codec;
        for (byte[] content : MixedContent.of(inputs)) {
            String name = "data\\" + files.size() + ".bin";
            files.put(name, content);
            nativeFiles.put(name, ByteBuffer.allocateDirect(content.length).put(0, content));
        }
        // Only we wait for the disk before we call an archive written, so the disk is kept out of it.
        output = ScratchFolder.create().resolve("created.mpq");
    }

    public CheckedPair time(int threads) throws Exception {
        readEachOthers(threads);
        return new CheckedPair(
                ComparedSide.timed(1, () -> ours(threads)),
                ComparedSide.timed(1, this::theirs).precompiled());
    }

    public CheckedPair size() throws Exception {
        readEachOthers(1);
        return new CheckedPair(ComparedSide.sized(1, () -> ours(1)), ComparedSide.sized(1, this::theirs));
    }

    private void readEachOthers(int threads) throws Exception {
        ours(threads);
        long written = storm.open(output, false);
        for (String name : files.keySet()) {
            requireContent(name, storm.read(written, name));
        }
        storm.close(written);
        theirs();
        try (MpqArchive archive = Mpq.open(output)) {
            for (String name : files.keySet()) {
                requireContent(name, ByteBuffer.wrap(archive.read(name)));
            }
        }
    }

    private void requireContent(String name, ByteBuffer found) throws NoSuchAlgorithmException {
        CheckedPair.requireAgreement(
                name, CheckedPair.sha256(ByteBuffer.wrap(files.get(name))), CheckedPair.sha256(found));
    }

    private long ours(int threads) throws IOException {
        Files.deleteIfExists(output);
        MpqEntryOptions options =
                MpqEntryOptions.defaults().withFlags(MpqFlag.COMPRESSED).withCodec(codec);
        try (MpqEditor editor =
                Mpq.create(output, MpqFormat.of(1).withSectorSize(SECTOR_BYTES).withAttributes())) {
            editor.useThreads(threads);
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                editor.put(file.getKey(), file.getValue(), options);
            }
            editor.commit();
        }
        return Files.size(output);
    }

    private long theirs() throws IOException {
        Files.deleteIfExists(output);
        long archive = storm.create(output, files.size(), SECTOR_BYTES);
        for (Map.Entry<String, ByteBuffer> file : nativeFiles.entrySet()) {
            storm.add(archive, file.getKey(), file.getValue(), codec);
        }
        storm.close(archive);
        return Files.size(output);
    }
}
