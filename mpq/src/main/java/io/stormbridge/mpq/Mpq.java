package io.stormbridge.mpq;

import java.nio.channels.SeekableByteChannel;
import java.nio.file.Path;

/**
 * Opens MPQ archives.
 *
 * <pre>{@code
 * try (MpqArchive map = Mpq.open(path)) {
 *     byte[] chk = map.read("staredit\\scenario.chk");
 * }
 * }</pre>
 */
public final class Mpq {
    private Mpq() {}

    /** Opens a file for reading with the Java engine and the default limits. */
    public static MpqArchive open(Path file) throws MpqException {
        return open(file, MpqOptions.defaults());
    }

    /** Opens a file for reading. */
    public static MpqArchive open(Path file, MpqOptions options) throws MpqException {
        return options.engine().open(file, options);
    }

    /** Opens an archive in memory. The array must not change while the archive is open. */
    public static MpqArchive open(byte[] bytes, MpqOptions options) throws MpqException {
        return options.engine().open(bytes, options);
    }

    /**
     * Opens the whole content of a channel. Closing the archive leaves the channel open. The JDK closes a file's channel
     * when a thread is interrupted in the middle of a read, so open by path where readers may be interrupted.
     */
    public static MpqArchive open(SeekableByteChannel channel, MpqOptions options) throws MpqException {
        return options.engine().open(channel, options);
    }
}
