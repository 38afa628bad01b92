package io.stormbridge.report;

import io.stormbridge.broodwar.internal.InputBytes;
import io.stormbridge.chk.Chk;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.replay.Replay;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The result of reading one file of any kind: its {@link FileReport}, and the replay or map that was parsed to make the
 * report. The file's kind is detected from its content. A bad file never throws: its report holds the error.
 *
 * <pre>{@code
 * FileReport report = Extraction.of(path, ReadOptions.defaults()).report();
 * }</pre>
 */
public final class Extraction {
    private final FileReport report;
    private final @Nullable Replay replay;
    private final @Nullable Chk map;

    Extraction(FileReport report, @Nullable Replay replay, @Nullable Chk map) {
        this.report = report;
        this.replay = replay;
        this.map = map;
    }

    /** Extracts a file. Its name is the options' label, or else the path. */
    public static Extraction of(Path file, ReadOptions options) {
        ReadOptions named = InputBytes.labelled(options, file);
        try {
            if (!Files.isRegularFile(file)) {
                return of(InputBytes.read(file, named), named);
            }
            try (SeekableByteChannel channel = Files.newByteChannel(file)) {
                return of(channel, named);
            }
        } catch (IOException e) {
            return failed(InputBytes.label(named), e);
        }
    }

    /** Extracts the whole content of a channel, which is left open. An archive may be of any size. */
    public static Extraction of(SeekableByteChannel channel, ReadOptions options) {
        return new FileExtractor(options).extract(channel);
    }

    /** Extracts a file's content without copying it. The array must never change afterwards. */
    public static Extraction of(byte[] content, ReadOptions options) {
        return new FileExtractor(options).extract(content);
    }

    /** Stands for a file whose content could not be had. */
    public static Extraction failed(String file, IOException failure) {
        return new FileExtractor(ReadOptions.defaults().withLabel(file)).failed(failure);
    }

    /** Returns the record. */
    public FileReport report() {
        return report;
    }

    /** Returns the replay, if the file is a sound one. */
    public Optional<Replay> replay() {
        return Optional.ofNullable(replay);
    }

    /** Returns the scenario of a sound map, bare scenario or replay. */
    public Optional<Chk> map() {
        return Optional.ofNullable(map);
    }
}
