package io.stormbridge.benchmarks;

import static io.stormbridge.benchmarks.BenchmarkRow.row;
import static io.stormbridge.benchmarks.Prerequisite.BROODREP_CLI;
import static io.stormbridge.benchmarks.Prerequisite.BROODREP_PEER;
import static io.stormbridge.benchmarks.Prerequisite.EARLIER_COMMIT;
import static io.stormbridge.benchmarks.Prerequisite.FFM;
import static io.stormbridge.benchmarks.Prerequisite.LINUX;
import static io.stormbridge.benchmarks.Prerequisite.NO_NATIVE_CODE;
import static io.stormbridge.benchmarks.Prerequisite.NPM;
import static io.stormbridge.benchmarks.Prerequisite.SCREP;
import static io.stormbridge.benchmarks.Prerequisite.SMPQ;
import static io.stormbridge.benchmarks.Prerequisite.STORMLIB;
import static io.stormbridge.benchmarks.Prerequisite.WALL_CLOCK;
import static io.stormbridge.benchmarks.harness.CacheState.COLD;
import static io.stormbridge.benchmarks.harness.CacheState.OFF;
import static io.stormbridge.benchmarks.harness.CacheState.UNUSED;
import static io.stormbridge.benchmarks.harness.CacheState.WARM;

import io.stormbridge.benchmarks.workload.ArchiveCreateWorkload;
import io.stormbridge.benchmarks.workload.ArchiveReadWorkload;
import io.stormbridge.benchmarks.workload.BroodrepWorkload;
import io.stormbridge.benchmarks.workload.CodecWorkload;
import io.stormbridge.benchmarks.workload.CommitWorkload;
import io.stormbridge.benchmarks.workload.ExtractionWorkload;
import io.stormbridge.benchmarks.workload.InstallationWorkload;
import io.stormbridge.benchmarks.workload.NativeCallWorkload;
import io.stormbridge.benchmarks.workload.PictureWorkload;
import io.stormbridge.benchmarks.workload.ReplayWorkload;
import io.stormbridge.benchmarks.workload.StartupWorkload;
import io.stormbridge.benchmarks.workload.TerrainWorkload;
import io.stormbridge.mpq.MpqCodec;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Lists every comparison, in the order of the table. Add a new benchmark here. */
final class BenchmarkRows {
    private static final List<BenchmarkRow> ALL = new ArrayList<>();

    static {
        reading();
        creating();
        replays();
        pictures();
        codecs();
        processes();
        commits();
    }

    private BenchmarkRows() {}

    static List<BenchmarkRow> all() {
        return List.copyOf(ALL);
    }

    static BenchmarkRow named(String name) {
        return ALL.stream().filter(row -> row.name().equals(name)).findFirst().orElseThrow();
    }

    private static void reading() {
        add(row(
                        "read-map",
                        "Open a map, read its scenario into a new array",
                        UNUSED,
                        "StormLib",
                        ArchiveReadWorkload::maps)
                .atLeast(2.5)
                .needing(STORMLIB));
        add(row(
                        "read-map-buffer",
                        "The same, into the caller's buffer",
                        UNUSED,
                        "StormLib",
                        ArchiveReadWorkload::mapsIntoBuffer)
                .atLeast(2.5)
                .needing(STORMLIB));
        add(row(
                        "read-zlib",
                        "Read a zlib archive",
                        UNUSED,
                        "StormLib",
                        in -> ArchiveReadWorkload.archives(in.archives(MpqCodec.ZLIB)))
                .atLeast(1.2)
                .needing(STORMLIB));
        add(row(
                        "read-bzip2",
                        "Read a bzip2 archive",
                        UNUSED,
                        "StormLib",
                        in -> ArchiveReadWorkload.archives(in.archives(MpqCodec.BZIP2)))
                .atLeast(1.1)
                .needing(STORMLIB));
        add(row(
                        "extract-small",
                        "Extract 10,000 small files, in CPU time",
                        UNUSED,
                        "smpq",
                        in -> ExtractionWorkload.againstSmpq())
                .atMost(1.5)
                .needing(SMPQ, LINUX));
    }

