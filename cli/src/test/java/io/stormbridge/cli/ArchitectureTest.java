package io.stormbridge.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** Holds the direction of dependencies. The command line is the one module that sees all the others. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("io.stormbridge");

    private static final String[] PARSERS = {"io.stormbridge.mpq..", "io.stormbridge.chk..", "io.stormbridge.replay.."};
    private static final String[] LIBRARIES = {
        "io.stormbridge.mpq..",
        "io.stormbridge.bindings..",
        "io.stormbridge.chk..",
        "io.stormbridge.replay..",
        "io.stormbridge.content..",
        "io.stormbridge.render..",
        "io.stormbridge.repasm..",
        "io.stormbridge.report.."
    };

    @Test
    void eachPartUsesOnlyThePartsBelowIt() {
        var parts = layeredArchitecture().consideringOnlyDependenciesInLayers();
        for (String part :
                "mpq bindings chk replay content render repasm report parity server cli".split(" ", /* limit= */ -1)) {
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
                .whereLayer("render")
                .mayOnlyAccessLayers("mpq", "bindings", "chk", "replay", "content")
                .whereLayer("repasm")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("report")
                .mayOnlyAccessLayers("mpq", "chk", "replay", "content")
                .whereLayer("parity")
                .mayOnlyAccessLayers("mpq", "bindings")
                .whereLayer("server")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .check(PRODUCT);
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
