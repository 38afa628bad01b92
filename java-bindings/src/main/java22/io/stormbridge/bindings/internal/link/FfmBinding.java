package io.stormbridge.bindings.internal.link;

import io.stormbridge.internal.OperatingSystem;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Collections;

/**
 * Calls C through the JDK's Foreign Function and Memory API (FFM). The class is in the part of the jar that only JDK 22
 * and later see, so {@link BindingKind} creates it by reflection.
 */
@SuppressWarnings("restricted") // Native access is this class's purpose.
final class FfmBinding implements Binding {
    private static final String WINDOWS_ERROR = "GetLastError";

    private final Linker linker = Linker.nativeLinker();
    private final MethodHandle toSegment;
    private final MethodHandle toAddress;
    private final ThreadLocal<MemorySegment> callState =
            ThreadLocal.withInitial(() -> Arena.ofAuto().allocate(Linker.Option.captureStateLayout()));
    private final MethodHandle threadLocalValue;
    private final Call malloc;
    private final Call free;

    FfmBinding() throws ReflectiveOperationException {
        MethodHandles.Lookup lookup = MethodHandles.publicLookup();
        toSegment = lookup.findStatic(
                MemorySegment.class, "ofAddress", MethodType.methodType(MemorySegment.class, long.class));
        toAddress = lookup.findVirtual(MemorySegment.class, "address", MethodType.methodType(long.class));
        threadLocalValue = lookup.findVirtual(ThreadLocal.class, "get", MethodType.methodType(Object.class));
        SymbolLookup libc = linker.defaultLookup();
        malloc = link(libc, LibcFunction.MALLOC);
        free = link(libc, LibcFunction.FREE);
    }

    /** Returns the descriptor that the function is linked with. */
    static FunctionDescriptor descriptor(CFunction function) {
        MemoryLayout[] parameters =
                function.parameters().stream().map(FfmBinding::layout).toArray(MemoryLayout[]::new);
        return function.result() == CType.VOID
                ? FunctionDescriptor.ofVoid(parameters)
                : FunctionDescriptor.of(layout(function.result()), parameters);
    }

    static MemoryLayout layout(CType type) {
        return switch (type) {
            case BOOL -> ValueLayout.JAVA_BOOLEAN;
            case CHAR -> ValueLayout.JAVA_BYTE;
            case INT -> ValueLayout.JAVA_INT;
            case LONG -> ValueLayout.JAVA_LONG;
            case POINTER -> ValueLayout.ADDRESS;
            case VOID -> throw new IllegalArgumentException("void has no layout");
        };
    }

    @Override
    public BindingKind kind() {
        return BindingKind.FFM;
    }

    @Override
    public Library load(String file) throws LinkException {
        SymbolLookup symbols =
                OperatingSystem.isWindows() && Path.of(file).isAbsolute() ? FfmDllLoader.load(this, file) : open(file);
        return new Library() {
            @Override
            public boolean exports(String symbol) {
                return symbols.find(symbol).isPresent();
            }

            @Override
            public Call link(CFunction function) {
                return FfmBinding.this.link(symbols, function);
            }
        };
    }

    private static SymbolLookup open(String file) throws LinkException {
        try {
            return SymbolLookup.libraryLookup(file, Arena.global());
        } catch (IllegalArgumentException e) {
            throw new LinkException(whyNot(file), e);
        }
    }

    /** FFM drops the dynamic linker's message, which names a missing dependency; {@code System.load} keeps it. */
    private static String whyNot(String file) {
        if (Path.of(file).isAbsolute()) {
            try {
                System.load(file);
            } catch (UnsatisfiedLinkError e) {
                return String.valueOf(e.getMessage()).replace(file + ": " + file, file);
            }
        }
        return file + ": cannot open shared object file";
    }

    private Call link(SymbolLookup symbols, CFunction function) {
        String symbol = function.symbol();
        MemorySegment address = symbols.find(symbol).orElseThrow(() -> new UnsatisfiedLinkError(symbol));
        MethodHandle spread = onLongs(downcall(address, function));
        return arguments -> {
            try {
                return (long) spread.invokeExact(arguments);
            } catch (RuntimeException | Error e) {
                throw e;
            } catch (Throwable e) {
                throw new IllegalStateException("a C function cannot throw", e);
            }
        };
    }

    private MethodHandle downcall(MemorySegment address, CFunction function) {
        if (!OperatingSystem.isWindows() || !function.setsWindowsError()) {
            return linker.downcallHandle(address, descriptor(function));
        }
        // The linker then wants one more argument, the place to save the error in.
        MethodHandle saving =
                linker.downcallHandle(address, descriptor(function), Linker.Option.captureCallState(WINDOWS_ERROR));
        MethodHandle place = threadLocalValue.bindTo(callState).asType(MethodType.methodType(MemorySegment.class));
        return MethodHandles.collectArguments(saving, 0, place);
    }

    @Override
    public int lastWindowsError() {
        long offset =
                Linker.Option.captureStateLayout().byteOffset(MemoryLayout.PathElement.groupElement(WINDOWS_ERROR));
        return callState.get().get(ValueLayout.JAVA_INT, offset);
    }

    /** Adapts a downcall to the type {@code (long[])long}. */
    private MethodHandle onLongs(MethodHandle downcall) {
        MethodType type = downcall.type();
        MethodHandle adapted = downcall;
        for (int i = 0; i < type.parameterCount(); i++) {
            if (type.parameterType(i) == MemorySegment.class) {
                adapted = MethodHandles.filterArguments(adapted, i, toSegment);
            }
        }
        if (type.returnType() == MemorySegment.class) {
            adapted = MethodHandles.filterReturnValue(adapted, toAddress);
        }
        MethodType longs = MethodType.methodType(long.class, Collections.nCopies(type.parameterCount(), long.class));
        return MethodHandles.explicitCastArguments(adapted, longs).asSpreader(long[].class, type.parameterCount());
    }

    @Override
    public long allocate(long size) {
        return malloc.invoke(size);
    }

    @Override
    public void free(long address) {
        free.invoke(address);
    }

    @Override
    public ByteBuffer view(long address, int size) {
        return MemorySegment.ofAddress(address).reinterpret(size).asByteBuffer();
    }

    @Override
    public long address(ByteBuffer direct) {
        return MemorySegment.ofBuffer(direct).address();
    }
}
