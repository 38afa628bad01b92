package io.stormbridge.server.batch;

/**
 * What a folder of results holds after a run.
 *
 * @param replays the records of sound replays
 * @param maps those of sound maps and bare scenarios
 * @param archives those of other sound archives
 * @param errors those with an error
 * @param earlier how many of all these an earlier run wrote
 * @param pictures the pictures that this run drew
 * @param scenarios the scenarios that this run extracted
 */
public record BatchSummary(
        long replays, long maps, long archives, long errors, long earlier, long pictures, long scenarios) {
    public long records() {
        return replays + maps + archives + errors;
    }
}
