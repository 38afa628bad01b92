package io.stormbridge.parity;

import io.stormbridge.mpq.MpqEntry;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A difference with the facts that a {@link KnownFault} is judged by.
 *
 * @param failures how each engine failed, if it did
 * @param content the bytes that differ, if content does
 */
record Mismatch(
        Place place,
        String field,
        Both<String> values,
        Both<Optional<Failure>> failures,
        @Nullable Content content) {
    /** The value of an engine that did not fail where the other did. */
    static final String OK = "ok";

    /** What was being compared: the archive, or a name with the entry that each engine has for it. */
    record Place(Optional<String> name, Both<Optional<MpqEntry>> entries) {
        static final Place ARCHIVE = new Place(Optional.empty(), Both.same(Optional.empty()));

        static Place named(String name) {
            return new Place(Optional.of(name), ARCHIVE.entries());
        }

        static Place of(String name, Both<MpqEntry> entries) {
            return new Place(Optional.of(name), entries.map(Optional::of));
        }
    }

    /** A piece of an entry from each engine: where it starts in the entry, and where in it they first differ. */
    record Content(Both<byte[]> bytes, long start, int index) {
        long firstByte() {
            return start + index;
        }
    }

    static Mismatch of(Place place, String field, Both<String> values) {
        return new Mismatch(place, field, values, Both.same(Optional.empty()), null);
    }

    /** Compares the kinds of error. A crash or a hang is a finding even when both engines have it. */
    static Optional<Mismatch> ofFailures(Place place, String field, Both<Optional<Failure>> failures) {
        if (failures.map(failure -> failure.map(Failure::kind)).agree()
                && !failures.either(failure -> failure.filter(Failure::isFatal).isPresent())) {
            return Optional.empty();
        }
        Both<String> values =
                failures.map(failure -> failure.map(Failure::toString).orElse(OK));
        return Optional.of(new Mismatch(place, field, values, failures, null));
    }

    /** Compares pieces of content that start at the same place in an entry. */
    static Optional<Mismatch> ofContent(Place place, String field, Both<Bytes> pieces, long start) {
        Both<byte[]> arrays = pieces.map(Bytes::array);
        int index = Arrays.mismatch(arrays.java(), arrays.stormlib());
        // Engines buffer differently, so one may deliver less than the other before the same damage stops both.
        if (index < 0 || pieces.either(piece -> piece.failure() != null && piece.array().length == index)) {
            return Optional.empty();
        }
        Both<String> values = arrays.map(array -> index < array.length ? "0x%02X".formatted(array[index]) : "the end");
        Content content = new Content(arrays, start, index);
        return Optional.of(new Mismatch(place, field + ".content", values, Both.same(Optional.empty()), content));
    }
}