    private static void creating() {
        for (MpqCodec codec : List.of(MpqCodec.PKWARE, MpqCodec.ZLIB)) {
            String name = "create-" + codec.name().toLowerCase(Locale.ROOT);
            String work = "Create a " + (codec == MpqCodec.ZLIB ? "zlib" : "PKWARE") + " archive";
            add(row(name, work, UNUSED, "StormLib", in -> new ArchiveCreateWorkload(in, codec).time(1))
                    .atLeast(1.2)
                    .needing(STORMLIB));
            add(row(
                            name + "-threads",
                            "The same, with two Java threads",
                            UNUSED,
                            "StormLib",
                            in -> new ArchiveCreateWorkload(in, codec).time(2))
                    .atLeast(2)
                    .needing(STORMLIB, WALL_CLOCK));
            add(row(
                            name + "-size",
                            "That archive's size",
                            UNUSED,
                            "StormLib",
                            in -> new ArchiveCreateWorkload(in, codec).size())
                    .inBytes()
                    .atMost(1.01)
                    .needing(STORMLIB));
        }
    }

    private static void replays() {
        for (String age : List.of("legacy", "modern")) {
            String name = "replay-" + age;
            String work = "Load a " + age + " replay";
            add(row(
                            name + "-broodrep",
                            work,
                            OFF,
                            "native broodrep",
                            in -> BroodrepWorkload.againstLibrary(in.replays(age), OFF))
                    .needing(BROODREP_PEER));
            add(row(
                            name + "-broodrep-warm",
                            "The same",
                            WARM,
                            "native broodrep",
                            in -> BroodrepWorkload.againstLibrary(in.replays(age), WARM))
                    .needing(BROODREP_PEER));
            add(row(name, work, OFF, "jssuh", in -> ReplayWorkload.againstJssuh(in.replays(age)))
                    .atLeast(age.equals("legacy") ? 20 : 5)
                    .needing(NPM));
            add(row(
                            name + "-screp",
                            "The same",
                            OFF,
                            "a screp process",
                            in -> ReplayWorkload.againstScrep(in.replays(age)))
                    .needing(SCREP));
            add(row(
                            name + "-heap",
                            "The memory that it allocates",
                            OFF,
                            "the unpacked size",
                            in -> ReplayWorkload.allocation(in.replays(age)))
                    .inBytes()
                    .atMost(2));
        }
        add(row(
                        "replay-commands",
                        "Decode a modern replay's commands",
                        UNUSED,
                        "a `broodrep-cli` process",
                        in -> BroodrepWorkload.againstCommand(in.replays("modern")))
                .needing(BROODREP_CLI));
        add(row("replay-header", "Read only the header", UNUSED, "broodrep in Node.js", ReplayWorkload::headers)
                .atLeast(1.5)
                .needing(NPM));
        add(row(
                        "fallback-replay",
                        "Load a modern replay without native code",
                        OFF,
                        "jssuh",
                        in -> ReplayWorkload.againstJssuh(in.replays("modern")))
                .needing(NPM, NO_NATIVE_CODE));
    }

    private static void pictures() {
        String encoding = "JPEG encoding alone";
        add(row(
                        "picture-512",
                        "Map file to JPEG, 512 px",
                        WARM,
                        encoding,
                        in -> new PictureWorkload(in).againstEncoding(512))
                .atMost(3));
        add(row(
                        "picture-4000",
                        "The same, 4000 px",
                        WARM,
                        encoding,
                        in -> new PictureWorkload(in).againstEncoding(4000))
                .atMost(1.5));
        add(row(
                        "picture-4096",
                        "The same, 4096 px",
                        WARM,
                        encoding,
                        in -> new PictureWorkload(in).againstEncoding(4096))
                .atMost(0.25));
        add(row(
                        "picture-4096-cold",
                        "The same, 4096 px",
                        COLD,
                        encoding,
                        in -> new PictureWorkload(in).coldAgainstEncoding(4096))
                .asCost());
        add(row(
                        "picture-4096-size",
                        "That JPEG's size",
                        WARM,
                        encoding,
                        in -> new PictureWorkload(in).sizeAgainstEncoding(4096))
                .inBytes()
                .atMost(1.08));
        for (int size : new int[] {300, 1000}) {
            int above = 2 * Integer.highestOneBit(size);
            add(row(
                            "picture-" + size,
                            "Map file to JPEG, " + size + " px",
                            WARM,
                            "our " + above + " px picture",
                            in -> new PictureWorkload(in).againstSize(size, above))
                    .atMost(2));
        }
        add(row(
                        "picture-peer",
                        "The same, 512 px",
                        WARM,
                        "bw-chk and sharp",
                        in -> new PictureWorkload(in).againstBwChk(512))
                .needing(NPM));
        add(row(
                        "fallback-picture",
                        "The same, without native code",
                        WARM,
                        "bw-chk and sharp",
                        in -> new PictureWorkload(in).againstBwChk(512))
                .needing(NPM, NO_NATIVE_CODE));
        add(row(
                "open-installation",
                "Open an installation of 52,498 paths",
                COLD,
                "zlib and MD5 alone",
                in -> InstallationWorkload.againstUnpacking()));
        add(row(
                "terrain-maze",
                "Terrain of a 256 × 256 maze",
                COLD,
                "four mazes of 128 × 128",
                in -> TerrainWorkload.againstSmallerMazes()));
    }

