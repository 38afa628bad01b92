package io.stormbridge.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.mpq.MpqNames;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WindowsFileNameTest {
    @ParameterizedTest
    @CsvSource({
        "a<>\"|?*b, a______b",
        "NUL, _NUL",
        "con.tar.gz, _con.tar.gz",
        "'aux .txt', '_aux .txt'",
        "COM1, _COM1",
        "lpt², _lpt²",
        "CONOUT$, _CONOUT$",
        "a., a_",
        "'a. .', a___",
        "nul., nul_"
    })
    void aNameThatWindowsCannotStoreIsRespelledOnce(String name, String stored) {
        assertThat(WindowsFileName.of(name)).isEqualTo(stored);
        assertThat(WindowsFileName.of(stored)).isEqualTo(stored);
    }

    @ParameterizedTest
    @ValueSource(strings = {"(listfile)", "console.txt", "COM10", "a.nul", ".hidden", " a b", "투혼 1.3.scx", "😀"})
    void anyOtherNameIsKept(String name) {
        assertThat(WindowsFileName.of(name)).isEqualTo(name);
    }

    @Test
    void bytesThatAreNotTextAreSpelledInHex() {
        assertThat(WindowsFileName.of(MpqNames.decode(new byte[] {(byte) 0xC7, (byte) 0xD1, '.', 'w'})))
                .isEqualTo("%C7%D1.w");
    }
}
