package io.stormbridge.chk.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingDetectorTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            KOREAN           | 입구 막아요;ㅠㅠ;호;치킨;Arcadia Ⅳ;☆Star☆;킁킁;天下無敵 저그
            WESTERN          | don´t;I’m out;Brücke;très bien;mañana;não sei;på väg;ææææææææææææææææ Arena ææææææææææææææææ;†Death†;ñ;ÐârK £ôRÐ öF §pâCe
            CENTRAL_EUROPEAN | proszę czekać;Michał;ještě jednou;Jiří;az erős játékos
            CYRILLIC         | да;ещё одну;ПОМОГИ;ахахаха;дякую за гру;Саша
            CHINESE          | 谢谢;快来帮我;不好意思;虫族
            JAPANESE         | おつかれ;もう一回;テラン;了解です
            """)
    void aShortTextAloneIsReadInItsPageAndInUtf8(CodePage page, String texts) {
        for (String text : texts.split(";", -1)) {
            assertThat(EncodingDetector.ALONE.decode(text.getBytes(page.charset())))
                    .isEqualTo(text);
            assertThat(EncodingDetector.ALONE.decode(text.getBytes(UTF_8))).isEqualTo(text);
        }
    }

    @ParameterizedTest
    @CsvSource({"สวัสดี", "Ελλάδα", "Việt Nam", "gg 🙂", "שלום"})
    void utf8NeedsNoTableOfItsLanguage(String text) {
        assertThat(EncodingDetector.ALONE.decode(text.getBytes(UTF_8))).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"KOREAN, 초보만 들어오세요 매너게임", "CHINESE, 欢迎新手一起来玩这个地图", "JAPANESE, 初心者のための部屋ですよ", "UTF_8, Только новички"})
    void aCutCharacterIsDropped(CodePage page, String text) {
        byte[] bytes = text.getBytes(page.charset());
        assertThat(EncodingDetector.ALONE.decode(Arrays.copyOf(bytes, bytes.length - 1)))
                .isEqualTo(text.substring(0, text.length() - 1));
    }

    @Test
    void anAccentAtTheEndOfALongTextIsNoCutCharacter() {
        String text = "meet me after this game at the café";
        assertThat(EncodingDetector.ALONE.decode(text.getBytes(CodePage.WESTERN.charset())))
                .isEqualTo(text);
    }

    @Test
    void evenEvidenceGivesKoreanUnlessTheGroupSaysOtherwise() {
        byte[] doubtful = "啊".getBytes(CodePage.CHINESE.charset());
        byte[] plain = "我们从左边进攻他们的基地".getBytes(CodePage.CHINESE.charset());
        assertThat(EncodingDetector.ALONE.decode(doubtful)).isEqualTo("가");
        assertThat(EncodingDetector.beyondDoubt(doubtful)).isEmpty();
        assertThat(EncodingDetector.beyondDoubt(plain)).contains(CodePage.CHINESE);
        assertThat(EncodingDetector.of(List.of(doubtful, plain), false).decode(doubtful))
                .isEqualTo("啊");
    }

    @Test
    void textThatTheSingleBytePagesShareCountsAsWestern() {
        byte[] text = "»Clan« Players".getBytes(CodePage.WESTERN.charset());
        assertThat(EncodingDetector.of(List.of(text, text, text), false).page()).contains(CodePage.WESTERN);
    }

    @Test
    void aTextThatIsPlainlyFromAnotherPcKeepsItsOwnPage() {
        byte[] german = "schöne Grüße".getBytes(CodePage.WESTERN.charset());
        byte[] korean = "이 프로그램을 사용하고 있습니다".getBytes(CodePage.KOREAN.charset());
        EncodingDetector group = EncodingDetector.of(List.of(german, german, korean), false);
        assertThat(group.page()).contains(CodePage.WESTERN);
        assertThat(group.decode(korean)).isEqualTo("이 프로그램을 사용하고 있습니다");
    }

    @Test
    void anyBytesAreDecodedAndKeepTheirLeadingAscii() {
        Random random = new Random(1);
        for (int i = 0; i < 500; i++) {
            byte[] bytes = new byte[1 + random.nextInt(40)];
            random.nextBytes(bytes);
            bytes[0] = 'x';
            assertThat(EncodingDetector.of(List.of(bytes), false).decode(bytes)).startsWith("x");
        }
    }
}
