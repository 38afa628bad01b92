package io.stormbridge.cli.mpq;

import io.stormbridge.cli.option.EngineOption;
import io.stormbridge.cli.option.ListfileOption;
import io.stormbridge.cli.support.CommandHint;
import io.stormbridge.cli.support.CommandStreams;
import io.stormbridge.cli.support.StormbridgeCommand;
import io.stormbridge.internal.SafeMessages;
import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.internal.name.LocaleNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import picocli.CommandLine.Mixin;

/**
 * The base of the commands that open an archive. It holds their shared options, and words their errors as mpqcli does,
 * because scripts look for those words.
 */
abstract class ArchiveCommand extends StormbridgeCommand {
    /** No language has this number. Editors leave it in a slot when they do not clear the slot's unused state. */
    static final int NO_LANGUAGE = 0xFFFF;

    @Mixin
    EngineOption engine = new EngineOption();

    @Mixin
    ListfileOption listfile = new ListfileOption();

    /** A failure that is already worded for the user. */
    static final class Failure extends IOException {
        private static final long serialVersionUID = 1L;

        Failure(String message) {
            super(message);
        }
    }

    /** Does the work and returns the exit code. */
    abstract int work(CommandStreams streams) throws IOException;

    @Override
    protected final int run(CommandStreams streams) throws IOException {
        try {
            Optional<Path> names = listfile.file().filter(Files::isRegularFile);
            if (names.isPresent() && Files.size(names.get()) == 0) {
                streams.printlnError("[!] Warning: the listfile is empty: " + names.get());
            }
            return work(streams);
        } catch (IOException e) {
            fail(streams, e instanceof Failure ? describe(e) : "Failed: " + describe(e));
            return failureCode();
        }
    }

    static int fail(CommandStreams streams, String message) throws IOException {
        streams.printlnError("[!] " + message);
        return FAILED;
    }

    final boolean isMpqcli() {
        // A plain command line has no spec, and mpqcli's are never plain.
        return spec != null && spec.root().name().equals(MpqCommand.MPQCLI);
    }

    /** To mpqcli a missing file is a wrong argument, with an exit code of its own. */
    final void requireForMpqcli(String argument, Path file) {
        if (isMpqcli() && !Files.exists(file)) {
            throw wrongUse(argument + ": File does not exist: " + file);
        }
    }

    final MpqOptions options() throws MpqException {
        if (listfile.file().isPresent()) {
            requireForMpqcli("--listfile", listfile.file().get());
        }
        return listfile.addTo(engine.mpqOptions());
    }

    final MpqArchive open(Path file) throws IOException {
        requireForMpqcli("target", file);
        return open(file, options());
    }

    final MpqArchive open(Path file, MpqOptions options) throws IOException {
        if (!isMpqcli()) {
            refuseTar(file);
        }
        try {
            return Mpq.open(file, options);
        } catch (MpqException e) {
            throw notOpened(file, e);
        }
    }

    /** To a reader, a tar pack would pass for the first archive in it. The library itself refuses only to edit one. */
    static void refuseTar(Path file) throws Failure {
        String hint = CommandHint.forTar(file);
        if (!hint.isEmpty()) {
            throw new Failure("Failed to open MPQ archive: " + file + ": not an MPQ archive" + hint);
        }
    }

    final Failure notOpened(Path file, MpqException e) {
        return new Failure(
                "Failed to open MPQ archive: " + file + ": " + withDetail(stormLibWords(e), e) + hint(file, e));
    }

    /** Returns words that name the command for a file that did not open. mpqcli's errors stay as they are. */
    final String hint(Path file, MpqException failure) {
        boolean wrongKind = failure.reason() == MpqException.Reason.NOT_AN_ARCHIVE || Files.isDirectory(file);
        return wrongKind && !isMpqcli() ? CommandHint.forNonArchive(file) : "";
    }

    final String unreadable(MpqEntry entry, MpqException e) {
        String words = stormLibWords(e);
        return "Failed: " + (words.isEmpty() ? e.getMessage() : withDetail(words + ": " + entry.name(), e));
    }

    private String withDetail(String words, MpqException e) {
        if (words.isEmpty()) {
            return e.detail();
        }
        return isMpqcli() ? words : words + "; " + e.detail();
    }

    /** Returns the words that scripts written for mpqcli look for, where there are any. */
    private static String stormLibWords(MpqException e) {
        return switch (e.reason()) {
            case NOT_AN_ARCHIVE -> "(1000) Bad MPQ format";
            case CORRUPT -> "(1004) File is corrupt";
            default -> "";
        };
    }

    static String notFound(String name, int locale) {
        return "Failed: File doesn't exist for locale " + LocaleNames.name(locale) + ": " + name;
    }

    /** Finds an entry by its name, or by its name as a listing escapes it. */
    static Optional<MpqEntry> find(MpqArchive archive, String name, int locale) throws MpqException {
        Optional<MpqEntry> found = archive.find(name, locale);
        if (found.isEmpty() && (name.contains("\\x") || name.contains("\\u"))) {
            String escaped = SafeMessages.printable(name);
            for (MpqEntry entry : archive.entries()) {
                if (SafeMessages.printable(entry.name()).equals(escaped)) {
                    return archive.find(entry.name(), locale);
                }
            }
        }
        return found;
    }

    /** Returns the constant that a word such as {@code file-size} stands for. */
    static <E extends Enum<E>> Optional<E> named(E[] constants, String word) {
        return Arrays.stream(constants).filter(each -> word(each).equals(word)).findFirst();
    }

    final <E extends Enum<E>> E property(E[] constants, String word) {
        return named(constants, word)
                .orElseThrow(() -> wrongUse(Arrays.stream(constants)
                        .map(ArchiveCommand::word)
                        .sorted()
                        .collect(Collectors.joining(",", "--property: " + word + " not in {", "}"))));
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns a path without the extension of its last name. */
    static String withoutExtension(String path) {
        int dot = path.lastIndexOf('.');
        return dot > path.lastIndexOf('/') + 1 ? path.substring(0, dot) : path;
    }
}
