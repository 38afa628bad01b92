package io.stormbridge.cli.mpq;

import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.cli.Cli;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import io.stormbridge.mpq.fixture.ArchiveImage;
import io.stormbridge.mpq.fixture.PatchBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiffCommandTest {
    @TempDir
    Path folder;

    private Cli diff(byte[] first, byte[] second, String... options) throws IOException {
        List<Object> args = new ArrayList<>(List.of("mpq", "diff"));
        args.add(Files.write(folder.resolve("first.mpq"), first));
        args.add(Files.write(folder.resolve("second.mpq"), second));
        args.addAll(List.of(options));
        return Cli.run(args.toArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"java", "stormlib"})
    void theFormatTheCodecAndTheCaseOfNamesMakeNoDifference(String engine) throws IOException {
        byte[] first = ArchiveBuilder.starcraft()
                .add("dir\\a", "zerg ".repeat(20_000))
                .add("b", "")
                .build();
        byte[] second = new ArchiveBuilder()
                .version(2)
                .add("b", "")
                .add("DIR\\A", "zerg ".repeat(20_000))
                .build();
        Cli run = diff(first, second, "--engine", engine);
        assertThat(run.out() + run.err()).isEmpty();
        assertThat(run.exit()).isZero();
        assertThat(diff(first, second, "--all", "--engine", engine).out()).isEqualTo("[~] (listfile)\n");
    }

    @Test
    void eachKindOfChangeIsListedInTheOrderOfTheNames() throws IOException {
        String start = "x".repeat(70_000);
        byte[] first = new ArchiveBuilder()
                .add("c", start + "1")
                .add("b", "gone")
                .add("d", "same")
                .build();
        byte[] second = new ArchiveBuilder()
                .add("c", start + "2")
                .add("a", "new")
                .add("d", "same")
                .locale(0x407)
                .add("d", "gleich")
                .locale(0)
                .build();
        Cli run = diff(first, second);
        assertThat(run.out()).isEqualTo("[+] a\n[-] b\n[~] c\n[+] d (deDE)\n");
        assertThat(run.exit()).isOne();
        assertThat(diff(first, second, "--include", "b", "--format", "json").out())
                .endsWith("\"differences\":[{\"name\":\"b\",\"named\":true,\"locale\":0,\"change\":\"removed\"}]}\n");
    }

    @Test
    void oneArchiveNamesTheEntriesOfTheOther() throws IOException {
        byte[] named =
                ArchiveBuilder.starcraft().add("a", "same").add("b", "old").build();
        byte[] nameless = ArchiveBuilder.starcraft()
                .withoutListfile()
                .add("b", "new")
                .add("a", "same")
                .build();
        assertThat(diff(named, nameless).out()).isEqualTo("[~] b\n");
    }

    @Test
    void namelessEntriesArePairedByTheirHashesAndNotByTheirPlace() throws IOException {
        byte[] first = new ArchiveBuilder()
                .withoutListfile()
                .add("a", "same")
                .add("b", "old")
                .build();
        byte[] second = new ArchiveBuilder()
                .withoutListfile()
                .add("b", "new")
                .add("a", "same")
                .build();
        assertThat(diff(first, second).out()).isEqualTo("[~] File00000000.xxx\n");
    }

    @Test
    void aDecoyIsNotComparedWithTheRealEntry() throws IOException {
        byte[] protectedMap =
                new ArchiveBuilder().add("a", "fake").add("a", "real").build();
        assertThat(diff(protectedMap, new ArchiveBuilder().add("a", "real").build())
                        .out())
                .isEqualTo("[-] a\n");
    }

    @Test
    void whatCannotBeReadGivesExitCodeTwo() throws IOException {
        ArchiveBuilder builder =
                new ArchiveBuilder().add("bad", "zerg ".repeat(900)).add("good", "fine");
        ArchiveImage image = new ArchiveImage(builder);
        image.set(image.block(1, ArchiveImage.OFFSET) - 4, -1);
        Cli damaged = diff(builder.build(), image.bytes());
        assertThat(damaged.exit()).isEqualTo(2);
        assertThat(damaged.out()).isEqualTo("[?] bad\n");
        assertThat(damaged.err()).contains("second.mpq: bad is damaged");
        assertThat(diff(builder.build(), new byte[600]).exit()).isEqualTo(2);
    }

    @Test
    void equalFilesDoNotDifferEvenIfAnEntryCannotBeRead() throws IOException {
        ArchiveImage image = new ArchiveImage(
                new ArchiveBuilder().add("bad", "zerg ".repeat(900)).add("good", "fine"));
        image.set(image.block(1, ArchiveImage.OFFSET) - 4, -1);
        Cli run = diff(image.bytes(), image.bytes());
        assertThat(run.out() + run.err()).isEmpty();
        assertThat(run.exit()).isZero();
        assertThat(diff(new byte[600], new byte[600]).exit()).isEqualTo(2);
    }

    @Test
    void twoPatchesWithoutTheirBaseAreComparedByTheirData() throws IOException {
        byte[] first = patchTo(new byte[] {1});
        assertThat(diff(first, Arrays.copyOf(first, first.length + 1)).exit()).isZero();
        assertThat(diff(first, patchTo(new byte[] {2})).out()).isEqualTo("[~] a\n");
    }

    private byte[] patchTo(byte[] content) throws IOException {
        PatchBuilder builder = new PatchBuilder().patch("a", PatchBuilder.copy(new byte[1], content));
        return Files.readAllBytes(builder.write(folder.resolve("patch.mpq")));
    }
}
