package io.stormbridge.benchmarks;

import io.stormbridge.mpq.MpqCodec;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Every comparison, in the order of the table. */
final class Rows {
    private static final List<Row> ALL = new ArrayList<>();

    static {
        archives();
        replays();
        pictures();
        processes();
    }

    private Rows() {}

    static List<Row> all() {
        return List.copyOf(ALL);
    }

    static Row named(String name) {
        return ALL.stream().filter(row -> row.name().equals(name)).findFirst().orElseThrow();
    }

    private static void archives() {
        time("read-map", "open a map, read its CHK", "StormLib", Target.atLeast(2.5), Reading::maps, Need.STORMLIB);
        time(
                "read-zlib",
                "read a zlib archive",
                "StormLib",
                Target.atLeast(1.2),
                in -> Reading.archives(in.archives(MpqCodec.ZLIB)),
                Need.STORMLIB);
        time(
                "read-bzip2",
                "read a bzip2 archive",
                "StormLib",
                Target.atLeast(1.1),
                in -> Reading.archives(in.archives(MpqCodec.BZIP2)),
                Need.STORMLIB);
        for (MpqCodec codec : List.of(MpqCodec.PKWARE, MpqCodec.ZLIB)) {
            String name = "create-" + codec.name().toLowerCase(Locale.ROOT);
            String work = "create an archive, " + (codec == MpqCodec.ZLIB ? "zlib" : "PKWARE");
            time(name, work, "StormLib", Target.atLeast(1.2), in -> new Creating(in, codec).time(1), Need.STORMLIB);
            time(
                    name + "-threads",
                    "the same on two threads",
                    "StormLib",
                    Target.atLeast(2),
                    in -> new Creating(in, codec).time(2),
                    Need.STORMLIB,
                    Need.WALL_CLOCK);
            bytes(name + "-size", "its size", "StormLib's", 1.01, in -> new Creating(in, codec).size(), Need.STORMLIB);
        }
    }

    private static void replays() {
        for (String age : List.of("legacy", "modern")) {
            String name = "replay-" + age;
            String work = "`loadReplay`, " + age;
            Target target = Target.atLeast(age.equals("legacy") ? 20 : 5);
            time(name, work, "jssuh", target, in -> Replays.againstJssuh(in.replays(age)), Need.NPM);
            time(
                    name + "-screp",
                    "the same",
                    "a screp process",
                    Target.NONE,
                    in -> Replays.againstScrep(in.replays(age)),
                    Need.SCREP);
            bytes(
                    name + "-heap",
                    "bytes that it allocates",
                    "unpacked size",
                    2,
                    in -> Replays.allocation(in.replays(age)));
        }
        time("replay-header", "a replay's header", "broodrep", Target.atLeast(1.5), Replays::headers, Need.NPM);
    }

    private static void pictures() {
        time(
                "picture-512",
                "map file to JPEG, 512 px",
                "encoding alone",
                Target.atMost(3),
                in -> new Pictures(in).againstEncoding(512));
        time(
                "picture-4096",
                "the same, 4096 px",
                "encoding alone",
                Target.atMost(1.15),
                in -> new Pictures(in).againstEncoding(4096));
        for (int size : new int[] {300, 1000, 4000}) {
            int above = 2 * Integer.highestOneBit(size);
            time(
                    "picture-" + size,
                    "the same, " + size + " px",
                    above + " px",
                    Target.atMost(2),
                    in -> new Pictures(in).againstSize(size, above));
        }
        time(
                "picture-peer",
                "the same, 512 px",
                "bw-chk and sharp",
                Target.NONE,
                in -> new Pictures(in).againstBwChk(512),
                Need.NPM);
        time(
                "open-installation",
                "open an installation of 52,498 paths",
                "zlib and MD5 alone",
                Target.NONE,
                in -> Installations.againstUnpacking());
    }

    private static void processes() {
        time("start-list", "`mpq list`, whole process", "a bare JVM", Target.atMost(4), in -> Starts.list());
        time("start-replay", "`replay`, whole process", "a bare JVM", Target.atMost(4), in -> Starts.replay());
        time("call", "a native call through FFM", "JNA", Target.NONE, in -> Calls.ffmAgainstJna(), Need.FFM);
        time(
                "fallback-replay",
                "`loadReplay`, modern, no native code",
                "jssuh",
                Target.NONE,
                in -> Replays.againstJssuh(in.replays("modern")),
                Need.NPM,
                Need.NO_NATIVE_CODE);
        time(
                "fallback-picture",
                "512 px JPEG, no native code",
                "bw-chk and sharp",
                Target.NONE,
                in -> new Pictures(in).againstBwChk(512),
                Need.NPM,
                Need.NO_NATIVE_CODE);
    }

    private static void time(
            String name, String work, String other, Target target, Row.Preparation preparation, Need... needs) {
        ALL.add(new Row(name, work, other, Row.Unit.TIME, target, Set.of(needs), preparation));
    }

    private static void bytes(
            String name, String work, String other, double most, Row.Preparation preparation, Need... needs) {
        ALL.add(new Row(name, work, other, Row.Unit.BYTES, Target.atMost(most), Set.of(needs), preparation));
    }
}
