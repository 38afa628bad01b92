package io.stormbridge.report.internal;

import java.util.HexFormat;

/** Formats a colour as {@code #RRGGBB}, the form that reports use. */
public final class WebColor {
    private WebColor() {}

    /** Turns {@code 0xRRGGBB} into {@code #RRGGBB}. */
    public static String of(int rgb) {
        return "#" + HexFormat.of().withUpperCase().toHexDigits(rgb).substring(2);
    }
}
