package io.stormbridge.mpq.internal.engine;

import io.stormbridge.internal.SafeMessages;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.internal.engine.read.JavaArchive;
import io.stormbridge.mpq.internal.engine.storage.ArchiveSource;
import io.stormbridge.mpq.internal.engine.storage.ArchiveStorage;
import io.stormbridge.mpq.internal.engine.storage.ChannelStorage;
import io.stormbridge.mpq.internal.engine.storage.FileStorage;
import io.stormbridge.mpq.internal.engine.write.ArchiveOutput;
import io.stormbridge.mpq.internal.engine.write.ArchiveWriter;
import io.stormbridge.mpq.internal.spi.ArchiveTail;
import io.stormbridge.mpq.internal.spi.EditPlan;
import io.stormbridge.mpq.internal.spi.ReadingEngine;
import io.stormbridge.mpq.internal.spi.WritingEngine;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The default engine, which is written in Java and needs no native code. It opens an archive as a {@link JavaArchive},
 * and writes one with {@link ArchiveWriter}.
 */
public final class JavaEngine implements ReadingEngine, WritingEngine {
    /** The only instance. */
    public static final JavaEngine INSTANCE = new JavaEngine();

    private static final int OPEN_ATTEMPTS = 8;

    private JavaEngine() {}

    @Override
    public String name() {
        return "java";
    }

    @Override
    public MpqArchive open(Path file, MpqOptions options) throws MpqException {
        String label = options.label().orElse(file.toString());
        try {
            // An edit may append and switch the header after the file's size was taken, and before its header is read.
            for (int attempt = 1; ; attempt++) {
                ArchiveStorage storage = FileStorage.open(file);
                ArchiveSource source = ArchiveSource.of(label, storage);
                boolean mayRetry = attempt < OPEN_ATTEMPTS && source.size() >= ArchiveTail.MIN_ARCHIVE_BYTES;
                MpqArchive archive = mayRetry ? openUnlessResized(storage, source, options) : open(source, options);
                if (archive != null) {
                    return archive;
                }
            }
        } catch (IOException e) {
            throw SafeMessages.failure(label, e);
        }
    }

    /** Returns null, and closes the source, if the file does not have the size that the source has noted. */
    private static @Nullable MpqArchive openUnlessResized(
            ArchiveStorage storage, ArchiveSource source, MpqOptions options) throws IOException {
        boolean kept = false;
        try {
            MpqArchive archive = new JavaArchive(source, options);
            kept = storage.size() == source.size();
            return kept ? archive : null;
        } catch (MpqException e) {
            if (storage.size() == source.size()) {
                throw e;
            }
            return null;
        } finally {
            if (!kept) {
                source.close();
            }
        }
    }

    @Override
    public MpqArchive open(byte[] bytes, MpqOptions options) throws MpqException {
        return open(ArchiveSource.of(options.label().orElse("(bytes)"), bytes), options);
    }

    @Override
    public MpqArchive open(SeekableByteChannel channel, MpqOptions options) throws MpqException {
        String label = options.label().orElse("(channel)");
        try {
            return open(ArchiveSource.of(label, new ChannelStorage(channel, /* owned= */ false)), options);
        } catch (IOException e) {
            throw SafeMessages.failure(label, e);
        }
    }

    private static MpqArchive open(ArchiveSource source, MpqOptions options) throws MpqException {
        try {
            return new JavaArchive(source, options);
        } catch (MpqException | RuntimeException | Error e) {
            source.close();
            throw e;
        }
    }

    @Override
    public void write(EditPlan plan, Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            ArchiveOutput output = new ArchiveOutput(channel);
            ArchiveWriter.write(plan, output);
            output.flush();
        }
    }

    @Override
    public Optional<ArchiveTail> writeTail(EditPlan plan, Path file) throws IOException {
        return ArchiveWriter.writeTail(plan, file);
    }

    @Override
    public void write(EditPlan plan, OutputStream out) throws IOException {
        ArchiveOutput output = new ArchiveOutput(null);
        ArchiveWriter.write(plan, output);
        output.writeTo(out);
    }

    @Override
    public String toString() {
        return name();
    }
}
