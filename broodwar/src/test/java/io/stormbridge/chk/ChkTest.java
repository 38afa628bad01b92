package io.stormbridge.chk;

import static io.stormbridge.fixture.ChkBuilder.join;
import static io.stormbridge.fixture.ChkBuilder.section;
import static io.stormbridge.fixture.ChkBuilder.u16;
import static io.stormbridge.fixture.ChkBuilder.u8;
import static io.stormbridge.fixture.ChkBuilder.unitRecord;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import io.stormbridge.fixture.ChkBuilder;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ChkTest {
    private final ChkBuilder map = new ChkBuilder(2, 2);

    @Test
    void theLastCopyOfTheRightSizeWins() {
        Chk chk = map.append("ERA ", u16(0xFF0C))
                .append("ERA ", u8(1))
                .append("ERA ", u16(2, 2))
                .parse();
        assertThat(chk.tileset()).isEqualTo(Tileset.JUNGLE);
    }

    @Test
    void tilesAreOverlaidByteByByte() {
        Chk chk = map.fill(0x1111).append("MTXM", u8(0x22, 0x22, 0x33)).parse();
        assertThat(chk.tiles()).containsExactly((char) 0x2222, (char) 0x1133, (char) 0x1111, (char) 0x1111);
    }

    @Test
    void tilesThatAreNeverWrittenAreZero() {
        Chk chk = map.with("MTXM", u8(1, 2, 3)).parse();
        assertThat(chk.tiles()).containsExactly((char) 0x201, (char) 3, (char) 0, (char) 0);
        assertThat(chk.tile(1, 1)).isZero();
    }

    @Test
    void repeatedListsAreAppendedWithoutPartsOfRecords() {
        Chk chk = map.unit(1, 0, 5, 5)
                .append("UNIT", join(unitRecord(9, 176, 11, 6, 7, 1500), u8(1, 2, 3)))
                .append("UNIT", unitRecord(10, 3, 0, 8, 8, 0))
                .parse();
        assertThat(chk.units()).extracting(Unit::typeId).containsExactly(1, 176, 3);
        assertThat(chk.units().get(1))
                .extracting(Unit::serial, Unit::owner, Unit::x, Unit::y, Unit::resources)
                .containsExactly(9L, 11, 6, 7, 1500L);
    }

    @Test
    @Timeout(10)
    void aNegativeSizeReachesAStackedSectionAndItsLoopEnds() {
        byte[] hidden = section("UNIT", unitRecord(1, 7, 0, 1, 1, 0));
        Chk chk = map.append("junk", hidden)
                .append(section("back", -8 - hidden.length, u8()))
                .parse();
        assertThat(chk.units()).extracting(Unit::typeId).containsExactly(7);
    }

    @Test
    void aJumpToBeforeTheStartIsIgnored() {
        Chk chk = map.append(section("back", Integer.MIN_VALUE, u8()))
                .append("ERA ", u16(6))
                .parse();
        assertThat(chk.tileset()).isEqualTo(Tileset.ICE);
    }

    @Test
    void aLastSectionThatRunsPastTheEndKeepsItsBytes() {
        Chk chk = map.append(section("MTXM", Integer.MAX_VALUE, u16(5))).parse();
        assertThat(chk.tile(0, 0)).isEqualTo(5);
        assertThat(chk.sections()).last().extracting(Section::length).isEqualTo(2);
    }

    @Test
    void onlySizeTilesetAndTilesAreNeeded() {
        Chk chk = map.without("VER", "UNIT", "THG2", "STR", "SPRP", "FORC").parse();
        assertThat(chk.title()).isEmpty();
        assertThat(chk.units()).isEmpty();
        assertThat(chk.sprites()).isEmpty();
    }

    @Test
    void aPlayerStartsAtTheLastOfSeveralStartLocations() {
        Chk chk = map.startLocation(1, 1, 1).startLocation(1, 9, 9).parse();
        assertThat(chk.startLocation(1)).contains(new StartLocation(1, 9, 9));
        assertThat(chk.startLocation(0)).isEmpty();
    }

    @Test
    void customColoursComeBeforeColourIds() {
        byte[] custom = join(u8(1, 2, 3, 0, 0, 16), new byte[18], u8(2, 3, 0, 0, 0, 0, 0, 0));
        Chk chk = map.colors(5, 5, 5).with("CRGB", custom).parse();
        assertThat(chk.playerColor(0)).isEqualTo(PlayerColor.ofRgb(0x010203));
        assertThat(chk.playerColor(1)).isEqualTo(PlayerColor.ofId(16));
        assertThat(chk.playerColor(2)).isEqualTo(PlayerColor.ofId(5));
        assertThat(chk.playerColor(200)).isEqualTo(PlayerColor.ofId(11));
    }

    @Test
    void theOriginalGameIgnoresColourIds() {
        assertThat(map.colors(5).with("VER", u16(59)).parse().playerColor(0)).isEqualTo(PlayerColor.ofId(0));
    }

    @Test
    void theHashLeavesOutWhatLiesOffTheMap() {
        map.with("MTXM", u8()).unit(0, 0, 64, 0).sprite(1, 0, 64);
        assertThat(map.parse().mapHash()).isEqualTo("3c4afafc7362d4ae");
        assertThat(map.unit(0, 0, 63, 0).parse().mapHash()).isNotEqualTo("3c4afafc7362d4ae");
    }

    @Test
    void aDamagedScenarioIsRefusedInOneLineOrItsAccessorsNeverThrow() {
        byte[] intact = map.title("한글").startLocation(0, 1, 1).sprite(1, 1, 1).build();
        Random random = new Random(1);
        int accepted = 0;
        for (int round = 0; round < 3000; round++) {
            byte[] damaged = intact.clone();
            random.ints(3, 0, intact.length).forEach(at -> damaged[at] = (byte) random.nextInt());
            Chk chk;
            try {
                chk = Chk.parse(damaged);
            } catch (BroodWarException e) {
                assertThat(e.getMessage()).hasLineCount(1);
                continue;
            }
            accepted++;
            assertThat(chk.tiles()).hasSize(chk.width() * chk.height());
            assertThatNoException().as("round %d", round).isThrownBy(() -> callAccessors(chk));
        }
        // Both outcomes must be common, or the test would cover only one of them.
        assertThat(accepted).isBetween(500, 2900);
    }

    /** The lists are copied because they decode an element only when it is asked for. */
    private static List<Object> callAccessors(Chk chk) {
        return List.of(
                chk.title(),
                chk.description(),
                chk.encoding(),
                chk.mapHash(),
                chk.playerColor(0),
                chk.tileset(),
                List.copyOf(chk.units()),
                List.copyOf(chk.sprites()),
                List.copyOf(chk.startLocations()));
    }
}
