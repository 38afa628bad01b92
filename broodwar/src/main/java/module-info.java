import org.jspecify.annotations.NullMarked;

/** Brood War replays, maps and pictures, and the RepASM API. */
@NullMarked
module io.stormbridge.broodwar {
    requires transitive io.stormbridge.mpq;
    requires transitive java.desktop;
    requires io.stormbridge.bindings;
    requires jdk.charsets;
    requires com.dynatrace.hash4j;
    requires org.apache.commons.compress;
    requires org.tukaani.xz;

    exports io.stormbridge.chk;
    exports io.stormbridge.chk.trigger;
    exports io.stormbridge.render;
    exports io.stormbridge.repasm;
    exports io.stormbridge.replay;
    exports io.stormbridge.replay.opening;
    exports io.stormbridge.report;
    exports io.stormbridge.terrain;
}
