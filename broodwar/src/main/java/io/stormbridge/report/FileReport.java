package io.stormbridge.report;

import io.stormbridge.chk.BroodWarException.Reason;
import org.jspecify.annotations.Nullable;

/**
 * The report on one file: its name, hash and kind, and either what it contains or why it could not be read. A file is
 * called sound if it was read without an error. Get a report from {@link Extraction#report}.
 *
 * @param file its name
 * @param bytes its size; null if it could not be read
 * @param sha256 of its content, in lower-case hexadecimal; null if it could not be read
 * @param kind null if it is of no known kind
 * @param replay for a sound replay
 * @param map for a sound map, bare scenario or replay
 * @param archive for a sound archive that is no map
 * @param error one line that names the file and the cause; null for a sound file
 * @param reason the kind of error; null for a sound file
 */
public record FileReport(
        String file,
        @Nullable Long bytes,
        @Nullable String sha256,
        @Nullable FileKind kind,
        @Nullable ReplayReport replay,
        @Nullable MapReport map,
        @Nullable ArchiveReport archive,
        @Nullable String error,
        @Nullable Reason reason) {}
