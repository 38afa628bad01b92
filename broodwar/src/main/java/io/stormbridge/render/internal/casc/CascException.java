package io.stormbridge.render.internal.casc;

import io.stormbridge.internal.SafeMessages;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** An installation, or one file in it, cannot be read. The message names the part at fault and says what to do. */
public final class CascException extends IOException {
    private static final long serialVersionUID = 1L;

    /** What is wrong. Each kind has another remedy. */
    public enum Kind {
        /** The game lists the file, but Battle.net has not downloaded it. */
        NOT_INSTALLED,
        /** The stored bytes break the format or fail a checksum. */
        DAMAGED,
        /** The folder holds one of Blizzard's other games. */
        OTHER_GAME,
        /** The file is packed in a way that StarCraft is not known to use. */
        UNSUPPORTED,
        /** The operating system refused to read a file. */
        UNREADABLE
    }

    private final Kind kind;

    CascException(Kind kind, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.kind = kind;
    }

    static CascException damaged(String part, String why) {
        String message = part + " is damaged: " + why + "; use Scan and Repair in Battle.net";
        return new CascException(Kind.DAMAGED, message, null);
    }

    static CascException otherGame(String product) {
        String message = "holds another game (" + product + "), not StarCraft: Remastered";
        return new CascException(Kind.OTHER_GAME, message, null);
    }

    static CascException unreadable(String file, IOException cause) {
        return new CascException(Kind.UNREADABLE, "cannot read " + file + ": " + SafeMessages.cause(cause), cause);
    }

    public Kind kind() {
        return kind;
    }
}
