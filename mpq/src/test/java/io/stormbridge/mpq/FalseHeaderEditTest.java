package io.stormbridge.mpq;

import static io.stormbridge.mpq.Archives.assertFails;
import static io.stormbridge.mpq.fixture.ArchiveImage.join;
import static io.stormbridge.mpq.fixture.ArchiveImage.words;
import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import io.stormbridge.mpq.fixture.ArchiveImage;
import io.stormbridge.mpq.fixture.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** An edit is refused if bytes that it keeps would lead a reader astray. */
class FalseHeaderEditTest {
    private static final int MAGIC = 0x1A51_504D;
    private static final MpqOptions OPTIONS = MpqOptions.defaults();

    private interface Edit {
        void apply(MpqEditor editor) throws IOException;
    }

    @Test
    void aDecoyMustNotComeToPointIntoTheFile() throws IOException {
        byte[] decoy = Arrays.copyOf(words(MAGIC, 32, 0, 3 << 16, 8000, 8256, 16, 1), 512);
        byte[] archive = join(decoy, new ArchiveBuilder().add("a", "text").build());

        assertThat(readA(edited(archive, editor -> editor.put("b", Samples.noise(100, 1)))))
                .isEqualTo("text");
        assertFails(Reason.UNSUPPORTED, () -> edited(archive, editor -> editor.put("b", Samples.noise(9000, 1))));
    }

    @Test
    void dataBehindAShortHeaderMustNotMoveItsTables() throws IOException {
        ArchiveBuilder builder =
                new ArchiveBuilder().flags().add("zeros", new byte[12]).add("a", "text");
        byte[] archive =
                new ArchiveImage(builder).set16(ArchiveImage.VERSION, 2).bytes();

        assertThat(readA(edited(archive, editor -> editor.put("b", new byte[1]))))
                .isEqualTo("text");
        assertFails(
                Reason.UNSUPPORTED,
                () -> edited(archive, editor -> {
                    editor.remove("zeros");
                    editor.compact();
                }));
    }

    private static byte[] edited(byte[] archive, Edit edit) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (MpqEditor editor = Mpq.edit(archive, out, OPTIONS)) {
            edit.apply(editor);
            editor.commit();
        }
        return out.toByteArray();
    }

    private static String readA(byte[] archive) throws MpqException {
        try (MpqArchive open = Mpq.open(archive, OPTIONS)) {
            return MpqNames.decode(open.read("a"));
        }
    }
}
