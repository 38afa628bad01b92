package io.stormbridge.mpq;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MpqNamesTest {
    @Property(seed = "1")
    void anyBytesSurviveTheRoundTrip(@ForAll byte[] stored) {
        assertThat(MpqNames.encode(MpqNames.decode(stored))).isEqualTo(stored);
    }

    @Test
    void textIsStoredAsUtf8() {
        assertThat(MpqNames.encode("지도\\💀.txt")).isEqualTo("지도\\💀.txt".getBytes(UTF_8));
    }
}
