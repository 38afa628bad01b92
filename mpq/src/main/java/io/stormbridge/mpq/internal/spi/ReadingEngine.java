package io.stormbridge.mpq.internal.spi;

import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEngine;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqOptions;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Path;

/** An engine that can open archives. {@link Mpq} passes its {@code open} calls on to these methods. */
public interface ReadingEngine extends MpqEngine {
    MpqArchive open(Path file, MpqOptions options) throws MpqException;

    MpqArchive open(byte[] bytes, MpqOptions options) throws MpqException;

    MpqArchive open(SeekableByteChannel channel, MpqOptions options) throws MpqException;
}
