package io.stormbridge.render.internal.data;

/**
 * Everything that decides how a unit or sprite looks, apart from its position. Objects with equal looks share one
 * cached image.
 *
 * @param isUnit whether {@code id} is a row of units.dat rather than of sprites.dat
 * @param wear how far a mineral field is mined out, from 0 to 3
 * @param color one of {@link TeamColors}
 */
public record ObjectLook(boolean isUnit, int id, int wear, int color) {
    public static final int GEYSER = 188;
    public static final int START_LOCATION = 214;

    /** The amount of a mineral field that the map gives none. */
    public static final int UNMINED = 1500;

    /** Hatchery, Command Center and Nexus, by race. */
    private static final int[] MAIN_BUILDINGS = {131, 106, 154};

    private static final int FIRST_MINERAL = 176;
    private static final int LAST_MINERAL = 178;
    private static final int MINERALS_PER_FRAME = 250;
    private static final int MOST_WEAR = 3;

    /** Describes a unit; the amount matters only to a mineral field. */
    public static ObjectLook unit(int id, long amount, int color) {
        int wear = isMineral(id) ? MOST_WEAR - (int) Math.min(amount / MINERALS_PER_FRAME, MOST_WEAR) : 0;
        return new ObjectLook(true, id, wear, color);
    }

    /** Describes the mark of a start location. */
    public static ObjectLook start(int color) {
        return unit(START_LOCATION, 0, color);
    }

    /** Describes the building that a race starts with; for an unknown race, the mark of a start location. */
    public static ObjectLook mainBuilding(int race, int color) {
        return race >= 0 && race < MAIN_BUILDINGS.length ? unit(MAIN_BUILDINGS[race], 0, color) : start(color);
    }

    /** Describes a doodad's sprite. */
    public static ObjectLook sprite(int id, int color) {
        return new ObjectLook(false, id, 0, color);
    }

    private static boolean isMineral(int id) {
        return id >= FIRST_MINERAL && id <= LAST_MINERAL;
    }

    public boolean isMineral() {
        return isUnit && isMineral(id);
    }

    public boolean isGeyser() {
        return isUnit && id == GEYSER;
    }

    public boolean isResource() {
        return isMineral() || isGeyser();
    }

    public boolean isStart() {
        return isUnit && id == START_LOCATION;
    }
}
