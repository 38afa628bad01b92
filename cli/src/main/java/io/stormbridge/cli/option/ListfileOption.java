package io.stormbridge.cli.option;

import io.stormbridge.mpq.Listfile;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqOptions;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The {@code --listfile} option, which names a file of entry names to try. An archive stores only hashes of its names,
 * so an entry is nameless unless some list supplies the name.
 */
public final class ListfileOption {
    @Option(
            names = {"-l", "--listfile"},
            paramLabel = "LISTFILE",
            description = "More entry names to try, one on each line.")
    @Nullable
    Path file;

    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    public MpqOptions addTo(MpqOptions options) throws MpqException {
        return file == null ? options : options.withNames(Listfile.read(file));
    }
}
