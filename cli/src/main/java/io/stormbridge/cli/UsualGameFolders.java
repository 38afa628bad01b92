package io.stormbridge.cli;

import io.stormbridge.internal.FolderListing;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the folders that StarCraft is usually installed in, for {@code doctor} to suggest. Each place is a path pattern
 * whose names match in any letter case, and in which {@code *} matches any name. The caller checks whether a folder
 * really holds the game.
 */
final class UsualGameFolders {
    /** Places on a Windows drive, real or emulated. */
    private static final List<String> ON_A_DRIVE =
            List.of("Program Files (x86)/StarCraft", "Program Files/StarCraft", "Games/StarCraft", "StarCraft");

    private static final List<String> AT_HOME = List.of("Applications/StarCraft", "Games/StarCraft", "StarCraft");

    /** The folders, below the home folder, in which Wine and the programs built on it keep a {@code drive_c}. */
    private static final List<String> WINE_PREFIXES = List.of(
            ".wine",
            ".local/share/wineprefixes/*", // Winetricks
            "Games/*", // Lutris
            "Games/Heroic/Prefixes/default/*",
            ".local/share/bottles/bottles/*",
            ".var/app/com.usebottles.bottles/data/bottles/bottles/*",
            ".steam/steam/steamapps/compatdata/*/pfx", // Proton
            ".local/share/Steam/steamapps/compatdata/*/pfx",
            ".var/app/com.valvesoftware.Steam/.local/share/Steam/steamapps/compatdata/*/pfx",
            ".PlayOnLinux/wineprefix/*",
            ".cxoffice/*", // CrossOver on Linux
            "Library/Application Support/CrossOver/Bottles/*",
            "Library/Containers/com.isaacmarovitz.Whisky/Bottles/*");

    private UsualGameFolders() {}

    /** Searches this machine. */
    static List<Path> find() {
        // Later letters are often network drives, which take long to answer when they are offline.
        List<String> roots = File.separatorChar == '\\' ? List.of("C:\\", "D:\\", "E:\\", "F:\\") : List.of("/");
        return find(roots, System.getProperty("user.home"), System.getenv());
    }

    /** Returns the folders that exist, each once however many links lead to it. */
    static List<Path> find(List<String> roots, @Nullable String home, Map<String, String> environment) {
        List<Path> found = new ArrayList<>();
        List<Path> drives = new ArrayList<>();
        for (Path folder : folders(environment.get("ProgramFiles(x86)"), environment.get("ProgramFiles"))) {
            found.addAll(match(folder, List.of("StarCraft")));
        }
        for (Path root : folders(roots.toArray(String[]::new))) {
            found.addAll(match(root, List.of("Applications/StarCraft")));
            drives.add(root);
            // This is where Linux sees the drives when it runs inside Windows.
            drives.addAll(match(root, List.of("mnt/c", "mnt/d")));
        }
        List<Path> prefixes = new ArrayList<>(folders(environment.get("WINEPREFIX")));
        for (Path folder : folders(environment.get("HOME"), home)) {
            found.addAll(match(folder, AT_HOME));
            prefixes.addAll(match(folder, WINE_PREFIXES));
        }
        prefixes.forEach(prefix -> drives.addAll(match(prefix, List.of("drive_c"))));
        drives.forEach(drive -> found.addAll(match(drive, ON_A_DRIVE)));

        Map<Path, Path> byRealPath = new LinkedHashMap<>();
        found.forEach(folder -> byRealPath.putIfAbsent(realPath(folder), folder));
        return List.copyOf(byRealPath.values());
    }

    private static List<Path> folders(@Nullable String... names) {
        List<Path> folders = new ArrayList<>();
        for (String name : names) {
            try {
                if (name != null && !name.isEmpty()) {
                    folders.add(Path.of(name).toAbsolutePath());
                }
            } catch (InvalidPathException e) {
                // A variable that is not a path names no folder.
            }
        }
        return folders;
    }

    private static List<Path> match(Path start, List<String> patterns) {
        List<Path> matches = new ArrayList<>();
        for (String pattern : patterns) {
            Stream<Path> reached = Stream.of(start);
            for (String step : pattern.split("/", -1)) {
                reached = reached.flatMap(folder -> children(folder, step)).filter(Files::isDirectory);
            }
            matches.addAll(reached.toList());
        }
        return matches;
    }

    private static Stream<Path> children(Path folder, String step) {
        try {
            Map<String, Path> entries = FolderListing.byLowerName(folder);
            if (step.equals("*")) {
                return entries.values().stream().sorted();
            }
            // Both spellings count, since ~/Games and ~/games can exist side by side.
            return Stream.concat(
                            Stream.of(folder.resolve(step)),
                            Stream.ofNullable(entries.get(step.toLowerCase(Locale.ROOT))))
                    .distinct();
        } catch (IOException e) {
            return Stream.empty();
        }
    }

    private static Path realPath(Path folder) {
        try {
            return folder.toRealPath();
        } catch (IOException e) {
            return folder;
        }
    }
}
