package io.stormbridge.mpq.internal.codec;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.DataFormatException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Text mode, which our encoder never writes. StormLib 9.40 packed these streams. */
class PkwareDecoderTest {
    @Test
    void textModeHasACodeForEveryByte() throws DataFormatException {
        byte[] expected = new byte[256];
        for (int i = 0; i < expected.length; i++) {
            expected[i] = (byte) i;
        }
        assertThat(explode("""
                01062009fc811ff0053ec01b78014fe0019718b8033722e00a5c803370028ec001d8033b600b6c8035b002248125b000e6c0
                0c987a50c20126a000c620874d48000b6c7c291e4c5c090e3616260c0c74e8d0801148a08105e2c0508c2a12ba2850a10840
                0c4c3e328f8b04a21c360b110cc8a083062290401854600011e83b4c06dda6512916082198644327814c531519023c787020
                054110007a4017e800128038200688022280302004080202003fc007f0023c0037c00570021c003bc006b0022c0033c00430
                020c003d4007d00234003540055002140039400690022400314004100204003e8007e002380036800560026da00534810650
                076a4015a80065a0041481029007724016c80069200524810410076240148800612004048100e0077c8017f0006ec0053801
                0760076c8015b00066c004180103a007748016d00018801a4007d000544005a000c80012a004100104001e800314002c0003
                400372400648012800128000c001300014000180012000100008f807
                """.replace("\n", ""))).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "01040ac5f69a6319fe0b9bf411dfc7b4cc4b323f07fc03",
                "01050ac5f69a6319fe0b36e9237c1fb39c17c9fc2ce01f",
                "01060ac5f69a6319fe0b6cd247f07dccd2bc90cccf04fc03"
            })
    void textModeMixesLiteralsAndMatchesInEachWindowSize(String hex) throws DataFormatException {
        assertThat(explode(hex)).asString(US_ASCII).isEqualTo("the rain in Spain, the rain in the plain");
    }

    private static byte[] explode(String hex) throws DataFormatException {
        byte[] in = HexFormat.of().parseHex(hex);
        byte[] out = new byte[1000];
        return Arrays.copyOf(out, PkwareDecoder.explode(in, 0, in.length, out, 0, out.length));
    }
}
