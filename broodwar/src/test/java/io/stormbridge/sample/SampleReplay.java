package io.stormbridge.sample;

import static io.stormbridge.sample.SampleMap.MAIN;
import static io.stormbridge.sample.SampleMap.NATURAL;
import static io.stormbridge.sample.SampleMap.SIZE;
import static io.stormbridge.sample.SampleMap.THIRD;

import io.stormbridge.chk.Tileset;
import io.stormbridge.fixture.ReplayBuilder;
import io.stormbridge.replay.Generation;
import io.stormbridge.sample.SampleMap.Site;
import io.stormbridge.terrain.internal.Footprint;
import java.awt.Rectangle;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** A made-up game of Terran against Protoss, which Red wins. The commands are plausible, but no game played them. */
final class SampleReplay {
    private static final int RED = 0;
    private static final int BLUE = 1;
    private static final int SECONDS = 754;

    private static final int SELECT = 0x09;
    private static final int BUILD = 0x0C;
    private static final int HOTKEY = 0x13;
    private static final int RIGHT_CLICK = 0x14;
    private static final int TARGETED_ORDER = 0x15;
    private static final int TRAIN = 0x1F;
    private static final int TECH = 0x30;
    private static final int UPGRADE = 0x32;
    private static final int ATTACK_MOVE = 14;
    private static final int PLACE_TERRAN = 30;
    private static final int PLACE_PROTOSS = 31;
    private static final int PLACE_ADD_ON = 36;
    private static final int NO_UNIT = 228;

    private static final int MARINE = 0;
    private static final int VULTURE = 2;
    private static final int SIEGE_TANK = 5;
    private static final int SCV = 7;
    private static final int PROBE = 64;
    private static final int ZEALOT = 65;
    private static final int DRAGOON = 66;
    private static final int OBSERVER = 84;
    private static final int COMMAND_CENTER = 106;
    private static final int SUPPLY_DEPOT = 109;
    private static final int REFINERY = 110;
    private static final int BARRACKS = 111;
    private static final int FACTORY = 113;
    private static final int MACHINE_SHOP = 120;
    private static final int ENGINEERING_BAY = 122;
    private static final int ARMORY = 123;
    private static final int NEXUS = 154;
    private static final int ROBOTICS_FACILITY = 155;
    private static final int PYLON = 156;
    private static final int ASSIMILATOR = 157;
    private static final int OBSERVATORY = 159;
    private static final int GATEWAY = 160;
    private static final int CITADEL_OF_ADUN = 163;
    private static final int CYBERNETICS_CORE = 164;
    private static final int SPIDER_MINES = 3;
    private static final int SIEGE_MODE = 5;
    private static final int VEHICLE_WEAPONS = 8;
    private static final int ION_THRUSTERS = 17;
    private static final int SINGULARITY_CHARGE = 33;
    private static final int LEG_ENHANCEMENTS = 34;

    /** Each player's pace in each minute: the warm-up, a lull, a skirmish, and the last battle. */
    private static final int[][] PACE = {
        {230, 170, 140, 150, 180, 250, 190, 170, 200, 280, 310, 290, 200},
        {170, 130, 110, 130, 170, 220, 150, 140, 150, 220, 260, 190, 90}
    };

    /** The tiles of Red's main base on which buildings are placed. Blue's are the mirror image. */
    private static final Rectangle YARD = new Rectangle(MAIN.x() + 4, MAIN.y() - 10, 14, 23);

    private static final Rectangle ADD_ON = new Rectangle(24, 15, 2, 2);

    /** The tiles of the yard that each player has built on, before mirroring. */
    private final List<List<Rectangle>> taken = List.of(new ArrayList<>(List.of(ADD_ON)), new ArrayList<>());

    private final Random random = new Random(7);
    private final ReplayBuilder replay = ReplayBuilder.of(Generation.LEGACY);
    private final List<Step> steps = new ArrayList<>();

    private record Step(int frame, IntConsumer writer) {}

    private SampleReplay() {}

    static byte[] on(byte[] scenario) {
        return new SampleReplay().build(scenario);
    }

    private byte[] build(byte[] scenario) {
        terran();
        protoss();
        control(RED);
        control(BLUE);
        chat(4, BLUE, "gl hf");
        chat(7, RED, "you too");
        chat(352, BLUE, "nice mines");
        chat(SECONDS - 8, BLUE, "gg");
        chat(SECONDS - 5, RED, "gg wp");
        steps.add(new Step(frame(SECONDS - 2), frame -> replay.leave(frame, BLUE)));
        steps.sort(Comparator.comparingInt(Step::frame));
        steps.forEach(step -> step.writer().accept(step.frame()));
        return replay.frames(frame(SECONDS))
                .startTime(Instant.parse("2010-06-12T18:30:00Z").getEpochSecond())
                .title("Sample game")
                .host("Red")
                .human(RED, "Red", ReplayBuilder.TERRAN)
                .human(BLUE, "Blue", ReplayBuilder.PROTOSS)
                .mapName(SampleMap.TITLE)
                .mapSize(SIZE, SIZE)
                .tileset(Tileset.JUNGLE.id())
                .map(scenario)
                .build();
    }

