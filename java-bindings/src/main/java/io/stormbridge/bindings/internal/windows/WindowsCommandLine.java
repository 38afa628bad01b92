package io.stormbridge.bindings.internal.windows;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Splits the command line of {@code java.exe}, which Windows keeps as one string, into arguments. It handles quotes and
 * expands wildcards as Java's launcher does.
 */
record WindowsCommandLine(List<Word> words) {
    /** One argument. It is a pattern if it has a {@code *} or a {@code ?} outside of quotes. */
    record Word(String text, boolean pattern) {}

    /** Splits by the rules of Microsoft's C library, in which a backslash is special only on the way to a quote. */
    static WindowsCommandLine parse(String line) {
        List<Word> words = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        boolean started = false;
        boolean quoted = false;
        boolean pattern = false;
        int backslashes = 0;
        for (int at = 0; at <= line.length(); at++) {
            char c = at < line.length() ? line.charAt(at) : ' ';
            if (at == line.length() || (!quoted && (c == ' ' || c == '\t'))) {
                if (started) {
                    words.add(new Word(text.toString(), pattern));
                }
                text.setLength(0);
                started = false;
                pattern = false;
            } else if (c == '"') {
                started = true;
                text.setLength(text.length() - (backslashes + 1) / 2);
                if (backslashes % 2 == 1) {
                    text.append(c);
                } else if (quoted && line.startsWith("\"", at + 1)) {
                    text.append(line.charAt(++at));
                } else {
                    quoted = !quoted;
                }
            } else {
                started = true;
                pattern |= !quoted && (c == '*' || c == '?');
                text.append(c);
            }
            backslashes = c == '\\' ? backslashes + 1 : 0;
        }
        return new WindowsCommandLine(words);
    }

    /**
     * Returns the arguments that follow the jar or the main class, with patterns expanded. There are none to be had if
     * that name is not on the command line, as when it came from an argument file.
     *
     * @param command the jar or the main class and its arguments, as Java has read them
     */
    Optional<List<String>> programArguments(String command) {
        for (int i = 1; i < words.size(); i++) {
            if (words.get(i - 1).text().equals("-jar")
                    || command.startsWith(words.get(i).text() + " ")) {
                List<String> arguments = new ArrayList<>();
                words.subList(i + 1, words.size()).forEach(word -> arguments.addAll(expand(word)));
                return Optional.of(arguments);
            }
        }
        return Optional.empty();
    }

    /** Only the last name of a path is a pattern, and one that matches no file stays as it is. */
    private static List<String> expand(Word word) {
        if (!word.pattern()) {
            return List.of(word.text());
        }
        int nameStart = Math.max(word.text().lastIndexOf('\\'), word.text().lastIndexOf('/')) + 1;
        String folder = word.text().substring(0, nameStart);
        Pattern wanted = Pattern.compile(
                Pattern.quote(word.text().substring(nameStart))
                        .replace("*", "\\E.*\\Q")
                        .replace("?", "\\E.\\Q"),
                Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        String[] names = new File(folder + ".")
                .list((parent, name) -> wanted.matcher(name).matches());
        return names == null || names.length == 0
                ? List.of(word.text())
                : Arrays.stream(names).sorted().map(name -> folder + name).toList();
    }
}
