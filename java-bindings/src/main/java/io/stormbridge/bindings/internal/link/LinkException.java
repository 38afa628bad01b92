package io.stormbridge.bindings.internal.link;

import io.stormbridge.internal.SafeMessages;
import org.jspecify.annotations.Nullable;

/** Says in one line why native code cannot be used. */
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
