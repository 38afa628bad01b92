package io.stormbridge.cli.option;

import io.stormbridge.broodwar.internal.NamedLimit;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.mpq.MpqExtractor;
import io.stormbridge.render.RenderOptions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/**
 * The {@code --limit NAME=N} option, which changes a limit on reading, extracting or drawing. {@link NamedLimit} lists
 * the names.
 */
public final class LimitOption {
    private final Map<NamedLimit, Long> limits = new HashMap<>();

    @Spec(Spec.Target.MIXEE)
    @SuppressWarnings("NullAway.Init") // picocli sets it
    CommandSpec spec;

    @Option(
            names = "--limit",
            paramLabel = "NAME=N",
            description = "Change a limit, such as maxInputBytes=8M. May be repeated.")
    void set(List<String> settings) {
        try {
            settings.forEach(setting -> limits.putAll(NamedLimit.parse(setting)));
        } catch (IllegalArgumentException e) {
            throw new ParameterException(spec.commandLine(), "--limit: " + e.getMessage(), e);
        }
    }

    public ReadOptions applyTo(ReadOptions options) {
        return limits.isEmpty() ? options : NamedLimit.apply(limits, options);
    }

    public RenderOptions applyTo(RenderOptions options) {
        return pixels().map(options::withMaxPixels).orElse(options);
    }

    public Optional<Integer> pixels() {
        return Optional.ofNullable(limits.get(NamedLimit.PIXELS)).map(Long::intValue);
    }

    public MpqExtractor applyTo(MpqExtractor extractor) {
        Long bytes = limits.get(NamedLimit.EXTRACTED_BYTES);
        return bytes == null ? extractor : extractor.withMaxExtractedBytes(bytes);
    }
}
