import org.jspecify.annotations.NullMarked;

/** The MPQ archive API and its pure-Java engine. */
@NullMarked
module io.stormbridge.mpq {
    requires static transitive org.jspecify;
    requires org.apache.commons.compress;
    requires org.tukaani.xz;

    exports io.stormbridge.mpq;
    exports io.stormbridge.internal to
            io.stormbridge.bindings,
            io.stormbridge.broodwar,
            io.stormbridge.parity;
    exports io.stormbridge.mpq.internal.codec to
            io.stormbridge.bindings,
            io.stormbridge.broodwar,
            io.stormbridge.parity;
    exports io.stormbridge.mpq.internal.crypto to
            io.stormbridge.bindings,
            io.stormbridge.parity;
    exports io.stormbridge.mpq.internal.engine to
            io.stormbridge.bindings;
    exports io.stormbridge.mpq.internal.name to
            io.stormbridge.bindings;
    exports io.stormbridge.mpq.internal.spi to
            io.stormbridge.bindings;
    exports io.stormbridge.mpq.internal.verify to
            io.stormbridge.bindings;

    uses io.stormbridge.mpq.MpqEngine;

    provides java.nio.file.spi.FileSystemProvider with
            io.stormbridge.mpq.internal.nio.MpqFileSystemProvider;
}
