package io.stormbridge.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the direction of dependencies. The command line is the one module that sees all the others. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("io.stormbridge");

    private static final Pattern PACKAGE_OF_A_CLASS = Pattern.compile("io\\.stormbridge\\.([a-z0-9.]+)\\.[A-Z]");
    private static final String[] PARSERS = {"io.stormbridge.mpq..", "io.stormbridge.chk..", "io.stormbridge.replay.."};
    private static final String[] LIBRARIES = {
        "io.stormbridge.internal..",
        "io.stormbridge.broodwar..",
        "io.stormbridge.mpq..",
        "io.stormbridge.bindings..",
        "io.stormbridge.chk..",
        "io.stormbridge.replay..",
        "io.stormbridge.content..",
        "io.stormbridge.terrain..",
        "io.stormbridge.render..",
        "io.stormbridge.repasm..",
        "io.stormbridge.report.."
    };

    @Test
    void eachPartUsesOnlyThePartsBelowIt() {
        var parts = layeredArchitecture().consideringOnlyDependenciesInLayers();
        parts = parts.layer("mpq").definedBy("io.stormbridge.mpq..", "io.stormbridge.internal..");
        parts = parts.layer("chk").definedBy("io.stormbridge.chk..", "io.stormbridge.broodwar.internal..");
        for (String part : "bindings replay content terrain render repasm report parity server cli".split(" ", -1)) {
            parts = parts.layer(part).definedBy("io.stormbridge." + part + "..");
        }
        parts.ensureAllClassesAreContainedInArchitecture()
                .whereLayer("mpq")
                .mayNotAccessAnyLayer()
                .whereLayer("bindings")
                .mayOnlyAccessLayers("mpq")
                .whereLayer("chk")
                .mayOnlyAccessLayers("mpq")
                .whereLayer("replay")
                .mayOnlyAccessLayers("mpq", "bindings", "chk")
                .whereLayer("content")
                .mayOnlyAccessLayers("mpq", "chk", "replay")
                .whereLayer("terrain")
                .mayOnlyAccessLayers("mpq", "chk", "replay")
                .whereLayer("render")
                .mayOnlyAccessLayers("mpq", "bindings", "chk", "replay", "content", "terrain")
                .whereLayer("repasm")
                .mayOnlyBeAccessedByLayers("server", "cli")
                .whereLayer("report")
                .mayOnlyAccessLayers("mpq", "chk", "replay", "content", "terrain")
                .whereLayer("parity")
                .mayOnlyAccessLayers("mpq", "bindings")
                .whereLayer("server")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .check(PRODUCT);
    }

    /** A public package and its own internal packages do refer to each other, so public packages are left out. */
    @Test
    void internalPackagesFormNoCycle() {
        slices().assignedFrom(new SliceAssignment() {
                    @Override
                    public SliceIdentifier getIdentifierOf(JavaClass type) {
                        String name = type.getPackageName();
                        return isInternal(name) ? SliceIdentifier.of(name) : SliceIdentifier.ignore();
                    }

                    @Override
                    public String getDescription() {
                        return "internal packages";
                    }
                })
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    /**
     * The libraries' module-info.java files say which internal packages one library may use of another. The programs
     * run on the class path, where nothing is hidden, so their lists are here. Spark's classes are not on this test's
     * class path, so the test reads the imports in the source.
     */
    @ParameterizedTest
    @CsvSource(delimiter = ':', textBlock = """
            cli    : internal broodwar.internal bindings.internal.windows chk.internal.text content.internal \
                     mpq.internal.crypto mpq.internal.name mpq.internal.rebuild mpq.internal.patch \
                     render.internal.data render.internal.request \
                     replay.internal.cache report.internal.detail report.internal.pack
            server : internal broodwar.internal chk.internal.record chk.internal.section chk.internal.text \
                     content.internal render.internal.request report.internal report.internal.detail \
                     report.internal.pack repasm.internal repasm.internal.php
            spark  : internal broodwar.internal chk.internal.text content.internal report.internal \
                     report.internal.detail report.internal.pack
            """)
    void aProgramUsesOnlyTheListedInternalPackagesOfTheLibraries(String module, String allowed) throws IOException {
        Set<String> used = new TreeSet<>();
        try (Stream<Path> files =
                Files.walk(Path.of(System.getProperty("stormbridge.root"), module, "src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                PACKAGE_OF_A_CLASS.matcher(Files.readString(file)).results().forEach(found -> used.add(found.group(1)));
            }
        }
        used.removeIf(name -> name.startsWith(module + ".") || !isInternal("io.stormbridge." + name));
        assertThat(used).isNotEmpty().isSubsetOf(allowed.split(" +", -1));
    }

    @Test
    void noClassNameIsUsedTwice() {
        assertThat(PRODUCT.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    private static boolean isInternal(String packageName) {
        return packageName.matches("io\\.stormbridge\\.(.+\\.)?internal(\\..+)?");
    }

    @Test
    void theLibrariesKnowNothingOfJsonLoggingTheWebOrTheCommandLine() {
        noClasses()
                .that()
                .resideInAnyPackage(LIBRARIES)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("com.fasterxml..", "org.slf4j..", "io.javalin..", "picocli..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheBindingsCallNativeCode() {
        noClasses()
                .that()
                .resideOutsideOfPackage("io.stormbridge.bindings..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("com.sun.jna..", "java.lang.foreign..")
                .check(PRODUCT);
    }

    @Test
    void aParserNeverPrints() {
        noClasses()
                .that()
                .resideInAnyPackage(PARSERS)
                .should(ACCESS_STANDARD_STREAMS)
                .check(PRODUCT);
    }
}
