package io.stormbridge.chk;

import io.stormbridge.internal.SafeMessages;

/** Thrown when a {@link Scenario} refuses an edit, because a value does not fit or the change would break the map. */
public final class EditRefusedException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String place;
    private final String detail;

    /** Makes an exception with the message {@code place: detail}. */
    public EditRefusedException(String place, String detail) {
        super(SafeMessages.line(place, detail));
        this.place = place;
        this.detail = detail;
    }

    /** Returns the part of the map, such as {@code triggers[3].actions[0].count}. */
    public String place() {
        return place;
    }

    /** Returns the reason without the place. */
    public String detail() {
        return detail;
    }
}
