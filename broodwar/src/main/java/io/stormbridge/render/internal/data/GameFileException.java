package io.stormbridge.render.internal.data;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.BroodWarException.Reason;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.render.internal.casc.CascException;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Reports that one of the game's graphics files or archives is missing or unusable. The file's name is kept apart from
 * the message, because RepASM's error messages give only that name.
 */
public final class GameFileException extends IOException {
    private static final long serialVersionUID = 1L;

    /** What is wrong. */
    public enum Fault {
        /** A whole archive or folder is absent or does not open. */
        ARCHIVE,
        /** The game data has no such file, or lists it but has not installed it. */
        MISSING,
        /** The file is there but unusable. */
        DAMAGED
    }

    private final Fault fault;
    private final String folder;
    private final String name;

    GameFileException(Fault fault, Path folder, String name, String detail, @Nullable Throwable cause) {
        super(detail, cause);
        this.fault = fault;
        this.folder = folder.toString();
        this.name = name;
    }

    public Fault fault() {
        return fault;
    }

    /** Returns an archive's name in lower case, or a file's name inside the archives. */
    public String name() {
        return name;
    }

    /** Tells whether the failure is in a Remastered installation, where the name alone would not tell the cause. */
    public boolean isInInstallation() {
        return getCause() instanceof CascException;
    }

    /** Returns this failure as callers of the library see it. */
    public BroodWarException published() {
        boolean noEngine = getCause() instanceof MpqException e && e.reason() == MpqException.Reason.ENGINE_UNAVAILABLE;
        Reason reason = noEngine ? Reason.ENGINE_UNAVAILABLE : Reason.GAME_DATA;
        return new BroodWarException(reason, folder, String.valueOf(getMessage()), getCause());
    }
}
