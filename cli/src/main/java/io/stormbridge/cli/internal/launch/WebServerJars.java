package io.stormbridge.cli.internal.launch;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The web server's libraries, which the distribution keeps apart in {@code lib/serve}.
 *
 * <p>Java opens every jar on the class path at each start, and these thirty would slow down every other command. A
 * running program cannot add to its class path, so {@code serve} starts the program again in a class loader that has
 * both the usual jars and these.
 */
public final class WebServerJars {
    private static final String WEB_SERVER_CLASS = "io/javalin/Javalin.class";

    private WebServerJars() {}

    /** Returns whether the class loader of this program already has the web server. */
    public static boolean areLoaded() {
        return WebServerJars.class.getClassLoader().getResource(WEB_SERVER_CLASS) != null;
    }

    /**
     * Calls the {@code main} method of a class in a new class loader that has the web server.
     *
     * @throws IOException if the web server's jars are not beside the program's jar
     */
    public static void runWithThem(Class<?> program, String[] args) throws IOException {
        // The loader stays open for as long as the process lives, because shutdown hooks still load classes.
        ClassLoader loader = newLoader();
        Thread.currentThread().setContextClassLoader(loader);
        try {
            loader.loadClass(program.getName())
                    .getMethod("main", String[].class)
                    .invoke(null, (Object) args);
        } catch (InvocationTargetException e) {
            throw new IllegalStateException(e.getCause());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(program.getName() + " cannot be started", e);
        }
    }

    private static ClassLoader newLoader() throws IOException {
        List<URL> jars = new ArrayList<>();
        String[] classPath = System.getProperty("java.class.path").split(File.pathSeparator, -1);
        for (String entry : classPath) {
            jars.add(Path.of(entry).toRealPath().toUri().toURL());
        }
        Path folder = Path.of(classPath[0]).toRealPath().resolveSibling("serve");
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.jar")) {
                for (Path file : files) {
                    jars.add(file.toUri().toURL());
                }
            }
        }
        URLClassLoader loader = new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
        if (loader.findResource(WEB_SERVER_CLASS) == null) {
            loader.close();
            throw new IOException(folder + ": the web server's jars are missing; copy the whole lib folder");
        }
        return loader;
    }
}