    /** A codec of our own is worth keeping only while it beats the library that it replaces. */
    private static void codecs() {
        add(row(
                        "codec-inflate",
                        "Unpack a zlib sector",
                        UNUSED,
                        "the JDK's `Inflater`",
                        in -> new CodecWorkload(in).inflate())
                .atLeast(1));
        add(row(
                        "codec-deflate",
                        "Pack a zlib sector",
                        UNUSED,
                        "the JDK's `Deflater`",
                        in -> new CodecWorkload(in).deflate())
                .atLeast(1));
        add(row(
                        "codec-deflate-size",
                        "That sector's size",
                        UNUSED,
                        "the JDK's `Deflater`",
                        in -> new CodecWorkload(in).deflatedSize())
                .inBytes()
                .atMost(1.01));
        add(row(
                        "codec-bzip2",
                        "Unpack a bzip2 sector",
                        UNUSED,
                        "Commons Compress",
                        in -> new CodecWorkload(in).bunzip())
                .atLeast(1));
        add(row(
                        "codec-png",
                        "Encode a 1024 px PNG",
                        UNUSED,
                        "ImageIO",
                        in -> new PictureWorkload(in).pngAgainstImageIo(1024))
                .atLeast(1));
        add(row(
                        "codec-png-size",
                        "That PNG's size",
                        UNUSED,
                        "ImageIO",
                        in -> new PictureWorkload(in).pngSizeAgainstImageIo(1024))
                .inBytes()
                .asCost());
    }

    private static void processes() {
        add(row("start-list", "A whole `mpq list` process", UNUSED, "a bare JVM", in -> StartupWorkload.list())
                .atMost(4));
        add(row("start-replay", "A whole `replay` process", COLD, "a bare JVM", in -> StartupWorkload.replay())
                .atMost(4));
        add(row("call", "One native call through FFM", UNUSED, "JNA", in -> NativeCallWorkload.ffmAgainstJna())
                .needing(FFM));
    }

    private static void commits() {
        String earlier = CommitWorkload.earlierName();
        add(row(
                        "commit-modern-off",
                        "Load a modern replay",
                        OFF,
                        earlier,
                        in -> CommitWorkload.loading(in.replays("modern"), OFF))
                .needing(EARLIER_COMMIT));
        add(row(
                        "commit-modern-cold",
                        "The same",
                        COLD,
                        earlier,
                        in -> CommitWorkload.loading(in.replays("modern"), COLD))
                .needing(EARLIER_COMMIT));
        add(row(
                        "commit-modern-warm",
                        "The same",
                        WARM,
                        earlier,
                        in -> CommitWorkload.loading(in.replays("modern"), WARM))
                .needing(EARLIER_COMMIT));
        add(row(
                        "commit-legacy-warm",
                        "Load a legacy replay",
                        WARM,
                        earlier,
                        in -> CommitWorkload.loading(in.replays("legacy"), WARM))
                .needing(EARLIER_COMMIT));
        add(row("commit-batch", "`batch` over all distinct modern replays", COLD, earlier, CommitWorkload::batch)
                .needing(EARLIER_COMMIT));
    }

    private static void add(BenchmarkRow row) {
        ALL.add(row);
    }
}
