package io.stormbridge.mpq;

import io.stormbridge.mpq.internal.edit.EditorFactory;
import io.stormbridge.mpq.internal.patch.PatchChain;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Path;
import java.util.List;

/**
 * Opens, creates and edits MPQ archives.
 *
 * <pre>{@code
 * try (MpqArchive map = Mpq.open(path)) {
 *     byte[] chk = map.read("staredit\\scenario.chk");
 * }
 * try (MpqEditor edit = Mpq.edit(path)) {
 *     edit.put("readme.txt", bytes);
 *     edit.commit();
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
        return options.reader().open(file, options);
    }

    /**
     * Opens a base archive with its patch archives applied, oldest first. Each entry is described by its newest
     * version. An entry that needs patching is built in memory and checked against its MD5. The properties and the
     * signature are those of the base archive.
     */
    public static MpqArchive openPatched(Path base, List<MpqPatch> patches, MpqOptions options) throws MpqException {
        return PatchChain.open(base, patches, options);
    }

    /**
     * Opens an archive in memory with the Java engine and the default limits. The array must not change while the
     * archive is open.
     */
    public static MpqArchive open(byte[] bytes) throws MpqException {
        return open(bytes, MpqOptions.defaults());
    }

    /** Opens an archive in memory. The array must not change while the archive is open. */
    public static MpqArchive open(byte[] bytes, MpqOptions options) throws MpqException {
        return options.reader().open(bytes, options);
    }

    /**
     * Opens the whole content of a channel. Closing the archive leaves the channel open. The JDK closes a file's channel
     * when a thread is interrupted in the middle of a read, so open by path where readers may be interrupted.
     */
    public static MpqArchive open(SeekableByteChannel channel, MpqOptions options) throws MpqException {
        return options.reader().open(channel, options);
    }

    /** Starts a new archive with the Java engine. The file must not exist; it appears, whole, at the commit. */
    public static MpqEditor create(Path file, MpqFormat format) throws MpqException {
        return create(file, format, MpqOptions.defaults());
    }

    /** Starts a new archive. The file must not exist; it appears, whole, at the commit. */
    public static MpqEditor create(Path file, MpqFormat format, MpqOptions options) throws MpqException {
        return EditorFactory.create(file, format, options);
    }

    /** Starts a new archive of under 2 GiB, which the commit writes to a stream. The stream is left open. */
    public static MpqEditor create(OutputStream out, MpqFormat format, MpqOptions options) throws MpqException {
        return EditorFactory.create(out, format, options);
    }

    /** Opens a file for editing with the Java engine. */
    public static MpqEditor edit(Path file) throws MpqException {
        return edit(file, MpqOptions.defaults());
    }

    /**
     * Opens a file for editing. A {@linkplain MpqInfo#malformed malformed} archive is refused, and so is a tar file that
     * holds archives.
     */
    public static MpqEditor edit(Path file, MpqOptions options) throws MpqException {
        return EditorFactory.edit(file, options);
    }

    /** Edits an archive in memory. The array stays as it is; the commit writes the result to a stream, left open. */
    public static MpqEditor edit(byte[] archive, OutputStream out, MpqOptions options) throws MpqException {
        return EditorFactory.edit(archive, out, options);
    }
}
