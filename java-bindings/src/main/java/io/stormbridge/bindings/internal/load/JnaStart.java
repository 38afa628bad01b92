package io.stormbridge.bindings.internal.load;

import io.stormbridge.bindings.internal.link.Binding;
import io.stormbridge.bindings.internal.link.BindingKind;
import io.stormbridge.bindings.internal.link.LinkException;
import io.stormbridge.internal.OperatingSystem;
import io.stormbridge.internal.SafeMessages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * Starts JNA, which first unpacks a native library of its own. If the user chose a folder for native libraries, this
 * class directs JNA there through a system property. It also silences JNA's log during the start. Both settings belong
 * to the host program, so they are restored afterwards.
 */
final class JnaStart {
    private static final String FOLDER_PROPERTY = "jna.tmpdir";

    private JnaStart() {}

    static synchronized Binding binding() throws LinkException {
        boolean redirect =
                NativeSettings.get(PrivateFolder.SETTING).isPresent() && System.getProperty(FOLDER_PROPERTY) == null;
        if (redirect) {
            System.setProperty(FOLDER_PROPERTY, chosenFolder().toString());
        }
        // JNA logs a stack trace for a folder that it cannot write, and then throws the same cause.
        Logger log = Logger.getLogger("com.sun.jna.Native");
        Level level = log.getLevel();
        if (!log.isLoggable(Level.FINE)) {
            log.setLevel(Level.OFF);
        }
        try {
            return BindingKind.JNA.create();
        } catch (LinkException e) {
            if (!(e.getCause() instanceof UnsatisfiedLinkError)) {
                throw e;
            }
            String setting = redirect || System.getProperty(FOLDER_PROPERTY) == null
                    ? NativeSettings.describe(PrivateFolder.SETTING)
                    : "-D" + FOLDER_PROPERTY;
            throw new LinkException(e.reason() + "; name a folder that it can write and run from with " + setting, e);
        } finally {
            log.setLevel(level);
            if (redirect) {
                System.clearProperty(FOLDER_PROPERTY);
            }
        }
    }

    private static Path chosenFolder() throws LinkException {
        Path parent = PrivateFolder.parent();
        try {
            return OperatingSystem.isWindows() ? Files.createDirectories(parent) : PrivateFolder.in(parent);
        } catch (IOException e) {
            throw new LinkException(
                    "JNA cannot be unpacked in " + parent + " (" + SafeMessages.cause(e)
                            + "); name another folder with " + NativeSettings.describe(PrivateFolder.SETTING),
                    e);
        }
    }
}
