package io.stormbridge.bindings.internal.stormlib;

import static io.stormbridge.mpq.MpqVerification.Checksum.CRC32;
import static io.stormbridge.mpq.MpqVerification.Checksum.MD5;
import static io.stormbridge.mpq.MpqVerification.Checksum.RAW_MD5;
import static io.stormbridge.mpq.MpqVerification.Checksum.SECTORS;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.stormbridge.bindings.fixture.StormWriter;
import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqAttribute;
import io.stormbridge.mpq.MpqEditor;
import io.stormbridge.mpq.MpqEngine;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.MpqFormat;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.MpqSignature;
import io.stormbridge.mpq.MpqVerification;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import io.stormbridge.mpq.fixture.ArchiveImage;
import io.stormbridge.mpq.fixture.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every question goes to both engines, which must give the same answer. */
class VerificationTest {
    private static final byte[] TEXT = "My life for Aiur! ".repeat(3000).getBytes(US_ASCII);
    private static final byte[] NOISE = new byte[100_000];

    static {
        new Random(1).nextBytes(NOISE);
    }

    private interface Question<T> {
        T ask(MpqArchive archive) throws MpqException;
    }

    private static MpqOptions engine(String name) throws MpqException {
        return MpqOptions.defaults().withEngine(MpqEngine.named(name));
    }

    private static <T> T ask(byte[] bytes, String label, Question<T> question) throws MpqException {
        try (MpqArchive java = Mpq.open(bytes, engine("java").withLabel(label));
                MpqArchive stormlib = Mpq.open(bytes, engine("stormlib").withLabel(label))) {
            T answer = question.ask(java);
            assertThat(question.ask(stormlib)).as(label).isEqualTo(answer);
            return answer;
        }
    }

    private static MpqVerification verify(byte[] bytes, String name) throws MpqException {
        return ask(bytes, "a.mpq", archive -> archive.verify(archive.find(name).orElseThrow()));
    }

    private static List<MpqVerification> verifyAll(byte[] bytes) throws MpqException {
        return ask(bytes, "a.mpq", MpqArchive::verify);
    }

    private static String signature(byte[] bytes, String label) throws MpqException {
        boolean good = ask(bytes, label, MpqArchive::verifySignature);
        return ask(bytes, label, MpqArchive::signature)
                .map(found -> found.kind().name().toLowerCase(Locale.ROOT) + (good ? "-ok" : "-error"))
                .orElse(good ? "good, but absent" : "none");
    }

    private static byte[] flipped(byte[] bytes, long position) {
        byte[] copy = bytes.clone();
        copy[(int) position] ^= 0x10;
        return copy;
    }

