package io.stormbridge.chk.internal.edit;

import io.stormbridge.broodwar.internal.AsciiText;
import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.EditRefusedException;
import io.stormbridge.chk.internal.section.SectionName;
import io.stormbridge.chk.internal.section.SectionWriter;
import io.stormbridge.chk.internal.section.UnsignedFields;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;

/**
 * One edit of a scenario in progress. Callers change copies of sections, and {@link #finish} writes the changed ones
 * into a new scenario.
 *
 * <p>Sections refer to text by its number in the string table. New text gets its number only in {@code finish}, when it
 * is known which numbers the edit has freed. A parameter called {@code place}, here and throughout the package, is the
 * path that an error names, such as {@code forces[1].name}.
 */
public final class ScenarioEdit {
    private record Reference(ByteBuffer data, int at, int width, String text, String place) {}

    private final MergedSections old;
    private final Map<SectionName, ByteBuffer> sections = new EnumMap<>(SectionName.class);
    private final Map<SectionName, ByteBuffer> originals = new EnumMap<>(SectionName.class);
    private final List<Reference> references = new ArrayList<>();

    public ScenarioEdit(MergedSections old) {
        this.old = old;
    }

    MergedSections old() {
        return old;
    }

    /** Returns a copy of a section to change. It is written only if it does change. */
    public ByteBuffer section(SectionName name) {
        return sections.containsKey(name) ? sections.get(name) : section(name, old.data(name));
    }

    /** Does the same, from the content that stands for the section. */
    ByteBuffer section(SectionName name, ByteBuffer content) {
        originals.putIfAbsent(name, content);
        return sections.computeIfAbsent(name, absent -> UnsignedFields.copy(content, content.limit()));
    }

    /** Returns zeros to fill with all the records of a list. */
    ByteBuffer records(SectionName name, int count, String place) {
        UnsignedFields.requireAtMost(count, old.options().maxUnpackedBytes() / name.size(), place);
        ByteBuffer data = UnsignedFields.allocate(count * name.size());
        originals.put(name, old.data(name));
        sections.put(name, data);
        return data;
    }

    /** Makes a field of a section refer to this text. A field that already refers to it keeps its string number. */
    public void text(ByteBuffer data, int at, int width, String text, String place) {
        if (text.indexOf('\0') >= 0) {
            throw new EditRefusedException(place, "text cannot hold a zero character");
        }
        if (!old.text(data, at, width).equals(text)) {
            if (text.codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE)) {
                throw new EditRefusedException(place, "text cannot hold half of a surrogate pair");
            }
            UnsignedFields.put(data, at, width, 0, place);
            if (!text.isEmpty()) {
                references.add(new Reference(data, at, width, text, place));
            }
        }
    }

    public MergedSections finish() {
        if (references.isEmpty()) {
            return parse(withSections());
        }
        SortedSet<Integer> usedBefore = StringReferences.in(old, old::data);
        List<Reference> unmet = reuse(usedBefore);
        if (unmet.isEmpty()) {
            return parse(withSections());
        }
        SortedSet<Integer> kept =
                StringReferences.in(old, name -> sections.containsKey(name) ? sections.get(name) : old.data(name));
        StringTableWriter strings = new StringTableWriter(old, usedBefore, kept);
        Map<String, Integer> numbers = new LinkedHashMap<>();
        for (Reference reference : unmet) {
            assign(reference, numbers.computeIfAbsent(reference.text(), text -> strings.nextNumber(reference.place())));
        }
        return withNewText(strings, numbers, kept, unmet);
    }

    /** Points fields at equal strings, which keeps even bytes that no charset decodes. Returns the other fields. */
    private List<Reference> reuse(SortedSet<Integer> used) {
        Map<String, Integer> known = new LinkedHashMap<>();
        used.forEach(number -> known.putIfAbsent(old.text(number), number));
        List<Reference> unmet = new ArrayList<>();
        for (Reference reference : references) {
            Integer number = known.get(reference.text());
            if (number != null && number <= UnsignedFields.max(reference.width())) {
                assign(reference, number);
            } else {
                unmet.add(reference);
            }
        }
        return unmet;
    }

    private static void assign(Reference reference, int number) {
        if (number > UnsignedFields.max(reference.width())) {
            throw new EditRefusedException(reference.place(), "the map has no string number left that fits here");
        }
        UnsignedFields.put(reference.data(), reference.at(), reference.width(), number, reference.place());
    }

    /**
     * Stores the new text. A map does not record its encoding, so each charset is tried until both the old and the new
     * text decode correctly.
     */
    private MergedSections withNewText(
            StringTableWriter strings, Map<String, Integer> numbers, SortedSet<Integer> kept, List<Reference> unmet) {
        byte[] bytes = withSections();
        for (EditedMapEncoding.Storage storage : old.mapText().storages()) {
            Map<Integer, byte[]> added = new TreeMap<>();
            numbers.forEach((text, number) -> added.put(number, text.getBytes(storage.charset())));
            boolean ascii = added.values().stream().allMatch(AsciiText::covers);
            MergedSections edited = parse(strings.write(
                    bytes, added, storage.marked() && !ascii, unmet.get(0).place()));
            if (numbers.entrySet().stream()
                            .allMatch(entry -> edited.text(entry.getValue()).equals(entry.getKey()))
                    && (ascii || kept.stream().allMatch(number -> survives(number, edited)))) {
                return edited;
            }
        }
        Optional<Reference> foreign = unmet.stream()
                .filter(each -> each.text().chars().anyMatch(c -> c >= 0x80))
                .findFirst();
        throw new EditRefusedException(
                foreign.orElse(unmet.get(0)).place(),
                "this text cannot be stored beside the map's other text, which is in "
                        + old.chk().encoding().name());
    }

    private boolean survives(int number, MergedSections edited) {
        String text = old.text(number);
        return text.indexOf('\uFFFD') >= 0 || text.equals(edited.text(number));
    }

    private byte[] withSections() {
        byte[] bytes = old.bytes();
        for (Map.Entry<SectionName, ByteBuffer> section : sections.entrySet()) {
            if (!section.getValue().equals(originals.get(section.getKey()))) {
                bytes = SectionWriter.replace(bytes, section.getKey(), section.getValue(), old.options());
            }
        }
        return bytes;
    }

    private MergedSections parse(byte[] bytes) {
        try {
            return bytes == old.bytes()
                    ? old
                    : MergedSections.parse(bytes, old.options(), old.mapText().imposed());
        } catch (BroodWarException e) {
            throw new EditRefusedException("scenario", e.detail());
        }
    }
}
