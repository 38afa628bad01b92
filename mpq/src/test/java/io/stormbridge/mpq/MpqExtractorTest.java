package io.stormbridge.mpq;

import static io.stormbridge.mpq.Archives.assertFails;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MpqExtractorTest {
    @TempDir
    Path folder;

    private void extract(byte[] archive) throws MpqException {
        try (MpqArchive open = Mpq.open(archive, MpqOptions.defaults())) {
            MpqExtractor.into(folder.resolve("deep/out")).extractAll(open);
        }
    }

    /** Returns the text of every file but the listfile, inside the output folder or not. */
    private Map<String, String> written() throws IOException {
        Map<String, String> texts = new TreeMap<>();
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                texts.put(
                        folder.resolve("deep/out").relativize(file).toString().replace(File.separatorChar, '/'),
                        Files.readString(file));
            }
        }
        texts.remove("(listfile)");
        return texts;
    }

    @ParameterizedTest
    @CsvSource({
        "..\\..\\x, __/__/x", "a/../../x, a/__/__/x", "C:\\x, C_/x", "/x, x", "\\\\server\\x, server/x",
        "'.. \\x', ___/x", ".\\a\\\\b, a/b", "\\, _", ".., __", "a..b, a..b"
    })
    void noNameLeavesTheFolder(String name, String path) throws IOException {
        extract(new ArchiveBuilder().add(name, "text").build());
        assertThat(written()).isEqualTo(Map.of(path, "text"));
    }

    @Test
    @EnabledOnOs(OS.WINDOWS)
    void namesThatWindowsRefusesOrConfusesLoseNothing() throws IOException {
        extract(new ArchiveBuilder()
                .add("a<>\"|?*", "1")
                .add("NUL", "2")
                .add("con\\aux.txt", "3")
                .add("b", "4")
                .add("b.", "5")
                .add("_nul", "6")
                .build());
        assertThat(written())
                .containsAllEntriesOf(Map.of("a______", "1", "_con/_aux.txt", "3", "b", "4", "b_", "5"))
                .containsValues("2", "6");
    }

    @Test
    void twoLocalesOfOneNameAreBothKept() throws IOException {
        extract(new ArchiveBuilder()
                .locale(0x407)
                .add("a.txt", "hallo")
                .add("b.txt", "nur")
                .locale(0)
                .add("a.txt", "hello")
                .build());
        assertThat(written()).isEqualTo(Map.of("a.txt", "hello", "a.deDE.txt", "hallo", "b.txt", "nur"));
    }

    @Test
    void theEntryThatALookupGivesKeepsItsNameBesideADecoy() throws IOException {
        extract(new ArchiveBuilder()
                .add("s.chk", "decoy")
                .add("s.chk", "real")
                .add("s.2.chk", "other")
                .build());
        assertThat(written()).isEqualTo(Map.of("s.chk", "real", "s.2.chk", "other", "s.3.chk", "decoy"));
    }

    @Test
    void deepNamesNeedNoMoreMemoryThanTheirLength() throws IOException {
        ArchiveBuilder builder = new ArchiveBuilder().slots(128).withoutListfile();
        List<String> names =
                IntStream.range(0, 100).mapToObj(i -> i + "\\a".repeat(32_000)).toList();
        names.forEach(name -> builder.add(name, "text"));
        try (MpqArchive archive =
                Mpq.open(builder.build(), MpqOptions.defaults().withNames(names))) {
            assertThat(MpqExtractor.paths(archive, MpqEntry.NEUTRAL_LOCALE).values())
                    .hasSize(100)
                    .allMatch(path -> path.endsWith("/a/a"));
        }
    }

    @Test
    void namesThatMeetOnDiskLoseNothing() throws IOException {
        extract(new ArchiveBuilder()
                .add("a", "1")
                .add("A\\b", "2")
                .add("a/B", "3")
                .add("c:", "4")
                .add("c_", "5")
                .build());
        assertThat(written().values()).containsExactlyInAnyOrder("1", "2", "3", "4", "5");
    }

    @ParameterizedTest
    @CsvSource({"dir, elsewhere", "dir/x, elsewhere/x", "dir/x, elsewhere/absent"})
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "making a link takes a privilege")
    void aSymbolicLinkIsNotFollowed(String link, String target) throws IOException {
        Path outside = Files.writeString(
                Files.createDirectory(folder.resolve("elsewhere")).resolve("x"), "mine");
        Path path = folder.resolve("deep/out").resolve(link);
        Files.createDirectories(path.getParent());
        Files.createSymbolicLink(path, folder.resolve(target));
        byte[] archive = new ArchiveBuilder().add("dir\\x", "theirs").build();
        assertThat(assertFails(Reason.IO, () -> extract(archive))).hasMessageEndingWith("is a symbolic link");
        assertThat(outside).hasContent("mine");
        assertThat(folder.resolve("elsewhere/absent")).doesNotExist();
    }

    @Test
    void anEntryThatIsCalledOffLeavesTheOldFileAndNoNewFolder() throws IOException {
        extract(new ArchiveBuilder().add("a", "old").build());
        MpqExtractor stopping = MpqExtractor.into(folder.resolve("deep/out")).withProgress(bytes -> {
            throw new CancellationException();
        });
        try (MpqArchive archive = Mpq.open(new ArchiveBuilder().add("a", "new").build(), MpqOptions.defaults())) {
            MpqEntry entry = archive.find("a").orElseThrow();
            for (String path : List.of("a", "sub/sub/a")) {
                assertThatThrownBy(() -> stopping.extract(archive, entry, path))
                        .isInstanceOf(CancellationException.class);
            }
        }
        assertThat(written()).isEqualTo(Map.of("a", "old"));
        assertThat(folder.resolve("deep/out/sub")).doesNotExist();
    }
}
