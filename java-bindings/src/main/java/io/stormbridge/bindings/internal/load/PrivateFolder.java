package io.stormbridge.bindings.internal.load;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.Set;

/**
 * Finds or creates the folder that native libraries are unpacked to. Its files are run as code, so it must belong to
 * the current user and be closed to all others.
 */
final class PrivateFolder {
    static final String SETTING = "native.dir";
    static final Set<PosixFilePermission> OWNER_ONLY = PosixFilePermissions.fromString("rwx------");

    private PrivateFolder() {}

    /** Returns the folder that private folders are made in. */
    static Path parent() {
        return Path.of(NativeSettings.get(SETTING).orElse(System.getProperty("java.io.tmpdir")))
                .toAbsolutePath();
    }

    /** Returns this user's lasting folder, or the first of its numbered alternatives that nobody has tampered with. */
    static Path in(Path parent) throws IOException {
        if (!Files.isDirectory(parent)) {
            Files.createDirectories(parent);
        }
        UserPrincipal user = currentUser(parent);
        String name = "stormbridge-" + user.getName().replace('/', '_');
        for (int attempt = 0; ; attempt++) {
            Path folder = parent.resolve(attempt == 0 ? name : name + "-" + attempt);
            try {
                return Files.createDirectory(folder, PosixFilePermissions.asFileAttribute(OWNER_ONLY));
            } catch (FileAlreadyExistsException e) {
                PosixFileAttributes found = Files.readAttributes(folder, PosixFileAttributes.class, NOFOLLOW_LINKS);
                if (found.isDirectory()
                        && found.owner().equals(user)
                        && found.permissions().equals(OWNER_ONLY)) {
                    return folder;
                }
            }
        }
    }

    /** The owner of a new file. {@code user.name} can be overridden, and is {@code ?} in many containers. */
    private static UserPrincipal currentUser(Path parent) throws IOException {
        Path probe = Files.createTempFile(parent, "stormbridge", null);
        try {
            return Files.getOwner(probe, NOFOLLOW_LINKS);
        } finally {
            Files.delete(probe);
        }
    }
}
