package io.stormbridge.chk.internal.section;

import io.stormbridge.internal.LittleEndian;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds the sections of a scenario. Each section has a four-byte name, a size, and then its data. Map protectors, which
 * are tools that keep editors from opening a map, repeat sections and give them negative sizes so that they overlap.
 * This class follows the headers as the game does.
 *
 * <p>The game merges repeated sections in one of three ways, depending on the name: {@link #last}, {@link #appended} or
 * {@link #overlaid}. Building the index reads only the headers. The buffers that it returns are little-endian, and
 * share the scenario's bytes where they can.
 */
public final class SectionIndex {
    /** The size of a section's name and size fields. */
    public static final int HEADER_BYTES = 8;

    private static final int SIZE_FIELD = 4;

    private final byte[] bytes;
    private final int[] headers;
    private final boolean complete;

    private SectionIndex(byte[] bytes, int[] headers, boolean complete) {
        this.bytes = bytes;
        this.headers = headers;
        this.complete = complete;
    }

    /** Follows the headers until the bytes end, a header comes up again, or there are more than {@code limit}. */
    public static SectionIndex walk(byte[] bytes, int limit) {
        int[] headers = new int[64];
        int count = 0;
        BitSet visited = null;
        long position = 0;
        while (position <= bytes.length - HEADER_BYTES) {
            int at = (int) position;
            if (visited != null) {
                if (visited.get(at)) {
                    break;
                }
                visited.set(at);
            }
            // Megabytes of zero padding read as nameless empty sections, which are not worth keeping or counting.
            if (LittleEndian.i64(bytes, at) == 0) {
                position += HEADER_BYTES;
                continue;
            }
            if (count == limit) {
                return new SectionIndex(bytes, Arrays.copyOf(headers, count), false);
            }
            if (count == headers.length) {
                headers = Arrays.copyOf(headers, 2 * count);
            }
            headers[count++] = at;
            position = next(bytes, at);
            if (position <= at && visited == null) {
                visited = headersUpTo(bytes, at);
            }
        }
        return new SectionIndex(bytes, Arrays.copyOf(headers, count), true);
    }

    /** Protectors stack sections with negative sizes. Remastered ignores a jump to before the first byte. */
    private static long next(byte[] bytes, int header) {
        long data = (long) header + HEADER_BYTES;
        long next = data + LittleEndian.i32(bytes, header + SIZE_FIELD);
        return next < 0 ? data : next;
    }

    /** Only a backward jump can start a loop, so the headers seen so far are marked when the first one comes. */
    private static BitSet headersUpTo(byte[] bytes, int last) {
        BitSet visited = new BitSet(last + 1);
        for (long at = 0; at < last; at = next(bytes, (int) at)) {
            visited.set((int) at);
        }
        visited.set(last);
        return visited;
    }

    /** Tells whether the walk ended within its limit. */
    public boolean complete() {
        return complete;
    }

    /** Returns how many sections were found. */
    public int count() {
        return headers.length;
    }

    /** Returns where the header of a section lies. */
    public int header(int index) {
        return headers[index];
    }

    /** Returns the size that the header at this offset claims. */
    public int declaredSize(int header) {
        return LittleEndian.i32(bytes, header + SIZE_FIELD);
    }

    /** Returns how many bytes of data the header at this offset really has. */
    public int length(int header) {
        return Math.max(0, Math.min(declaredSize(header), bytes.length - header - HEADER_BYTES));
    }

    /** Tells whether the last section claims more bytes than are left. */
    public boolean endsEarly() {
        return count() > 0 && declaredSize(header(count() - 1)) > length(header(count() - 1));
    }

    /** Tells whether the bytes look like a scenario, sound or not: they lead to a section that we know. */
    public boolean looksLikeScenario() {
        return Arrays.stream(SectionName.values())
                .anyMatch(name -> copies(name).findAny().isPresent());
    }

    /** Returns the last copy of the right size; the game discards the others. */
    public Optional<ByteBuffer> last(SectionName name) {
        // FORC alone may be short, and is padded with zeros.
        int least = name == SectionName.FORC ? 0 : name.size();
        return lastOf(name, copies(name).filter(h -> length(h) >= least && within(h, least, name.size())));
    }

    /** As {@link #last}, but where the game would refuse the map for want of this section, trims an overlong copy. */
    public Optional<ByteBuffer> lastOrTrimmed(SectionName name) {
        return last(name).or(() -> lastOf(name, copies(name).filter(h -> length(h) >= name.size())));
    }

    /** Returns the size of all whole records. Stacked copies can make it far larger than the scenario. */
    public long appendedBytes(SectionName name) {
        return copies(name).mapToLong(h -> wholeRecords(name, h)).sum();
    }

    /** Returns the whole records of each copy, in reading order. */
    public List<ByteBuffer> eachCopy(SectionName name) {
        return copies(name)
                .filter(h -> length(h) >= name.size())
                .mapToObj(h -> data(h, wholeRecords(name, h)))
                .toList();
    }

    /** Returns the whole records of all copies, joined. The caller has checked {@link #appendedBytes}. */
    public ByteBuffer appended(SectionName name) {
        List<ByteBuffer> copies = eachCopy(name);
        if (copies.size() == 1) {
            return copies.get(0);
        }
        ByteBuffer joined = allocate(Math.toIntExact(appendedBytes(name)));
        copies.forEach(joined::put);
        return joined.flip();
    }

    /** Tells whether {@link #overlaid} has a result. */
    public boolean has(SectionName name) {
        return usable(name).findAny().isPresent();
    }

    /** Lays each copy over the start of the ones before it. The result is as long as the longest. */
    public Optional<ByteBuffer> overlaid(SectionName name) {
        int[] copies = usable(name).toArray();
        if (copies.length == 0) {
            return Optional.empty();
        }
        int longest = Arrays.stream(copies).map(this::length).max().orElseThrow();
        if (length(copies[copies.length - 1]) == longest) {
            return Optional.of(data(copies[copies.length - 1], longest));
        }
        // Newest first, each copy adds only the tail that is still missing, so no byte is written twice.
        ByteBuffer merged = allocate(longest);
        for (int i = copies.length - 1; merged.hasRemaining(); i--) {
            int covered = merged.position();
            if (length(copies[i]) > covered) {
                merged.put(bytes, copies[i] + HEADER_BYTES + covered, length(copies[i]) - covered);
            }
        }
        return Optional.of(merged.flip());
    }

    private IntStream copies(SectionName name) {
        return Arrays.stream(headers).filter(h -> LittleEndian.i32(bytes, h) == name.tag());
    }

    private IntStream usable(SectionName name) {
        return copies(name).filter(h -> declaredSize(h) >= 0 && length(h) >= name.size());
    }

    private boolean within(int header, int least, int most) {
        return declaredSize(header) >= least && declaredSize(header) <= most;
    }

    private Optional<ByteBuffer> lastOf(SectionName name, IntStream copies) {
        return copies.boxed()
                .reduce((earlier, later) -> later)
                .map(h -> allocate(name.size()).put(0, bytes, h + HEADER_BYTES, Math.min(length(h), name.size())));
    }

    private int wholeRecords(SectionName name, int header) {
        return length(header) - length(header) % name.size();
    }

    private ByteBuffer data(int header, int length) {
        return ByteBuffer.wrap(bytes).slice(header + HEADER_BYTES, length).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static ByteBuffer allocate(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }
}
