package io.stormbridge.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.chk.ReadOptions;
import io.stormbridge.chk.Scenario;
import io.stormbridge.chk.UnitType;
import io.stormbridge.chk.trigger.Action;
import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEditor;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.server.json.ScenarioJson;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;

/** Files that release 0.1.0 wrote. They are never written again: when a test here fails, mend the code. */
public class StoredFormatsTest {
    public static final Path STORED = Path.of(System.getProperty("stormbridge.root"), "server/src/test/stored/0.1.0");

    @Test
    void anArchiveIsStillReadAndEdited() throws Exception {
        byte[] stored = Files.readAllBytes(STORED.resolve("archive.mpq"));
        ByteArrayOutputStream edited = new ByteArrayOutputStream();
        try (MpqEditor editor = Mpq.edit(stored, edited, MpqOptions.defaults())) {
            editor.put("new.txt", new byte[] {1});
            editor.commit();
        }
        for (byte[] content : new byte[][] {stored, edited.toByteArray()}) {
            try (MpqArchive archive = Mpq.open(content, MpqOptions.defaults())) {
                assertThat(MessageDigest.getInstance("SHA-256").digest(archive.read("sample.rep")))
                        .asHexString()
                        .isEqualToIgnoringCase("bbce4a2aaaae1617ddf60578865f5271bbffb5b0470010405cc7fc69ebc6d4c8");
                assertThat(archive.read("notes\\title.txt")).asString().isEqualTo("Stormbridge Bay\n".repeat(100));
            }
        }
    }

    @Test
    void aSavedMapStillHasItsEditsAndItsSound() throws IOException {
        assertEdited(Scenario.read(STORED.resolve("saved.scx")));
        try (MpqArchive archive = Mpq.open(STORED.resolve("saved.scx"))) {
            assertThat(archive.read("staredit\\wav\\beep.wav")).asString().startsWith("RIFF");
        }
    }

    @Test
    void editedJsonStillBuildsThatMap() throws IOException {
        try (InputStream json = new GZIPInputStream(Files.newInputStream(STORED.resolve("edited.json.gz")))) {
            Scenario built = ScenarioJson.build(json.readAllBytes(), ReadOptions.defaults());
            Scenario saved = Scenario.read(STORED.resolve("saved.scx"));
            assertEdited(built);
            assertThat(built.triggers()).isEqualTo(saved.triggers());
            assertThat(built.units()).containsExactlyElementsOf(saved.units());
            assertThat(built.unitSettings()).isEqualTo(saved.unitSettings());
            assertThat(built.chk().tiles()).isEqualTo(saved.chk().tiles());
        }
    }

    private static void assertEdited(Scenario map) {
        assertThat(map.title()).isEqualTo("Stormbridge Bay, edited");
        assertThat(map.location("Bay")).isPresent();
        assertThat(map.units().ofType("Marine")).hasSize(1);
        assertThat(map.unitSettings().get(UnitType.named("Marine").id()).useDefaults())
                .isFalse();
        assertThat(map.triggers().get(0).actions()).contains(new Action.DisplayText("Hello, world!", true));
    }
}
