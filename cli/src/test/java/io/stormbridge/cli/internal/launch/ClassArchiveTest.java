package io.stormbridge.cli.internal.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ClassArchiveTest {
    @TempDir
    Path cache;

    private ClassArchive archive(String name) {
        return new ClassArchive(cache.resolve(name));
    }

    private void make(String name) throws IOException {
        ClassArchive archive = archive(name);
        assertThat(archive.claim()).isTrue();
        archive.publish(Files.writeString(archive.workFolder().resolve("archive"), "classes"));
    }

    private void age(String name, Duration age) throws IOException {
        Files.setLastModifiedTime(
                cache.resolve(name), FileTime.from(Instant.now().minus(age)));
    }

    @Test
    void aJobAtWorkOrOneThatFailedHoldsOffOthersForAnHour() throws IOException {
        assertThat(archive("classes_a-1").claim()).isTrue();
        Files.writeString(cache.resolve("classes_a-1.work/log"), "failed");
        age("classes_a-1.work", Duration.ofMinutes(59));
        assertThat(archive("classes_a-1").claim()).isFalse();
        age("classes_a-1.work", Duration.ofMinutes(61));
        assertThat(archive("classes_a-1").claim()).isTrue();
    }

    @Test
    void anArchiveThatExistsIsNotMadeAgain() throws IOException {
        make("classes_a-1");
        assertThat(archive("classes_a-1").claim()).isFalse();
        assertThat(cache.toFile().list()).containsExactly("classes_a-1");
    }

    @Test
    void aNewArchiveReplacesOnlyThoseOfTheSameInstallation() throws IOException {
        make("classes_a-1");
        make("classes_a-b-1");
        make("classes_a-2");
        assertThat(cache.toFile().list()).containsExactlyInAnyOrder("classes_a-b-1", "classes_a-2");
    }

    @Test
    void archivesExpireAfterAMonthAndOtherFilesStay() throws IOException {
        make("classes_old-1");
        make("classes_recent-1");
        Files.createDirectory(cache.resolve("packages"));
        age("classes_old-1", Duration.ofDays(31));
        age("classes_recent-1", Duration.ofDays(29));
        age("packages", Duration.ofDays(31));
        make("classes_new-1");
        assertThat(cache.toFile().list()).containsExactlyInAnyOrder("classes_recent-1", "classes_new-1", "packages");
    }

    @Test
    void anyOtherNameIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> archive("notes-1"));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aNewCacheFolderIsPrivate() throws IOException {
        make("new/classes_a-1");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(cache.resolve("new"))))
                .isEqualTo("rwx------");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anotherUsersCacheFolderIsLeftAlone() throws IOException {
        assumeTrue(Files.getAttribute(cache, "unix:uid").equals(0), "only root can give a folder away");
        Files.setAttribute(cache, "unix:uid", 12345);
        assertThat(archive("classes_a-1").claim()).isFalse();
        assertThat(cache).isEmptyDirectory();
    }
}
