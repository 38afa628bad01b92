package io.stormbridge.bindings.internal.stormlib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stormbridge.bindings.fixture.Natives;
import io.stormbridge.bindings.internal.link.BindingKind;
import io.stormbridge.bindings.internal.load.LoadedLibrary;
import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqEditor;
import io.stormbridge.mpq.MpqFormat;
import io.stormbridge.mpq.MpqOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FailedAssertionTest {
    @Test
    void aBuildThatHoldsTheAssertionIsNotAskedToWrite(@TempDir Path folder) throws Exception {
        Path library = Files.writeString(folder.resolve("libstorm.so"), "\0sizeof(hf->hctx) >= sizeof(hash_state)\0");
        LoadedLibrary<StormFunction> real = Natives.stormLib(BindingKind.JNA).loaded();
        StormLib faulty =
                new StormLib(new LoadedLibrary<>(real.functions(), library.toString(), "a test", Optional.empty()));
        Path archive = folder.resolve("a.mpq");

        try (MpqEditor editor =
                Mpq.create(archive, MpqFormat.of(1), MpqOptions.defaults().withEngine(new StormLibEngine(faulty)))) {
            editor.put("a", new byte[1]);
            assertThatThrownBy(editor::commit).hasMessageEndingWith("aborts when it writes; use the Java engine");
        }
        assertThat(archive).doesNotExist();
    }
}
