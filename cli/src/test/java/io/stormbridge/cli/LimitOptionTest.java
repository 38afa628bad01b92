package io.stormbridge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.fixture.ReplayBuilder;
import io.stormbridge.fixture.ZipBuilder;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import io.stormbridge.mpq.fixture.ArchiveImage;
import io.stormbridge.replay.Generation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitOptionTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        byte[] chk = new ChkBuilder(64, 64).build();
        ArchiveBuilder.starcraftMap(chk).write(folder.resolve("map"));
        Files.write(
                folder.resolve("replay"),
                ReplayBuilder.of(Generation.LEGACY).human(0, "Red", 1).map(chk).build());
        ZipBuilder many = new ZipBuilder();
        for (int i = 0; i < 20; i++) {
            many.add(i + ".chk", chk);
        }
        Files.write(
                folder.resolve("pack"),
                new ZipBuilder().store("inner.zip", many.build()).build());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            replay /replay                | maxInputBytes=100
            replay /replay --format repasm | maxInputBytes=100
            replay /replay                | maxUnpackedBytes=4K
            map /map                      | maxUnpackedBytes=4k
            map /map --engine stormlib    | maxUnpackedBytes=4K
            chk export /map               | maxSections=2
            map /map                      | maxEntryBytes=4K
            mpq list /map                 | maxEntries=1
            mpq extract /map -o /out      | maxExtractedBytes=4K
            render /map -o /out.jpg       | maxPixels=10000
            batch /pack -o /out           | maxPackDepth=1
            batch /pack -o /out           | maxUnpackedBytes=4K
            batch /pack -o /out           | maxPackRatio=1,maxUnpackedBytes=16K
            """)
    void aLoweredLimitRefusesWhatPassesByDefaultAndSaysItsName(String command, String limit) {
        Cli refused = run(command + " --limit " + limit);

        assertThat(refused.exit()).isEqualTo(1);
        assertThat(refused.err()).contains("(" + limit.substring(0, limit.indexOf('=')) + ")");
        assertThat(run(command.replace("/out", "/other")).exit()).isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"maxPixels", "pixels=4", "maxPixels=0", "maxPixels=-1", "maxInputBytes=2G", "maxEntries=1,"})
    void aSettingThatMakesNoSenseIsWrongUse(String limit) {
        Cli result = run("map /map --limit " + limit);

        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).startsWith("stormbridge: --limit: ");
    }

    @Test
    void entriesThatFitAloneButNotTogetherAreRefusedBeforeAnyIsWritten() throws IOException {
        new ArchiveBuilder().add("a", new byte[3000]).add("b", new byte[3000]).write(folder.resolve("two"));

        assertThat(run("mpq extract /two -o /out --limit maxExtractedBytes=4K").err())
                .contains("two: the entries unpack to more than the limit of 4096 bytes");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aDecoyThatClaimsAHugeSizeDoesNotStopTheOtherEntries() throws IOException {
        ArchiveImage image =
                new ArchiveImage(new ArchiveBuilder().add("decoy", "none").add("real", "text"));
        Files.write(
                folder.resolve("protected"),
                image.setBlock(0, ArchiveImage.SIZE, 1 << 30).bytes());

        run("mpq extract /protected -o /out --limit maxExtractedBytes=4K");

        assertThat(folder.resolve("out/real")).hasContent("text");
    }

    private Cli run(String command) {
        return Cli.run(Stream.of(command.split(" +"))
                .map(word -> word.startsWith("/") ? folder + word : word)
                .toArray());
    }
}
