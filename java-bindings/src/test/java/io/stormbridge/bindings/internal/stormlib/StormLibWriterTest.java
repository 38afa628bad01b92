package io.stormbridge.bindings.internal.stormlib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stormbridge.bindings.internal.link.LinkException;
import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqCodec;
import io.stormbridge.mpq.MpqEditor;
import io.stormbridge.mpq.MpqEngine;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.MpqFormat;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import io.stormbridge.mpq.fixture.CommitSuite;
import io.stormbridge.mpq.fixture.CorpusEditingSuite;
import io.stormbridge.mpq.fixture.CreatingSuite;
import io.stormbridge.mpq.fixture.EditingSuite;
import io.stormbridge.mpq.fixture.Samples;
import io.stormbridge.mpq.internal.spi.EditPlan;
import io.stormbridge.mpq.internal.spi.ReadingEngine;
import io.stormbridge.mpq.internal.spi.WritingEngine;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class StormLibWriterTest {
    private static final MpqEngine ENGINE = new StormLibEngine();

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Unix permissions")
    void aPrivateArchiveIsNotReadableByOthersWhileItIsCompacted(@TempDir Path folder) throws IOException {
        Path file = new ArchiveBuilder().add("a", "secret").write(folder.resolve("a.mpq"));
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        DraftWatcher engine = new DraftWatcher();

        try (MpqEditor editor = Mpq.edit(file, MpqOptions.defaults().withEngine(engine))) {
            editor.compact();
            editor.commit();
        }

        assertThat(engine.permissions).isEqualTo("rw-------");
    }

    /** Notes the draft's permissions as StormLib leaves them, before the commit sets them. */
    private static final class DraftWatcher implements ReadingEngine, WritingEngine {
        private final StormLibEngine real = new StormLibEngine();
        String permissions = "";

        @Override
        public void write(EditPlan plan, Path file) throws IOException {
            real.write(plan, file);
            permissions = PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
        }

        @Override
        public void write(EditPlan plan, OutputStream out) throws IOException {
            real.write(plan, out);
        }

        @Override
        public String name() {
            return real.name();
        }

        @Override
        public MpqArchive open(Path file, MpqOptions options) throws MpqException {
            return real.open(file, options);
        }

        @Override
        public MpqArchive open(byte[] bytes, MpqOptions options) throws MpqException {
            return real.open(bytes, options);
        }

        @Override
        public MpqArchive open(SeekableByteChannel channel, MpqOptions options) throws MpqException {
            return real.open(channel, options);
        }
    }

    @Nested
    class Creating extends CreatingSuite {
        @Override
        protected Set<MpqCodec> codecs(int version) {
            Set<MpqCodec> codecs = super.codecs(version);
            codecs.remove(MpqCodec.LZMA);
            return codecs;
        }

        @Test
        void lzmaIsWrittenSoundlyOrRefusedByABuildThatCannot() throws IOException, LinkException {
            byte[] text = Samples.text(9000, 1);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            try (MpqEditor editor =
                    Mpq.create(out, MpqFormat.of(2), MpqOptions.defaults().withEngine(ENGINE))) {
                editor.put("text", text, editor.entryOptions().withCodec(MpqCodec.LZMA));
                if (StormLib.standard().isOld()) {
                    assertThatThrownBy(editor::commit).hasMessageContaining("cannot write LZMA");
                    return;
                }
                editor.commit();
            }
            try (MpqArchive archive = Mpq.open(out.toByteArray(), MpqOptions.defaults())) {
                assertThat(archive.read("text")).isEqualTo(text);
            }
        }

        @Override
        protected MpqEngine engine() {
            return ENGINE;
        }
    }

    @Nested
    class Editing extends EditingSuite {
        @Override
        protected MpqEngine engine() {
            return ENGINE;
        }
    }

    @Nested
    class Committing extends CommitSuite {
        @Override
        protected MpqEngine engine() {
            return ENGINE;
        }
    }

    @Nested
    class EditingTheCorpus extends CorpusEditingSuite {
        @Override
        protected MpqEngine engine() {
            return ENGINE;
        }

        /** StormLib compacts only with every name, and a protector's tables can defeat it or look full to it. */
        @Override
        protected boolean mayDecline(MpqException failure) {
            return failure.reason() == Reason.UNKNOWN_NAMES
                    || failure.reason() == Reason.UNSUPPORTED
                    || failure.detail().endsWith("(StormLib error 28)");
        }
    }
}
