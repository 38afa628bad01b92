package io.stormbridge.bindings.internal.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.lang.reflect.Array;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Properties;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** The bindings that jextract generates from the staged headers, compiled and loaded. */
final class Jextract {
    private static final Path NATIVE = Path.of(System.getProperty("stormbridge.native.directory"));
    private static final List<String> HEADERS = List.of("StormLib.h", "turbojpeg.h", "libdeflate.h");
    private static final List<String> LIBRARIES = List.of("stormlib", "turbojpeg", "libdeflate");

    private final ClassLoader generated;

    private Jextract(ClassLoader generated) {
        this.generated = generated;
    }

    static Jextract run(String program, Path output, List<CFunction> functions, List<CStruct> structs)
            throws IOException, InterruptedException {
        if (Files.exists(output)) {
            for (Path stale : find(output, path -> true)) {
                Files.delete(stale);
            }
        }
        Files.createDirectories(output);

        List<String> command = new ArrayList<>(List.of(program, "--output", output.toString()));
        command.addAll(List.of("--target-package", "generated", "--header-class-name", "Headers"));
        // The generated code gives a function's descriptor only once it has found the symbol.
        libraries().forEach(library -> command.addAll(List.of("--library", ":" + library)));
        functions.forEach(function -> command.addAll(List.of("--include-function", function.symbol())));
        for (CStruct struct : structs) {
            command.addAll(List.of("--include-typedef", struct.name(), "--include-struct", "_" + struct.name()));
        }
        HEADERS.forEach(
                header -> command.add(NATIVE.resolve("include").resolve(header).toString()));

        Path log = output.resolve("jextract.log");
        Process process;
        try {
            process = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
        } catch (IOException e) {
            throw new AssertionError("cannot run " + program + "; put jextract on PATH, or give -Djextract=PATH", e);
        }
        assertThat(process.waitFor())
                .withFailMessage("jextract failed: %s", log)
                .isZero();

        compile(output);
        return new Jextract(new URLClassLoader(new URL[] {output.toUri().toURL()}));
    }

    /** Tells whether a header's text names the function. */
    static boolean headersName(String symbol) throws IOException {
        Pattern call = Pattern.compile("\\b" + symbol + "\\s*\\(");
        for (String header : HEADERS) {
            String text = Files.readString(NATIVE.resolve("include").resolve(header), StandardCharsets.ISO_8859_1);
            if (call.matcher(text).find()) {
                return true;
            }
        }
        return false;
    }

    /** Returns the function's {@code FunctionDescriptor}. */
    Object descriptor(String symbol) throws ReflectiveOperationException {
        for (Class<?> invoker : generated.loadClass("generated.Headers").getClasses()) {
            // In C, "f()" leaves the parameters open, so jextract makes an invoker, as for a variadic function.
            if (invoker.getSimpleName().equals(symbol)) {
                Class<?> layout = Class.forName("java.lang.foreign.MemoryLayout");
                Object noMoreArguments = Array.newInstance(layout, 0);
                Object instance =
                        invoker.getMethod("makeInvoker", layout.arrayType()).invoke(null, noMoreArguments);
                return invoker.getMethod("descriptor").invoke(instance);
            }
        }
        try {
            return call("Headers", symbol + "$descriptor");
        } catch (NoSuchMethodException e) {
            throw new AssertionError("no header declares " + symbol, e);
        }
    }

    /** Returns the struct's {@code GroupLayout}. */
    Object layout(String struct) throws ReflectiveOperationException {
        return call(struct, "layout");
    }

    private Object call(String type, String method) throws ReflectiveOperationException {
        return generated.loadClass("generated." + type).getMethod(method).invoke(null);
    }

    private static void compile(Path folder) throws IOException {
        String[] sources = find(folder, path -> path.toString().endsWith(".java")).stream()
                .map(Path::toString)
                .toArray(String[]::new);
        assertThat(ToolProvider.findFirst("javac").orElseThrow().run(System.out, System.err, sources))
                .withFailMessage("JDK %s cannot compile jextract's output", Runtime.version())
                .isZero();
    }

    private static List<Path> libraries() throws IOException {
        List<Path> indexes = find(NATIVE.resolve("resources"), path -> path.endsWith("libraries.properties"));
        Properties index = new Properties();
        try (Reader reader = Files.newBufferedReader(indexes.get(0))) {
            index.load(reader);
        }
        assertThat(index.stringPropertyNames()).as("the staged libraries").containsAll(LIBRARIES);
        return LIBRARIES.stream()
                .flatMap(key -> Stream.of(index.getProperty(key).split(",")))
                .map(indexes.get(0)::resolveSibling)
                .toList();
    }

    /** Lists a folder's matching paths, each before its parent. */
    static List<Path> find(Path folder, Predicate<Path> wanted) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(wanted).sorted(Comparator.reverseOrder()).toList();
        }
    }
}
