package io.stormbridge.mpq.internal.engine;

import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.internal.edit.Plan;
import io.stormbridge.mpq.internal.edit.WritingEngine;
import io.stormbridge.mpq.internal.io.Messages;
import io.stormbridge.mpq.internal.io.ReadingEngine;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** The engine that needs no native code. */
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
            return open(Source.of(label, FileStorage.open(file)), options);
        } catch (IOException e) {
            throw Messages.failure(label, e);
        }
    }

    @Override
    public MpqArchive open(byte[] bytes, MpqOptions options) throws MpqException {
        return open(Source.of(options.label().orElse("(bytes)"), bytes), options);
    }

    @Override
    public MpqArchive open(SeekableByteChannel channel, MpqOptions options) throws MpqException {
        String label = options.label().orElse("(channel)");
        try {
            return open(Source.of(label, new ChannelStorage(channel, /* owned= */ false)), options);
        } catch (IOException e) {
            throw Messages.failure(label, e);
        }
    }

    private static MpqArchive open(Source source, MpqOptions options) throws MpqException {
        try {
            return new JavaArchive(source, options);
        } catch (MpqException | RuntimeException | Error e) {
            source.close();
            throw e;
        }
    }

    @Override
    public void write(Plan plan, Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            Output output = new Output(channel);
            ArchiveWriter.write(plan, output);
            output.flush();
        }
    }

    @Override
    public void write(Plan plan, OutputStream out) throws IOException {
        Output output = new Output(null);
        ArchiveWriter.write(plan, output);
        output.writeTo(out);
    }

    @Override
    public String toString() {
        return name();
    }
}
