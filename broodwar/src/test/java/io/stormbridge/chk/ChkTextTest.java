package io.stormbridge.chk;

import static io.stormbridge.fixture.ChkBuilder.join;
import static io.stormbridge.fixture.ChkBuilder.u16;
import static io.stormbridge.fixture.ChkBuilder.u8;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.fixture.ChkBuilder;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChkTextTest {
    private final ChkBuilder map = new ChkBuilder(2, 2);

    @ParameterizedTest
    @CsvSource({
        "Plain, US-ASCII, cp949",
        "투혼 똠방각하, x-windows-949, cp949",
        "Café für zwei, windows-1252, cp1252",
        "Arcadia Ⅳ, x-windows-949, cp949",
        "Złota przełęcz, windows-1250, windows-1250",
        "Северный мост, windows-1251, windows-1251",
        "沙漠中的城市, GBK, gbk",
        "砂漠のまち, windows-31j, windows-31j",
        "Brücke, UTF-8, utf8",
        "투혼 똠방각하, UTF-8, utf8"
    })
    void theEncodingIsDetected(String title, Charset stored, String name) {
        Chk chk = map.title(title.getBytes(stored)).parse();
        assertThat(chk.title()).isEqualTo(title);
        assertThat(chk.encoding().name()).isEqualTo(name);
    }

    @Test
    void oneMapCanMixUtf8WithACodePage() {
        Chk chk = map.title("투혼 똠방각하")
                .description("마린키우기".getBytes(TextEncoding.KOREAN))
                .parse();
        assertThat(chk.encoding().name()).isEqualTo("mixed");
        assertThat(chk.title()).isEqualTo("투혼 똠방각하");
        assertThat(chk.description()).isEqualTo("마린키우기");
    }

    @Test
    void aStringCountsOnlyIfPlayersSeeIt() {
        map.string("Café für zwei".getBytes(TextEncoding.WESTERN));
        assertThat(map.parse().encoding().name()).isEqualTo("cp949");
        byte[] displayText = new byte[2400];
        displayText[320 + 4] = 3;
        displayText[320 + 26] = 9;
        assertThat(map.with("TRIG", displayText).parse().encoding().name()).isEqualTo("cp1252");
    }

    @Test
    void oneBadCharacterDoesNotGarbleTheRest() {
        byte[] title = join("마린키우기".getBytes(TextEncoding.KOREAN), u8(0xC9, 0xA1));
        assertThat(map.title(title).parse().title()).startsWith("마린키우기");
    }

    @Test
    void aChosenEncodingOverridesDetection() throws BroodWarException {
        Charset cyrillic = Charset.forName("windows-1251");
        byte[] bytes = map.title("Карта".getBytes(cyrillic)).build();
        assertThat(Chk.parse(bytes, ReadOptions.defaults().withEncoding(cyrillic))
                        .title())
                .isEqualTo("Карта");
    }

    @Test
    void theWideTableComesFirst() {
        assertThat(map.wideStrings().with("STR", u16(1, 0)).parse().title()).isEqualTo("Test map");
    }

    @Test
    void aOneByteTableIsADecoy() {
        assertThat(map.append("STR ", u8(0)).parse().title()).isEqualTo("Test map");
    }

    @Test
    void badNumbersAndOffsetsGiveEmptyStrings() {
        Chk chk = map.with("STR", join(u16(60_000, 6, 999), "ok\0".getBytes(UTF_8)))
                .parse();
        assertThat(chk.string(1)).isEqualTo("ok");
        assertThat(chk.string(2) + chk.string(0) + chk.string(-1) + chk.string(50_000))
                .isEmpty();
    }

    @Test
    void strippingDeletesColourCodesAndTrimsWideSpaces() {
        assertThat(map.title("\3\u3000A\tB\37C \7").parse().strippedTitle()).isEqualTo("A\tBC");
    }

    @Test
    void theWideTableMayBeTheOnlyOne() {
        Chk chk = map.wideStrings().parse();
        assertThat(chk.sections()).map(Section::name).contains("STRx").doesNotContain("STR ");
        assertThat(chk.title()).isEqualTo("Test map");
    }

    @Test
    void aTitleOfMegabytesIsCutShort() {
        byte[] title = new byte[3 << 20];
        Arrays.fill(title, (byte) 'a');

        assertThat(new ChkBuilder(2, 2).wideStrings().title(title).parse().title())
                .hasSize(1 << 20);
    }
}
