package io.stormbridge.chk.internal.edit;

import io.stormbridge.chk.EditRefusedException;
import io.stormbridge.chk.internal.section.SectionName;
import io.stormbridge.chk.internal.section.SectionWriter;
import io.stormbridge.chk.internal.section.UnsignedFields;
import io.stormbridge.chk.internal.text.StringTable;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Adds strings to a scenario's table. Every string that is still in use keeps its number and its bytes. */
final class StringTableWriter {
    private static final String EUD =
            "the map's EUD triggers may rely on where its strings lie, and there is no room for new text without moving them";

    private final MergedSections old;
    private final StringTable table;
    private final Set<Integer> usedBefore;
    private final Set<Integer> kept;
    private final boolean pinned;
    private final long firstText;
    private int lastNumber;

    StringTableWriter(MergedSections old, Set<Integer> usedBefore, Set<Integer> kept) {
        this.old = old;
        this.table = old.strings();
        this.usedBefore = usedBefore;
        this.kept = kept;
        // EUD maps keep code in the table, and reach it by address.
        this.pinned = TriggerSections.reachMemory(old);
        this.firstText = usedBefore.stream()
                .filter(number -> !table.isEmpty(number))
                .mapToLong(table::offset)
                .min()
                .orElse(table.sizeInBytes());
    }

    /** Returns the lowest number that can take new text. */
    int nextNumber(String place) {
        do {
            lastNumber++;
            if (pinned && lastNumber > table.count()) {
                throw new EditRefusedException(place, EUD);
            }
        } while (!isFree(lastNumber));
        return lastNumber;
    }

    private boolean isFree(int number) {
        if (kept.contains(number)) {
            return false;
        }
        return usedBefore.contains(number)
                || (pinned
                        ? table.isEmpty(number) && hasOwnOffset(number)
                        : table.isEmpty(number) || !hasOwnOffset(table.count()));
    }

    /** Protectors claim more strings than there are, so that the last offsets are really text. */
    private boolean hasOwnOffset(int number) {
        return (number + 1L) * table.fieldBytes() <= firstText;
    }

    /**
     * Returns the scenario with these strings. Unused ones go only when the table is full, or is mostly junk.
     *
     * @param markUtf8 whether to mark the table as holding UTF-8; a table that has the mark keeps it anyway
     */
    byte[] write(byte[] scenario, Map<Integer, byte[]> added, boolean markUtf8, String place) {
        UnaryOperator<ByteBuffer> finish = markUtf8 || table.hasUtf8Mark() ? StringTable::withUtf8Mark : same -> same;
        int width = table.fieldBytes();
        IntPredicate all = number -> kept.contains(number) || !usedBefore.contains(number);
        Optional<ByteBuffer> data = pinned
                ? appended(added)
                : (hasOwnOffset(table.count()) ? rebuilt(added, all, width) : Optional.<ByteBuffer>empty())
                        .or(() -> rebuilt(added, kept::contains, width))
                        .or(() -> appended(added));
        if (data.isPresent()) {
            SectionName name = width == Short.BYTES ? SectionName.STR : SectionName.STRX;
            return SectionWriter.replace(scenario, name, finish.apply(data.get()), old.options());
        }
        if (pinned) {
            throw new EditRefusedException(place, EUD);
        }
        if (!old.isRemastered()) {
            throw new EditRefusedException(
                    place,
                    "the map's text would pass 64 KiB, which needs a Remastered version (206, or 64 for a hybrid)");
        }
        ByteBuffer wide = rebuilt(added, kept::contains, Integer.BYTES)
                .orElseThrow(() -> new EditRefusedException(place, "the map's text would pass maxUnpackedBytes"));
        byte[] widened = SectionWriter.replace(scenario, SectionName.STRX, finish.apply(wide), old.options());
        return SectionWriter.replace(widened, SectionName.STR, null, old.options());
    }

    private Optional<ByteBuffer> rebuilt(Map<Integer, byte[]> added, IntPredicate keep, int width) {
        int count = table.count();
        while (count > 0 && !keep.test(count)) {
            count--;
        }
        count = Math.max(count, lastNumber);
        int start = (count + 1) * width;
        long room = Math.min(UnsignedFields.max(width), old.options().maxUnpackedBytes());
        ByteBuffer offsets = UnsignedFields.allocate(start);
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        Map<ByteBuffer, Integer> written = new HashMap<>();
        long read = 0;
        for (int number = 1; number <= count; number++) {
            byte[] string = added.getOrDefault(number, keep.test(number) ? table.get(number) : new byte[0]);
            int offset = written.computeIfAbsent(ByteBuffer.wrap(string), absent -> start + append(text, string));
            read += string.length;
            if (offset > room || read > old.options().maxUnpackedBytes()) {
                return Optional.empty();
            }
            UnsignedFields.put(offsets, number * width, width, offset, "strings");
        }
        UnsignedFields.put(offsets, 0, width, count, "strings");
        return Optional.of(UnsignedFields.copy(offsets, start + text.size()).put(start, text.toByteArray()));
    }

    /** Moves nothing: the text goes to the end, and only its offsets change. */
    private Optional<ByteBuffer> appended(Map<Integer, byte[]> added) {
        int width = table.fieldBytes();
        int start = table.sizeInBytes();
        ByteBuffer data = UnsignedFields.copy(table.data(), start);
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        // The last string may lack its terminator.
        text.write(0);
        for (Map.Entry<Integer, byte[]> string : added.entrySet()) {
            long offset = (long) start + append(text, string.getValue());
            if (string.getKey() > table.count() || offset > UnsignedFields.max(width)) {
                return Optional.empty();
            }
            UnsignedFields.put(data, string.getKey() * width, width, offset, "strings");
        }
        ByteBuffer longer = UnsignedFields.copy(data, start + text.size()).put(start, text.toByteArray());
        StringTable result = new StringTable(longer, width);
        boolean sound = Stream.concat(kept.stream(), added.keySet().stream())
                .allMatch(number -> Arrays.equals(result.get(number), added.getOrDefault(number, table.get(number))));
        return sound ? Optional.of(longer) : Optional.empty();
    }

    private static int append(ByteArrayOutputStream text, byte[] string) {
        int at = text.size();
        text.writeBytes(string);
        text.write(0);
        return at;
    }
}
