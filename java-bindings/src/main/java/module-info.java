import org.jspecify.annotations.NullMarked;

/** StormLib, libjpeg-turbo and libdeflate through FFM and JNA. */
@NullMarked
module io.stormbridge.bindings {
    requires transitive io.stormbridge.mpq;
    requires java.desktop;
    requires java.logging;
    requires static com.sun.jna;

    exports io.stormbridge.bindings;
    exports io.stormbridge.bindings.internal.codec to
            io.stormbridge.broodwar;

    provides io.stormbridge.mpq.MpqEngine with
            io.stormbridge.bindings.internal.stormlib.StormLibEngine;
}
