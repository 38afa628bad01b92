package io.stormbridge.chk.internal.section;

import io.stormbridge.chk.EditRefusedException;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.internal.LittleEndian;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Replaces all copies of one section in a scenario with a single new copy, and leaves the other sections as the game
 * reads them. It first splices the new bytes in, and checks the result. If sections overlap so that splicing fails, it
 * writes all of them out again, one after another.
 */
public final class SectionWriter {
    private final byte[] bytes;
    private final SectionIndex index;
    private final SectionName name;
    private final byte[] section;
    private final ReadOptions limits;

    private SectionWriter(byte[] bytes, SectionName name, @Nullable ByteBuffer data, ReadOptions limits) {
        this.bytes = bytes;
        this.index = SectionIndex.walk(bytes, limits.maxSections());
        this.name = name;
        this.section = data == null
                ? new byte[0]
                : UnsignedFields.allocate(SectionIndex.HEADER_BYTES + data.limit())
                        .putInt(name.tag())
                        .putInt(data.limit())
                        .put(SectionIndex.HEADER_BYTES, data, 0, data.limit())
                        .array();
        this.limits = limits;
    }

    /** Returns the scenario with the section's new data, or without the section if there is none. */
    public static byte[] replace(byte[] bytes, SectionName name, @Nullable ByteBuffer data, ReadOptions limits) {
        SectionWriter writer = new SectionWriter(bytes, name, data, limits);
        writer.requireBoundedOverlap();
        byte[] spliced = writer.spliced();
        return spliced != null && writer.readsAsMeant(spliced) ? spliced : writer.unstacked();
    }

    private void requireBoundedOverlap() {
        if (headers(index).mapToLong(index::length).sum() > limits.maxUnpackedBytes()) {
            throw new EditRefusedException(
                    name.text(),
                    "the map's stacked sections come to more than the limit of " + limits.maxUnpackedBytes()
                            + " bytes (maxUnpackedBytes)");
        }
    }

    /** Keeps every other byte, junk and padding included. Copies that lie inside one another give no result. */
    private byte @Nullable [] spliced() {
        int[] copies = headers(index).filter(header -> isCopy(bytes, header)).toArray();
        ByteArrayOutputStream out = new ByteArrayOutputStream(bytes.length + section.length);
        int done = 0;
        for (int copy : copies) {
            if (copy < done) {
                return null;
            }
            out.write(bytes, done, copy - done);
            done = end(copy);
        }
        if (copies.length == 0) {
            done = endOfSoundSections();
            out.write(bytes, 0, done);
        }
        out.writeBytes(section);
        out.write(bytes, done, bytes.length - done);
        return out.toByteArray();
    }

    /** A section after one that jumps back, or that runs past the end, might never be reached. */
    private int endOfSoundSections() {
        return headers(index)
                .filter(header -> index.declaredSize(header) != index.length(header))
                .findFirst()
                .orElseGet(() -> end(index.header(index.count() - 1)));
    }

    private boolean readsAsMeant(byte[] edited) {
        SectionIndex after = SectionIndex.walk(edited, limits.maxSections());
        int[] copies = headers(after).filter(header -> isCopy(edited, header)).toArray();
        int[] expected = headers(index).filter(header -> !isCopy(bytes, header)).toArray();
        int[] found = headers(after).filter(header -> !isCopy(edited, header)).toArray();
        return after.complete()
                && copies.length == Math.min(1, section.length)
                && Arrays.stream(copies).allMatch(copy -> holds(edited, after, copy, section, 0, section.length))
                && found.length == expected.length
                && IntStream.range(0, found.length)
                        .allMatch(i -> holds(edited, after, found[i], bytes, expected[i], end(expected[i])));
    }

    private static boolean holds(byte[] edited, SectionIndex after, int header, byte[] source, int from, int to) {
        int end = header + SectionIndex.HEADER_BYTES + after.length(header);
        return Arrays.equals(edited, header, end, source, from, to);
    }

    /** Where the section shares bytes with others, all are written one after another, in the game's reading order. */
    private byte[] unstacked() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(section);
        headers(index)
                .filter(header -> !isCopy(bytes, header) && index.declaredSize(header) >= 0)
                .forEach(header -> out.write(bytes, header, end(header) - header));
        return out.toByteArray();
    }

    private boolean isCopy(byte[] scenario, int header) {
        return LittleEndian.i32(scenario, header) == name.tag();
    }

    private int end(int header) {
        return header + SectionIndex.HEADER_BYTES + index.length(header);
    }

    private static IntStream headers(SectionIndex index) {
        return IntStream.range(0, index.count()).map(index::header);
    }
}
