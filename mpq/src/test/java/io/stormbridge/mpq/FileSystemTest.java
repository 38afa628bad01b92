package io.stormbridge.mpq;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stormbridge.mpq.fixture.ArchiveBuilder;
import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.ClosedFileSystemException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemAlreadyExistsException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.nio.file.ReadOnlyFileSystemException;
import java.nio.file.StandardCopyOption;
import java.nio.file.spi.FileSystemProvider;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileSystemTest {
    private Path folder = Path.of("");

    @BeforeEach
    void useATemporaryFolder(@TempDir Path temporary) {
        folder = temporary;
    }

    private FileSystem open(ArchiveBuilder builder) throws IOException {
        return FileSystems.newFileSystem(builder.write(folder.resolve("a.mpq")));
    }

    private static ArchiveBuilder sample() {
        return new ArchiveBuilder()
                .add("top.txt", "top")
                .add("Unit\\a.grp", "a")
                .add("unit\\Zerg/b.GRP", "b");
    }

    private static List<Path> filesUnder(Path root) throws IOException {
        try (Stream<Path> all = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
            return all.filter(Files::isRegularFile)
                    .filter(file -> !file.endsWith("(listfile)"))
                    .toList();
        }
    }

    @Test
    void entriesFormFoldersThatIgnoreCaseAndTakeEitherSlash() throws IOException {
        try (FileSystem files = open(sample())) {
            assertThat(filesUnder(files.getPath("/")))
                    .containsExactly(
                            files.getPath("/top.txt"), files.getPath("/unit/a.grp"), files.getPath("/unit/zerg/b.grp"));
            assertThat(Files.readString(files.getPath("UNIT\\zerg", "..", "A.GRP")))
                    .isEqualTo("a");
            assertThat(files.getPath("TOP.TXT").toRealPath()).hasToString("/top.txt");
            assertThatThrownBy(() -> Files.size(files.getPath("top.txt/x"))).isInstanceOf(NoSuchFileException.class);
            assertThatThrownBy(() -> Files.newDirectoryStream(files.getPath("top.txt")))
                    .isInstanceOf(NotDirectoryException.class);
            assertThatThrownBy(() -> Files.readAllBytes(files.getPath("unit"))).hasMessage("unit: Is a directory");
        }
    }

    @Test
    void oddNamesAreCopiedInsideTheTargetAndNoneOverwritesAnother() throws IOException {
        List<String> names = List.of(
                "..\\..\\x",
                "C:\\x",
                "/x",
                "x",
                "\\\\host\\x",
                "a\\.\\x",
                ".. \\x",
                "..",
                "a",
                "a\\x",
                "a/x",
                "\\",
                "bell\7",
                "byte\uDCE9",
                "byte%E9",
                "x.deDE");
        ArchiveBuilder builder = new ArchiveBuilder();
        List<String> contents = new ArrayList<>(List.of("german"));
        for (String name : names) {
            contents.add("content " + contents.size());
            builder.add(name, contents.get(contents.size() - 1));
        }
        Path target = Files.createDirectories(folder.resolve("deep/er/target"));

        try (FileSystem files = open(builder.locale(0x407).add("x", "german"))) {
            Path root = files.getPath("/");
            for (Path file : filesUnder(root)) {
                Path copy = target.resolve(root.relativize(file).toString());
                assertThat(copy.normalize()).isEqualTo(copy).startsWithRaw(target);
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }

        assertThat(filesUnder(target)).map(Files::readString).containsExactlyInAnyOrderElementsOf(contents);
        assertThat(target.resolve("__/__/x")).hasContent("content 1");
        assertThat(target.resolve("C_/x")).hasContent("content 2");
    }

    @Test
    void thePlainNameGoesToTheEntryThatALookupGives() throws IOException {
        ArchiveBuilder builder = new ArchiveBuilder().locale(0x407).add("a.chk", "german");
        try (FileSystem files = open(builder.locale(0).add("a.chk", "decoy").add("a.chk", "real"))) {
            assertThat(Files.readString(files.getPath("a.chk"))).isEqualTo("real");
            assertThat(Files.readString(files.getPath("a.deDE.chk"))).isEqualTo("german");
            assertThat(filesUnder(files.getPath("/"))).map(Files::readString).contains("decoy");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {100_000, 1_000_000})
    void aChannelReadsAtAnyPositionWhetherOrNotTheEntryFitsInMemory(int limit) throws IOException {
        Random random = new Random(1);
        byte[] content = new byte[200_000];
        random.nextBytes(content);
        Path file = ArchiveBuilder.starcraft().add("a", content).write(folder.resolve("a.mpq"));
        Map<String, ?> env = Map.of("options", MpqOptions.defaults().withMaxEntryBytes(limit));

        try (FileSystem files = FileSystems.newFileSystem(file, env);
                SeekableByteChannel channel = Files.newByteChannel(files.getPath("a"))) {
            for (int i = 0; i < 30; i++) {
                int from = random.nextInt(content.length);
                ByteBuffer buffer = ByteBuffer.allocate(5000);
                int count = channel.position(from).read(buffer);
                assertThat(count).isEqualTo(Math.min(5000, content.length - from));
                assertThat(Arrays.copyOf(buffer.array(), count))
                        .isEqualTo(Arrays.copyOfRange(content, from, from + count));
                assertThat(channel.position()).isEqualTo(from + count);
            }
            assertThat(channel.position(content.length + 1L).read(ByteBuffer.allocate(1)))
                    .isEqualTo(-1);
            assertThatThrownBy(() -> channel.truncate(0)).isInstanceOf(NonWritableChannelException.class);
        }
    }

    @Test
    void attributesComeFromTheEntryAndCanBeCopied() throws IOException {
        Instant time = Instant.parse("1998-11-30T12:00:00Z");
        Path file = folder.resolve("a.mpq");
        try (MpqEditor editor = Mpq.create(file, MpqFormat.of(2).withAttributes(MpqAttribute.TIME))) {
            editor.put("d\\a", new byte[123], editor.entryOptions().withTime(time));
            editor.commit();
        }

        try (FileSystem files = FileSystems.newFileSystem(file)) {
            Path entry = files.getPath("d/a");
            Path copy = Files.copy(entry, folder.resolve("copy"), StandardCopyOption.COPY_ATTRIBUTES);
            assertThat(Files.getLastModifiedTime(copy).toInstant()).isEqualTo(time);
            assertThat(Files.readAttributes(entry, "size,isDirectory"))
                    .isEqualTo(Map.of("size", 123L, "isDirectory", false));
            assertThat(((MpqEntry) Files.getAttribute(entry, "mpq:entry")).name())
                    .isEqualTo("d\\a");
            assertThat(Files.getLastModifiedTime(files.getPath("d"))).isEqualTo(Files.getLastModifiedTime(file));
            assertThat(Files.getFileStore(entry).getTotalSpace()).isEqualTo(Files.size(file));
            assertThatThrownBy(() -> Files.getAttribute(entry, "colour")).isInstanceOf(IllegalArgumentException.class);
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void pathsBehaveAsThoseOfTheDefaultFileSystem() throws IOException {
        List<String> texts =
                List.of("", "/", "a", "/a", "a/b", "/a/b/", "b", "..", "../a", "a/..", "/../a", "a/./b", ".");
        try (FileSystem files = open(sample())) {
            for (String one : texts) {
                for (String two : texts) {
                    assertThat(describe(files.getPath(one), files.getPath(two)))
                            .as("'%s' and '%s'", one, two)
                            .isEqualTo(describe(Path.of(one), Path.of(two)));
                }
            }
        }
    }

    private static String describe(Path one, Path two) {
        String relative;
        try {
            relative = one.relativize(two).toString();
        } catch (IllegalArgumentException e) {
            relative = "(none)";
        }
        return Arrays.<Object>asList(
                        one,
                        String.valueOf(one.getParent()),
                        String.valueOf(one.getFileName()),
                        String.valueOf(one.getRoot()),
                        one.getNameCount(),
                        one.normalize(),
                        one.resolve(two),
                        one.startsWith(two),
                        one.endsWith(two),
                        one.equals(two),
                        relative)
                .toString();
    }

    @ParameterizedTest
    @DisabledOnOs(OS.WINDOWS)
    @ValueSource(
            strings = {"*.grp", "**.grp", "*/?.grp", "{a,b,u*/*}.{grp,}", "[a-b].grp", "[!a]*", "[a-]", "\\**", "(*)"})
    void globsMatchAsOnTheDefaultFileSystem(String glob) throws IOException {
        try (FileSystem files = open(sample())) {
            for (String name : List.of("a.grp", "c.grp", "unit/a.grp", "a.", "axgrp", "-", "*x", "(listfile)", "/a")) {
                assertThat(files.getPathMatcher("glob:" + glob).matches(files.getPath(name)))
                        .as(name)
                        .isEqualTo(FileSystems.getDefault()
                                .getPathMatcher("glob:" + glob)
                                .matches(Path.of(name)));
            }
        }
    }

    @Test
    void aGlobIgnoresCaseAndABrokenOneIsRefused() throws IOException {
        try (FileSystem files = open(sample());
                DirectoryStream<Path> found = Files.newDirectoryStream(files.getPath("unit/zerg"), "*.grp")) {
            assertThat(found.iterator()).toIterable().map(Path::toString).containsExactly("unit/zerg/b.GRP");
            for (String broken : List.of("[a", "{a", "{a,{b}}", "a\\", "[z-a]")) {
                assertThatThrownBy(() -> files.getPathMatcher("glob:" + broken))
                        .isInstanceOf(PatternSyntaxException.class);
            }
        }
    }

    @Test
    void nothingCanBeChangedAndNothingWorksAfterClosing() throws IOException {
        FileSystem files = open(sample());
        Path top = files.getPath("top.txt");
        SeekableByteChannel channel = Files.newByteChannel(top);
        assertThat(Files.isWritable(top)).isFalse();
        assertThatThrownBy(() -> Files.writeString(top, "x")).isInstanceOf(ReadOnlyFileSystemException.class);
        assertThatThrownBy(() -> Files.delete(top)).isInstanceOf(ReadOnlyFileSystemException.class);

        files.close();
        assertThatThrownBy(() -> Files.size(top)).isInstanceOf(ClosedFileSystemException.class);
        assertThatThrownBy(() -> channel.read(ByteBuffer.allocate(1))).isInstanceOf(ClosedChannelException.class);
    }

    @Test
    void aUriLeadsBackToItsPathWhileTheFileSystemIsOpen() throws IOException {
        Path file = new ArchiveBuilder().add("wow!\\a b#?%.txt", "text").write(folder.resolve("a b!.mpq"));
        URI archive = URI.create("mpq:" + file.toUri());

        try (FileSystem files = FileSystems.newFileSystem(archive, Map.of())) {
            assertThat(Files.readString(Path.of(files.getPath("wow!/a b#?%.txt").toUri())))
                    .isEqualTo("text");
            assertThatThrownBy(() -> FileSystems.newFileSystem(archive, Map.of()))
                    .isInstanceOf(FileSystemAlreadyExistsException.class);
        }
        assertThatThrownBy(() -> FileSystems.getFileSystem(archive)).isInstanceOf(FileSystemNotFoundException.class);
    }

    @Test
    void otherFilesAreLeftToOtherProvidersAndArchivesCanNest() throws IOException {
        FileSystemProvider ours = FileSystemProvider.installedProviders().stream()
                .filter(provider -> provider.getScheme().equals("mpq"))
                .findFirst()
                .orElseThrow();
        Path zip = folder.resolve("pack.zip");
        byte[] archive = new ArchiveBuilder().add("inner.mpq", sample().build()).build();
        // This name's length puts the archive's header at byte 512 of the zip file, where the search looks.
        ZipEntry stored = new ZipEntry("n".repeat(482));
        CRC32 crc = new CRC32();
        crc.update(archive);
        stored.setMethod(ZipEntry.STORED);
        stored.setSize(archive.length);
        stored.setCrc(crc.getValue());
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            out.putNextEntry(stored);
            out.write(archive);
        }
        Path text = Files.write(folder.resolve("a.txt"), "text".repeat(100).getBytes(UTF_8));

        for (Path other : List.of(zip, text, folder, folder.resolve("absent.zip"))) {
            assertThatThrownBy(() -> ours.newFileSystem(other, Map.of()))
                    .isInstanceOf(UnsupportedOperationException.class);
        }
        assertThatThrownBy(() -> FileSystems.newFileSystem(text)).isInstanceOf(ProviderNotFoundException.class);
        try (MpqArchive found = Mpq.open(zip);
                FileSystem pack = FileSystems.newFileSystem(zip);
                FileSystem outer = FileSystems.newFileSystem(pack.getPath(stored.getName()));
                FileSystem nested = FileSystems.newFileSystem(outer.getPath("inner.mpq"))) {
            assertThat(found.info().headerOffset()).isEqualTo(512);
            assertThat(Files.readString(nested.getPath("top.txt"))).isEqualTo("top");
        }
    }

    @Test
    void tooManyFoldersAreRefused() throws IOException {
        Path file = new ArchiveBuilder().add("a\\".repeat(100) + "x", "x").write(folder.resolve("a.mpq"));
        Map<String, ?> env = Map.of("options", MpqOptions.defaults().withMaxEntries(50));

        assertThatThrownBy(() -> FileSystems.newFileSystem(file, env))
                .isInstanceOf(MpqException.class)
                .hasMessageEndingWith("a.mpq: the archive has more folders than the limit of 50 (maxEntries)");
    }
}
