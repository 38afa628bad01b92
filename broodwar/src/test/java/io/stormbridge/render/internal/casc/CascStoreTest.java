package io.stormbridge.render.internal.casc;

import static io.stormbridge.fixture.ChkBuilder.u8;
import static io.stormbridge.internal.LittleEndian.i32;
import static io.stormbridge.internal.LittleEndian.put32;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import io.stormbridge.fixture.BlteBuilder;
import io.stormbridge.fixture.CascBuilder;
import io.stormbridge.fixture.CascBuilder.IndexStyle;
import io.stormbridge.fixture.CascBuilder.Part;
import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.internal.Lookup3;
import io.stormbridge.render.internal.casc.CascException.Kind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class CascStoreTest {
    private static final String UNITS = "arr/units.dat";
    private static final byte[] CONTENT =
            "a marine, a ghost and a vulture. ".repeat(30).getBytes(US_ASCII);

    private final CascBuilder builder = new CascBuilder().add(UNITS, CONTENT);

    @TempDir
    Path folder;

    private CascStore open() throws CascException {
        return CascStore.open(folder, path -> {});
    }

    private void assertRefused(Kind kind, String words) {
        assertThatExceptionOfType(CascException.class)
                .isThrownBy(() -> open().read(UNITS))
                .withMessageContaining(words)
                .extracting(CascException::kind)
                .isEqualTo(kind);
    }

    private void write(Map<String, byte[]> files, UnaryOperator<String> rename) throws IOException {
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path path = folder.resolve(rename.apply(file.getKey()));
            Files.createDirectories(path.getParent());
            Files.write(path, file.getValue());
        }
    }

    private static Arguments variation(String name, Consumer<CascBuilder> change) {
        return argumentSet(name, change);
    }

    private static Arguments text(String name, Part part, UnaryOperator<String> change) {
        return variation(name, store -> store.editText(part, change));
    }

    static Stream<Arguments> variations() {
        String other = "0".repeat(32);
        return Stream.of(
                variation("as the game has it", store -> {}),
                variation("one plain chunk", store -> store.packer(plain -> BlteBuilder.single(plain, 'N'))),
                variation("one zlib chunk", store -> store.packer(plain -> BlteBuilder.single(plain, 'Z'))),
                variation("mixed chunks", store -> store.packer(plain -> BlteBuilder.chunked(plain, 99, "NZ"))),
                variation("many data files", store -> store.dataFileBytes(2000)),
                variation("small pages", store -> store.pageKib(1)),
                variation("several stored keys", store -> store.absentKeys(3)),
                variation("a journal", store -> store.indexStyle(IndexStyle.JOURNAL)),
                variation("padded indexes", store -> store.edit(Part.INDEX, index -> Arrays.copyOf(index, 1 << 17))),
                variation("more after the pages", store -> store.edit(Part.ENCODING, t -> ChkBuilder.join(t, CONTENT))),
                text("a third cell", Part.ROOT, root -> root.replace("\r", "|enUS\r")),
                text(
                        "capitals and backslashes",
                        Part.ROOT,
                        root -> root.toUpperCase(Locale.ROOT).replace('/', '\\')),
                text("bare line ends", Part.ROOT, root -> root.replace("\r", "").strip()),
                text(
                        "loose spacing",
                        Part.CONFIG,
                        config -> config.replace(" ", " \t").replace("\n", "\r\n")),
                text("only the keys", Part.CONFIG, config -> config.replaceAll("(build-uid|encoding-size).*", "")),
                text("comments", Part.BUILD_INFO, info -> "\u00EF\u00BB\u00BF# a|b\n\n" + info.replace("\r", "\n#")),
                text("one inactive row", Part.BUILD_INFO, info -> info.replace("us|1", "|0")),
                text("an inactive row first", Part.BUILD_INFO, info -> info.replace("us|", "eu|0|" + other + "\nus|")),
                text("a second active row", Part.BUILD_INFO, info -> info + "eu|1|" + other),
                text("other columns", Part.BUILD_INFO, info -> "Tags!STRING:0|" + info.replace("us|", "|us|")));
    }

    @ParameterizedTest
    @MethodSource("variations")
    void readsEveryFileOfAStore(Consumer<CascBuilder> variation) throws IOException {
        Map<String, byte[]> files = new TreeMap<>(Map.of(UNITS, CONTENT, "twin", CONTENT, "empty", new byte[0]));
        for (int i = 0; i < 150; i++) {
            files.put("Unit/Zerg/" + i + ".grp", Arrays.copyOf(CONTENT, i + 1));
        }
        variation.accept(builder.addAll(files));
        builder.write(folder);

        CascStore store = open();

        assertThat(store.version()).isEqualTo(CascBuilder.VERSION);
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            assertThat(store.read(file.getKey())).as(file.getKey()).isEqualTo(file.getValue());
        }
        assertThat(store.read("ARR\\Units.dat")).isEqualTo(CONTENT);
        assertThat(store.read("arr/units.da")).isNull();
    }

    @Test
    void theHashGivesTheValueSeenInARealIndex() {
        byte[] description = HexFormat.of().parseHex("070000000405091e000000c0ff000000");

        assertThat(Lookup3.hash(description, 0, description.length, 0)).isEqualTo(0x1BC0046B);
    }

    @Test
    void namesOnDiskMatchInAnyCase() throws IOException {
        write(builder.build(), name -> name.toUpperCase(Locale.ROOT));

        assertThat(open().read(UNITS)).isEqualTo(CONTENT);
    }

    @Test
    void olderIndexesAndThoseOfOtherStoresAreLeftAlone() throws IOException {
        builder.generation(0x1A).write(folder);
        byte[] junk = u8(1, 2, 3);
        write(
                Map.of("data/0000000019.idx", junk, "s1/00000000ff.idx", junk, "data/shmem", junk),
                name -> "Data/" + name);

        assertThat(open().read(UNITS)).isEqualTo(CONTENT);
    }

    @Test
    void anObjectsPrefixIsNotChecked() throws IOException {
        Map<String, byte[]> files = builder.build();
        Arrays.fill(files.get("Data/data/data.000"), 0, 30, (byte) 0xEE);
        write(files, name -> name);

        assertThat(open().read(UNITS)).isEqualTo(CONTENT);
    }

    @Test
    void anOutdatedRecordDoesNotHideTheGoodOne() throws IOException {
        builder.indexStyle(IndexStyle.JOURNAL).edit(Part.INDEX, index -> {
            byte[] wrong = Arrays.copyOfRange(index, 0x1000, 0x1018);
            wrong[17] ^= 1;
            put32(wrong, 0, Lookup3.hash(wrong, 4, 19, 0) | Integer.MIN_VALUE);
            System.arraycopy(wrong, 0, index, 0x1200, wrong.length);
            return index;
        });
        builder.write(folder);

        assertThat(open().read(UNITS)).isEqualTo(CONTENT);
    }

    @ParameterizedTest
    @EnumSource
    void aListedFileThatNoIndexHasIsNotInstalled(IndexStyle style) throws IOException {
        for (int i = 0; i < 150; i++) {
            builder.add("other" + i, u8(i));
        }
        builder.indexStyle(style).notInstalled(UNITS).write(folder);

        assertRefused(Kind.NOT_INSTALLED, "arr/units.dat is not installed");
    }

    @Test
    void tablesThatAreOnlyEmptyMarkersPointToAnUnfinishedUpdate() throws IOException {
        builder.indexStyle(IndexStyle.JOURNAL).edit(Part.INDEX, index -> {
            for (int slot = 0x1000; i32(index, slot) != 0; slot += 24) {
                put32(index, slot + 18, 30);
                put32(index, slot, Lookup3.hash(index, slot + 4, 19, 0) | Integer.MIN_VALUE);
            }
            return index;
        });
        builder.write(folder);

        assertRefused(Kind.NOT_INSTALLED, "the encoding table is not installed; let Battle.net finish");
    }

    @Test
    void anIndexThatFailsItsChecksumIsUsedButCannotProveAFileAbsent() throws IOException {
        builder.add("other", u8(1)).notInstalled(UNITS).edit(Part.INDEX, overwrite(36, "12345678"));
        builder.write(folder);

        assertThat(open().read("other")).isEqualTo(u8(1));
        assertRefused(Kind.DAMAGED, "fails its checksum, and lacks arr/units.dat");
    }

    private static UnaryOperator<byte[]> overwrite(int offset, String hex) {
        return bytes -> {
            System.arraycopy(HexFormat.of().parseHex(hex), 0, bytes, offset, hex.length() / 2);
            return bytes;
        };
    }

    @ParameterizedTest
    @CsvSource({
        "INDEX, 8, 08, not that of an index of version 7",
        "INDEX, 32, fcffffff, cannot hold the 4294967292 bytes",
        "ENCODING, 2, 02, not that of version 1",
        "ENCODING, 9, ffffffff, cannot hold the 4294967295 pages",
        "ENCODING, 18, ffffffff, cannot hold",
        "ENCODING, 56, 00, has no entry for the list of paths",
        "ROOT, 14, 78, no valid key for arr/units.dat",
        "STREAM, 0, 00, not a BLTE stream",
        "STREAM, 4, ffffffff, table of chunks is malformed",
        "STREAM, 9, ffffff, table of chunks is malformed",
        "STREAM, 12, ffffffff, a chunk is cut short",
        "STREAM, 16, ffffffff, does not unpack to the size",
        "STREAM, 40, 0000, a chunk differs from its MD5",
        "BUILD_INFO, 29, 78, no Build Key"
    })
    void aBrokenFieldIsDamage(Part part, int offset, String hex, String words) throws IOException {
        builder.edit(part, overwrite(offset, hex)).write(folder);

        assertRefused(Kind.DAMAGED, words);
    }

    static Stream<Arguments> wrongStreams() {
        byte[] zlib = BlteBuilder.single(CONTENT, 'Z');
        return Stream.of(
                argumentSet("other bytes", BlteBuilder.usual(new byte[CONTENT.length]), "differs from its content key"),
                argumentSet("a bomb", BlteBuilder.single(new byte[1 << 20], 'Z'), "more than 990 bytes"),
                argumentSet("too long", BlteBuilder.single(new byte[991], 'N'), "more than 990 bytes"),
                argumentSet("cut", Arrays.copyOf(zlib, zlib.length - 5), "zlib data is incomplete"),
                argumentSet("no kind", BlteBuilder.single(CONTENT, '?'), "no known kind"));
    }

    @ParameterizedTest
    @MethodSource("wrongStreams")
    void aStreamThatIsNotTheFileIsDamage(byte[] stream, String words) throws IOException {
        builder.edit(Part.STREAM, right -> stream).write(folder);

        assertRefused(Kind.DAMAGED, words);
    }

    @ParameterizedTest
    @CsvSource({"ffffffffff, larger than 32 MiB", "0000001000, 'has 990 bytes, not 4096'"})
    void aFilesClaimedSizeIsChecked(String size, String words) throws IOException {
        String key = HexFormat.of().formatHex(BlteBuilder.md5(CONTENT));
        builder.edit(
                Part.ENCODING,
                table -> HexFormat.of()
                        .parseHex(HexFormat.of().formatHex(table).replace("00000003de" + key, size + key)));
        builder.write(folder);

        assertRefused(Kind.DAMAGED, words);
    }

    @ParameterizedTest
    @CsvSource({"ffffffff, claims 4294967265 packed bytes", "01000000, past the end of Data/data/data.000"})
    void aRecordsClaimedLengthIsChecked(String length, String words) throws IOException {
        builder.edit(Part.INDEX, index -> {
            for (int at = 40; at < 40 + i32(index, 32); at += 18) {
                put32(index, at + 14, HexFormat.fromHexDigits(length));
            }
            return index;
        });
        builder.write(folder);

        assertRefused(Kind.DAMAGED, words);
    }

    @ParameterizedTest
    @CsvSource({"E, encrypted", "F, nested", "4, LZ4"})
    void aKindOfChunkThatStarCraftDoesNotUseIsNamed(char kind, String name) throws IOException {
        builder.edit(Part.STREAM, usual -> BlteBuilder.chunked(CONTENT, 500, "N" + kind))
                .write(folder);

        assertRefused(Kind.UNSUPPORTED, name);
    }

    @ParameterizedTest
    @CsvSource({
        ".*data.000, Data/data/data.000 is missing",
        ".*idx, the index of the encoding table",
        ".*config.*, Data/config is missing"
    })
    void aLostFileIsDamage(String lost, String words) throws IOException {
        Map<String, byte[]> files = builder.build();
        files.keySet().removeIf(name -> name.matches(lost));
        write(files, name -> name);

        assertRefused(Kind.DAMAGED, words);
    }

    @Test
    void aChangedConfigurationIsDamage() throws IOException {
        Map<String, byte[]> files = builder.build();
        files.replaceAll((name, bytes) -> name.contains("config") ? ChkBuilder.join(bytes, u8('\n')) : bytes);
        write(files, name -> name);

        assertRefused(Kind.DAMAGED, "its MD5 differs from the build key");
    }

    @ParameterizedTest
    @CsvSource({"wow, Data", "s2, SC2Data"})
    void anotherGameIsNamed(String product, String dataFolder) throws IOException {
        builder.editText(Part.CONFIG, config -> config.replace("= s1", "= " + product));
        write(builder.build(), name -> name.replace("Data/", dataFolder + "/"));

        assertRefused(Kind.OTHER_GAME, "another game (" + product + ")");
    }

    @Test
    void anotherGameWithALayoutOfItsOwnIsNamedByItsProduct() throws IOException {
        builder.editText(Part.BUILD_INFO, info -> info.strip() + "pro");
        write(builder.build(), name -> name.replace("Data/", "data/casc/"));

        assertRefused(Kind.OTHER_GAME, "another game (pro)");
    }
}
