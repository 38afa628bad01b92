package io.stormbridge.benchmarks.workload;

import io.stormbridge.benchmarks.harness.CheckedPair;
import io.stormbridge.benchmarks.harness.ComparedSide;
import io.stormbridge.benchmarks.harness.CostMeter;
import io.stormbridge.benchmarks.input.ScratchFolder;
import io.stormbridge.benchmarks.peer.ExternalProgram;
import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqEditor;
import io.stormbridge.mpq.MpqFormat;
import io.stormbridge.mpq.fixture.Samples;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Compares {@code mpq extract} with smpq, StormLib's command line, on an archive of many small files. The cost is the
 * CPU time of the whole process, so it includes the JVM's start and its compilers.
 */
public final class ExtractionWorkload {
    private static final int FILES = 10_000;
    private static final int FOLDERS = 100;

    private ExtractionWorkload() {}

    public static CheckedPair againstSmpq() throws Exception {
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (int i = 0; i < FILES; i++) {
            files.put("folder" + i % FOLDERS + "/file" + i + ".txt", Samples.text(200 + i % 1800, i));
        }
        Path scratch = ScratchFolder.create();
        Path archive = scratch.resolve("small.mpq");
        try (MpqEditor editor = Mpq.create(archive, MpqFormat.of(2))) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                editor.put(file.getKey().replace('/', '\\'), file.getValue());
            }
            editor.commit();
        }
        Path out = scratch.resolve("out");
        return new CheckedPair(
                side(new ExternalProgram(ExternalProgram.LAUNCHER, "mpq", "extract", archive, "-o", out), out, files),
                side(new ExternalProgram("smpq", "-x", "-q", archive), out, files));
    }

    private static ComparedSide side(ExternalProgram program, Path out, Map<String, byte[]> files) throws Exception {
        program.outputIn(Files.createDirectory(out));
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path written = out.resolve(file.getKey());
            CheckedPair.requireAgreement(
                    written, ByteBuffer.wrap(Files.readAllBytes(written)), ByteBuffer.wrap(file.getValue()));
        }
        ScratchFolder.delete(out);
        return ComparedSide.timed(1, () -> {
                    byte[] printed = program.outputIn(Files.createDirectory(out));
                    ScratchFolder.delete(out);
                    return printed;
                })
                .readFrom(CostMeter::childrenCpuTime)
                .precompiled();
    }
}
