package io.stormbridge.mpq.internal.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HexFormat;
import java.util.zip.DataFormatException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdpcmBetaDecoderTest {
    @ParameterizedTest
    @CsvSource({
        "0x10, 02009d00871c0002000303030301, 871c3e1a8f18d9164613510f930a6a04e9ff",
        "0x10, 03077400b4070006060007040301, b40760074608520a890ae204670a5704a101",
        "0x10, 04065901a4920000000c060d0007, a492189f29aafdb3bcc2fed005c93dd2afc9",
        "0x10, 06002203e9fa3f1d2c1d1c3a2502, e9fa2d970080c1337fb6b62aff7fffdac1ee",
        "0x20, 040505be016d0343193d2f030509030a0d0609, 43193d2f36132a205d09b016d213b000ee1d7ae4",
        "0x20, 06040436016d02ba6ca60a32043d1f3335162e, ba6ca60aff7fd810e505f5eb008031b8feec6d53"
    })
    void eachCodeWidthGivesTheSamplesThatStormLibGives(int mask, String codes, String samples)
            throws DataFormatException {
        assertThat(decode(mask, codes)).isEqualTo(samples);
    }

    @ParameterizedTest
    @CsvSource({"0200, wrong header", "07009d00871c00, wrong header", "02009d00871c04, beyond its width"})
    void impossibleDataIsRefused(String codes, String cause) {
        assertThatThrownBy(() -> decode(0x10, codes))
                .isInstanceOf(DataFormatException.class)
                .hasMessageContaining(cause);
    }

    private static String decode(int mask, String codes) throws DataFormatException {
        byte[] in = HexFormat.of().parseHex("%02x%s".formatted(mask, codes));
        byte[] out = new byte[100];
        int count = SectorCompression.STARCRAFT_BETA.decompress(in, 0, in.length, out, 0, out.length);
        return HexFormat.of().formatHex(out, 0, count);
    }
}
