package io.stormbridge.repasm.internal.php;

import io.stormbridge.internal.SafeMessages;
import io.stormbridge.mpq.MpqNames;
import io.stormbridge.repasm.internal.RepAsmFailure;
import java.nio.charset.Charset;

/** Prepares the text that PHP's {@code stormbridge_last_error} returns, which is always UTF-8. */
public final class ErrorExplanation {
    private ErrorExplanation() {}

    /**
     * Returns a failure's explanation, with the names in it spelled correctly. A call that works in bytes holds each byte
     * of a name as one character, which would garble a name that is really UTF-8. Such names are the input's, and those
     * that the {@code ErrorString} quotes.
     *
     * @param name the input's name, as it was decoded from the call
     * @param charset what it was decoded with
     */
    public static String of(RepAsmFailure failure, String name, Charset charset) {
        String explanation = failure.explanation(name);
        String start = SafeMessages.printable(name) + ": ";
        if (!explanation.startsWith(start)) {
            return explanation;
        }
        String cause = explanation.substring(start.length());
        return inUtf8(name, charset) + ": "
                + cause.replace(SafeMessages.printable(failure.errorString()), inUtf8(failure.errorString(), charset));
    }

    private static String inUtf8(String decoded, Charset charset) {
        return SafeMessages.printable(MpqNames.decode(decoded.getBytes(charset)));
    }
}
