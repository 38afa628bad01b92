package io.stormbridge.bindings.internal.stormlib;

import static io.stormbridge.mpq.fixture.PatchBuilder.bsd0;
import static io.stormbridge.mpq.fixture.PatchBuilder.copy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stormbridge.bindings.fixture.StormWriter;
import io.stormbridge.bindings.internal.link.LinkException;
import io.stormbridge.internal.LittleEndian;
import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEngine;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.MpqKind;
import io.stormbridge.mpq.MpqNames;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.MpqPatch;
import io.stormbridge.mpq.MpqVerification;
import io.stormbridge.mpq.MpqVerification.Checksum;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import io.stormbridge.mpq.fixture.Corpus;
import io.stormbridge.mpq.fixture.PatchBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Patch chains over each engine, held against StormLib's own chains wherever those work. */
@ParameterizedClass
@ValueSource(strings = {"java", "stormlib"})
class PatchChainTest {
    private static final byte[] V1 = version(1, 9000);
    private static final byte[] V2 = version(2, 9100);
    private static final byte[] V3 = version(3, 200_000);

    private final MpqOptions options;
    private final List<MpqPatch> patches = new ArrayList<>();
    private Path folder = Path.of("");
    private Path base = Path.of("");

    PatchChainTest(String engine) throws MpqException {
        options = MpqOptions.defaults().withEngine(MpqEngine.named(engine));
    }

    /** Versions share most of their bytes, so that their differences have runs of zeros. */
    private static byte[] version(int number, int size) {
        byte[] bytes = new byte[size];
        Random random = new Random(number);
        for (int i = 0; i < size; i += 1 + random.nextInt(40)) {
            bytes[i] = (byte) random.nextInt();
        }
        return bytes;
    }

    @BeforeEach
    void writeTheBase(@TempDir Path temporary) {
        folder = temporary;
        base("a", "b", "c");
    }

    private void base(String... names) {
        StormWriter writer = new StormWriter();
        List.of(names).forEach(name -> writer.add(name, V1));
        base = writer.write(folder.resolve("base-" + names[0].length() + ".mpq"));
    }

    private Path next() {
        return folder.resolve("patch-" + patches.size() + ".mpq");
    }

    private void add(PatchBuilder patch) throws IOException {
        patches.add(MpqPatch.of(patch.write(next())));
    }

    private MpqArchive open() throws MpqException {
        return Mpq.openPatched(base, patches, options);
    }

    private void bothChainsGive(String name, byte[] expected) throws IOException, LinkException {
        try (MpqArchive chain = open()) {
            MpqEntry entry = chain.find(name).orElseThrow();
            assertThat(chain.entries()).contains(entry);
            assertThat(entry.size()).isEqualTo(expected.length);
            assertThat(chain.read(name)).isEqualTo(expected);
            try (InputStream in = chain.newInputStream(entry)) {
                assertThat(in.readAllBytes()).isEqualTo(expected);
            }
        }
        assertThat(readThroughStormLibsChain(name, expected.length)).isEqualTo(expected);
    }

    private byte[] readThroughStormLibsChain(String name, int size) throws IOException, LinkException {
        StormLib storm = StormLib.standard();
        return StormLock.call(() -> {
            StormArchiveHandle chain =
                    StormArchiveHandle.open(storm, StormPath.of(storm, base, MpqKind.AUTO), MpqKind.AUTO, "chain");
            try {
                for (MpqPatch patch : patches) {
                    long prefix = patch.prefix()
                            .map(text -> storm.buffer().putString(MpqNames.encode(text)))
                            .orElse(0L);
                    long path = storm.path(patch.file());
                    assertThat(storm.succeeds(StormFunction.OPEN_PATCH_ARCHIVE, chain.pointer(), path, prefix, 0))
                            .isTrue();
                }
                byte[] content = new byte[size];
                try (StormFileHandle file = chain.find(name, MpqEntry.NEUTRAL_LOCALE)) {
                    if (file == null) {
                        throw new AssertionError("StormLib's chain lacks " + name);
                    }
                    file.read(content, 0, size);
                }
                return content;
            } finally {
                chain.close();
            }
        });
    }

