package io.stormbridge.bindings.internal.load;

import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.internal.OperatingSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SystemSearchTest {
    @TempDir
    Path folder;

    private String install(String path) throws IOException {
        Path file = folder.resolve(path);
        Files.createDirectories(file.getParent());
        return Files.createFile(file).toString();
    }

    @Test
    void onAMacHomebrewsFolderComesBeforeTheDynamicLinker() throws IOException {
        String versioned = install("lib/libturbojpeg.0.dylib");
        String plain = install("lib/libstorm.dylib");
        InstalledLibrarySearch search =
                new InstalledLibrarySearch(OperatingSystem.MACOS, Map.of("HOMEBREW_PREFIX", folder.toString())::get);

        assertThat(search.candidates(SharedLibrary.TURBOJPEG))
                .startsWith(versioned)
                .endsWith("libturbojpeg.0.dylib");
        assertThat(search.candidates(SharedLibrary.STORMLIB)).startsWith(plain);
    }

    @Test
    void onWindowsOnlyTheFoldersOfPathAreSearchedAndBlizzardsStormIsPassedOver() throws IOException {
        install("game/storm.dll");
        String mingw = install("my tools/libStormLib.dll");
        String official = install("other/StormLib.dll");
        String path = "%1$s/game;;.;\"%1$s/my tools\";%1$s/other".formatted(folder);
        InstalledLibrarySearch search = new InstalledLibrarySearch(OperatingSystem.WINDOWS, Map.of("PATH", path)::get);

        assertThat(search.candidates(SharedLibrary.STORMLIB)).containsExactly(mingw, official);
        assertThat(search.candidates(SharedLibrary.LIBDEFLATE)).isEmpty();
    }
}
