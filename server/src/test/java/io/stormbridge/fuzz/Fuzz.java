package io.stormbridge.fuzz;

import static io.stormbridge.mpq.internal.codec.SectorCompression.STARCRAFT_BETA;
import static io.stormbridge.mpq.internal.codec.SectorCompression.V1;
import static io.stormbridge.mpq.internal.codec.SectorCompression.V2;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The list of targets, and what Jazzer and {@code bin/fuzz} call. */
public final class Fuzz {
    static final List<String> NAMES = List.of(("mpq pkware zlib bzip2 lzma sparse huffman adpcm beta-adpcm patch "
                    + "replay commands chk chk-json grp dat iscript tileset casc zip")
            .split(" "));

    /** Processor time, which a busy machine does not stretch. Jazzer's own time limit catches what never ends. */
    private static final long MAX_NANOS = TimeUnit.SECONDS.toNanos(10);

    private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();

    private static Target chosen;

    private Fuzz() {}

    static Target target(String name, Path scratch) throws IOException {
        return switch (name) {
            case "mpq" -> new ArchiveTarget();
            case "pkware" -> new CodecTarget(V1, 0x08);
            case "zlib" -> new CodecTarget(V1, 0x02);
            case "bzip2" -> new CodecTarget(V1, 0x10);
            case "lzma" -> new CodecTarget(V2, 0x12);
            case "sparse" -> new CodecTarget(V2, 0x20, 0x22);
            case "huffman" -> new CodecTarget(V1, 0x01);
            case "adpcm" -> new CodecTarget(V1, 0x40, 0x80, 0x41, 0x81);
            case "beta-adpcm" -> new CodecTarget(STARCRAFT_BETA, 0x10, 0x20);
            case "patch" -> new PatchTarget();
            case "replay" -> new ReplayTarget(scratch);
            case "commands" -> new CommandsTarget(new ReplayTarget(scratch));
            case "chk" -> new ScenarioTarget(scratch);
            case "chk-json" -> new JsonTarget();
            case "grp" -> new GameFileTarget(scratch, ".*\\.grp");
            case "dat" -> new GameFileTarget(scratch, "arr.*");
            case "iscript" -> new GameFileTarget(scratch, "scripts.*");
            case "tileset" -> new GameFileTarget(scratch, "tileset.badlands.*|game.*");
            case "casc" -> new CascTarget(scratch);
            case "zip" -> new PackTarget();
            default -> throw new IllegalArgumentException("no target is called " + name);
        };
    }

    /** Prints the names of the targets. */
    public static void main(String[] args) {
        NAMES.forEach(System.out::println);
    }

    /** Takes a target's name and its folder, and writes the seeds into the {@code corpus} there. */
    public static void fuzzerInitialize(String[] args) throws IOException {
        chosen = target(args[0], Files.createDirectories(Path.of(args[1], "scratch")));
        List<byte[]> seeds = chosen.seeds();
        for (int i = 0; i < seeds.size(); i++) {
            Files.write(Path.of(args[1], "corpus", "seed-" + i), seeds.get(i));
        }
    }

    public static void fuzzerTestOneInput(byte[] input) {
        long start = CLOCK.getCurrentThreadCpuTime();
        Target.attempt(() -> chosen.run(input));
        Target.require(CLOCK.getCurrentThreadCpuTime() - start < MAX_NANOS, "an input took too long");
    }
}
