package io.stormbridge.parity.internal.report;

import io.stormbridge.internal.SafeMessages;
import java.util.Locale;

/**
 * Builds an HTML page from templates and values. Every value is escaped, so a name from an archive cannot become
 * markup.
 */
final class HtmlBuilder {
    private final StringBuilder page = new StringBuilder();

    /** Adds a line of markup, with a value in place of each {@code %s}. Numbers get thousands separators. */
    HtmlBuilder add(String template, Object... values) {
        int from = 0;
        for (Object value : values) {
            int at = template.indexOf("%s", from);
            page.append(template, from, at).append(text(value));
            from = at + 2;
        }
        page.append(template, from, template.length()).append('\n');
        return this;
    }

    private static String text(Object value) {
        if (value instanceof Number number) {
            return String.format(Locale.ROOT, "%,d", number.longValue());
        }
        return SafeMessages.printable(value.toString())
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    @Override
    public String toString() {
        return page.toString();
    }
}
