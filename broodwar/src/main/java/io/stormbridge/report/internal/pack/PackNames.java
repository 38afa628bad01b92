package io.stormbridge.report.internal.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stormbridge.chk.ReadOptions;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Optional;

/** Decodes the names in zip and tar packs, which mostly do not say what encoding they are in. */
final class PackNames {
    /** Among this game's players, Windows was mostly Korean. */
    private static final Charset KOREAN = Charset.forName("x-windows-949");

    private PackNames() {}

    /** Tries UTF-8, and then the encoding that the user chose, or else Korean. */
    static Optional<String> decode(byte[] name, ReadOptions options) {
        return strictly(name, UTF_8).or(() -> strictly(name, options.encoding().orElse(KOREAN)));
    }

    /** Returns nothing if the bytes are not valid in this charset. */
    static Optional<String> strictly(byte[] name, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(name)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }
}
