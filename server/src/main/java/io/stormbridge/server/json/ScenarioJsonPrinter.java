package io.stormbridge.server.json;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;

/**
 * Prints a map's JSON with one unit, setting, condition or action on each line, so that it is easy to edit and to
 * compare.
 */
final class ScenarioJsonPrinter {
    private final Writer out;

    ScenarioJsonPrinter(Writer out) {
        this.out = out;
    }

    void print(Map<String, Object> document) throws IOException {
        print(document, 0, true);
        out.write('\n');
    }

    private void print(Object model, int depth, boolean topLevel) throws IOException {
        Object value = ScenarioJsonValues.write(model);
        if (value instanceof Map<?, ?> fields) {
            boolean spread = topLevel || fields.values().stream().anyMatch(List.class::isInstance);
            int written = 0;
            out.write('{');
            for (Map.Entry<?, ?> field : fields.entrySet()) {
                separate(written++, spread, depth + 1);
                quote(field.getKey().toString());
                out.write(": ");
                print(field.getValue(), depth + 1, depth == 0);
            }
            close('}', spread && written > 0, depth);
        } else if (value instanceof List<?> list) {
            boolean spread = !list.isEmpty() && (topLevel || ScenarioJsonValues.write(list.get(0)) instanceof Map);
            out.write('[');
            for (int i = 0; i < list.size(); i++) {
                separate(i, spread, depth + 1);
                print(list.get(i), depth + 1, false);
            }
            close(']', spread, depth);
        } else if (value instanceof String text) {
            quote(text);
        } else {
            out.write(value.toString());
        }
    }

    private void separate(int index, boolean spread, int depth) throws IOException {
        out.write(index == 0 ? "" : spread ? "," : ", ");
        out.write(spread ? "\n" + "  ".repeat(depth) : "");
    }

    private void close(char bracket, boolean spread, int depth) throws IOException {
        separate(0, spread, depth);
        out.write(bracket);
    }

    /** JSON lets DEL and the C1 controls through, and terminals act on them. */
    private void quote(String text) throws IOException {
        out.write('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '"', '\\' -> out.append('\\').append(c);
                case '\n' -> out.write("\\n");
                case '\r' -> out.write("\\r");
                case '\t' -> out.write("\\t");
                default -> out.write(Character.isISOControl(c) ? "\\u%04X".formatted((int) c) : String.valueOf(c));
            }
        }
        out.write('"');
    }
}
