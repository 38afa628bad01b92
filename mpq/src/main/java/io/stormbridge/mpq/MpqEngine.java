package io.stormbridge.mpq;

import io.stormbridge.mpq.internal.engine.JavaEngine;
import java.util.ServiceLoader;

/**
 * An implementation of the archive format. Choose one with {@link MpqOptions#withEngine} and open archives through
 * {@link Mpq}. Only Stormbridge implements this interface; later releases may add methods.
 */
public interface MpqEngine {
    /** Returns the pure-Java engine, which is the default. */
    static MpqEngine java() {
        return JavaEngine.INSTANCE;
    }

    /** Returns the engine called {@code java} or {@code stormlib}. The second needs the {@code java-bindings} jar. */
    static MpqEngine named(String name) throws MpqException {
        if (java().name().equals(name)) {
            return java();
        }
        for (MpqEngine engine : ServiceLoader.load(MpqEngine.class, MpqEngine.class.getClassLoader())) {
            if (engine.name().equals(name)) {
                return engine;
            }
        }
        throw new MpqException(
                MpqException.Reason.ENGINE_UNAVAILABLE,
                name,
                "no such MPQ engine; use java, or stormlib with the java-bindings jar on the class path");
    }

    /** Returns the name that {@link #named} accepts. */
    String name();
}
