package io.stormbridge.bindings.internal.load;

import io.stormbridge.bindings.internal.link.Binding;
import io.stormbridge.bindings.internal.link.BindingKind;
import io.stormbridge.bindings.internal.link.LinkException;
import java.util.Locale;
import java.util.Optional;

/**
 * Reads the user's settings for native code. Each is taken from a system property, or else from the environment
 * variable with the matching name.
 */
final class NativeSettings {
    private NativeSettings() {}

    /** Reads {@code -Dstormbridge.native.dir} or {@code STORMBRIDGE_NATIVE_DIR} for the name {@code native.dir}. */
    static Optional<String> get(String name) {
        String value = System.getProperty("stormbridge." + name);
        if (value == null || value.isEmpty()) {
            value = System.getenv(variable(name));
        }
        return value == null || value.isEmpty() ? Optional.empty() : Optional.of(value);
    }

    /** Names both spellings of a setting, for messages. */
    static String describe(String name) {
        return "-Dstormbridge." + name + " or " + variable(name);
    }

    private static String variable(String name) {
        return "STORMBRIDGE_" + name.toUpperCase(Locale.ROOT).replace('.', '_');
    }

    /** Creates the binding that the setting {@code native} asks for. */
    static Binding binding() throws LinkException {
        String choice = get("native").orElse("auto");
        return switch (choice.toLowerCase(Locale.ROOT)) {
            case "auto" -> automatic();
            case "ffm" -> BindingKind.FFM.create();
            case "jna" -> JnaStart.binding();
            case "off" -> throw new LinkException("native code is turned off by " + describe("native"));
            default -> throw new LinkException(describe("native") + " must be auto, ffm, jna or off, not " + choice);
        };
    }

    private static Binding automatic() throws LinkException {
        if (!BindingKind.FFM.suitsThisJdk()) {
            return JnaStart.binding();
        }
        try {
            return BindingKind.FFM.create();
        } catch (LinkException noFfm) {
            try {
                return JnaStart.binding();
            } catch (LinkException noJna) {
                noFfm.addSuppressed(noJna);
                throw noFfm;
            }
        }
    }
}