    private void terran() {
        train(RED, SCV, 1, 600, 13);
        train(RED, MARINE, 138, 200, 16);
        train(RED, SIEGE_TANK, 235, 730, 38);
        train(RED, VULTURE, 290, 730, 17);
        construct(RED, SUPPLY_DEPOT, 52, 150, 255, 330, 400, 455, 505, 560, 610);
        construct(RED, BARRACKS, 84);
        construct(RED, FACTORY, 152, 320, 470, 490);
        construct(RED, ENGINEERING_BAY, 345);
        construct(RED, ARMORY, 420);
        townHall(RED, COMMAND_CENTER, 232, NATURAL);
        townHall(RED, COMMAND_CENTER, 540, THIRD);
        gas(RED, REFINERY, 98, MAIN);
        gas(RED, REFINERY, 380, NATURAL);
        place(RED, PLACE_ADD_ON, MACHINE_SHOP, 205, new Site(ADD_ON.x, ADD_ON.y));
        command(frame(240), RED, TECH, SPIDER_MINES);
        command(frame(296), RED, TECH, SIEGE_MODE);
        command(frame(365), RED, UPGRADE, ION_THRUSTERS);
        command(frame(476), RED, UPGRADE, VEHICLE_WEAPONS);
    }

    private void protoss() {
        train(BLUE, PROBE, 1, 560, 13);
        train(BLUE, DRAGOON, 165, 700, 21);
        train(BLUE, OBSERVER, 385, 470, 40);
        train(BLUE, ZEALOT, 480, 720, 15);
        construct(BLUE, PYLON, 46, 130, 195, 275, 350, 430, 495, 550);
        construct(BLUE, GATEWAY, 74, 290, 440, 452);
        construct(BLUE, CYBERNETICS_CORE, 122);
        construct(BLUE, ROBOTICS_FACILITY, 305);
        construct(BLUE, OBSERVATORY, 360);
        construct(BLUE, CITADEL_OF_ADUN, 465);
        townHall(BLUE, NEXUS, 238, NATURAL);
        townHall(BLUE, NEXUS, 410, THIRD);
        gas(BLUE, ASSIMILATOR, 94, MAIN);
        gas(BLUE, ASSIMILATOR, 395, NATURAL);
        command(frame(178), BLUE, UPGRADE, SINGULARITY_CHARGE);
        command(frame(510), BLUE, UPGRADE, LEG_ENHANCEMENTS);
    }

    /** Fills the game with the selecting and moving that make up most of a player's actions. */
    private void control(int player) {
        int frame = 10;
        while (frame < frame(SECONDS - 10)) {
            int x = 32 * (side(player, new Site(20 + frame / 400, 0)).x() - 6) + random.nextInt(384);
            int y = 32 * (20 + frame / 450) + random.nextInt(256);
            switch (random.nextInt(frame < frame(300) ? 8 : 10)) {
                case 0, 1 -> command(frame, player, SELECT, 1, random.nextInt(256), 14);
                case 2, 3, 4 -> command(frame, player, HOTKEY, random.nextInt(8) == 0 ? 0 : 1, 1 + random.nextInt(5));
                case 5, 6, 7 -> command(frame, player, RIGHT_CLICK, x, x >> 8, y, y >> 8, 0, 0, NO_UNIT, 0, 0);
                default ->
                    command(frame, player, TARGETED_ORDER, x, x >> 8, y, y >> 8, 0, 0, NO_UNIT, 0, ATTACK_MOVE, 0);
            }
            frame += 1 + random.nextInt(2 * frame(60) / PACE[player][frame / frame(60)]);
        }
    }

    private void train(int player, int unit, int from, int until, int interval) {
        for (int second = from; second < until; second += interval + random.nextInt(3)) {
            command(frame(second), player, TRAIN, unit, 0);
        }
    }

    private void construct(int player, int building, int... seconds) {
        for (int second : seconds) {
            Site wish = new Site(YARD.x + random.nextInt(10), YARD.y + random.nextInt(20));
            Rectangle tiles = freeSite(taken.get(player), Footprint.ofType(building), wish);
            taken.get(player).add(tiles);
            place(player, building, second, new Site(player == RED ? tiles.x : SIZE - tiles.x - tiles.width, tiles.y));
        }
    }

    /** Returns the free place in the yard that is nearest to the wished one. */
    private static Rectangle freeSite(List<Rectangle> taken, Footprint size, Site wish) {
        return IntStream.range(0, YARD.width * YARD.height)
                .mapToObj(i ->
                        new Rectangle(YARD.x + i % YARD.width, YARD.y + i / YARD.width, size.width(), size.height()))
                .filter(tiles -> YARD.contains(tiles) && taken.stream().noneMatch(tiles::intersects))
                .min(Comparator.comparingDouble(tiles -> tiles.getLocation().distanceSq(wish.x(), wish.y())))
                .orElseThrow();
    }

    private void townHall(int player, int building, int second, Site base) {
        place(player, building, second, new Site(side(player, base).x() - 2, base.y() - 1));
    }

    private void gas(int player, int building, int second, Site base) {
        place(
                player,
                building,
                second,
                new Site(side(player, new Site(base.x() + 1, 0)).x() - 2, base.y() - 6));
    }

    private void place(int player, int building, int second, Site corner) {
        place(player, player == RED ? PLACE_TERRAN : PLACE_PROTOSS, building, second, corner);
    }

    private void place(int player, int order, int building, int second, Site corner) {
        command(frame(second), player, BUILD, order, corner.x(), 0, corner.y(), 0, building, 0);
    }

    private void chat(int second, int speaker, String text) {
        steps.add(new Step(frame(second), frame -> replay.chat(frame, RED, speaker, text)));
    }

    private void command(int at, int player, int id, int... payload) {
        steps.add(new Step(at, frame -> replay.command(frame, player, id, payload)));
    }

    private static Site side(int player, Site site) {
        return player == RED ? site : site.mirrored();
    }

    private static int frame(int second) {
        return (second * 1000 + 41) / 42;
    }
}
