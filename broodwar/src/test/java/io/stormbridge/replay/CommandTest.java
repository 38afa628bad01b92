package io.stormbridge.replay;

import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.chk.Tech;
import io.stormbridge.chk.UnitType;
import io.stormbridge.chk.Upgrade;
import io.stormbridge.fixture.ReplayBuilder;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class CommandTest {
    private static final UnitType NONE = UnitType.named("None");

    private static void assertDecodes(Function<RawCommand, Command> expected, int id, int... payload)
            throws IOException {
        byte[] file =
                ReplayBuilder.of(Generation.MODERN).command(77, 3, id, payload).build();
        Command command = Replay.read(file).commands().iterator().next();
        assertThat(command).isEqualTo(expected.apply(command.raw()));
        assertThat(List.of(command.frame(), command.playerId(), command.raw().id()))
                .containsExactly(77, 3, id);
        assertThat(command.raw().payload()).containsExactly(payload);
    }

    @Test
    void productionNamesItsUnitsTechsAndUpgrades() throws IOException {
        UnitType barracks = UnitType.named("Barracks");
        assertDecodes(
                raw -> new Command.Build(raw, Order.named("PlaceBuilding"), 5, 6, barracks),
                0x0C,
                30,
                5,
                0,
                6,
                0,
                111,
                0);
        assertDecodes(raw -> new Command.Land(raw, 5, 6, barracks), 0x0C, 71, 5, 0, 6, 0, 111, 0);
        assertDecodes(raw -> new Command.Train(raw, UnitType.named("SCV")), 0x1F, 7, 0);
        assertDecodes(raw -> new Command.CancelTrain(raw, 254), 0x20, 254, 0);
        assertDecodes(raw -> new Command.Morph(raw, UnitType.named("Lair")), 0x35, 132, 0);
        assertDecodes(raw -> new Command.Research(raw, Tech.named("Lockdown")), 0x30, 1);
        assertDecodes(raw -> new Command.StartUpgrade(raw, Upgrade.named("Metabolic Boost")), 0x32, 27);
    }

    @Test
    void tagsHaveSixteenBitsAndFromVersion121AllThirtyTwo() throws IOException {
        assertDecodes(
                raw -> new Command.Select(raw, Command.SelectMode.ADD, List.of(0x201, 0x403)), 0x0A, 2, 1, 2, 3, 4);
        assertDecodes(
                raw -> new Command.Select(raw, Command.SelectMode.REMOVE, List.of(0x4030201)), 0x65, 1, 1, 2, 3, 4);
        assertDecodes(raw -> new Command.Unload(raw, 0x30201), 0x62, 1, 2, 3, 0);
        assertDecodes(raw -> new Command.RightClick(raw, 257, 2, 9, NONE, true), 0x14, 1, 1, 2, 0, 9, 0, 228, 0, 1);
        assertDecodes(
                raw -> new Command.RightClick(raw, 1, 2, 0x10009, NONE, false),
                0x60,
                1,
                0,
                2,
                0,
                9,
                0,
                1,
                0,
                228,
                0,
                0);
        Order attack = Order.named("attack move");
        assertDecodes(
                raw -> new Command.TargetedOrder(raw, 1, 2, 0, NONE, attack, false),
                0x15,
                1,
                0,
                2,
                0,
                0,
                0,
                228,
                0,
                14,
                0);
        assertDecodes(
                raw -> new Command.TargetedOrder(raw, 1, 2, 0x10000, NONE, attack, true),
                0x61,
                1,
                0,
                2,
                0,
                0,
                0,
                1,
                0,
                228,
                0,
                14,
                1);
    }

    @Test
    void bitFieldsBecomeLists() throws IOException {
        assertDecodes(raw -> new Command.Vision(raw, List.of(0, 7)), 0x0D, 0x81, 0);
        assertDecodes(raw -> new Command.Alliance(raw, List.of(0, 2, 11), false), 0x0E, 0x11, 0, 0x40, 0);
        assertDecodes(raw -> new Command.Alliance(raw, List.of(0, 4, 11), true), 0x0E, 1, 2, 0x40, 0);
        assertDecodes(
                raw -> new Command.Cheat(raw, List.of("show me the money", "0x80000000")), 0x12, 0x10, 0, 0, 0x80);
    }

    @Test
    void numbersThatTheGameDoesNotKnowAreKept() throws IOException {
        assertDecodes(raw -> new Command.Hotkey(raw, Command.HotkeyAction.UNKNOWN, 17), 0x13, 9, 17);
        assertDecodes(raw -> new Command.Train(raw, new UnitType(0xFFFF)), 0x1F, 255, 255);
        assertDecodes(Command.Unknown::new, 0xEE, 1, 2);
        assertThat(new Order(250)).hasToString("Unknown 250");
    }

    @Test
    void everyIdWithAPayloadOfAnyLengthDecodes() throws IOException {
        ReplayBuilder game = ReplayBuilder.of(Generation.MODERN);
        for (int id = 0; id < 256; id++) {
            for (int length = 0; length <= 82; length++) {
                int[] payload = new int[length];
                Arrays.fill(payload, 2);
                game.command(id, 0, id, payload);
            }
        }
        assertThat(Replay.read(game.build()).commands().stream()
                        .<Class<?>>map(Command::getClass)
                        .distinct())
                .containsAll(Arrays.stream(Command.class.getPermittedSubclasses())
                        .filter(kind -> kind != Command.Land.class)
                        .toList());
    }
}
