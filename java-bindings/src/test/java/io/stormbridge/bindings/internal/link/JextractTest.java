package io.stormbridge.bindings.internal.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.stormbridge.bindings.internal.stormlib.StormStructs;
import java.io.IOException;
import java.lang.invoke.MethodType;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the FFM binding against jextract's. Tests are compiled for Java 17, so they reach FFM by reflection. */
@EnabledIfSystemProperty(named = "stormbridge.jextract", matches = ".+", disabledReason = "needs the jextract profile")
class JextractTest {
    private static Jextract jextract;

    @BeforeAll
    static void runJextract() throws Exception {
        assertThat(BindingKind.FFM.suitsThisJdk())
                .withFailMessage("the jextract profile needs JDK 22 or later")
                .isTrue();
        jextract = Jextract.run(
                System.getProperty("stormbridge.jextract"),
                Path.of(System.getProperty("stormbridge.jextract.output")),
                functions(),
                structs());
    }

    /** Searches the jar, so that a new table of functions cannot be forgotten. */
    static List<CFunction> functions() throws IOException, URISyntaxException, ClassNotFoundException {
        Path jar = Path.of(CFunction.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        List<CFunction> functions = new ArrayList<>();
        try (FileSystem files = FileSystems.newFileSystem(jar)) {
            for (Path file :
                    Jextract.find(files.getPath("io"), path -> path.toString().endsWith(".class"))) {
                String name = file.toString().replace(".class", "").replace('/', '.');
                Class<?> type = Class.forName(name, false, CFunction.class.getClassLoader());
                if (type.isEnum() && CFunction.class.isAssignableFrom(type)) {
                    functions.addAll(List.of(type.asSubclass(CFunction.class).getEnumConstants()));
                }
            }
        }
        return functions;
    }

    static List<CStruct> structs() {
        return StormStructs.ALL;
    }

    @ParameterizedTest
    @MethodSource("functions")
    void everyFunctionIsLinkedWithTheDescriptorThatJextractGenerates(CFunction function) throws Exception {
        assumeFalse(
                function.optional() && !Jextract.headersName(function.symbol()),
                function.symbol() + " is not in this version");

        String expected = signature(jextract.descriptor(function.symbol()));
        String ours = signature(ffmBinding("descriptor", CFunction.class, function));
        assertThat(ours)
                .withFailMessage("%s: ours is %s, jextract's is %s", function.symbol(), ours, expected)
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @MethodSource("structs")
    void everyStructHasTheLayoutThatJextractGenerates(CStruct struct) throws Exception {
        List<String> ours = new ArrayList<>();
        for (CStruct.Field field : struct.fields()) {
            Object element = ffmBinding("layout", CType.class, field.type());
            ours.add(member(field.name(), element, field.size(), field.offset()));
        }

        Object layout = jextract.layout(struct.name());
        List<String> theirs = new ArrayList<>();
        long offset = 0;
        for (Object member : (List<?>) foreign("GroupLayout", "memberLayouts", layout)) {
            Optional<?> name = (Optional<?>) foreign("MemoryLayout", "name", member);
            long size = (Long) foreign("MemoryLayout", "byteSize", member);
            // Only padding has no name.
            if (name.isPresent()) {
                boolean array = foreignType("SequenceLayout").isInstance(member);
                Object element = array ? foreign("SequenceLayout", "elementLayout", member) : member;
                theirs.add(member(name.orElseThrow(), element, size, offset));
            }
            offset += size;
        }

        assertThat(ours).as(struct.name()).containsExactlyElementsOf(theirs);
        assertThat((long) struct.size()).as("size of %s", struct.name()).isEqualTo(offset);
    }

    private static String member(Object name, Object element, long size, long offset)
            throws ReflectiveOperationException {
        Class<?> carrier = (Class<?>) foreign("ValueLayout", "carrier", element);
        return "%s: %s bytes of %s at %s".formatted(name, size, oneByteAlike(carrier.getSimpleName()), offset);
    }

    private static String signature(Object descriptor) throws ReflectiveOperationException {
        MethodType type = (MethodType) foreign("FunctionDescriptor", "toMethodType", descriptor);
        return oneByteAlike(type.toString());
    }

    /** StormLib is C++ and takes a real bool, which its header defines as char for C, and so for jextract. */
    private static String oneByteAlike(String types) {
        return types.replace("boolean", "byte");
    }

    private static <T> Object ffmBinding(String method, Class<T> parameter, T argument)
            throws ReflectiveOperationException {
        return Class.forName(Binding.class.getPackageName() + ".FfmBinding")
                .getDeclaredMethod(method, parameter)
                .invoke(null, argument);
    }

    private static Object foreign(String type, String method, Object target) throws ReflectiveOperationException {
        return foreignType(type).getMethod(method).invoke(target);
    }

    private static Class<?> foreignType(String name) throws ClassNotFoundException {
        return Class.forName("java.lang.foreign." + name);
    }
}
