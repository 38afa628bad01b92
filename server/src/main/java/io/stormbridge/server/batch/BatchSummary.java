package io.stormbridge.server.batch;

/**
 * The counts of what a folder of results holds after a run.
 *
 * @param replays the records of replays that were read without an error
 * @param maps the records of such maps and bare scenarios
 * @param archives the records of such archives that are not maps
 * @param errors the records with an error
 * @param earlier how many of all these records an earlier run wrote
 * @param pictures the pictures that this run drew
 * @param scenarios the scenarios that this run extracted
 */
public record BatchSummary(
        long replays, long maps, long archives, long errors, long earlier, long pictures, long scenarios) {
    public long records() {
        return replays + maps + archives + errors;
    }
}
