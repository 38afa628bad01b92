package io.stormbridge.bindings.internal.link;

import io.stormbridge.internal.SafeMessages;
import org.jspecify.annotations.Nullable;

/** Thrown when native code cannot be loaded or used. The message gives the cause in one line. */
public final class LinkException extends Exception {
    private static final long serialVersionUID = 1L;

    public LinkException(String reason) {
        this(reason, null);
    }

    public LinkException(String reason, @Nullable Throwable cause) {
        super(SafeMessages.printable(reason), cause);
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
