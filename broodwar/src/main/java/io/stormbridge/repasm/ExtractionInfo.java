package io.stormbridge.repasm;

import java.nio.file.Path;

/**
 * A map that was taken out of a replay.
 *
 * @param file where it was written
 */
public record ExtractionInfo(Path file) {}
