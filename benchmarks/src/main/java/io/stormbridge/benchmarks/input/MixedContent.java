package io.stormbridge.benchmarks.input;

import io.stormbridge.chk.Chk;
import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqCodec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Supplies files to compress: scenarios, scripts, graphics, sounds and data that is already compressed. */
public final class MixedContent {
    private static final int FILES_OF_A_KIND = 6;
    private static final int MOST_BYTES = 1 << 20;

    private MixedContent() {}

    public static List<byte[]> of(BenchmarkInputs inputs) throws IOException {
        List<byte[]> files = new ArrayList<>();
        for (Path map : spread(inputs.maps(), FILES_OF_A_KIND)) {
            files.add(Chk.read(map).toByteArray());
        }
        for (BenchmarkInputs.Archive archive : spread(inputs.archives(MpqCodec.ZLIB), FILES_OF_A_KIND)) {
            try (MpqArchive open = Mpq.open(archive.file())) {
                for (String name : archive.names()) {
                    files.add(open.read(name));
                }
            }
        }
        for (Path replay : spread(inputs.replays("legacy"), FILES_OF_A_KIND)) {
            files.add(Files.readAllBytes(replay));
        }
        files.removeIf(content -> content.length == 0 || content.length > MOST_BYTES);
        return files;
    }

    /** Picks at most so many elements, evenly spaced. */
    public static <T> List<T> spread(List<T> all, int most) {
        int count = Math.min(most, all.size());
        return IntStream.range(0, count)
                .mapToObj(i -> all.get(i * all.size() / count))
                .toList();
    }
}