    private static void failsWith(Reason reason, String message, ThrowingCallable call) {
        assertThatThrownBy(call)
                .hasMessageContaining(message)
                .isInstanceOfSatisfying(
                        MpqException.class, e -> assertThat(e.reason()).isEqualTo(reason));
    }

    @Test
    void patchesApplyInOrderWithAndWithoutRuns() throws Exception {
        assertThat(bsd0(V1, V2, true).length).isLessThan(bsd0(V1, V2, false).length);
        add(new PatchBuilder().patch("a", bsd0(V1, V2, true)).patch("b", bsd0(V1, V2, false)));
        add(new PatchBuilder().patch("A", bsd0(V2, V3, false)).replace("new", V3));

        bothChainsGive("a", V3);
        bothChainsGive("b", V2);
        bothChainsGive("c", V1);
        bothChainsGive("new", V3);
    }

    @Test
    void aPatchThatStormLibStoredInEncryptedSectorsApplies() throws Exception {
        StormWriter writer = new StormWriter().flags(MpqFlag.COMPRESSED, MpqFlag.ENCRYPTED);
        patches.add(MpqPatch.of(writer.add("a", bsd0(V1, V3, true)).write(next())));

        bothChainsGive("a", V3);
    }

    @Test
    void ofCumulativePatchesOnlyTheLastApplies() throws Exception {
        add(new PatchBuilder().patch("a", bsd0(V1, V2, true)));
        add(new PatchBuilder().patch("a", bsd0(V1, V3, true)));

        bothChainsGive("a", V3);
    }

    @Test
    void aWholeCopyMakesOlderPatchesIrrelevant() throws Exception {
        add(new PatchBuilder().patch("a", bsd0(V3, V3, true)));
        add(new PatchBuilder().replace("a", V2));
        add(new PatchBuilder().patch("a", bsd0(V2, V3, true)));

        bothChainsGive("a", V3);
    }

    @Test
    void aCopyPatchGivesItsPayload() throws IOException {
        add(new PatchBuilder().patch("a", copy(V1, V2)));

        try (MpqArchive chain = open()) {
            assertThat(chain.read("a")).isEqualTo(V2);
            assertThat(chain.verify(chain.find("a").orElseThrow()).passed()).containsExactly(Checksum.MD5);
        }
    }

    @Test
    void aDeleteMarkerHidesAFileUntilItIsAddedAgain() throws IOException {
        add(new PatchBuilder().delete("a").delete("b").patch("orphan", copy(V1, V2)));
        add(new PatchBuilder().replace("b", V2));

        try (MpqArchive chain = open()) {
            assertThat(chain.entries())
                    .extracting(MpqEntry::name)
                    .contains("b", "c")
                    .doesNotContain("a", "orphan");
            assertThat(chain.read("b")).isEqualTo(V2);
            failsWith(Reason.ENTRY_NOT_FOUND, "no entry is called a", () -> chain.read("a"));
        }
    }

    @Test
    void aGivenPrefixSelectsOneFolderAndStandsInForOldWorld() throws Exception {
        base("OldWorld\\map", "a");
        PatchBuilder patch = new PatchBuilder()
                .patch("enUS\\a", bsd0(V1, V2, true))
                .patch("deDE\\a", bsd0(V1, V3, true))
                .replace("enUS\\map", V3);
        patches.add(MpqPatch.of(patch.write(next()), "enUS\\"));

        bothChainsGive("a", V2);
        bothChainsGive("OldWorld\\map", V3);
        try (MpqArchive chain =
                Mpq.openPatched(base, List.of(MpqPatch.of(patches.get(0).file(), "dede")), options)) {
            assertThat(chain.read("a")).isEqualTo(V3);
            assertThat(chain.entries()).extracting(MpqEntry::name).noneMatch(name -> name.startsWith("enUS"));
        }
    }

