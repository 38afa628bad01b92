package io.stormbridge.mpq;

import static io.stormbridge.mpq.Archives.assertFails;
import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.mpq.MpqException.Reason;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ListfileTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void encodingsMarksLineEndingsAndSlashesMakeNoDifference(String encoding) {
        for (String mark : List.of("", "\uFEFF")) {
            for (String end : List.of("\r\n", "\n", "\r", "\n\n")) {
                String text = mark + "unit/tank.grp" + end + "sound\\cafe 1.wav" + end;
                assertThat(Listfile.parse(text.getBytes(Charset.forName(encoding))))
                        .containsExactly("unit\\tank.grp", "unit/tank.grp", "sound\\cafe 1.wav");
            }
        }
    }

    @Test
    void spacesAtTheEndOfALineMayOrMayNotBelongToTheName() {
        assertThat(Listfile.parse(MpqNames.encode("a.txt \t\n"))).containsExactly("a.txt \t", "a.txt");
    }

    @Test
    void bytesOfALegacyCodePageAreKept() {
        byte[] korean = {(byte) 0xB8, (byte) 0xCA, '.', 'w', 'a', 'v'};
        assertThat(Listfile.parse(korean)).map(MpqNames::encode).startsWith(korean);
    }

    @ParameterizedTest
    @CsvSource({"café.wav, windows-1252", "Карта.wav, windows-1251", "맵.wav, x-windows-949", "地图.wav, GBK"})
    void aNameIsFoundWhicheverOfListAndArchiveIsInACodePage(String name, String page) {
        byte[] legacy = name.getBytes(Charset.forName(page));
        assertThat(Listfile.parse(legacy)).contains(name);
        for (String unicode : List.of("UTF-8", "UTF-16")) {
            assertThat(Listfile.parse(name.getBytes(Charset.forName(unicode))))
                    .startsWith(name)
                    .contains(MpqNames.decode(legacy));
        }
    }

    @Test
    void aMissingListfileIsAnErrorThatNamesIt(@TempDir Path folder) {
        Path missing = folder.resolve("names.txt");
        assertThat(assertFails(Reason.IO, () -> Listfile.read(missing)))
                .hasMessage(missing + ": No such file or directory");
    }
}
