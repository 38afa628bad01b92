package io.stormbridge.mpq.internal.engine;

import io.stormbridge.internal.SafeMessages;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.internal.engine.read.JavaArchive;
import io.stormbridge.mpq.internal.engine.storage.ArchiveSource;
import io.stormbridge.mpq.internal.engine.storage.ChannelStorage;
import io.stormbridge.mpq.internal.engine.storage.FileStorage;
import io.stormbridge.mpq.internal.engine.write.ArchiveOutput;
import io.stormbridge.mpq.internal.engine.write.ArchiveWriter;
import io.stormbridge.mpq.internal.spi.EditPlan;
import io.stormbridge.mpq.internal.spi.ReadingEngine;
import io.stormbridge.mpq.internal.spi.WritingEngine;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * The default engine, which is written in Java and needs no native code. It opens an archive as a {@link JavaArchive},
 * and writes one with {@link ArchiveWriter}.
 */
public final class JavaEngine implements ReadingEngine, WritingEngine {
    /** The only instance. */
    public static final JavaEngine INSTANCE = new JavaEngine();

    private JavaEngine() {}

    @Override
    public String name() {
        return "java";
    }

    @Override
    public MpqArchive open(Path file, MpqOptions options) throws MpqException {
        String label = options.label().orElse(file.toString());
        try {
            return open(ArchiveSource.of(label, FileStorage.open(file)), options);
        } catch (IOException e) {
            throw SafeMessages.failure(label, e);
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