    @Test
    void worldOfWarcraftsPrefixIsBaseOrTheArchivesLanguage() throws Exception {
        add(new PatchBuilder()
                .replace("base\\(patch_metadata)", new byte[8])
                .patch("base\\a", bsd0(V1, V2, true))
                .patch("deDE\\a", bsd0(V1, V3, true)));

        bothChainsGive("a", V2);
        base("locale-deDE-md5.lst", "a");
        bothChainsGive("a", V3);
    }

    @Test
    void starcraft2sPrefixIsTheFolderWhosePatchFitsTheBase() throws Exception {
        base("StreamingBuckets.txt", "a");
        // StormLib's own chain looks for this file, and 9.22 closes standard input when it is missing.
        Files.createFile(base.resolveSibling(base.getFileName() + "-PATCH"));
        PatchBuilder patch = new PatchBuilder()
                .replace("Mods\\Other\\(patch_metadata)", new byte[8])
                .patch("Mods\\Other\\StreamingBuckets.txt", bsd0(V2, V3, true))
                .replace("Mods\\Other\\a", V3);
        add(patch);
        failsWith(Reason.ENTRY_NOT_FOUND, "give its prefix", this::open);

        patches.clear();
        add(patch.replace("Mods\\Ours\\(patch_metadata)", new byte[8])
                .patch("Mods\\Ours\\StreamingBuckets.txt", bsd0(V1, V3, true))
                .replace("Mods\\Ours\\a", V2));
        bothChainsGive("a", V2);
    }

    @Test
    void eachLocaleHasItsOwnHistory() throws IOException {
        base = new ArchiveBuilder().add("a", V1).locale(0x407).add("a", V3).write(folder.resolve("locales.mpq"));
        add(new PatchBuilder().patch("a", bsd0(V1, V2, true)));

        try (MpqArchive chain = open()) {
            assertThat(chain.read(chain.find("a", 0x407).orElseThrow())).isEqualTo(V3);
            assertThat(chain.read(chain.find("a", 0x409).orElseThrow())).isEqualTo(V2);
        }
    }

    @Test
    void aWrongMd5BeforeOrAfterIsAnErrorThatNamesThePatch() throws IOException {
        byte[] wrongAfter = bsd0(V1, V2, true);
        wrongAfter[PatchBuilder.MD5_AFTER] ^= 1;
        add(new PatchBuilder().patch("a", wrongAfter).patch("b", bsd0(V2, V3, true)));

        try (MpqArchive chain = open()) {
            failsWith(Reason.CHECKSUM, "patch-0.mpq: the patch of a gives a result", () -> chain.read("a"));
            failsWith(Reason.CHECKSUM, "patch-0.mpq: the patch of b is for another version", () -> chain.read("b"));
            assertThat(chain.verify())
                    .filteredOn(result -> !result.isSound())
                    .extracting(result -> result.entry().name())
                    .containsExactlyInAnyOrder("a", "b");
        }
    }

    @Test
    void aDamagedPatchGivesAnErrorOrTheRightBytes() throws IOException {
        PatchBuilder patch = new PatchBuilder();
        List<String> names = new ArrayList<>();
        for (int at = 0; at < PatchBuilder.PAYLOAD + 72; at += Integer.BYTES) {
            for (int value : new int[] {-1, 1, Integer.MAX_VALUE, 1 << 20}) {
                for (boolean runs : new boolean[] {false, true}) {
                    byte[] data = bsd0(V1, V2, runs);
                    LittleEndian.put32(data, at, value);
                    names.add("damaged" + names.size());
                    patch.patch(names.get(names.size() - 1), data);
                }
            }
        }
        base(names.toArray(String[]::new));
        add(patch);

        int refused = 0;
        try (MpqArchive chain = open()) {
            for (String name : names) {
                try {
                    assertThat(chain.read(name)).as(name).isEqualTo(V2);
                } catch (MpqException e) {
                    refused++;
                }
            }
        }
        assertThat(refused).isGreaterThan(names.size() / 2);
    }

