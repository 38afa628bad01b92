package io.stormbridge.mpq;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class MpqEntryTest {
    private static MpqEntry withFlags(int flags) {
        return new MpqEntry("a", true, 0, 1, 2, 32, 10, 8, flags, Optional.empty());
    }

    @Test
    void theFlagsArePrintedByName() {
        assertThat(withFlags(0x8000_0200))
                .hasToString("MpqEntry[name=a, named=true, locale=0, hashIndex=1, blockIndex=2, offset=32, "
                        + "size=10, storedSize=8, flags=COMPRESSED|EXISTS, time=Optional.empty]");
    }

    @Test
    void bitsWithoutANameArePrintedAsANumber() {
        assertThat(withFlags(0x8000_0011).toString()).contains("flags=EXISTS|0x11,");
        assertThat(withFlags(0).toString()).contains("flags=0,");
    }

    @Test
    void anArchiveInMemoryOpensWithoutOptions() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (MpqEditor editor = Mpq.create(out, MpqFormat.of(1), MpqOptions.defaults())) {
            editor.put("a", new byte[] {7});
            editor.commit();
        }
        try (MpqArchive archive = Mpq.open(out.toByteArray())) {
            assertThat(archive.read("a")).containsExactly(7);
        }
    }
}
