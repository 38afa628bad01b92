package io.stormbridge.benchmarks;

import io.stormbridge.benchmarks.harness.RatioTarget;
import io.stormbridge.benchmarks.workload.ArchiveCreateWorkload;
import io.stormbridge.benchmarks.workload.ArchiveReadWorkload;
import io.stormbridge.benchmarks.workload.InstallationWorkload;
import io.stormbridge.benchmarks.workload.NativeCallWorkload;
import io.stormbridge.benchmarks.workload.PictureWorkload;
import io.stormbridge.benchmarks.workload.ReplayWorkload;
import io.stormbridge.benchmarks.workload.StartupWorkload;
import io.stormbridge.mpq.MpqCodec;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Lists every comparison, in the order of the table. Add a new benchmark here. */
final class BenchmarkRows {
    private static final List<BenchmarkRow> ALL = new ArrayList<>();

    static {
        archives();
        replays();
        pictures();
        processes();
    }

    private BenchmarkRows() {}

    static List<BenchmarkRow> all() {
        return List.copyOf(ALL);
    }

    static BenchmarkRow named(String name) {
        return ALL.stream().filter(row -> row.name().equals(name)).findFirst().orElseThrow();
    }

    private static void archives() {
        time(
                "read-map",
                "open a map, read its CHK",
                "StormLib",
                RatioTarget.atLeast(2.5),
                ArchiveReadWorkload::maps,
                Prerequisite.STORMLIB);
        time(
                "read-zlib",
                "read a zlib archive",
                "StormLib",
                RatioTarget.atLeast(1.2),
                in -> ArchiveReadWorkload.archives(in.archives(MpqCodec.ZLIB)),
                Prerequisite.STORMLIB);
        time(
                "read-bzip2",
                "read a bzip2 archive",
                "StormLib",
                RatioTarget.atLeast(1.1),
                in -> ArchiveReadWorkload.archives(in.archives(MpqCodec.BZIP2)),
                Prerequisite.STORMLIB);
        for (MpqCodec codec : List.of(MpqCodec.PKWARE, MpqCodec.ZLIB)) {
            String name = "create-" + codec.name().toLowerCase(Locale.ROOT);
            String work = "create an archive, " + (codec == MpqCodec.ZLIB ? "zlib" : "PKWARE");
            time(
                    name,
                    work,
                    "StormLib",
                    RatioTarget.atLeast(1.2),
                    in -> new ArchiveCreateWorkload(in, codec).time(1),
                    Prerequisite.STORMLIB);
            time(
                    name + "-threads",
                    "the same on two threads",
                    "StormLib",
                    RatioTarget.atLeast(2),
                    in -> new ArchiveCreateWorkload(in, codec).time(2),
                    Prerequisite.STORMLIB,
                    Prerequisite.WALL_CLOCK);
            bytes(
                    name + "-size",
                    "its size",
                    "StormLib's",
                    1.01,
                    in -> new ArchiveCreateWorkload(in, codec).size(),
                    Prerequisite.STORMLIB);
        }
    }

    private static void replays() {
        for (String age : List.of("legacy", "modern")) {
            String name = "replay-" + age;
            String work = "`loadReplay`, " + age;
            RatioTarget target = RatioTarget.atLeast(age.equals("legacy") ? 20 : 5);
            time(name, work, "jssuh", target, in -> ReplayWorkload.againstJssuh(in.replays(age)), Prerequisite.NPM);
            time(
                    name + "-screp",
                    "the same",
                    "a screp process",
                    RatioTarget.NONE,
                    in -> ReplayWorkload.againstScrep(in.replays(age)),
                    Prerequisite.SCREP);
            bytes(
                    name + "-heap",
                    "bytes that it allocates",
                    "unpacked size",
                    2,
                    in -> ReplayWorkload.allocation(in.replays(age)));
        }
        time(
                "replay-header",
                "a replay's header",
                "broodrep",
                RatioTarget.atLeast(1.5),
                ReplayWorkload::headers,
                Prerequisite.NPM);
    }

    private static void pictures() {
        time(
                "picture-512",
                "map file to JPEG, 512 px",
                "encoding alone",
                RatioTarget.atMost(3),
                in -> new PictureWorkload(in).againstEncoding(512));
        time(
                "picture-4096",
                "the same, 4096 px",
                "encoding alone",
                RatioTarget.atMost(1.15),
                in -> new PictureWorkload(in).againstEncoding(4096));
        for (int size : new int[] {300, 1000, 4000}) {
            int above = 2 * Integer.highestOneBit(size);
            time(
                    "picture-" + size,
                    "the same, " + size + " px",
                    above + " px",
                    RatioTarget.atMost(2),
                    in -> new PictureWorkload(in).againstSize(size, above));
        }
        time(
                "picture-peer",
                "the same, 512 px",
                "bw-chk and sharp",
                RatioTarget.NONE,
                in -> new PictureWorkload(in).againstBwChk(512),
                Prerequisite.NPM);
        time(
                "open-installation",
                "open an installation of 52,498 paths",
                "zlib and MD5 alone",
                RatioTarget.NONE,
                in -> InstallationWorkload.againstUnpacking());
    }

    private static void processes() {
        time(
                "start-list",
                "`mpq list`, whole process",
                "a bare JVM",
                RatioTarget.atMost(4),
                in -> StartupWorkload.list());
        time(
                "start-replay",
                "`replay`, whole process",
                "a bare JVM",
                RatioTarget.atMost(4),
                in -> StartupWorkload.replay());
        time(
                "call",
                "a native call through FFM",
                "JNA",
                RatioTarget.NONE,
                in -> NativeCallWorkload.ffmAgainstJna(),
                Prerequisite.FFM);
        time(
                "fallback-replay",
                "`loadReplay`, modern, no native code",
                "jssuh",
                RatioTarget.NONE,
                in -> ReplayWorkload.againstJssuh(in.replays("modern")),
                Prerequisite.NPM,
                Prerequisite.NO_NATIVE_CODE);
        time(
                "fallback-picture",
                "512 px JPEG, no native code",
                "bw-chk and sharp",
                RatioTarget.NONE,
                in -> new PictureWorkload(in).againstBwChk(512),
                Prerequisite.NPM,
                Prerequisite.NO_NATIVE_CODE);
    }

    private static void time(
            String name,
            String work,
            String other,
            RatioTarget target,
            BenchmarkRow.Preparation preparation,
            Prerequisite... needs) {
        ALL.add(new BenchmarkRow(name, work, other, BenchmarkRow.Unit.TIME, target, Set.of(needs), preparation));
    }

    private static void bytes(
            String name,
            String work,
            String other,
            double most,
            BenchmarkRow.Preparation preparation,
            Prerequisite... needs) {
        ALL.add(new BenchmarkRow(
                name, work, other, BenchmarkRow.Unit.BYTES, RatioTarget.atMost(most), Set.of(needs), preparation));
    }
}
