package io.stormbridge.mpq;

import static io.stormbridge.mpq.Archives.assertFails;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import io.stormbridge.mpq.fixture.ArchiveImage;
import io.stormbridge.mpq.fixture.PatchBuilder;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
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

    @Test
    void foldersThatDifferOnlyInCaseBecomeOne() throws IOException {
        ArchiveBuilder builder = new ArchiveBuilder()
                .withoutListfile()
                .add("Ui\\Icons\\a", "1")
                .add("UI\\ICONS\\b", "2")
                .add("ui\\icons2\\c", "3");
        MpqOptions named = MpqOptions.defaults().withNames(List.of("Ui\\Icons\\a", "UI\\ICONS\\b", "ui\\icons2\\c"));
        try (MpqArchive archive = Mpq.open(builder.build(), named)) {
            MpqExtractor.into(folder.resolve("deep/out")).extractAll(archive);
            assertThat(written()).isEqualTo(Map.of("Ui/Icons/a", "1", "Ui/Icons/b", "2", "Ui/icons2/c", "3"));
            assertThat(MpqExtractor.paths(archive, MpqEntry.NEUTRAL_LOCALE).values())
                    .containsExactlyInAnyOrderElementsOf(written().keySet());
        }
    }

    @Test
    void aLaterArchiveReplacesFilesWhateverTheirCase() throws IOException {
        extract(new ArchiveBuilder().add("Ui\\Icons\\a.blp", "old").build());
        extract(new ArchiveBuilder()
                .add("UI\\ICONS\\A.BLP", "new")
                .add("ui\\b.blp", "added")
                .build());
        assertThat(written()).isEqualTo(Map.of("Ui/Icons/a.blp", "new", "Ui/b.blp", "added"));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aLinkOrTheArchiveInAnotherCaseIsLeftAlone() throws IOException {
        Path out = Files.createDirectories(folder.resolve("deep/out"));
        Path elsewhere = Files.createDirectory(folder.resolve("elsewhere"));
        Files.createSymbolicLink(out.resolve("dir"), elsewhere);
        Path file = new ArchiveBuilder().add("DIR\\x", "1").add("A.MPQ", "2").write(out.resolve("a.mpq"));
        byte[] before = Files.readAllBytes(file);
        try (MpqArchive archive = Mpq.open(file)) {
            MpqExtractor.into(out).sparing(file).extractAll(archive);
        }
        assertThat(elsewhere).isEmptyDirectory();
        assertThat(file).hasBinaryContent(before);
        assertThat(out.resolve("DIR/x")).hasContent("1");
        assertThat(out.resolve("A.MPQ")).hasContent("2");
    }

    @Test
    void aDeleteMarkerNeitherMakesNorEmptiesAFile() throws IOException {
        extract(new ArchiveBuilder().add("kept", "old").build());
        Path patch = new PatchBuilder().delete("kept").delete("dir\\absent").write(folder.resolve("patch.mpq"));
        byte[] bytes = Files.readAllBytes(patch);
        Files.delete(patch);
        extract(bytes);
        try (MpqArchive archive = Mpq.open(bytes)) {
            MpqExtractor.into(folder.resolve("deep/out"))
                    .extract(archive, archive.find("kept").orElseThrow(), "kept");
        }
        assertThat(written()).isEqualTo(Map.of("kept", "old"));
        assertThat(folder.resolve("deep/out/dir")).doesNotExist();
    }

    @Test
    void anObserverCanGoOnAfterAFailureThatRemovedItsFolders() throws IOException {
        ArchiveImage image = new ArchiveImage(
                new ArchiveBuilder().add("bad", "zerg ".repeat(900)).add("good", "fine"));
        image.set(image.block(1, ArchiveImage.OFFSET) - 4, -1);
        List<String> events = new ArrayList<>();
        try (MpqArchive archive = Mpq.open(image.bytes())) {
            Map<MpqEntry, String> paths = new LinkedHashMap<>();
            paths.put(archive.find("bad").orElseThrow(), "a/b/bad");
            paths.put(archive.find("good").orElseThrow(), "a/../good");
            MpqExtractor.into(folder.resolve("deep/out")).extractAll(archive, paths, new MpqExtractor.Observer() {
                @Override
                public void extracted(MpqEntry entry, String path) {
                    events.add(path);
                }

                @Override
                public void failed(MpqEntry entry, MpqException failure) {
                    events.add(entry.name() + " " + failure.reason());
                }
            });
        }
        assertThat(events).containsExactly("bad CORRUPT", "a/__/good");
        assertThat(written()).isEqualTo(Map.of("a/__/good", "fine"));
        assertThat(folder.resolve("deep/out/a/b")).doesNotExist();
    }
}
