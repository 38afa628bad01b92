package io.stormbridge.benchmarks.workload;

import io.stormbridge.benchmarks.harness.CheckedPair;
import io.stormbridge.benchmarks.harness.ComparedSide;
import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.Chk;
import io.stormbridge.fixture.GroundBuilder;
import io.stormbridge.terrain.Terrain;
import java.util.List;

/** Times the terrain of mazes with eight starts, in which the ways between the starts cover nearly the whole map. */
public final class TerrainWorkload {
    private static final int STARTS = 8;
    private static final int PAIRS = STARTS * (STARTS - 1) / 2;

    /** A corridor and its wall take this many rows of tiles, and a corridor is one fewer wide. */
    private static final int PITCH = 4;

    private TerrainWorkload() {}

    /** The other side has the same area in four smaller mazes, so a ratio of 1 means that time follows area. */
    public static CheckedPair againstSmallerMazes() throws BroodWarException {
        byte[] large = maze(256);
        byte[] small = maze(128);
        for (byte[] maze : List.of(large, small)) {
            CheckedPair.requireAgreement(
                    "a maze", terrain(maze).startDistances().size(), PAIRS);
        }
        return new CheckedPair(
                ComparedSide.timed(1, () -> terrain(large)),
                ComparedSide.timed(1, () -> List.of(terrain(small), terrain(small), terrain(small), terrain(small))));
    }

    /** A map remembers its terrain, so each run parses the scenario anew. */
    private static Terrain terrain(byte[] scenario) throws BroodWarException {
        return Terrain.of(Chk.parse(scenario));
    }

    private static byte[] maze(int side) {
        GroundBuilder maze = new GroundBuilder(side, side);
        int gap = PITCH - 1;
        for (int wall = 0; wall < side / PITCH - 2; wall++) {
            maze.paint(wall % 2 * gap, wall * PITCH + gap, side - gap, 1, GroundBuilder.WATER);
        }
        for (int player = 0; player < STARTS; player++) {
            maze.start(player, (player + 1) * 2 * PITCH, player % 2 * (side - 2 * PITCH));
        }
        return maze.chk.build();
    }
}
