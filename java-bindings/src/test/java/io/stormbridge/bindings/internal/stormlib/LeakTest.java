package io.stormbridge.bindings.internal.stormlib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.sun.jna.Function;
import com.sun.jna.Structure;
import io.stormbridge.bindings.fixture.Natives;
import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEditor;
import io.stormbridge.mpq.MpqEngine;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.MpqPatch;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import io.stormbridge.mpq.fixture.ArchiveImage;
import io.stormbridge.mpq.fixture.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** With {@code -Dstormbridge.opens=100000} this is the long measurement. */
@EnabledOnOs(OS.LINUX)
class LeakTest {
    private static final int OPENS = Integer.getInteger("stormbridge.opens", 1000);
    private static final int OPENS_PER_ROUND = 10;

    /** The compiler of the JVM uses malloc too. */
    private static final long NOISE_BYTES = 16 << 20;

    /** So many that one archive left open in each round comes to twice the noise. */
    private static final int SLOTS = Math.max(16, Integer.highestOneBit(32_000_000 / OPENS));

    @TempDir
    Path folder;

    static Stream<Named<MpqEngine>> engines() {
        return Stream.concat(
                Stream.of(Named.of("Java", MpqEngine.java())),
                Natives.bindings().stream().map(kind -> Named.of(kind.name(), Natives.engine(kind))));
    }

    @ParameterizedTest
    @MethodSource("engines")
    void opensThatSucceedOrFailLeaveNoFileOpenAndNoMemoryTaken(MpqEngine engine) throws IOException {
        ArchiveBuilder builder = new ArchiveBuilder().slots(SLOTS).add("a", Samples.text(9000, 1));
        ArchiveImage damaged = new ArchiveImage(builder);
        damaged.set(damaged.block(0, ArchiveImage.OFFSET) + 20, -1);
        byte[] sound = builder.build();
        Files.write(folder.resolve("sound"), sound);
        Files.write(folder.resolve("damaged"), damaged.bytes());
        Files.write(folder.resolve("cut"), Arrays.copyOf(sound, 20));
        Files.write(folder.resolve("text"), Samples.text(2000, 2));
        MpqOptions options = MpqOptions.defaults().withEngine(engine);
        round(sound, options);
        long files = count(Path.of("/proc/self/fd"));

        long moreBytes = growthOfMemory(sound, options);
        if (moreBytes >= NOISE_BYTES) {
            // One large compilation can take more than that for a moment. A leak shows again in a second measurement.
            moreBytes = growthOfMemory(sound, options);
        }

        long moreFiles = count(Path.of("/proc/self/fd")) - files;
        System.out.printf("%d opens left %d files and %d bytes%n", OPENS, moreFiles, moreBytes);
        assertThat(moreFiles).isLessThanOrEqualTo(0);
        assertThat(moreBytes).isLessThan(NOISE_BYTES);
        assertThat(count(folder)).isEqualTo(4);
    }

    private long growthOfMemory(byte[] archive, MpqOptions options) throws IOException {
        long before = mallocBytes();
        for (int opens = 0; opens < OPENS; opens += OPENS_PER_ROUND) {
            round(archive, options);
        }
        return mallocBytes() - before;
    }

    private void round(byte[] bytes, MpqOptions options) throws IOException {
        Path sound = folder.resolve("sound");
        try (MpqArchive archive = Mpq.open(sound, options)) {
            // The stream is left for the archive to close.
            assertThat(archive.newInputStream(archive.entries().get(0)).read()).isNotNegative();
        }
        try (MpqArchive archive = Mpq.open(bytes, options)) {
            assertThat(archive.read("a").length).isEqualTo(9000);
            assertThrows(MpqException.class, () -> archive.read("absent"));
        }
        try (MpqArchive archive = Mpq.open(folder.resolve("damaged"), options)) {
            assertThrows(MpqException.class, () -> archive.read("a"));
        }
        try (MpqEditor abandoned = Mpq.edit(sound, options)) {
            abandoned.remove("a");
        }
        for (String name : List.of("absent", "cut", "text")) {
            assertThrows(MpqException.class, () -> Mpq.open(folder.resolve(name), options));
        }
        assertThrows(MpqException.class, () -> Mpq.open(Arrays.copyOf(bytes, 20), options));
        assertThrows(
                MpqException.class, () -> Mpq.openPatched(sound, List.of(MpqPatch.of(folder.resolve("cut"))), options));
        assertThrows(MpqException.class, () -> {
            try (MpqArchive archive = Mpq.open(sound, options.withMaxEntries(1))) {
                archive.entries();
            }
        });
    }

    private static long count(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.count();
        }
    }

    private static long mallocBytes() {
        MallocInfo info = (MallocInfo) Function.getFunction("c", "mallinfo2").invoke(MallocInfo.class, new Object[0]);
        return info.fields[MallocInfo.MAPPED] + info.fields[MallocInfo.IN_USE];
    }

    /** The {@code struct mallinfo2} of glibc. */
    @Structure.FieldOrder("fields")
    public static final class MallocInfo extends Structure implements Structure.ByValue {
        static final int MAPPED = 4;
        static final int IN_USE = 7;

        public long[] fields = new long[10];

        public MallocInfo() {}
    }
}
