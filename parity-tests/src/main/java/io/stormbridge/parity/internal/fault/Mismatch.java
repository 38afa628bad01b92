package io.stormbridge.parity.internal.fault;

import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.parity.KnownFault;
import io.stormbridge.parity.internal.worker.ContentBytes;
import io.stormbridge.parity.internal.worker.EngineFailure;
import io.stormbridge.parity.internal.worker.PerEngine;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A difference between the engines, together with the details that are needed to decide whether a {@link KnownFault}
 * explains it.
 *
 * @param failures how each engine failed, if it did
 * @param content the bytes that differ, if content does
 */
public record Mismatch(
        Place place,
        String field,
        PerEngine<String> values,
        PerEngine<Optional<EngineFailure>> failures,
        @Nullable Content content) {
    /** The value of an engine that did not fail where the other did. */
    public static final String OK = "ok";

    /** What was being compared: the archive, or a name with the entry that each engine has for it. */
    public record Place(Optional<String> name, PerEngine<Optional<MpqEntry>> entries) {
        public static final Place ARCHIVE = new Place(Optional.empty(), PerEngine.same(Optional.empty()));

        public static Place named(String name) {
            return new Place(Optional.of(name), ARCHIVE.entries());
        }

        public static Place of(String name, PerEngine<MpqEntry> entries) {
            return new Place(Optional.of(name), entries.map(Optional::of));
        }
    }

    /** A piece of an entry from each engine: where it starts in the entry, and where in it they first differ. */
    public record Content(PerEngine<byte[]> bytes, long start, int index) {
        public long firstByte() {
            return start + index;
        }
    }

    public static Mismatch of(Place place, String field, PerEngine<String> values) {
        return new Mismatch(place, field, values, PerEngine.same(Optional.empty()), null);
    }

    /** Compares the kinds of error. A crash or a hang is a finding even when both engines have it. */
    public static Optional<Mismatch> ofFailures(
            Place place, String field, PerEngine<Optional<EngineFailure>> failures) {
        if (failures.map(failure -> failure.map(EngineFailure::kind)).agree()
                && !failures.either(
                        failure -> failure.filter(EngineFailure::isFatal).isPresent())) {
            return Optional.empty();
        }
        PerEngine<String> values =
                failures.map(failure -> failure.map(EngineFailure::toString).orElse(OK));
        return Optional.of(new Mismatch(place, field, values, failures, null));
    }

    /** Compares pieces of content that start at the same place in an entry. */
    public static Optional<Mismatch> ofContent(Place place, String field, PerEngine<ContentBytes> pieces, long start) {
        PerEngine<byte[]> arrays = pieces.map(ContentBytes::array);
        int index = Arrays.mismatch(arrays.java(), arrays.stormlib());
        // Engines buffer differently, so one may deliver less than the other before the same damage stops both.
        if (index < 0 || pieces.either(piece -> piece.failure() != null && piece.array().length == index)) {
            return Optional.empty();
        }
        PerEngine<String> values =
                arrays.map(array -> index < array.length ? "0x%02X".formatted(array[index]) : "the end");
        Content content = new Content(arrays, start, index);
        return Optional.of(new Mismatch(place, field + ".content", values, PerEngine.same(Optional.empty()), content));
    }
}
