package io.stormbridge.bindings.internal.link;

import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * Calls the functions of one loaded library, which the enum {@code F} lists. Each function is linked when it is first
 * called, because linking takes milliseconds.
 */
public final class LinkedFunctions<F extends Enum<F> & CFunction> {
    private final Binding binding;
    private final Binding.Library library;
    private final AtomicReferenceArray<Binding.Call> linked;

    /** Fails unless the library exports every function that is not optional. */
    public LinkedFunctions(Binding binding, Binding.Library library, Class<F> table) throws LinkException {
        F[] functions = table.getEnumConstants();
        for (F function : functions) {
            if (!function.optional() && !library.exports(function.symbol())) {
                throw new LinkException("it lacks the function " + function.symbol());
            }
        }
        this.binding = binding;
        this.library = library;
        this.linked = new AtomicReferenceArray<>(functions.length);
    }

    public Binding binding() {
        return binding;
    }

    public boolean has(F function) {
        return exports(function.symbol());
    }

    public boolean exports(String symbol) {
        return library.exports(symbol);
    }

    @SuppressWarnings("EnumOrdinal") // The index never leaves this object.
    public long call(F function, long... arguments) {
        Binding.Call call = linked.get(function.ordinal());
        if (call == null) {
            call = library.link(function);
            linked.set(function.ordinal(), call);
        }
        return call.invoke(arguments);
    }
}
