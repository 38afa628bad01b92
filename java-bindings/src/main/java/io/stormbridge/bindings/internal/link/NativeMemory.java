package io.stormbridge.bindings.internal.link;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * A block of native memory, from {@code malloc}, for passing data to and from C. It grows on demand. It is for one
 * thread at a time, and its owner must free it, because the garbage collector does not.
 */
public final class NativeMemory {
    private static final ByteBuffer EMPTY = ByteBuffer.allocate(0);

    private final Binding binding;
    private long address;
    private ByteBuffer bytes = EMPTY;

    /** Makes an empty block. */
    public NativeMemory(Binding binding) {
        this.binding = binding;
    }

    /** Makes room for {@code size} bytes and returns their address. Growing loses the content. */
    public long reserve(int size) {
        if (address == 0 || size > bytes.capacity()) {
            free();
            address = binding.allocate(Math.max(1, size));
            if (address == 0) {
                throw new OutOfMemoryError("no native memory for " + size + " bytes");
            }
            bytes = binding.view(address, size).order(ByteOrder.nativeOrder());
        }
        return address;
    }

    public long address() {
        return address;
    }

    /** Returns the content, for absolute reads and writes. It is valid until the block grows or is freed. */
    public ByteBuffer bytes() {
        return bytes;
    }

    /** Copies bytes to the start of the block and returns their address. */
    public long put(byte[] source, int offset, int length) {
        reserve(length);
        bytes.put(0, source, offset, length);
        return address;
    }

    /** Stores a C string and returns its address. */
    public long putString(byte[] text) {
        reserve(text.length + 1);
        bytes.put(0, text).put(text.length, (byte) 0);
        return address;
    }

    /** Frees the block if it has grown past {@code size}, so that one large job does not hold memory for ever. */
    public void trim(int size) {
        if (bytes.capacity() > size) {
            free();
        }
    }

    /** Frees the block, which is then empty and can be used again. */
    public void free() {
        if (address != 0) {
            bytes = EMPTY;
            binding.free(address);
            address = 0;
        }
    }

    /** Returns the bytes before the first zero of a buffer, {@code limit} at the most. */
    public static byte[] string(ByteBuffer source, int limit) {
        int length = 0;
        while (length < limit && source.get(length) != 0) {
            length++;
        }
        byte[] text = new byte[length];
        source.get(0, text);
        return text;
    }
}
