package io.stormbridge.parity.internal.worker;

import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEngine;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqInfo;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.MpqSignature;
import io.stormbridge.mpq.MpqVerification;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Carries out requests with an engine in this process. It keeps the open archive and the open stream from one request
 * to the next.
 */
public final class EngineSession implements EngineEndpoint {
    /** Divides no sector size, so that reads start and end inside sectors as a caller's do. */
    private static final int READ_BYTES = 50_021;

    private final MpqEngine engine;
    private final byte[] chunk = new byte[ContentBytes.CHUNK];
    private @Nullable MpqArchive archive;
    private InputStream stream = InputStream.nullInputStream();

    public EngineSession(MpqEngine engine) {
        this.engine = engine;
    }

    @Override
    public <Q, A> Pending<A> ask(EngineRequest<Q, A> question, Q argument) {
        try {
            EngineReply<A> answer = EngineReply.of(question.handler().apply(this, argument));
            return () -> answer;
        } catch (IOException | RuntimeException | Error e) {
            return () -> EngineReply.failed(EngineFailure.of(e));
        }
    }

    List<String> identify() throws MpqException {
        return StormLibDescription.describe(engine);
    }

    MpqInfo open(ArchiveInput input) throws IOException {
        closeArchive();
        MpqOptions options = input.options().withEngine(engine);
        Path file = input.file();
        archive =
                file != null ? Mpq.open(file, options) : Mpq.open(input.bytes().array(), options);
        return archive.info();
    }

    MpqArchive archive() {
        return Objects.requireNonNull(archive, "no archive is open");
    }

    List<Optional<MpqEntry>> find(List<NameLookup> lookups) throws MpqException {
        List<Optional<MpqEntry>> found = new ArrayList<>();
        for (NameLookup lookup : lookups) {
            found.add(archive().find(lookup.name(), lookup.locale()));
        }
        return found;
    }

    ContentBytes firstChunk(MpqEntry entry) throws IOException {
        closeStream();
        stream = archive().newInputStream(entry);
        return nextChunk();
    }

    ContentBytes nextChunk() throws IOException {
        int filled = 0;
        try {
            while (filled < chunk.length) {
                int count = stream.read(chunk, filled, Math.min(READ_BYTES, chunk.length - filled));
                if (count < 0) {
                    break;
                }
                filled += count;
            }
            return new ContentBytes(Arrays.copyOf(chunk, filled));
        } catch (MpqException e) {
            closeStream();
            return new ContentBytes(Arrays.copyOf(chunk, filled), EngineFailure.of(e));
        }
    }

    /** Leaves out which checksums passed: StormLib does not tell of all that it checks. */
    String verify(MpqEntry entry) throws MpqException {
        MpqVerification result = archive().verify(entry);
        return result.isSound()
                ? "sound"
                : result.unreadable().map(reason -> "unreadable: " + reason).orElse("fails " + result.failed());
    }

    String signature() throws MpqException {
        Optional<MpqSignature> found = archive().signature();
        return found.isEmpty() ? "none" : found.get() + (archive().verifySignature() ? ", good" : ", bad");
    }

    void closeArchive() throws IOException {
        closeStream();
        close();
    }

    private void closeStream() throws IOException {
        InputStream last = stream;
        stream = InputStream.nullInputStream();
        last.close();
    }

    @Override
    public void close() {
        MpqArchive last = archive;
        archive = null;
        if (last != null) {
            last.close();
        }
    }
}