    private static byte[] damaged(byte[] bytes, String name) throws MpqException {
        MpqEntry entry = verify(bytes, name).entry();
        return flipped(bytes, entry.offset() + entry.storedSize() / 2);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void eachChecksumPassesAndCatchesOneWrongBit(int version, @TempDir Path folder) throws IOException {
        byte[] bytes = Files.readAllBytes(new StormWriter()
                .version(version)
                .add("packed", TEXT)
                .flags()
                .add("plain", NOISE)
                .flags(MpqFlag.COMPRESSED, MpqFlag.ENCRYPTED, MpqFlag.SECTOR_CHECKSUMS)
                .add("noise", NOISE)
                .add("zeros", new byte[400_000])
                .write(folder.resolve("a.mpq")));

        assertThat(verifyAll(bytes)).hasSize(6).allMatch(MpqVerification::isSound);
        assertThat(verify(bytes, "plain").passed()).containsExactly(CRC32, MD5);
        assertThat(verify(bytes, "noise").passed()).containsExactly(SECTORS, CRC32, MD5);
        assertThat(verify(bytes, "zeros").passed()).containsExactly(SECTORS, CRC32, MD5);
        assertThat(verify(damaged(bytes, "plain"), "plain").failed()).containsExactly(CRC32, MD5);
        assertThat(verify(damaged(bytes, "noise"), "noise").failed()).containsExactly(SECTORS);
        assertThat(verifyAll(damaged(bytes, "noise")))
                .filteredOn(MpqVerification::isSound)
                .hasSize(5);
    }

    @Test
    void format4ChecksTheStoredBytesToo(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("a.mpq");
        try (MpqEditor editor = Mpq.create(file, MpqFormat.starcraft2())) {
            editor.put("noise", NOISE);
            editor.commit();
        }
        byte[] bytes = Files.readAllBytes(file);

        assertThat(verify(bytes, "noise").passed()).contains(RAW_MD5);
        assertThat(verify(damaged(bytes, "noise"), "noise").failed()).containsExactly(RAW_MD5);
    }

    @Test
    void eachLocaleIsCheckedApart(@TempDir Path folder) throws IOException {
        StormWriter writer =
                new StormWriter().flags().add("a", TEXT).locale(0x407).add("a", NOISE);
        byte[] bytes = damaged(Files.readAllBytes(writer.write(folder.resolve("a.mpq"))), "a");

        assertThat(verifyAll(bytes))
                .filteredOn(result -> !result.isSound())
                .extracting(result -> result.entry().size())
                .containsExactly((long) TEXT.length);
    }

    @Test
    void withoutChecksumsNothingPassesButAnUnreadableEntryIsStillFound() throws IOException {
        ArchiveImage image =
                new ArchiveImage(new ArchiveBuilder().add("a", TEXT).add("b", TEXT));
        byte[] bytes = image.set(image.block(1, ArchiveImage.OFFSET) + 4, 1).bytes();

        assertThat(verify(bytes, "a").isSound()).isTrue();
        assertThat(verify(bytes, "a").passed()).isEmpty();
        assertThat(verify(bytes, "b").unreadable()).contains(Reason.CORRUPT);
    }

    @ParameterizedTest
    @CsvSource({"java,1", "java,2", "java,3", "java,4", "stormlib,1", "stormlib,2", "stormlib,3", "stormlib,4"})
    void aSignedArchiveVerifiesAlsoAfterAnEditButNotAfterDamage(String writer, int version, @TempDir Path folder)
            throws IOException {
        Path file = folder.resolve("a.mpq");
        MpqFormat format = MpqFormat.of(version).withAttributes(MpqAttribute.CRC32, MpqAttribute.MD5);
        try (MpqEditor editor = Mpq.create(file, format, engine(writer))) {
            editor.put("noise", NOISE);
            editor.sign();
            editor.commit();
        }
        assertThat(signature(Files.readAllBytes(file), "a.mpq")).isEqualTo("weak-ok");

        try (MpqEditor editor = Mpq.edit(file, engine(writer))) {
            editor.put("text", TEXT);
            editor.commit();
        }
        byte[] bytes = Files.readAllBytes(file);
        assertThat(signature(bytes, "a.mpq")).isEqualTo("weak-ok");
        assertThat(verifyAll(bytes)).allMatch(MpqVerification::isSound);
        assertThat(signature(ArchiveImage.join(new byte[512], bytes, TEXT), "a.exe"))
                .isEqualTo("weak-ok");
        assertThat(signature(damaged(bytes, "noise"), "a.mpq")).isEqualTo("weak-error");
        assertThat(signature(damaged(bytes, "(signature)"), "a.mpq")).isEqualTo("weak-error");
    }

    @Test
    void aWarcraft3MapsPreambleIsSignedToo(@TempDir Path folder) throws IOException {
        byte[] preamble = Arrays.copyOf("HM3W".getBytes(US_ASCII), 512);
        Path file = Files.write(
                folder.resolve("a.w3x"),
                ArchiveImage.join(preamble, new ArchiveBuilder().add("a", TEXT).build()));
        try (MpqEditor editor = Mpq.edit(file)) {
            editor.sign();
            editor.commit();
        }
        byte[] bytes = Files.readAllBytes(file);

        assertThat(signature(bytes, "a.w3x")).isEqualTo("weak-ok");
        assertThat(signature(flipped(bytes, 100), "a.w3x")).isEqualTo("weak-error");
    }

    @Test
    void aBlankSignatureIsNotGoodHoweverItIsDisguised() throws IOException {
        for (byte[] blank : List.of(new byte[72], flipped(new byte[72], 71))) {
            ArchiveBuilder builder = new ArchiveBuilder().flags().add("(signature)", blank);
            assertThat(signature(builder.build(), "a.mpq")).isEqualTo("weak-error");

            byte[] encrypted = new ArchiveImage(builder)
                    .setBlock(0, ArchiveImage.FLAGS, MpqFlag.EXISTS.mask() | MpqFlag.ENCRYPTED.mask())
                    .bytes();
            assertThat(ask(encrypted, "a.mpq", MpqArchive::verifySignature)).isFalse();
        }
    }

    @Test
    void aForgedStrongSignatureIsFoundAndIsNotGood() throws IOException {
        byte[] plain = new ArchiveBuilder().add("a", TEXT).build();
        byte[] forged = ArchiveImage.join("NGIS".getBytes(US_ASCII), Arrays.copyOf(NOISE, 256));
        byte[] bytes = ArchiveImage.join(plain, forged);

        assertThat(signature(bytes, "a.mpq")).isEqualTo("strong-error");
        assertThat(ask(bytes, "a.mpq", MpqArchive::signature))
                .contains(new MpqSignature(MpqSignature.Kind.STRONG, forged));
        assertThat(signature(plain, "a.mpq")).isEqualTo("none");
        assertThat(signature(Arrays.copyOf(bytes, bytes.length - 1), "a.mpq")).isEqualTo("none");
        assertThat(signature(ArchiveImage.join(plain, NOISE), "a.mpq")).isEqualTo("none");
    }

    @Test
    void aLabelThatNoFileCouldHaveStillOpens() throws IOException {
        byte[] bytes = new ArchiveBuilder().add("a", TEXT).build();

        for (String label : List.of("../../x.w3x", "a*b.w3x", "a\0b.w3x", "맵 %41#?.w3x", "x".repeat(300) + ".w3x")) {
            assertThat(signature(bytes, label)).isEqualTo("none");
        }
    }

    @Test
    void theCorpusSignaturesGetStormLibsVerdictsAndRenamingBreaksAMaps() throws IOException {
        List<JsonNode> signed = Corpus.lines("mpq/expected.jsonl").stream()
                .filter(line -> line.path("signature").asText().contains("-"))
                .toList();
        assertThat(signed).isNotEmpty();
        for (JsonNode line : signed) {
            String name = line.get("file").asText();
            String expected = line.get("signature").asText();
            byte[] bytes = Files.readAllBytes(Corpus.path("mpq/" + name));

            boolean blank = ask(bytes, name, MpqArchive::signature)
                    .filter(found -> Arrays.equals(found.bytes(), new byte[72]))
                    .isPresent();
            assertThat(signature(bytes, name)).as(name).isEqualTo(blank ? "weak-error" : expected);
            if (expected.equals("strong-ok") && name.matches(".*\\.w3[mx]")) {
                assertThat(signature(bytes, name.toUpperCase(Locale.ROOT))).isEqualTo("strong-ok");
                assertThat(signature(bytes, "renamed.w3x")).isEqualTo("strong-error");
            }
        }
    }
}
