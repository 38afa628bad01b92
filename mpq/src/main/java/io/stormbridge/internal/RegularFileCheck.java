package io.stormbridge.internal;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/**
 * Checks that a path is a regular file before it is opened. Opening a named pipe would block until someone writes to
 * it.
 */
public final class RegularFileCheck {
    private RegularFileCheck() {}

    /** Returns the attributes of a regular file, and refuses anything else. */
    public static BasicFileAttributes inspect(Path file) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        if (!attributes.isRegularFile()) {
            String cause = attributes.isDirectory() ? "Is a directory" : "Not a regular file";
            throw new FileSystemException(file.toString(), null, cause);
        }
        return attributes;
    }
}
