package io.stormbridge.bindings.internal.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stormbridge.bindings.NativeStatus;
import io.stormbridge.bindings.fixture.Natives;
import io.stormbridge.bindings.internal.codec.JpegEncoder;
import io.stormbridge.bindings.internal.link.BindingKind;
import io.stormbridge.bindings.internal.link.LinkException;
import io.stormbridge.bindings.internal.stormlib.StormFunction;
import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqEngine;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.fixture.Corpus;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LibraryLoaderTest {
    private static final String INDEX =
            "libdeflate=a.so\na.so.sha256=" + Corpus.sha256("content".getBytes(UTF_8)) + "\n";

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the jar has no libraries for Windows")
    void aLaterStartUsesTheUnpackedFileWithoutReadingTheJar(@TempDir Path parent) throws Exception {
        List<Path> first = bundle(parent, "content").unpack(SharedLibrary.LIBDEFLATE);

        assertThat(bundle(parent, "never read").unpack(SharedLibrary.LIBDEFLATE))
                .isEqualTo(first);
        assertThat(first.get(0)).hasContent("content");
        assertThat(Files.getPosixFilePermissions(first.get(0).getParent()))
                .isEqualTo(PosixFilePermissions.fromString("rwx------"));
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the jar has no libraries for Windows")
    void aFileThatDiffersFromItsHashIsNotUnpacked(@TempDir Path parent) throws IOException {
        assertThatThrownBy(() -> bundle(parent, "damaged").unpack(SharedLibrary.LIBDEFLATE))
                .hasMessage("the jar's a.so is missing or damaged");
        assertThat(PrivateFolder.in(parent)).isEmptyDirectory();
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the jar has no libraries for Windows")
    void aFolderThatOthersCanWriteOrALinkIsPassedOver(@TempDir Path parent) throws IOException {
        Path open =
                Files.setPosixFilePermissions(PrivateFolder.in(parent), PosixFilePermissions.fromString("rwxrwxrwx"));
        Path link = PrivateFolder.in(parent);
        Files.createSymbolicLink(link, Files.move(link, parent.resolve("elsewhere")));

        assertThat(PrivateFolder.in(parent)).isNotIn(open, link).isEqualTo(PrivateFolder.in(parent));
    }

    @ParameterizedTest
    @MethodSource("io.stormbridge.bindings.fixture.Natives#bindings")
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the jar has no libraries for Windows")
    void aFileThatIsNotTheLibraryIsRefusedWithTheCause(BindingKind kind, @TempDir Path folder) throws Exception {
        LibraryLoader loader = new LibraryLoader(Natives.binding(kind));
        Path text = Files.writeString(folder.resolve("text.so"), "text");
        Path other =
                BundledLibraries.ofThisJar().unpack(SharedLibrary.LIBDEFLATE).get(0);

        assertThatThrownBy(() -> loader.fromFile(text, StormFunction.class))
                .hasMessage(text + ": not a shared library");
        assertThatThrownBy(() -> loader.fromFile(other, StormFunction.class))
                .isInstanceOf(LinkException.class)
                .hasMessageContaining("lacks the function SFile");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the jar has no libraries for Windows")
    void concurrentFirstStartsAllLoadFromTheJar(@TempDir Path parent) throws Exception {
        List<Process> starts = new ArrayList<>();
        for (String binding : List.of("auto", "jna", "jna")) {
            starts.add(start("-Dstormbridge.native.dir=" + parent, "-Dstormbridge.native=" + binding));
        }

        assertThat(output(starts.get(0))).containsPattern("(?s)(true \\w+ from the jar.*){3}NOT_AN_ARCHIVE");
        for (Process forced : starts.subList(1, 3)) {
            assertThat(output(forced)).containsPattern("(?s)(true JNA from the jar.*){3}NOT_AN_ARCHIVE");
        }
        assertThat(PrivateFolder.in(parent)).isDirectoryNotContaining("glob:**.part");
    }

    @Test
    void withNativeCodeOffOnlyTheStormLibEngineIsLost() throws Exception {
        assertThat(output(start("-Dstormbridge.native=off")))
                .containsPattern("(?s)(false - native code is turned off.*){3}ENGINE_UNAVAILABLE")
                .contains("JPEG starts with FF");
    }

    @Test
    void aNamedBuildThatIsMissingIsNotReplacedByAnother(@TempDir Path folder) throws Exception {
        Path missing = folder.resolve("libstorm.so");

        assertThat(output(start("-Dstormbridge.stormlib=" + missing)))
                .contains("ENGINE_UNAVAILABLE (bytes): StormLib is not available: " + missing + ": No such file");
    }

    @Test
    void jnaIsUnpackedInTheChosenFolderWhenNoOtherCanBeWritten(@TempDir Path folder) throws Exception {
        Path unwritable = Files.createFile(folder.resolve("file")).resolve("below");
        Process process = start(
                "-Dstormbridge.native=jna",
                "-Djava.io.tmpdir=" + unwritable,
                "-Duser.home=" + unwritable,
                "-Dstormbridge.native.dir=" + folder.resolve("chosen"));

        assertThat(output(process))
                .containsPattern("(?s)(true JNA .*){3}")
                .contains("IO (bytes): cannot write in the temporary folder " + unwritable);
    }

    @Test
    void aFolderThatJnaCannotWriteGivesOneLineForEachLibrary(@TempDir Path folder) throws Exception {
        Path unwritable = Files.createFile(folder.resolve("file")).resolve("below");

        assertThat(output(start("-Dstormbridge.native=jna", "-Djna.tmpdir=" + unwritable))
                        .lines())
                .noneMatch(line -> line.startsWith("\tat "))
                .filteredOn(line -> line.startsWith("false - JNA cannot start"))
                .hasSize(3);
    }

    private static BundledLibraries bundle(Path parent, String content) {
        Map<String, String> files = Map.of("libraries.properties", INDEX, "a.so", content);
        return new BundledLibraries(
                name -> new ByteArrayInputStream(files.getOrDefault(name, "").getBytes(UTF_8)), parent);
    }

    private static Process start(String... settings) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(List.of(settings));
        command.add(Report.class.getName());
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment()
                .keySet()
                .removeIf(name -> name.startsWith("STORMBRIDGE_") || name.equals("XDG_CACHE_HOME"));
        return builder.start();
    }

    private static String output(Process process) throws IOException, InterruptedException {
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    /** Prints what a new process makes of its settings. */
    public static final class Report {
        private Report() {}

        public static void main(String[] args) {
            for (NativeStatus status : NativeStatus.all()) {
                System.out.println(status.loaded() + " " + status.binding().orElse("-") + " " + status.detail());
            }
            try {
                Mpq.open(new byte[600], MpqOptions.defaults().withEngine(MpqEngine.named("stormlib")))
                        .close();
            } catch (MpqException e) {
                System.out.println(e.reason() + " " + e.getMessage());
            }
            System.out.printf("JPEG starts with %02X%n", JpegEncoder.best().encode(new int[1], 1, 1, 90)[0]);
        }
    }
}
