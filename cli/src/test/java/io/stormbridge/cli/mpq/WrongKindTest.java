package io.stormbridge.cli.mpq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stormbridge.cli.Cli;
import io.stormbridge.cli.support.CommandHint;
import io.stormbridge.fixture.PackBuilder;
import io.stormbridge.fixture.ReplayBuilder;
import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import io.stormbridge.replay.Generation;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the {@code mpq} commands do with a path that is not an archive. */
class WrongKindTest {
    private static final byte[] ARCHIVE = new ArchiveBuilder().add("a", "text").build();

    @TempDir
    Path folder;

    private Path archive;
    private Path text;

    @BeforeEach
    void writeFiles() throws IOException {
        archive = Files.write(folder.resolve("good.mpq"), ARCHIVE);
        text = Files.writeString(folder.resolve("new.txt"), "new");
    }

    private List<Cli> runEveryCommandOn(Path path) {
        return List.of(
                Cli.run("mpq", "list", path),
                Cli.run("mpq", "list", archive, "--patch", path),
                Cli.run("mpq", "info", path),
                Cli.run("mpq", "verify", path),
                Cli.run("mpq", "manifest", path),
                Cli.run("mpq", "read", "a", path),
                Cli.run("mpq", "extract", path, "-o", folder.resolve("out")),
                Cli.run("mpq", "diff", archive, path),
                Cli.run("mpq", "rebuild", path, "-o", folder.resolve("out.mpq")),
                Cli.run("mpq", "add", path, text),
                Cli.run("mpq", "rename", path, "a", "b"),
                Cli.run("mpq", "remove", path, "a"),
                Cli.run("mpq", "compact", path));
    }

    private void assertEveryCommandSays(Path path, String words) {
        assertThat(runEveryCommandOn(path)).allSatisfy(run -> {
            assertThat(run.exit()).isNotZero();
            assertThat(run.err()).contains(words);
        });
    }

    @Test
    void aFolderOrAReplayGetsTheNameOfTheCommandThatReadsIt() throws IOException {
        Path replay = Files.write(
                folder.resolve("game.rep"), ReplayBuilder.of(Generation.LEGACY).build());
        assertEveryCommandSays(replay, "it is a replay, so try: stormbridge replay ");
        assertEveryCommandSays(folder, "it is a folder, so try: stormbridge batch ");
        assertThat(Cli.runAsMpqcli("", "list", replay).err()).endsWith("(1000) Bad MPQ format\n");
    }

    @Test
    void aTarPackIsNeitherReadNorEditedAsTheFirstArchiveInIt() throws IOException {
        byte[] bytes = new PackBuilder()
                .add("first.mpq", ARCHIVE)
                .add("second.mpq", ARCHIVE)
                .tar();
        Path pack = Files.write(folder.resolve("pack.tar"), bytes);
        assertEveryCommandSays(pack, "it is a tar pack, so try: stormbridge batch ");
        assertThat(Cli.runAsMpqcli("", "add", pack, text).exit()).isOne();
        assertThat(pack).hasBinaryContent(bytes);
    }

    @Test
    void theLibraryRefusesToEditATarPack() throws IOException {
        byte[] bytes = new PackBuilder()
                .add("first.mpq", ARCHIVE)
                .add("second.mpq", ARCHIVE)
                .tar();
        Path pack = Files.write(folder.resolve("pack.tar"), bytes);
        List<ThrowingCallable> edits = List.of(
                () -> Mpq.edit(pack).close(),
                () -> Mpq.edit(bytes, OutputStream.nullOutputStream(), MpqOptions.defaults())
                        .close());
        for (ThrowingCallable edit : edits) {
            assertThatThrownBy(edit)
                    .hasMessageContaining("this tar holds")
                    .isInstanceOfSatisfying(
                            MpqException.class,
                            e -> assertThat(e.reason()).isEqualTo(MpqException.Reason.NOT_AN_ARCHIVE));
        }
    }

    @Test
    void aCutArchiveGetsNoHint() throws IOException {
        Path cut = Files.write(folder.resolve("cut.mpq"), Arrays.copyOf(ARCHIVE, 40));
        Cli run = Cli.run("mpq", "list", cut);
        assertThat(run.exit()).isOne();
        assertThat(run.err()).doesNotContain("try:");
    }

    @Test
    void aSuggestedNameDoesNotLookLikeAnOption() {
        assertThat(CommandHint.forFolder("-maps")).endsWith("batch ./-maps -o DIR");
    }
}
