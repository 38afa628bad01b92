package io.stormbridge.replay;

import static io.stormbridge.fixture.ReplayBuilder.TERRAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.fixture.ReplayBuilder;
import io.stormbridge.report.ReplayReport;
import io.stormbridge.report.internal.detail.SectionEntry;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.util.Arrays;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class TaggedSectionsTest {
    private final ReplayBuilder game =
            ReplayBuilder.of(Generation.MODERN_1_21).human(0, "Ann", TERRAN).map(new ChkBuilder(64, 64).build());

    private static byte[] numbers(int size, int... values) {
        ByteBuffer buffer = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
        buffer.asIntBuffer().put(values);
        return buffer.array();
    }

    private TaggedSections sections() throws IOException {
        return Replay.read(game.build()).sections();
    }

    @Test
    void theGamesOwnSectionsAreDecoded() throws IOException {
        game.customColor(1, 0x123456)
                .packedSection("SKIN", new byte[0x15E0])
                .packedSection("LMTS", numbers(0x1C, 1, 2, 3, 4, 5, 6, 7))
                .packedSection("BFIX", numbers(8, 4))
                .packedSection("GCFG", numbers(0x19, 1, 9713, 1_641_407_800));
        TaggedSections sections = sections();
        assertThat(sections.tags()).containsExactly("CCLR", "SKIN", "LMTS", "BFIX", "GCFG");
        assertThat(sections.skins().orElseThrow()).hasSize(0x15E0);
        assertThat(sections.limits()).contains(new TaggedSections.Limits(1, 2, 3, 4, 5, 6, 7));
        assertThat(sections.bugFixes()).contains(4);
        assertThat(sections.colors().orElseThrow()).startsWith(OptionalInt.empty(), OptionalInt.of(0x123456));
        assertThat(sections.gameConfig())
                .contains(new TaggedSections.GameConfig(9713, Instant.ofEpochSecond(1_641_407_800)));
    }

    @Test
    void aCustomColourReachesTheReport() throws IOException {
        Replay replay = Replay.read(game.customColor(0, 0x012345).build());
        assertThat(ReplayReport.of(replay).players().get(0).color()).isEqualTo("#012345");
    }

    @Test
    void shieldBatterysOldestLayoutHasNoLogicVersion() throws IOException {
        ByteBuffer content = ByteBuffer.allocate(0x56).order(ByteOrder.LITTLE_ENDIAN);
        content.putInt(2, 9713).put(0x19, (byte) 5).put(0x1A, (byte) 2).putInt(0x52, -1);
        ShieldBattery read = Replay.read(
                        game.rawSection("Sbat", content.array()).build())
                .sections()
                .shieldBattery()
                .orElseThrow();
        assertThat(read.gameBuild()).isEqualTo(9713);
        assertThat(read.teamMainPlayers()).containsExactly(0, 0, 0, 5);
        assertThat(read.startingRaces()).hasSize(12).startsWith(2);
        assertThat(read.userIds()).hasSize(8).endsWith(0xFFFF_FFFFL);
        assertThat(read.gameLogicVersion()).isEmpty();
    }

    @Test
    void anyOtherSectionComesRawOrUnpacked() throws IOException {
        game.rawSection("Mine", new byte[] {1, 2}).packedSection("Pack", numbers(9000, 7));
        assertThat(sections().raw("Mine").orElseThrow()).containsExactly(1, 2);
        assertThat(sections().unpacked("Pack", 9000).orElseThrow()).isEqualTo(numbers(9000, 7));
        assertThat(sections().raw("None")).isEmpty();
        assertThatThrownBy(() -> sections().unpacked("Pack", 9001)).hasMessageContaining("Pack section");
        assertThatIllegalArgumentException().isThrownBy(() -> sections().raw("Min"));
    }

    @Test
    void aDamagedSectionFailsAloneAndIsLeftOutOfASalvage() throws IOException {
        Replay replay = Replay.read(game.rawSection("LMTS", new byte[20]).build());
        replay.verify();
        assertThatThrownBy(() -> replay.sections().limits()).hasMessageContaining("LMTS section");
        assertThat(SectionEntry.allOf(replay.salvage())).map(SectionEntry::tag).containsExactly("CCLR");
    }

    @Test
    void aCutLastSectionIsAbsentAndOnlyASalvageMindsIt() throws IOException {
        byte[] file = game.packedSection("BFIX", numbers(8, 4)).build();
        Replay replay = Replay.read(Arrays.copyOf(file, file.length - 1));
        replay.verify();
        assertThat(replay.sections().bugFixes()).isEmpty();
        assertThat(replay.salvage().damage()).singleElement().asString().contains("cut short in its BFIX section");
    }
}
