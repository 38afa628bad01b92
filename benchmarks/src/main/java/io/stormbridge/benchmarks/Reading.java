package io.stormbridge.benchmarks;

import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqArchive;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;

/** The Java engine against StormLib, from opening an archive to closing it. */
final class Reading {
    private static final List<String> SCENARIO = List.of("staredit\\scenario.chk");

    private Reading() {}

    /** Makes each map a job of its own, so that a few huge ones do not decide the ratio. */
    static Contest maps(Inputs inputs) throws Exception {
        BareStormLib storm = new BareStormLib();
        List<Callable<?>> ours = new ArrayList<>();
        List<Callable<?>> theirs = new ArrayList<>();
        for (Path file : inputs.maps()) {
            Inputs.Archive map = new Inputs.Archive(file, SCENARIO);
            try {
                read(storm, map, true);
            } catch (IOException e) {
                System.err.println("bench: left out " + file.getFileName() + ": " + e.getMessage());
                continue;
            }
            compare(storm, map, true);
            ours.add(() -> read(map));
            theirs.add(() -> read(storm, map, true));
        }
        return new Contest(new Side(ours, 1, Meter::time), new Side(theirs, 1, Meter::time));
    }

    static Contest archives(List<Inputs.Archive> archives) throws Exception {
        BareStormLib storm = new BareStormLib();
        for (Inputs.Archive archive : archives) {
            compare(storm, archive, false);
        }
        return new Contest(
                Side.each(archives, Reading::read), Side.each(archives, archive -> read(storm, archive, false)));
    }

    private static long read(Inputs.Archive archive) throws IOException {
        long bytes = 0;
        try (MpqArchive open = Mpq.open(archive.file())) {
            for (String name : archive.names()) {
                bytes += open.read(name).length;
            }
        }
        return bytes;
    }

    private static long read(BareStormLib storm, Inputs.Archive archive, boolean map) throws IOException {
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

    private static void compare(BareStormLib storm, Inputs.Archive archive, boolean map) throws Exception {
        long theirs = storm.open(archive.file(), map);
        try (MpqArchive ours = Mpq.open(archive.file())) {
            for (String name : archive.names()) {
                Contest.requireAgreement(
                        name + " in " + archive.file(),
                        Contest.sha256(ByteBuffer.wrap(ours.read(name))),
                        Contest.sha256(storm.read(theirs, name)));
            }
        } finally {
            storm.close(theirs);
        }
    }
}
