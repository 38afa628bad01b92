package io.stormbridge.bindings.internal.load;

import io.stormbridge.bindings.internal.link.LinkException;
import io.stormbridge.internal.SafeMessages;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Unpacks the native libraries that the jar carries for this platform. An index in the jar lists the files of each
 * library, in the order in which they must be loaded.
 *
 * <p>An unpacked file has its hash in its name, and gets that name only after it is checked and fully written. So
 * different releases and concurrent processes do not disturb each other, and a later process only has to see that the
 * file exists.
 */
final class BundledLibraries {
    private static final String INDEX = "libraries.properties";
    private static final int HASH_DIGITS_IN_NAME = 16;

    private final Function<String, @Nullable InputStream> resources;
    private final Path parent;

    BundledLibraries(Function<String, @Nullable InputStream> resources, Path parent) {
        this.resources = resources;
        this.parent = parent;
    }

    static BundledLibraries ofThisJar() {
        String folder = "/io/stormbridge/bindings/native/" + HostPlatform.name() + "/";
        return new BundledLibraries(
                name -> BundledLibraries.class.getResourceAsStream(folder + name), PrivateFolder.parent());
    }

    Optional<String> version(SharedLibrary library) throws LinkException {
        return Optional.ofNullable(index().getProperty(library.key() + ".version"));
    }

    /** Returns the library's files on disk: its dependencies first, itself last. */
    List<Path> unpack(SharedLibrary library) throws LinkException {
        Properties index = index();
        String names = index.getProperty(library.key(), "");
        if (names.isBlank()) {
            throw new LinkException("the jar has no " + library.title() + " for " + HostPlatform.name());
        }
        try {
            Path folder = PrivateFolder.in(parent);
            List<Path> files = new ArrayList<>();
            for (String listed : names.split(",", -1)) {
                String name = listed.strip();
                files.add(unpack(name, index.getProperty(name + ".sha256", ""), folder));
            }
            return files;
        } catch (IOException e) {
            throw new LinkException(
                    "the jar's copy cannot be unpacked in " + parent + " (" + SafeMessages.cause(e)
                            + "); name another folder with " + NativeSettings.describe(PrivateFolder.SETTING),
                    e);
        }
    }

    private Path unpack(String name, String sha256, Path folder) throws IOException, LinkException {
        Path file = folder.resolve(sha256.substring(0, Math.min(HASH_DIGITS_IN_NAME, sha256.length())) + "-" + name);
        if (Files.isRegularFile(file)) {
            return file;
        }
        byte[] content = read(name);
        if (!sha256(content).equals(sha256)) {
            throw new LinkException("the jar's " + name + " is missing or damaged");
        }
        Path partial = Files.createTempFile(
                folder, name, ".part", PosixFilePermissions.asFileAttribute(PrivateFolder.OWNER_ONLY));
        try {
            Files.write(partial, content, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
            return Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private Properties index() throws LinkException {
        try {
            Properties index = new Properties();
            index.load(new ByteArrayInputStream(read(INDEX)));
            return index;
        } catch (IOException e) {
            throw new LinkException("the jar's " + INDEX + " cannot be read: " + SafeMessages.cause(e), e);
        }
    }

    /** Returns a resource, or no bytes if there is none. */
    private byte[] read(String name) throws IOException {
        try (InputStream in = resources.apply(name)) {
            return in == null ? new byte[0] : in.readAllBytes();
        }
    }

    private static String sha256(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
