package io.stormbridge.parity.internal.worker;

import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqInfo;
import io.stormbridge.mpq.MpqKind;
import io.stormbridge.mpq.MpqNames;
import io.stormbridge.mpq.MpqOptions;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Writes values of one type to the pipe between the parent and a worker, and reads them back. Both processes run the
 * same code, so the format needs no version number.
 */
record WireCodec<T>(Writer<T> writer, Reader<T> reader) {
    interface Writer<T> {
        void write(DataOutputStream out, T value) throws IOException;
    }

    interface Reader<T> {
        T read(DataInputStream in) throws IOException;
    }

    static final WireCodec<Boolean> BOOLEAN =
            new WireCodec<>(DataOutputStream::writeBoolean, DataInputStream::readBoolean);

    private static final WireCodec<byte[]> ARRAY = new WireCodec<>(
            (out, array) -> {
                out.writeInt(array.length);
                out.write(array);
            },
            WireCodec::readArray);

    static final WireCodec<String> TEXT = new WireCodec<>(
            (out, text) -> ARRAY.write(out, MpqNames.encode(text)), in -> MpqNames.decode(ARRAY.read(in)));

    static final WireCodec<EngineFailure> FAILURE = new WireCodec<>(
            (out, failure) -> {
                TEXT.write(out, failure.kind());
                TEXT.write(out, failure.detail());
            },
            in -> new EngineFailure(TEXT.read(in), TEXT.read(in)));

    static final WireCodec<ContentBytes> BYTES = new WireCodec<>(
            (out, bytes) -> {
                ARRAY.write(out, bytes.array());
                FAILURE.optional().write(out, Optional.ofNullable(bytes.failure()));
            },
            in -> new ContentBytes(ARRAY.read(in), FAILURE.optional().read(in).orElse(null)));

    static final WireCodec<NameLookup> LOOKUP = new WireCodec<>(
            (out, lookup) -> {
                TEXT.write(out, lookup.name());
                out.writeInt(lookup.locale());
            },
            in -> new NameLookup(TEXT.read(in), in.readInt()));

    private static final WireCodec<Optional<Instant>> TIME = new WireCodec<Instant>(
                    (out, time) -> {
                        out.writeLong(time.getEpochSecond());
                        out.writeInt(time.getNano());
                    },
                    in -> Instant.ofEpochSecond(in.readLong(), in.readInt()))
            .optional();

    /** As a URI, which keeps the bytes of a file name that is not text in the system's encoding. */
    private static final WireCodec<Optional<Path>> FILE = new WireCodec<Path>(
                    (out, file) -> TEXT.write(out, file.toUri().toString()), in -> Path.of(URI.create(TEXT.read(in))))
            .optional();

    static final WireCodec<ArchiveInput> INPUT = new WireCodec<>(WireCodec::writeInput, WireCodec::readInput);
    static final WireCodec<MpqInfo> INFO = new WireCodec<>(WireCodec::writeInfo, WireCodec::readInfo);
    static final WireCodec<MpqEntry> ENTRY = new WireCodec<>(WireCodec::writeEntry, WireCodec::readEntry);

    void write(DataOutputStream out, T value) throws IOException {
        writer.write(out, value);
    }

    T read(DataInputStream in) throws IOException {
        return reader.read(in);
    }

    WireCodec<Optional<T>> optional() {
        return new WireCodec<>(
                (out, value) -> {
                    out.writeBoolean(value.isPresent());
                    if (value.isPresent()) {
                        write(out, value.get());
                    }
                },
                in -> in.readBoolean() ? Optional.of(read(in)) : Optional.empty());
    }

    WireCodec<List<T>> list() {
        return new WireCodec<>(
                (out, values) -> {
                    out.writeInt(values.size());
                    for (T value : values) {
                        write(out, value);
                    }
                },
                in -> {
                    List<T> values = new ArrayList<>();
                    for (int left = in.readInt(); left > 0; left--) {
                        values.add(read(in));
                    }
                    return values;
                });
    }

    WireCodec<EngineReply<T>> answer() {
        return new WireCodec<>(
                (out, answer) -> {
                    FAILURE.optional().write(out, Optional.ofNullable(answer.failure()));
                    if (answer.failure() == null) {
                        write(out, answer.get());
                    }
                },
                in -> {
                    Optional<EngineFailure> failure = FAILURE.optional().read(in);
                    return failure.isPresent() ? EngineReply.failed(failure.get()) : EngineReply.of(read(in));
                });
    }

    /** A worker with damaged memory can claim any length, so a large array grows only as its bytes arrive. */
    private static byte[] readArray(DataInputStream in) throws IOException {
        int length = in.readInt();
        if (length >= 0 && length <= ContentBytes.CHUNK) {
            byte[] array = new byte[length];
            in.readFully(array);
            return array;
        }
        byte[] array = in.readNBytes(Math.max(length, 0));
        if (array.length != length) {
            throw new EOFException();
        }
        return array;
    }

    private static void writeInput(DataOutputStream out, ArchiveInput input) throws IOException {
        FILE.write(out, Optional.ofNullable(input.file()));
        BYTES.write(out, input.bytes());
        TEXT.write(out, input.label());
        TEXT.write(out, input.options().kind().name());
        TEXT.list().write(out, input.options().names());
        out.writeInt(input.options().maxEntryBytes());
        out.writeInt(input.options().maxEntries());
    }

    private static ArchiveInput readInput(DataInputStream in) throws IOException {
        return new ArchiveInput(
                FILE.read(in).orElse(null),
                BYTES.read(in),
                MpqOptions.defaults()
                        .withLabel(TEXT.read(in))
                        .withKind(MpqKind.valueOf(TEXT.read(in)))
                        .withNames(TEXT.list().read(in))
                        .withMaxEntryBytes(in.readInt())
                        .withMaxEntries(in.readInt()));
    }

    private static void writeInfo(DataOutputStream out, MpqInfo info) throws IOException {
        out.writeInt(info.formatVersion());
        out.writeLong(info.headerOffset());
        out.writeInt(info.headerSize());
        out.writeLong(info.archiveSize());
        out.writeInt(info.sectorSize());
        out.writeInt(info.fileCount());
        out.writeInt(info.maxFileCount());
        out.writeBoolean(info.userData());
        out.writeBoolean(info.hetBet());
        out.writeBoolean(info.malformed());
    }

    private static MpqInfo readInfo(DataInputStream in) throws IOException {
        return new MpqInfo(
                in.readInt(),
                in.readLong(),
                in.readInt(),
                in.readLong(),
                in.readInt(),
                in.readInt(),
                in.readInt(),
                in.readBoolean(),
                in.readBoolean(),
                in.readBoolean());
    }

    private static void writeEntry(DataOutputStream out, MpqEntry entry) throws IOException {
        TEXT.write(out, entry.name());
        out.writeBoolean(entry.named());
        out.writeInt(entry.locale());
        out.writeInt(entry.hashIndex());
        out.writeInt(entry.blockIndex());
        out.writeLong(entry.offset());
        out.writeLong(entry.size());
        out.writeLong(entry.storedSize());
        out.writeInt(entry.flags());
        TIME.write(out, entry.time());
    }

    private static MpqEntry readEntry(DataInputStream in) throws IOException {
        return new MpqEntry(
                TEXT.read(in),
                in.readBoolean(),
                in.readInt(),
                in.readInt(),
                in.readInt(),
                in.readLong(),
                in.readLong(),
                in.readLong(),
                in.readInt(),
                TIME.read(in));
    }
}
