package io.stormbridge.render.internal.request;

import io.stormbridge.render.Fit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Reads a {@link PictureRequest} from settings that are given by name, as text. The service's query parameters and the
 * options of PHP's {@code stormbridge_render} are both such settings, so a setting that is added here reaches both.
 */
public final class PictureSettings {
    /** The names of the settings. */
    public static final List<String> NAMES =
            List.of("size", "ratio", "width", "height", "fit", "layers", "overlays", "markers", "format", "quality");

    private final Function<String, Optional<String>> values;

    private PictureSettings(Function<String, Optional<String>> values) {
        this.values = values;
    }

    /**
     * Returns the request that the settings describe.
     *
     * @param values returns the value of the named setting, if it was given
     * @throws IllegalArgumentException with a message for the user
     */
    public static PictureRequest parse(Function<String, Optional<String>> values) {
        PictureSettings settings = new PictureSettings(values);
        return new PictureRequest(
                settings.number("size", Integer.MAX_VALUE).orElse(null),
                settings.number("ratio", Integer.MAX_VALUE).orElse(null),
                settings.number("width", Integer.MAX_VALUE).orElse(null),
                settings.number("height", Integer.MAX_VALUE).orElse(null),
                settings.choice("fit", Fit.INSIDE),
                values.apply("layers").orElse(PictureRequest.DEFAULT_LAYERS),
                values.apply("overlays").orElse(PictureRequest.DEFAULT_OVERLAYS),
                settings.flag("markers"),
                settings.choice("format", PictureRequest.Encoding.JPEG),
                settings.number("quality", PictureRequest.BEST_QUALITY).orElse(PictureRequest.DEFAULT_QUALITY));
    }

    private boolean flag(String name) {
        return switch (values.apply(name).orElse("false")) {
            case "", "true", "1" -> true;
            case "false", "0" -> false;
            default -> throw new IllegalArgumentException(name + " must be true or false");
        };
    }

    private Optional<Integer> number(String name, int most) {
        return values.apply(name).map(text -> {
            long value = text.matches("[0-9]{1,10}") ? Long.parseLong(text) : 0;
            if (value < 1 || value > most) {
                throw new IllegalArgumentException(name + " must be a number from 1 to " + most);
            }
            return (int) value;
        });
    }

    private <E extends Enum<E>> E choice(String name, E fallback) {
        List<E> all = List.of(fallback.getDeclaringClass().getEnumConstants());
        String given = values.apply(name).orElse(fallback.name());
        return all.stream()
                .filter(choice -> choice.name().equalsIgnoreCase(given))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(all.stream()
                        .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                        .collect(Collectors.joining(", ", name + " must be one of ", ""))));
    }
}
