package io.stormbridge.chk;

import io.stormbridge.mpq.MpqOptions;
import java.nio.charset.Charset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How to read a map or a replay. Immutable: each {@code with} method returns a changed copy. */
public final class ReadOptions {
    private static final ReadOptions DEFAULTS =
            new ReadOptions(MpqOptions.defaults(), null, null, 128 << 20, 64 << 20, 1 << 20, 3, 200);

    private final MpqOptions mpq;
    private final @Nullable String label;
    private final @Nullable Charset encoding;
    private final int maxInputBytes;
    private final int maxUnpackedBytes;
    private final int maxSections;
    private final int maxPackDepth;
    private final int maxPackRatio;

    private ReadOptions(
            MpqOptions mpq,
            @Nullable String label,
            @Nullable Charset encoding,
            int maxInputBytes,
            int maxUnpackedBytes,
            int maxSections,
            int maxPackDepth,
            int maxPackRatio) {
        if (maxInputBytes < 0 || maxUnpackedBytes < 0 || maxSections < 0 || maxPackDepth < 0 || maxPackRatio < 0) {
            throw new IllegalArgumentException("a limit cannot be negative");
        }
        this.mpq = mpq;
        this.label = label;
        this.encoding = encoding;
        this.maxInputBytes = maxInputBytes;
        this.maxUnpackedBytes = maxUnpackedBytes;
        this.maxSections = maxSections;
        this.maxPackDepth = maxPackDepth;
        this.maxPackRatio = maxPackRatio;
    }

    /**
     * Returns the default options, which use the Java engine and detect encodings. The limits are 128 MiB for a file,
     * 64 MiB for one unpacked part, and 1,048,576 sections. Packs, such as zip files, may be nested 3 deep and may
     * unpack to 200 times their size.
     */
    public static ReadOptions defaults() {
        return DEFAULTS;
    }

    /** Sets how archives are opened, the engine included. */
    public ReadOptions withMpq(MpqOptions mpq) {
        return new ReadOptions(
                mpq, label, encoding, maxInputBytes, maxUnpackedBytes, maxSections, maxPackDepth, maxPackRatio);
    }

    /** Sets the file name that messages give, for bytes, streams and uploads. */
    public ReadOptions withLabel(String label) {
        return new ReadOptions(
                mpq, label, encoding, maxInputBytes, maxUnpackedBytes, maxSections, maxPackDepth, maxPackRatio);
    }

    /** Decodes all text with this charset rather than detecting one. */
    public ReadOptions withEncoding(Charset encoding) {
        return new ReadOptions(
                mpq, label, encoding, maxInputBytes, maxUnpackedBytes, maxSections, maxPackDepth, maxPackRatio);
    }

    /** Limits the size of a file that is read into memory. */
    public ReadOptions withMaxInputBytes(int maxInputBytes) {
        return new ReadOptions(
                mpq, label, encoding, maxInputBytes, maxUnpackedBytes, maxSections, maxPackDepth, maxPackRatio);
    }

    /** Limits the unpacked size of one part: the scenario, a replay's commands, or a file in a pack. */
    public ReadOptions withMaxUnpackedBytes(int maxUnpackedBytes) {
        return new ReadOptions(
                mpq, label, encoding, maxInputBytes, maxUnpackedBytes, maxSections, maxPackDepth, maxPackRatio);
    }

    /** Limits how many section headers of a scenario are followed, backward jumps included. */
    public ReadOptions withMaxSections(int maxSections) {
        return new ReadOptions(
                mpq, label, encoding, maxInputBytes, maxUnpackedBytes, maxSections, maxPackDepth, maxPackRatio);
    }

    /** Limits how deep packs are nested. The outermost counts, and is always read. */
    public ReadOptions withMaxPackDepth(int maxPackDepth) {
        return new ReadOptions(
                mpq, label, encoding, maxInputBytes, maxUnpackedBytes, maxSections, maxPackDepth, maxPackRatio);
    }

    /** Limits how many times its own size a pack unpacks to, beyond four parts of the largest size. */
    public ReadOptions withMaxPackRatio(int maxPackRatio) {
        return new ReadOptions(
                mpq, label, encoding, maxInputBytes, maxUnpackedBytes, maxSections, maxPackDepth, maxPackRatio);
    }

    /** Returns how archives are opened. */
    public MpqOptions mpq() {
        return mpq;
    }

    /** Returns the file name to use in place of the real one. */
    public Optional<String> label() {
        return Optional.ofNullable(label);
    }

    /** Returns the charset that overrides detection. */
    public Optional<Charset> encoding() {
        return Optional.ofNullable(encoding);
    }

    /** Returns the largest file that is read into memory. */
    public int maxInputBytes() {
        return maxInputBytes;
    }

    /** Returns the largest unpacked size of one part. */
    public int maxUnpackedBytes() {
        return maxUnpackedBytes;
    }

    /** Returns how many section headers of a scenario are followed. */
    public int maxSections() {
        return maxSections;
    }

    /** Returns how deep packs may be nested. */
    public int maxPackDepth() {
        return maxPackDepth;
    }

    /** Returns how many times its own size a pack may unpack to. */
    public int maxPackRatio() {
        return maxPackRatio;
    }
}
