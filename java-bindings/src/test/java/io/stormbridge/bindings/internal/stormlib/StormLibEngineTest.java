package io.stormbridge.bindings.internal.stormlib;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.stormbridge.bindings.fixture.Natives;
import io.stormbridge.bindings.fixture.StormWriter;
import io.stormbridge.bindings.internal.link.BindingKind;
import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.MpqOptions;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What is special to calling StormLib. The behaviour that both engines share has its suite in parity-tests. */
class StormLibEngineTest {
    private static final String BINDINGS = "io.stormbridge.bindings.fixture.Natives#bindings";
    private static final int GERMAN = 0x407;
    private static final byte[] HELLO = "hello".getBytes(UTF_8);
    private static final byte[] HALLO = "hallo".getBytes(UTF_8);

    @ParameterizedTest
    @MethodSource(BINDINGS)
    void whatStormLibWritesReadsBackOnBothEngines(BindingKind binding, @TempDir Path folder) throws IOException {
        byte[] large = new byte[StormLib.BUFFER_BYTES + 777];
        new Random(1).nextBytes(large);
        Path file = new StormWriter(binding)
                .version(2)
                .fileTime(116_444_736_000_000_001L)
                .flags(MpqFlag.ENCRYPTED, MpqFlag.ADJUSTED_KEY)
                .add("d\\größe", large)
                .write(folder.resolve("a.mpq"));

        try (MpqArchive storm = Mpq.open(file, options(binding));
                MpqArchive java = Mpq.open(file)) {
            assertThat(storm.info()).isEqualTo(java.info());
            assertThat(storm.entries()).isEqualTo(java.entries());
            MpqEntry entry = storm.find("d\\größe").orElseThrow();
            assertThat(entry.time()).contains(Instant.ofEpochSecond(0, 100));
            assertThat(storm.read(entry)).isEqualTo(large);
            assertThat(storm.newInputStream(entry).readAllBytes()).isEqualTo(large);
        }
    }

    @ParameterizedTest
    @MethodSource(BINDINGS)
    void aClosedArchiveThrowsInsteadOfUsingItsHandle(BindingKind binding, @TempDir Path folder) throws IOException {
        MpqArchive archive = Mpq.open(greetings(folder), options(binding));
        MpqEntry entry = archive.entries().get(0);
        InputStream stream = archive.newInputStream(entry);
        archive.close();
        archive.close();

        assertThatIllegalStateException().isThrownBy(archive::info);
        assertThatIllegalStateException().isThrownBy(archive::entries);
        assertThatIllegalStateException().isThrownBy(() -> archive.find("hello"));
        assertThatIllegalStateException().isThrownBy(() -> archive.read(entry));
        assertThatIllegalStateException().isThrownBy(stream::read);
        stream.close();
    }

    @ParameterizedTest
    @MethodSource(BINDINGS)
    void threadsKeepTheirOwnLocaleAndError(BindingKind binding, @TempDir Path folder) throws Exception {
        contend(Executors.newFixedThreadPool(6), binding, folder);
    }

    @ParameterizedTest
    @MethodSource(BINDINGS)
    void virtualThreadsKeepTheirOwnLocaleAndError(BindingKind binding, @TempDir Path folder) throws Exception {
        assumeTrue(Runtime.version().feature() >= 21, "virtual threads need JDK 21");
        Object threads =
                Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
        contend((ExecutorService) threads, binding, folder);
    }

    private static void contend(ExecutorService threads, BindingKind binding, Path folder) throws Exception {
        Path file = greetings(folder);
        Path junk = Files.write(folder.resolve("junk"), new byte[600]);
        try (MpqArchive shared = Mpq.open(file, options(binding))) {
            List<Callable<Boolean>> tasks = new ArrayList<>();
            for (int i = 0; i < 300; i++) {
                boolean german = i % 2 == 0;
                tasks.add(() -> {
                    Mpq.open(file, options(binding)).close();
                    assertThatThrownBy(() -> Mpq.open(junk, options(binding)))
                            .isInstanceOfSatisfying(
                                    MpqException.class,
                                    e -> assertThat(e.reason()).isEqualTo(Reason.NOT_AN_ARCHIVE));
                    MpqEntry entry = shared.find("hello", german ? GERMAN : 0).orElseThrow();
                    assertThat(shared.read(entry)).isEqualTo(german ? HALLO : HELLO);
                    return shared.find("absent").isEmpty();
                });
            }
            for (Future<Boolean> done : threads.invokeAll(tasks)) {
                assertThat(done.get()).isTrue();
            }
        } finally {
            threads.shutdown();
        }
    }

    @ParameterizedTest
    @MethodSource(BINDINGS)
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "no path has a star or is made of bytes")
    void pathsWithAStarOrBytesThatAreNotTextOpen(BindingKind binding, @TempDir Path folder) throws IOException {
        Path file = greetings(folder);
        for (String name : List.of("a*b.mpq", "%FF%C3%A9%20%25.mpq")) {
            Path copy = Files.copy(file, Path.of(URI.create(folder.toUri() + name)));
            try (MpqArchive archive = Mpq.open(copy, options(binding))) {
                assertThat(archive.read("hello")).isEqualTo(HELLO);
            }
        }
    }

    @ParameterizedTest
    @MethodSource(BINDINGS)
    void aNameIsNotCutAtAZeroByte(BindingKind binding, @TempDir Path folder) throws IOException {
        try (MpqArchive archive = Mpq.open(Files.readAllBytes(greetings(folder)), options(binding))) {
            assertThat(archive.find("hello")).isPresent();
            assertThat(archive.find("hello\0.txt")).isEmpty();
        }
    }

    @Test
    void aMissingFileLeavesStandardInputOpen(@TempDir Path folder) throws IOException {
        Path standardInput = Path.of("/proc/self/fd/0");
        assumeTrue(Files.isSymbolicLink(standardInput), "needs /proc");
        Path before = Files.readSymbolicLink(standardInput);

        assertThatThrownBy(() -> Mpq.open(folder.resolve("missing"), options(BindingKind.JNA)))
                .hasMessageEndingWith("missing: No such file or directory");
        assertThat(Files.readSymbolicLink(standardInput)).isEqualTo(before);
    }

    @Test
    void aCallWithoutTheLockIsRefused() {
        StormLib storm = Natives.stormLib(BindingKind.JNA);

        assertThatIllegalStateException().isThrownBy(storm::lastError);
    }

    private static Path greetings(Path folder) {
        return new StormWriter()
                .add("hello", HELLO)
                .locale(GERMAN)
                .add("hello", HALLO)
                .write(folder.resolve("greetings.mpq"));
    }

    private static MpqOptions options(BindingKind binding) {
        return MpqOptions.defaults().withEngine(Natives.engine(binding));
    }
}