    @Test
    void aResultOverTheLimitIsRefused() throws IOException {
        add(new PatchBuilder().patch("a", bsd0(V1, V3, true)));

        try (MpqArchive chain = Mpq.openPatched(base, patches, options.withMaxEntryBytes(100_000))) {
            failsWith(Reason.LIMIT_EXCEEDED, "limit of 100000", () -> chain.read("a"));
        }
    }

    @Test
    void aPatchArchiveVerifiesOnItsOwn() throws IOException {
        add(new PatchBuilder()
                .patch("a", bsd0(V1, V3, true))
                .patch("b", copy(V1, V2))
                .delete("c"));

        try (MpqArchive alone = Mpq.open(patches.get(0).file(), options)) {
            assertThat(alone.verify()).hasSize(4).allMatch(MpqVerification::isSound);
        }
    }

    @Test
    void aMissingPatchIsNamedAndAClosedChainThrows() throws IOException {
        add(new PatchBuilder().delete("a"));
        MpqArchive chain = open();
        chain.close();
        assertThatIllegalStateException().isThrownBy(() -> chain.find("a"));

        patches.add(MpqPatch.of(folder.resolve("absent.mpq")));
        failsWith(Reason.IO, "absent.mpq: No such file", this::open);
    }

    @Test
    void aChainOpensAsAFileSystem() throws IOException {
        add(new PatchBuilder().patch("a", bsd0(V1, V2, true)).delete("b"));

        try (FileSystem files = FileSystems.newFileSystem(base, Map.of("options", options, "patches", patches))) {
            assertThat(Files.readAllBytes(files.getPath("a"))).isEqualTo(V2);
            assertThat(files.getPath("b")).doesNotExist();
        }
    }

    @Test
    void theCorpusChainGivesTheIntendedFiles() throws Exception {
        base = Corpus.path("mpq-generated/patch-base.mpq");
        patches.add(MpqPatch.of(Corpus.path("mpq-generated/patch-update.mpq"), ""));

        try (MpqArchive chain = open()) {
            assertThat(Corpus.sha256(chain.read("bsd0-rle.txt")))
                    .isEqualTo("44606e01cbc1c32fcc59b89a0946032236e04ea3f977357a3536dc40e8139663");
            for (String name : List.of("bsd0-rle.txt", "replaced.txt", "untouched.txt")) {
                bothChainsGive(name, chain.read(name));
            }
            failsWith(Reason.CHECKSUM, "wrong-md5.txt", () -> chain.read("wrong-md5.txt"));
            assertThat(chain.find("deleted.txt")).isEmpty();
            if (options.engine().name().equals("stormlib")
                    && StormLib.standard().isOld()) {
                failsWith(Reason.UNSUPPORTED, "use the java engine", () -> chain.read("copy.txt"));
            } else {
                assertThat(Corpus.sha256(chain.read("copy.txt")))
                        .isEqualTo("9721d02e6d57be4fc462553814719bd841e12caac4e23f1204390197696c4bfc");
            }
        }
    }

    @Test
    void aPatchedEntryIsReadIntoTheCallersBufferButNotWithoutItsBase() throws IOException {
        Path patch =
                new PatchBuilder().patch("a", PatchBuilder.bsd0(V1, V2, true)).write(next());
        byte[] buffer = new byte[V2.length];
        try (MpqArchive chain = Mpq.openPatched(base, List.of(MpqPatch.of(patch)), options)) {
            assertThat(chain.read("a", buffer)).isEqualTo(V2.length);
            assertThat(buffer).isEqualTo(V2);
            assertThatThrownBy(() -> chain.read("a", new byte[V1.length]))
                    .hasMessageContaining("the buffer holds only");
        }
        try (MpqArchive alone = Mpq.open(patch, options)) {
            assertThatThrownBy(() -> alone.read("a", buffer)).hasMessageContaining("a is a patch");
        }
    }
}
