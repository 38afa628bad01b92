package io.stormbridge.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Scanner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void anAbandonedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path target = Files.writeString(folder.resolve("a"), "old");
        try (AtomicFile file = AtomicFile.replacing(target)) {
            Files.writeString(file.path(), "new");
        }
        assertThat(target).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a");
    }

    @Test
    void aCommitOutlastsAProgramThatHasTheFileOpenForAMoment() throws IOException {
        Path target = Files.writeString(folder.resolve("a"), "old");
        try (AtomicFile file = AtomicFile.replacing(target)) {
            Files.writeString(file.path(), "new");
            Scanner reader = new Scanner(target, StandardCharsets.UTF_8);
            CompletableFuture<Void> closed = CompletableFuture.runAsync(
                    reader::close, CompletableFuture.delayedExecutor(50, TimeUnit.MILLISECONDS));
            file.commit();
            closed.join();
        }
        assertThat(target).hasContent("new");
    }

    @Test
    @EnabledOnOs(OS.WINDOWS)
    void aFileThatStaysOpenIsNotReplacedAndTheErrorSaysWhy() throws IOException {
        Path target = Files.writeString(folder.resolve("a"), "old");
        try (InputStream reader = Files.newInputStream(target)) {
            assertThatThrownBy(() -> AtomicFile.write(target, new byte[1])).hasMessageContaining("open elsewhere");
            assertThat(reader).hasContent("old");
        }
        assertThat(folder.toFile().list()).containsExactly("a");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Unix permissions")
    void aReplacedFileKeepsItsPermissionsAndTheLinkToIt() throws IOException {
        Path target = Files.writeString(folder.resolve("a"), "old");
        Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), target);
        AtomicFile.write(link, new byte[] {'n'});
        assertThat(link).isSymbolicLink();
        assertThat(target).hasContent("n");
        assertThat(Files.getPosixFilePermissions(target)).isEqualTo(PosixFilePermissions.fromString("rw-r-----"));
    }
}
