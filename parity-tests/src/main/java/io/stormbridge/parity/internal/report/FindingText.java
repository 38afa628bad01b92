package io.stormbridge.parity.internal.report;

import io.stormbridge.internal.SafeMessages;
import io.stormbridge.parity.Difference;
import io.stormbridge.parity.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a {@link Finding} as a few lines of text. */
public final class FindingText {
    private static final int CONSEQUENCES_SHOWN = 3;

    private FindingText() {}

    /** Returns the cause, then the verdict, then the first consequences. */
    public static List<String> lines(Finding finding) {
        List<String> lines = new ArrayList<>();
        lines.add(finding.cause().toString());
        lines.add(finding.knownFault()
                .map(fault -> "  explained by %s, a known fault of StormLib".formatted(fault.id()))
                .orElse("  UNEXPLAINED"));
        List<Difference> consequences = finding.consequences();
        if (!consequences.isEmpty()) {
            lines.add("  " + summarizeConsequences(finding) + ":");
            consequences.stream().limit(CONSEQUENCES_SHOWN).forEach(each -> lines.add("    " + withoutArchive(each)));
        }
        if (consequences.size() > CONSEQUENCES_SHOWN) {
            lines.add("    and " + (consequences.size() - CONSEQUENCES_SHOWN) + " more");
        }
        return lines;
    }

    /** Counts the consequences and names their fields, as in {@code 790 consequences in entry.name, entry.named}. */
    static String summarizeConsequences(Finding finding) {
        int count = finding.consequences().size();
        return finding.consequences().stream()
                .map(Difference::field)
                .distinct()
                .collect(Collectors.joining(", ", count + (count == 1 ? " consequence in " : " consequences in "), ""));
    }

    /** Returns a difference as one line that is safe to print, without the archive's name. */
    public static String withoutArchive(Difference difference) {
        String place = difference.entry().map(name -> name + ": ").orElse("") + difference.field();
        String at = difference.firstByte().isPresent()
                ? " at byte " + difference.firstByte().getAsLong()
                : "";
        return SafeMessages.printable(
                "%s%s: java %s; stormlib %s".formatted(place, at, difference.java(), difference.stormlib()));
    }
}
