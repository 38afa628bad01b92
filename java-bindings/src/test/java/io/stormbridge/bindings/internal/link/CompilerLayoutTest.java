package io.stormbridge.bindings.internal.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.stormbridge.bindings.internal.stormlib.StormStructs;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the layouts that FFM and JNA share against the output of {@code native/probe}. */
class CompilerLayoutTest {
    private static List<String> compilers = List.of();

    @BeforeAll
    static void runProbe() throws IOException, InterruptedException {
        Path probe = Path.of(System.getProperty("stormbridge.native.directory"), "layout-probe");
        assumeTrue(Files.isExecutable(probe), "the probe needs a C compiler and StormLib's header");
        Process process =
                new ProcessBuilder(probe.toString()).redirectErrorStream(true).start();
        try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
            compilers = output.lines().toList();
        }
        assertThat(process.waitFor()).as("exit status after %s", compilers).isZero();
    }

    @Test
    void everyStructHasTheCompilersSizeAndOffsets() {
        List<String> ours = new ArrayList<>();
        for (CStruct struct : StormStructs.ALL) {
            ours.add(struct.name() + " size " + struct.size());
            for (CStruct.Field field : struct.fields()) {
                ours.add(
                        "%s.%s offset %s size %s".formatted(struct.name(), field.name(), field.offset(), field.size()));
            }
        }
        assertThat(ours)
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(compilers.stream()
                        .filter(line -> !line.contains(" align "))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "bool, BOOL",
        "TCHAR, CHAR",
        "DWORD, INT",
        "LCID, INT",
        "SFileInfoClass, INT",
        "size_t, LONG",
        "unsigned long, LONG",
        "ULONGLONG, LONG",
        "HANDLE, POINTER"
    })
    void everyScalarHasTheCompilersSizeAndAlignment(String name, CType type) {
        assertThat(compilers).contains(name + " size " + type.size() + " align " + type.size());
    }
}
