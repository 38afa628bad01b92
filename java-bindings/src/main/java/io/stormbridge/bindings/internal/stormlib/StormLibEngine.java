package io.stormbridge.bindings.internal.stormlib;

import io.stormbridge.bindings.internal.link.LinkException;
import io.stormbridge.bindings.internal.load.LoadAttempt;
import io.stormbridge.internal.OperatingSystem;
import io.stormbridge.internal.RegularFileCheck;
import io.stormbridge.internal.SafeMessages;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.MpqKind;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.internal.name.MapExtension;
import io.stormbridge.mpq.internal.spi.EditPlan;
import io.stormbridge.mpq.internal.spi.ReadingEngine;
import io.stormbridge.mpq.internal.spi.WritingEngine;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The engine called {@code stormlib}, which reads and writes archives with the native StormLib library. It is found
 * through {@code ServiceLoader}, and loads the library when the first archive is opened or written.
 */
public final class StormLibEngine implements ReadingEngine, WritingEngine {
    private final LoadAttempt.Load<StormLib> library;

    /** Makes the engine for the build and binding that the settings choose. */
    public StormLibEngine() {
        library = StormLib::standard;
    }

    public StormLibEngine(StormLib library) {
        this.library = () -> library;
    }

    @Override
    public String name() {
        return "stormlib";
    }

    @Override
    public MpqArchive open(Path file, MpqOptions options) throws MpqException {
        return open(file.toString(), options, (storm, kind) -> {
            RegularFileCheck.inspect(file);
            if (!file.getFileSystem().equals(FileSystems.getDefault())) {
                return StormPath.of(storm, out -> Files.copy(file, out), kind);
            }
            // When StormLib 9.22 cannot open a file it closes descriptor 0, so it gets only files that do open.
            Files.newByteChannel(file).close();
            return StormPath.of(storm, file, kind);
        });
    }

    @Override
    public MpqArchive open(byte[] bytes, MpqOptions options) throws MpqException {
        return open("(bytes)", options, (storm, kind) -> StormPath.of(storm, out -> out.write(bytes), kind));
    }

    @Override
    public MpqArchive open(SeekableByteChannel channel, MpqOptions options) throws MpqException {
        StormPath.Content content =
                out -> Channels.newInputStream(channel.position(0)).transferTo(out);
        return open("(channel)", options, (storm, kind) -> StormPath.of(storm, content, kind));
    }

    private MpqArchive open(String source, MpqOptions options, Input input) throws MpqException {
        String label = options.label().orElse(source);
        MpqKind kind = MapExtension.kindOf(label, options);
        StormLib storm = load(label);
        try (StormPath located = input.locate(storm, kind);
                StormPath path = located.named(storm, label)) {
            StormArchiveHandle handle = StormLock.call(() -> {
                StormArchiveHandle opened = StormArchiveHandle.open(storm, path, kind, label);
                if (OperatingSystem.isWindows()) {
                    opened.closeWith(path);
                    opened.closeWith(located);
                }
                return opened;
            });
            return new StormArchive(handle, options);
        } catch (MpqException e) {
            throw e;
        } catch (IOException e) {
            throw new MpqException(Reason.IO, label, SafeMessages.cause(e), e);
        }
    }

    @Override
    public void write(EditPlan plan, Path file) throws IOException {
        new StormPlanWriter(load(plan.label()), plan).to(file);
    }

    @Override
    public void write(EditPlan plan, OutputStream out) throws IOException {
        new StormPlanWriter(load(plan.label()), plan).to(out);
    }

    private StormLib load(String label) throws MpqException {
        try {
            return library.run();
        } catch (LinkException e) {
            throw new MpqException(Reason.ENGINE_UNAVAILABLE, label, "StormLib is not available: " + e.reason(), e);
        }
    }

    @Override
    public String toString() {
        return name();
    }

    private interface Input {
        StormPath locate(StormLib storm, MpqKind kind) throws IOException;
    }
}
