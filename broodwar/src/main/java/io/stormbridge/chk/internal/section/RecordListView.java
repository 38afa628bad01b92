package io.stormbridge.chk.internal.section;

import io.stormbridge.internal.Cancellation;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.function.IntFunction;

/** An unmodifiable list that decodes an element when it is asked for, so a million records cost only their bytes. */
public final class RecordListView<T> extends AbstractList<T> implements RandomAccess {
    private final int size;
    private final IntFunction<T> element;

    public RecordListView(int size, IntFunction<T> element) {
        this.size = size;
        this.element = element;
    }

    public static <T> RecordListView<T> ofRecords(
            SectionIndex index, SectionName name, Function<ByteBuffer, T> reader) {
        ByteBuffer records = index.appended(name);
        int recordBytes = name.size();
        return new RecordListView<>(
                records.limit() / recordBytes,
                i -> reader.apply(records.slice(i * recordBytes, recordBytes).order(ByteOrder.LITTLE_ENDIAN)));
    }

    @Override
    public T get(int index) {
        Cancellation.checkStep(index, index + 1);
        return element.apply(Objects.checkIndex(index, size));
    }

    @Override
    public int size() {
        return size;
    }
}
