package io.stormbridge.chk;

/**
 * An area that triggers refer to.
 *
 * @param number what triggers call it: 1 to 255, or to 64 before Brood War
 * @param name what editors call it
 * @param area where it lies
 * @param excludedElevations 1, 2 and 4 leave out low, middle and high ground; 8, 16 and 32 the air above them
 */
public record Location(int number, String name, Area area, int excludedElevations) {
    /** The number of the location that covers the whole map; {@link Scenario#anywhere()} returns that location. */
    public static final int ANYWHERE = 64;
}
