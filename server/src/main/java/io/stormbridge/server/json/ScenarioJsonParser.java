package io.stormbridge.server.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.BroodWarException.Reason;
import io.stormbridge.chk.EditRefusedException;
import io.stormbridge.chk.internal.section.UnsignedFields;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * Parses a map's JSON, which a person may have edited. It accepts comments and trailing commas, and adds the line
 * number to each error.
 */
final class ScenarioJsonParser {
    /** Stands for JSON's null in a tree of maps, lists, strings, decimals and booleans. */
    static final Object NULL = new Object();

    private static final JsonFactory FACTORY = new JsonFactoryBuilder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private final byte[] json;
    private final String label;

    interface FieldReader {
        Object read(String name, Value value) throws IOException;
    }

    /** The value that the parser has reached. */
    record Value(JsonParser parser) {
        Object skip() throws IOException {
            parser.skipChildren();
            return NULL;
        }

        /** Skips the value, and adds to a set those of its strings that are not ASCII. */
        Object collectForeignText(Set<String> texts) throws IOException {
            int depth = 0;
            do {
                JsonToken token = parser.currentToken();
                depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
                if (token == JsonToken.VALUE_STRING && parser.getText().chars().anyMatch(c -> c >= 0x80)) {
                    texts.add(parser.getText());
                }
            } while (depth > 0 && parser.nextToken() != null);
            return NULL;
        }

        Object whole() throws IOException {
            return switch (parser.currentToken()) {
                case START_OBJECT -> fields((name, value) -> value.whole());
                case START_ARRAY -> each("", (element, place) -> element);
                case VALUE_STRING -> parser.getText();
                case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDecimalValue();
                case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
                default -> NULL;
            };
        }

        /** Converts a list element by element, so that no tree of a whole map is ever held. */
        List<Object> each(String place, BiFunction<Object, String, Object> convert) throws IOException {
            if (parser.currentToken() != JsonToken.START_ARRAY) {
                throw new EditRefusedException(place, "must be a list");
            }
            List<Object> list = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                list.add(convert.apply(whole(), UnsignedFields.element(place, list.size())));
            }
            return list;
        }

        Map<String, Object> fields(FieldReader reader) throws IOException {
            Map<String, Object> fields = new LinkedHashMap<>();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String name = parser.currentName();
                parser.nextToken();
                fields.put(name, reader.read(name, this));
            }
            return fields;
        }
    }

    ScenarioJsonParser(byte[] json, String label) {
        this.json = json;
        this.label = label;
    }

    /** Reads the top-level fields. The parser tells UTF-8, UTF-16 and UTF-32 apart. */
    Map<String, Object> read(FieldReader reader) throws BroodWarException {
        try (JsonParser parser = FACTORY.createParser(json)) {
            try {
                if (parser.nextToken() != JsonToken.START_OBJECT) {
                    throw notJson();
                }
                Map<String, Object> fields = new Value(parser).fields(reader);
                if (parser.nextToken() != null) {
                    throw syntax(parser, "there is more after the closing brace");
                }
                return fields;
            } catch (JsonProcessingException e) {
                if (parser.currentToken() == null && parser.getParsingContext().inRoot()) {
                    throw notJson();
                }
                String cause = e.getOriginalMessage()
                        .replaceAll("( \\((start marker|for \\w+ starting) at |: enable `).*", "");
                throw syntax(parser, cause.contains("UTF-8") ? "the text is not UTF-8; save the file as UTF-8" : cause);
            } catch (NumberFormatException e) {
                throw syntax(parser, "the number is out of range");
            }
        } catch (BroodWarException e) {
            throw e;
        } catch (IOException e) {
            throw new BroodWarException(Reason.CORRUPT, label, "not JSON text; save the file as UTF-8", e);
        }
    }

    private BroodWarException notJson() {
        return new BroodWarException(Reason.WRONG_KIND, label, "not a JSON object; make one with chk export");
    }

    private BroodWarException syntax(JsonParser parser, String cause) {
        JsonLocation at = parser.currentLocation();
        return new BroodWarException(
                Reason.CORRUPT, label, "line " + at.getLineNr() + ", column " + at.getColumnNr() + ": " + cause);
    }

    /** Adds the line of the place, or of the nearest thing around it if the place itself is missing. */
    BroodWarException failure(EditRefusedException refusal) {
        String line = "";
        int longest = 0;
        try (JsonParser parser = FACTORY.createParser(json)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                JsonStreamContext context = parser.getParsingContext();
                String place = place(token.isStructStart() ? context.getParent() : context);
                if (place.length() > longest
                        && (refusal.place() + ".").replace('[', '.').startsWith(place.replace('[', '.') + ".")) {
                    longest = place.length();
                    line = "line " + parser.currentTokenLocation().getLineNr() + ": ";
                }
            }
        } catch (IOException e) {
            refusal.addSuppressed(e);
        }
        return new BroodWarException(Reason.CORRUPT, label, line + refusal.getMessage(), refusal);
    }

    private static String place(JsonStreamContext context) {
        if (context.inRoot()) {
            return "";
        }
        String outer = place(context.getParent());
        if (context.inArray()) {
            return UnsignedFields.element(outer, context.getCurrentIndex());
        }
        return (outer.isEmpty() ? "" : outer + ".") + context.getCurrentName();
    }
}
