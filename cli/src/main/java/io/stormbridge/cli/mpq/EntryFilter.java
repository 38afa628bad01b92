package io.stormbridge.cli.mpq;

import io.stormbridge.mpq.internal.name.GlobToRegex;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/**
 * The {@code --include} and {@code --exclude} options, which choose entries by their names. The globs work much as in a
 * {@code .gitignore} file: one without a slash matches in any folder, and one that matches a folder matches everything
 * in it. Both kinds of slash divide folders, and case is ignored.
 */
final class EntryFilter {
    @Option(
            names = "--include",
            paramLabel = "GLOB",
            converter = Converter.class,
            description = "Take only the entries that match, such as '*.wav' or 'unit/zerg'. May be repeated.")
    List<Pattern> includes = new ArrayList<>();

    @Option(
            names = "--exclude",
            paramLabel = "GLOB",
            converter = Converter.class,
            description = "Leave out the entries that match, even if they are included. May be repeated.")
    List<Pattern> excludes = new ArrayList<>();

    /** Tells whether the user gave either option. */
    boolean isGiven() {
        return !includes.isEmpty() || !excludes.isEmpty();
    }

    boolean accepts(String name) {
        return (includes.isEmpty() || matches(includes, name)) && !matches(excludes, name);
    }

    private static boolean matches(List<Pattern> globs, String name) {
        for (Pattern glob : globs) {
            if (glob.matcher("/" + name.replace('\\', '/') + "/").find()) {
                return true;
            }
        }
        return false;
    }

    /** Turns a glob into an expression to search for in a name that has a slash added at each end. */
    static final class Converter implements ITypeConverter<Pattern> {
        @Override
        public Pattern convert(String text) {
            String glob = text.replace('\\', '/');
            boolean foldersOnly = glob.endsWith("/");
            glob = glob.replaceFirst("/+$", "");
            boolean fromTop = glob.contains("/");
            glob = glob.replaceFirst("^(\\.?/)+", "");
            try {
                // Two stars between slashes stand for any number of folders, which may be none.
                Pattern path = GlobToRegex.compile(("/" + glob + "/").replace("/**/", "{/,/**/}"));
                return Pattern.compile((fromTop ? "^" : "") + path.pattern() + (foldersOnly ? "." : ""), path.flags());
            } catch (PatternSyntaxException e) {
                throw new TypeConversionException(text + " is no glob: " + e.getDescription());
            }
        }
    }
}
