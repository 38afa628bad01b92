package io.stormbridge.parity.internal.report;

import io.stormbridge.parity.Difference;
import io.stormbridge.parity.Finding;
import io.stormbridge.parity.KnownFault;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Groups an archive's differences into findings. The differences that one known fault explains are one finding. The
 * root cause of an unexplained difference is not known, so it is inferred from what depends on what: everything depends
 * on the header, names depend on {@code (listfile)}, times depend on {@code (attributes)}, and an entry's content
 * depends on its row in the tables.
 */
public final class RootCauses {
    private static final String LISTFILE = "(listfile)";
    private static final String ATTRIBUTES = "(attributes)";

    /** If one of these differs, the engines are not looking at the same tables. */
    private static final Set<String> HEADER_FIELDS =
            Set.of("open", "info.headerOffset", "info.formatVersion", "info.sectorSize", "info.maxFileCount");

    private static final Set<String> NAME_FIELDS = Set.of("entry.name", "entry.named", "find.name", "find.named");
    private static final Set<String> ATTRIBUTE_FIELDS = Set.of("entry.time", "find.time", "verify", "info.malformed");

    /** Each entry's first difference. Tables are compared before content, so it is the nearest to the cause. */
    private final Map<String, Difference> firstOfEntry = new HashMap<>();

    /** The first difference in each field. */
    private final Map<String, Difference> firstOfField = new HashMap<>();

    private final Optional<Difference> header;
    private final Optional<Difference> listfile;
    private final Optional<Difference> attributes;

    private RootCauses(List<Difference> differences) {
        for (Difference difference : differences) {
            entryOf(difference).ifPresent(entry -> firstOfEntry.putIfAbsent(entry, difference));
            firstOfField.putIfAbsent(difference.field(), difference);
        }
        header = differences.stream()
                .filter(each -> HEADER_FIELDS.contains(each.field()))
                .findFirst();
        listfile = firstRead(differences, LISTFILE);
        attributes = firstRead(differences, ATTRIBUTES);
    }

    /** Returns findings that together hold each difference once. The unexplained findings come first. */
    public static List<Finding> of(List<Difference> differences) {
        List<Difference> unexplained = new ArrayList<>();
        Map<KnownFault, List<Difference>> explained = new EnumMap<>(KnownFault.class);
        for (Difference difference : differences) {
            difference
                    .knownFault()
                    .map(fault -> explained.computeIfAbsent(fault, unused -> new ArrayList<>()))
                    .orElse(unexplained)
                    .add(difference);
        }
        List<Finding> findings = new ArrayList<>();
        RootCauses inferred = new RootCauses(unexplained);
        Map<Difference, List<Difference>> byCause = unexplained.stream()
                .collect(Collectors.groupingBy(inferred::causeOf, LinkedHashMap::new, Collectors.toList()));
        byCause.forEach((cause, group) -> findings.add(finding(cause, group)));
        for (List<Difference> group : explained.values()) {
            RootCauses known = new RootCauses(group);
            Difference cause = known.header
                    .or(() -> known.listfile)
                    .or(() -> known.attributes)
                    .orElse(group.get(0));
            findings.add(finding(cause, group));
        }
        return List.copyOf(findings);
    }

    private static Finding finding(Difference cause, List<Difference> group) {
        List<Difference> consequences = new ArrayList<>(group);
        consequences.remove(cause);
        return new Finding(cause, consequences);
    }

    private Difference causeOf(Difference difference) {
        return header.orElseGet(() -> {
            // No cause leads back to one of its own consequences, so this walk ends.
            Difference cause = difference;
            for (Difference next = parentOf(cause); !next.equals(cause); next = parentOf(cause)) {
                cause = next;
            }
            return cause;
        });
    }

    /** Returns the difference that this one follows from, or the same difference if there is none. */
    private Difference parentOf(Difference difference) {
        String field = difference.field();
        if (listfile.filter(difference::equals)
                .or(() -> attributes.filter(difference::equals))
                .isPresent()) {
            return difference;
        } else if (listfile.isPresent() && NAME_FIELDS.contains(field)) {
            return listfile.get();
        } else if (attributes.isPresent() && ATTRIBUTE_FIELDS.contains(field)) {
            return attributes.get();
        } else if (field.equals("info.fileCount")) {
            return firstOfField.getOrDefault("listing", difference);
        }
        Difference first = entryOf(difference).map(firstOfEntry::get).orElse(difference);
        // A field of the tables that is wrong for many entries is one mistake.
        boolean ofTables = field.startsWith("entry.") || field.startsWith("listing");
        return first.equals(difference) && ofTables ? firstOfField.getOrDefault(field, difference) : first;
    }

    /** Each name is looked up in several spellings, which all mean the same entry. */
    private static Optional<String> entryOf(Difference difference) {
        return difference.entry().map(name -> name.toUpperCase(Locale.ROOT).replace('/', '\\'));
    }

    private static Optional<Difference> firstRead(List<Difference> differences, String name) {
        return differences.stream()
                .filter(each -> each.entry().filter(name::equals).isPresent()
                        && each.field().startsWith("read"))
                .findFirst();
    }
}
