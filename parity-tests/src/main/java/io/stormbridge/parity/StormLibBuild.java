package io.stormbridge.parity;

/**
 * Identifies the build of StormLib that the Java engine is compared with.
 *
 * @param version {@code 9.22} or {@code 9.40}; StormLib has no version call, so this is the one whose symbols it has
 * @param binding {@code FFM} or {@code JNA}
 * @param source what is known of its real version, and where it came from
 */
public record StormLibBuild(String version, String binding, String source) {
    @Override
    public String toString() {
        return "StormLib %s through %s (%s)".formatted(version, binding, source);
    }
}
