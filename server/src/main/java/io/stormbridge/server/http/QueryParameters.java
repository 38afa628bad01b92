package io.stormbridge.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stormbridge.chk.internal.text.CharsetNames;
import java.net.URLDecoder;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Parses and checks a request's query string. A parameter that is unknown, repeated or out of range is refused with
 * status 400, so that a typing error is noticed.
 */
final class QueryParameters {
    private final Map<String, String> values = new HashMap<>();

    QueryParameters(@Nullable String text, Route route) {
        for (String pair : Objects.requireNonNullElse(text, "").split("&", -1)) {
            if (pair.isEmpty()) {
                continue;
            }
            String[] parts = pair.split("=", 2);
            String name = decode(parts[0]);
            if (!route.parameters().contains(name)) {
                throw HttpProblem.badRequest("no parameter is called '" + name + "'; " + route.path() + " takes "
                        + String.join(", ", route.parameters()));
            }
            if (values.put(name, parts.length == 1 ? "" : decode(parts[1])) != null) {
                throw HttpProblem.badRequest(name + " is given twice");
            }
        }
    }

    private static String decode(String text) {
        try {
            return URLDecoder.decode(text, UTF_8);
        } catch (IllegalArgumentException e) {
            throw HttpProblem.badRequest("the query has a % that is not followed by two hexadecimal digits");
        }
    }

    Optional<String> text(String name) {
        return Optional.ofNullable(values.get(name));
    }

    boolean flag(String name) {
        return switch (values.getOrDefault(name, "false")) {
            case "", "true", "1" -> true;
            case "false", "0" -> false;
            default -> throw HttpProblem.badRequest(name + " must be true or false");
        };
    }

    Optional<Integer> number(String name, int least, int most) {
        return text(name).map(text -> {
            long value = text.matches("[0-9]{1,10}") ? Long.parseLong(text) : -1;
            if (value < least || value > most) {
                throw HttpProblem.badRequest(name + " must be a number from " + least + " to " + most);
            }
            return (int) value;
        });
    }

    Optional<Charset> charset(String name) {
        try {
            return text(name).map(CharsetNames::parse);
        } catch (IllegalArgumentException e) {
            throw HttpProblem.badRequest(String.valueOf(e.getMessage()));
        }
    }

    /** Spells a constant as the command line does. */
    static String spelling(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
