package io.stormbridge.parity;

import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEngine;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.MpqInfo;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.MpqSignature;
import io.stormbridge.mpq.MpqVerification;
import io.stormbridge.mpq.internal.spi.ReadingEngine;
import io.stormbridge.parity.internal.worker.ContentBytes;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Semaphore;

/** A real engine with the {@link Fault} that an archive's label starts with, if it starts with one. */
public abstract class FaultyEngine implements ReadingEngine {
    /** The entry that the faults strike. */
    static final String VICTIM = "victim.bin";
    /** Lies beyond the first piece in which a stream is compared. */
    static final int FLIPPED_BYTE = ContentBytes.CHUNK + 77;

    public static final class OverJava extends FaultyEngine {
        public OverJava() {
            super("java");
        }
    }

    public static final class OverStormLib extends FaultyEngine {
        public OverStormLib() {
            super("stormlib");
        }
    }

    private final String real;

    FaultyEngine(String real) {
        this.real = real;
    }

    @Override
    public String name() {
        return "faulty-" + real;
    }

    @Override
    public MpqArchive open(byte[] bytes, MpqOptions options) throws MpqException {
        String label = options.label().orElseThrow();
        Fault fault = Arrays.stream(Fault.values())
                .filter(f -> label.startsWith(f + "."))
                .findFirst()
                .orElse(null);
        if (fault == Fault.REFUSES_TO_OPEN) {
            throw new MpqException(Reason.CORRUPT, label, "planted");
        }
        return new Archive(Mpq.open(bytes, options.withEngine(MpqEngine.named(real))), fault);
    }

    @Override
    public MpqArchive open(Path file, MpqOptions options) {
        throw new UnsupportedOperationException();
    }

    @Override
    public MpqArchive open(SeekableByteChannel channel, MpqOptions options) {
        throw new UnsupportedOperationException();
    }

    private record Archive(MpqArchive real, Fault fault) implements MpqArchive {
        @Override
        public MpqInfo info() {
            MpqInfo i = real.info();
            int sectorSize = fault == Fault.WRONG_SECTOR_SIZE ? 2 * i.sectorSize() : i.sectorSize();
            return new MpqInfo(
                    i.formatVersion(),
                    i.headerOffset(),
                    i.headerSize(),
                    i.archiveSize(),
                    sectorSize,
                    i.fileCount(),
                    i.maxFileCount(),
                    i.userData(),
                    i.hetBet(),
                    i.malformed());
        }

        @Override
        public List<MpqEntry> entries() throws MpqException {
            List<MpqEntry> rows = new ArrayList<>(real.entries());
            rows.removeIf(row -> strikes(Fault.DROPS_A_ROW, row.name()));
            rows.replaceAll(e -> strikes(Fault.WRONG_LOCALE, e.name())
                    ? new MpqEntry(
                            e.name(),
                            e.named(),
                            7,
                            e.hashIndex(),
                            e.blockIndex(),
                            e.offset(),
                            e.size(),
                            e.storedSize(),
                            e.flags(),
                            e.time())
                    : e);
            if (fault == Fault.REVERSES_ROWS) {
                Collections.reverse(rows);
            }
            return rows;
        }

        @Override
        public Optional<MpqEntry> find(String name, int locale) throws MpqException {
            boolean needsHet = fault == Fault.IGNORES_HET && name.contains("/");
            return strikes(Fault.FINDS_NOTHING, name) || needsHet ? Optional.empty() : real.find(name, locale);
        }

        @Override
        public byte[] read(String name) throws MpqException {
            return flipped(real.read(name), strikes(Fault.FLIPS_A_BYTE_BY_NAME, name));
        }

        @Override
        public byte[] read(MpqEntry entry) throws MpqException {
            if (fault != null && entry.name().equals(VICTIM)) {
                switch (fault) {
                    case REFUSES_TO_READ -> throw new MpqException(Reason.CORRUPT, VICTIM, "planted");
                    case THROWS_UNCHECKED -> throw new ArrayIndexOutOfBoundsException("planted");
                    case DIES -> Runtime.getRuntime().halt(9);
                    case HANGS -> new Semaphore(0).acquireUninterruptibly();
                    default -> {}
                }
            }
            try {
                byte[] bytes = flipped(real.read(entry), strikes(Fault.FLIPS_A_BYTE, entry.name()));
                return strikes(Fault.DROPS_THE_LAST_BYTE, entry.name())
                        ? Arrays.copyOf(bytes, bytes.length - 1)
                        : bytes;
            } catch (MpqException e) {
                throw fault == Fault.WRONG_KIND_OF_ERROR ? new MpqException(Reason.CHECKSUM, VICTIM, "planted") : e;
            }
        }

        @Override
        public InputStream newInputStream(MpqEntry entry) throws MpqException {
            return strikes(Fault.FLIPS_A_STREAMED_BYTE, entry.name())
                    ? new ByteArrayInputStream(flipped(real.read(entry), true))
                    : real.newInputStream(entry);
        }

        @Override
        public MpqVerification verify(MpqEntry entry) throws MpqException {
            return strikes(Fault.FAILS_A_CHECKSUM, entry.name())
                    ? new MpqVerification(entry, Set.of(), Set.of(MpqVerification.Checksum.MD5), Optional.empty())
                    : real.verify(entry);
        }

        @Override
        public Optional<MpqSignature> signature() throws MpqException {
            return fault == Fault.SEES_A_SIGNATURE
                    ? Optional.of(new MpqSignature(MpqSignature.Kind.WEAK, new byte[72]))
                    : real.signature();
        }

        @Override
        public boolean verifySignature() throws MpqException {
            return real.verifySignature();
        }

        @Override
        public void close() {
            real.close();
        }

        private boolean strikes(Fault wanted, String name) {
            return fault == wanted && name.equals(VICTIM);
        }

        private static byte[] flipped(byte[] bytes, boolean flip) {
            if (flip) {
                bytes[Math.min(FLIPPED_BYTE, bytes.length - 1)] ^= 1;
            }
            return bytes;
        }
    }
}
