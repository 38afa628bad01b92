package io.stormbridge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.fixture.ReplayBuilder;
import io.stormbridge.fixture.ZipBuilder;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import io.stormbridge.replay.Generation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Standard input and output, and the hints for the wrong kind of input. */
class FileArgumentTest {
    private static final byte[] CHK = new ChkBuilder(8, 8).title("Bay").build();
    private static final byte[] MAP = ArchiveBuilder.starcraftMap(CHK).build();
    private static final byte[] REPLAY = ReplayBuilder.of(Generation.LEGACY)
            .human(0, "Ann", ReplayBuilder.ZERG)
            .map(CHK)
            .build();

    @TempDir
    Path folder;

    @Test
    void standardInputGivesWhatTheFileGives() throws IOException {
        Path file = Files.write(folder.resolve("game.rep"), REPLAY);
        for (String[] use : new String[][] {
            {"replay", "text"}, {"replay", "json"}, {"replay", "repasm"}, {"map", "text"}, {"map", "json"}
        }) {
            Cli piped = Cli.runWithInput(REPLAY, use[0], "--format", use[1], "-");
            assertThat(piped.exit()).isZero();
            assertThat(piped.out())
                    .isEqualTo(Cli.run(use[0], "--format", use[1], file).out().replace(file.toString(), "-"));
        }
        assertThat(Cli.runWithInput(MAP, "map", "-").out()).contains("Bay");
        assertThat(Cli.run("replay", "-").err()).contains("-: the file is empty");
        assertThat(Cli.runWithInput(MAP, "map", "-", "--limit", "maxInputBytes=9")
                        .err())
                .contains("maxInputBytes");
    }

    @Test
    void aPictureHasStandardOutputToItself() throws IOException {
        for (String format : List.of("jpeg", "png")) {
            Path file = folder.resolve("picture." + format);
            Cli saved = Cli.runWithInput(REPLAY, "render", "-", "-o", file, "--game-data=");
            Cli piped = Cli.runWithInput(REPLAY, "render", "-", "-o", "-", "--game-data=", "--format", format);
            assertThat(piped.exit()).isZero();
            assertThat(piped.bytes()).isEqualTo(Files.readAllBytes(file));
            assertThat(piped.err()).contains("Ann").isEqualTo(saved.out());
        }
        assertThat(Cli.runWithInput(MAP, "render", "-", "-o", "-", "--game-data=")
                        .bytes())
                .startsWith(0xFF, 0xD8);
    }

    @Test
    void aPictureIsNotPrintedToATerminal() {
        Cli run = Cli.runOnTerminal("render", "-", "-o", "-");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("standard output is a terminal");
    }

    @Test
    void aMapGoesThroughAPipeAsJson() throws IOException {
        byte[] json = Cli.runWithInput(CHK, "chk", "export", "-").bytes();
        Path built = folder.resolve("built.chk");
        assertThat(Cli.runWithInput(json, "chk", "build", "-", "-o", built).err())
                .isEmpty();
        assertThat(built).hasBinaryContent(CHK);
    }

    @Test
    void theWrongKindOfInputNamesTheCommandThatReadsIt() throws IOException {
        Path map = Files.write(folder.resolve("a map"), MAP);
        Path pack = Files.write(
                folder.resolve("pack"), new ZipBuilder().add("m", MAP).build());
        Path archive = Files.write(folder.resolve("archive"), new ArchiveBuilder().build());
        Path out = folder.resolve("out.png");

        assertHint(Cli.run("replay", map), "a map, so try: stormbridge map '" + map + "'");
        assertHint(Cli.run("replay", "--format", "repasm", map), "stormbridge map '" + map + "'");
        assertHint(Cli.runWithInput(CHK, "replay", "-"), "a bare scenario, so try: stormbridge map -");
        for (List<?> command :
                List.of(List.of("replay"), List.of("map"), List.of("render", "-o", out), List.of("chk", "export"))) {
            assertHint(run(command, folder), "a folder, so try: stormbridge batch " + folder + " -o DIR");
            assertHint(run(command, pack), "a zip pack, so try: stormbridge batch " + pack + " -o DIR");
            assertHint(run(command, archive), "an MPQ archive, so try: stormbridge mpq list " + archive);
        }
    }

    @Test
    void aDamagedFileOfTheRightKindGetsNoHint() {
        byte[] cut = Arrays.copyOf(REPLAY, REPLAY.length / 2);
        Cli run = Cli.runWithInput(cut, "replay", "-");
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err()).doesNotContain("try:");
    }

    private static Cli run(List<?> command, Path input) {
        List<Object> args = new ArrayList<>(command);
        args.add(input);
        return Cli.run(args.toArray());
    }

    private static void assertHint(Cli run, String ending) {
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err().strip()).hasLineCount(1).endsWith(ending);
    }
}
