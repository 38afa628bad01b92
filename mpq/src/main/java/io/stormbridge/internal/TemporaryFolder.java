package io.stormbridge.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Creates a folder inside the system's temporary folder. In a container that folder is often read-only or missing, so a
 * failure says how to choose another.
 */
public final class TemporaryFolder {
    private TemporaryFolder() {}

    /** Returns the absolute path of a new folder. A failure names the temporary folder, and says how to change it. */
    public static Path create(String prefix) throws IOException {
        try {
            return Files.createTempDirectory(prefix).toAbsolutePath();
        } catch (IOException e) {
            throw new IOException(
                    "cannot write in the temporary folder " + System.getProperty("java.io.tmpdir") + " ("
                            + SafeMessages.cause(e) + "); name another with -Djava.io.tmpdir",
                    e);
        }
    }
}
