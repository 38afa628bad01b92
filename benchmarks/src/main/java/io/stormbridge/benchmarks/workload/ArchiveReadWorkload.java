package io.stormbridge.benchmarks.workload;

import io.stormbridge.benchmarks.harness.CheckedPair;
import io.stormbridge.benchmarks.harness.ComparedSide;
import io.stormbridge.benchmarks.harness.CostMeter;
import io.stormbridge.benchmarks.input.BenchmarkInputs;
import io.stormbridge.benchmarks.peer.BareStormLib;
import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqArchive;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;

/** Times the Java engine and StormLib at opening an archive, reading its entries and closing it. */
public final class ArchiveReadWorkload {
    private static final List<String> SCENARIO = List.of("staredit\\scenario.chk");
    private static final int BUFFER_BYTES = 64 << 20;
    private static final Reading NEW_ARRAY = (archive, name) -> ByteBuffer.wrap(archive.read(name));

    private interface Reading {
        ByteBuffer read(MpqArchive archive, String name) throws IOException;
    }

    private ArchiveReadWorkload() {}

    public static CheckedPair maps(BenchmarkInputs inputs) throws Exception {
        return maps(inputs, NEW_ARRAY);
    }

    /** Reads every scenario into one buffer, as StormLib's side does. */
    public static CheckedPair mapsIntoBuffer(BenchmarkInputs inputs) throws Exception {
        byte[] buffer = new byte[BUFFER_BYTES];
        return maps(inputs, (archive, name) -> ByteBuffer.wrap(buffer, 0, archive.read(name, buffer)));
    }

    /** Makes each map a job of its own, so that a few huge ones do not decide the ratio. */
    private static CheckedPair maps(BenchmarkInputs inputs, Reading reading) throws Exception {
        BareStormLib storm = new BareStormLib();
        List<Callable<?>> ours = new ArrayList<>();
        List<Callable<?>> theirs = new ArrayList<>();
        for (Path file : inputs.maps()) {
            BenchmarkInputs.Archive map = new BenchmarkInputs.Archive(file, SCENARIO);
            try {
                read(storm, map, true);
            } catch (IOException e) {
                System.err.println("bench: left out " + file.getFileName() + ": " + e.getMessage());
                continue;
            }
            compare(storm, map, true, reading);
            ours.add(() -> read(map, reading));
            theirs.add(() -> read(storm, map, true));
        }
        return new CheckedPair(
                new ComparedSide(ours, 1, CostMeter::time), new ComparedSide(theirs, 1, CostMeter::time).precompiled());
    }

    public static CheckedPair archives(List<BenchmarkInputs.Archive> archives) throws Exception {
        BareStormLib storm = new BareStormLib();
        for (BenchmarkInputs.Archive archive : archives) {
            compare(storm, archive, false, NEW_ARRAY);
        }
        return new CheckedPair(
                ComparedSide.each(archives, archive -> read(archive, NEW_ARRAY)),
                ComparedSide.each(archives, archive -> read(storm, archive, false))
                        .precompiled());
    }

    private static long read(BenchmarkInputs.Archive archive, Reading reading) throws IOException {
        long bytes = 0;
        try (MpqArchive open = Mpq.open(archive.file())) {
            for (String name : archive.names()) {
                bytes += reading.read(open, name).remaining();
            }
        }
        return bytes;
    }

    private static long read(BareStormLib storm, BenchmarkInputs.Archive archive, boolean map) throws IOException {
        long bytes = 0;
        long open = storm.open(archive.file(), map);
        try {
            for (String name : archive.names()) {
                bytes += storm.read(open, name).remaining();
            }
        } finally {
            storm.close(open);
        }
        return bytes;
    }

    private static void compare(BareStormLib storm, BenchmarkInputs.Archive archive, boolean map, Reading reading)
            throws Exception {
        long theirs = storm.open(archive.file(), map);
        try (MpqArchive ours = Mpq.open(archive.file())) {
            for (String name : archive.names()) {
                CheckedPair.requireAgreement(
                        name + " in " + archive.file(),
                        CheckedPair.sha256(reading.read(ours, name)),
                        CheckedPair.sha256(storm.read(theirs, name)));
            }
        } finally {
            storm.close(theirs);
        }
    }
}
