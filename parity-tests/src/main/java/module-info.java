import org.jspecify.annotations.NullMarked;

/** The harness that compares the two MPQ engines. */
@NullMarked
module io.stormbridge.parity {
    requires transitive io.stormbridge.mpq;
    requires io.stormbridge.bindings;
    requires com.fasterxml.jackson.core;
    requires org.apache.commons.compress;

    exports io.stormbridge.parity;
}
