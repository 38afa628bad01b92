package io.stormbridge.repasm.internal.php;

import io.stormbridge.internal.SafeMessages;
import io.stormbridge.mpq.MpqNames;
import java.nio.charset.Charset;

/** Prepares the text that PHP's {@code stormbridge_last_error} returns, which is always UTF-8. */
public final class ErrorExplanation {
    private ErrorExplanation() {}

    /**
     * Spells a file's name correctly in an explanation. A call that works in bytes holds each byte of a name as one
     * character, which would garble a name that is really UTF-8.
     *
     * @param name the file's name, as it was decoded from the call
     * @param charset what it was decoded with
     */
    public static String inUtf8(String explanation, String name, Charset charset) {
        return explanation.replace(
                SafeMessages.printable(name), SafeMessages.printable(MpqNames.decode(name.getBytes(charset))));
    }
}
