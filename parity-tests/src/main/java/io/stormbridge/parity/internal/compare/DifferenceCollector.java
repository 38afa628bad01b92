package io.stormbridge.parity.internal.compare;

import io.stormbridge.parity.Difference;
import io.stormbridge.parity.KnownFault;
import io.stormbridge.parity.internal.fault.Mismatch;
import io.stormbridge.parity.internal.fault.Mismatch.Place;
import io.stormbridge.parity.internal.fault.TableFaultRules;
import io.stormbridge.parity.internal.worker.EngineFailure;
import io.stormbridge.parity.internal.worker.EngineReply;
import io.stormbridge.parity.internal.worker.PerEngine;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Collects the differences found in one archive, each with the known fault of StormLib that explains it, if there is
 * one.
 */
final class DifferenceCollector {
    private final String archive;
    private final List<Difference> differences = new ArrayList<>();

    private @Nullable TableFaultRules rules;

    DifferenceCollector(String archive) {
        this.archive = archive;
    }

    List<Difference> differences() {
        return differences;
    }

    /** Returns the same difference, put down to this fault. */
    static Difference explained(Difference d, KnownFault fault) {
        return new Difference(
                d.archive(), d.entry(), d.field(), d.java(), d.stormlib(), d.firstByte(), Optional.of(fault));
    }

    /** The tables can be found only once the archive is open. */
    void explainBy(TableFaultRules rules) {
        this.rules = rules;
    }

    void add(Mismatch mismatch) throws IOException {
        add(mismatch, rules == null ? Optional.empty() : rules.explain(mismatch));
    }

    void add(Mismatch mismatch, Optional<KnownFault> knownFault) {
        Mismatch.Content content = mismatch.content();
        differences.add(new Difference(
                archive,
                mismatch.place().name(),
                mismatch.field(),
                mismatch.values().java(),
                mismatch.values().stormlib(),
                content == null ? OptionalLong.empty() : OptionalLong.of(content.firstByte()),
                knownFault));
    }

    <T> void compare(Place place, String prefix, ComparedFields<T> fields, PerEngine<T> records) throws IOException {
        for (Map.Entry<String, PerEngine<String>> field :
                fields.differing(records).entrySet()) {
            add(Mismatch.of(place, prefix + "." + field.getKey(), field.getValue()));
        }
    }

    /** Returns both values if there are two, and otherwise compares the kinds of error. */
    <A> Optional<PerEngine<A>> values(Place place, String field, PerEngine<EngineReply<A>> answers) {
        PerEngine<Optional<EngineFailure>> failures = answers.map(answer -> Optional.ofNullable(answer.failure()));
        Mismatch.ofFailures(place, field, failures).ifPresent(mismatch -> add(mismatch, Optional.empty()));
        return failures.either(Optional::isPresent) ? Optional.empty() : Optional.of(answers.map(EngineReply::get));
    }
}
