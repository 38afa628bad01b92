package io.stormbridge.bindings.internal.link;

import com.sun.jna.Function;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Calls C through JNA, which is the default on JDK 17 to 21. No other class is compiled against JNA, so its jar can be
 * left out when FFM is used.
 */
final class JnaBinding implements Binding {
    /** Without RTLD_GLOBAL, which JNA would add: it lets one library's symbols replace another's. */
    private static final int RTLD_NOW = 2;

    /** JNA unloads a library that nothing refers to. */
    private static final Set<NativeLibrary> LOADED = ConcurrentHashMap.newKeySet();

    @Override
    public BindingKind kind() {
        return BindingKind.JNA;
    }

    @Override
    public Library load(String file) throws LinkException {
        try {
            NativeLibrary library = NativeLibrary.getInstance(
                    file, Platform.isLinux() ? Map.of(com.sun.jna.Library.OPTION_OPEN_FLAGS, RTLD_NOW) : Map.of());
            LOADED.add(library);
            return new JnaLibrary(library);
        } catch (UnsatisfiedLinkError e) {
            // A heading comes first, then one line for each attempt; the first attempt is the one that we asked for.
            List<String> lines = String.valueOf(e.getMessage()).lines().toList();
            throw new LinkException(lines.get(Math.min(1, lines.size() - 1)), e);
        }
    }

    @Override
    public int lastWindowsError() {
        return Native.getLastError();
    }

    @Override
    public long allocate(long size) {
        return Native.malloc(size);
    }

    @Override
    public void free(long address) {
        Native.free(address);
    }

    @Override
    public ByteBuffer view(long address, int size) {
        return new Pointer(address).getByteBuffer(0, size);
    }

    @Override
    public long address(ByteBuffer direct) {
        return Pointer.nativeValue(Native.getDirectBufferPointer(direct)) + direct.position();
    }

    private record JnaLibrary(NativeLibrary library) implements Library {
        @Override
        public boolean exports(String symbol) {
            try {
                library.getFunction(symbol);
                return true;
            } catch (UnsatisfiedLinkError e) {
                return false;
            }
        }

        @Override
        public Call link(CFunction function) {
            Function target = library.getFunction(function.symbol());
            List<CType> parameters = function.parameters();
            return arguments -> invoke(target, function.result(), box(parameters, arguments));
        }

        private static Object[] box(List<CType> parameters, long[] arguments) {
            if (arguments.length != parameters.size()) {
                throw new IllegalArgumentException(arguments.length + " arguments for " + parameters);
            }
            Object[] boxed = new Object[arguments.length];
            for (int i = 0; i < boxed.length; i++) {
                boxed[i] = switch (parameters.get(i)) {
                    case BOOL, CHAR -> Byte.valueOf((byte) arguments[i]);
                    case INT -> Integer.valueOf((int) arguments[i]);
                    case LONG -> Long.valueOf(arguments[i]);
                    case POINTER -> new Pointer(arguments[i]);
                    case VOID -> throw new IllegalArgumentException("a parameter cannot be void");
                };
            }
            return boxed;
        }

        private static long invoke(Function target, CType result, Object[] arguments) {
            return switch (result) {
                // JNA's boolean is four bytes wide, and C defines only the lowest byte of a returned bool.
                case BOOL, CHAR -> (Byte) target.invoke(Byte.class, arguments);
                case INT -> target.invokeInt(arguments);
                case LONG -> target.invokeLong(arguments);
                case POINTER -> Pointer.nativeValue(target.invokePointer(arguments));
                case VOID -> {
                    target.invokeVoid(arguments);
                    yield 0;
                }
            };
        }
    }
}
