package io.stormbridge.cli.mpq;

import io.stormbridge.cli.support.CommandStreams;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqInfo;
import io.stormbridge.mpq.MpqSignature;
import io.stormbridge.mpq.internal.patch.StoredFiles;
import io.stormbridge.server.json.RecordJson;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code mpq info} command, which prints an archive's size, format version and other properties. */
@Command(name = "info", description = "Show an archive's properties.")
final class InfoCommand extends ReadingCommand {
    private enum Property {
        ARCHIVE_SIZE("Archive size"),
        FILE_COUNT("File count"),
        FORMAT_VERSION("Format version"),
        HEADER_OFFSET("Header offset"),
        HEADER_SIZE("Header size"),
        MAX_FILES("Max files"),
        SIGNATURE_TYPE("Signature type");

        private final String label;

        Property(String label) {
            this.label = label;
        }
    }

    @Parameters(paramLabel = "ARCHIVE", description = "The archive.")
    Path file = Path.of("");

    @Option(
            names = {"-p", "--property"},
            paramLabel = "PROPERTY",
            description = "Print only this value: archive-size, file-count, format-version, header-offset, "
                    + "header-size, max-files or signature-type.")
    @Nullable
    String only;

    @Mixin
    OutputFormatOption format = new OutputFormatOption();

    @Override
    int work(CommandStreams streams) throws IOException {
        if (format.isJson()) {
            if (only != null) {
                throw wrongUse("--property and --format json do not go together");
            }
            printJson(streams, file, this::describeArchive);
            return OK;
        }
        List<Property> shown = only == null ? List.of(Property.values()) : List.of(property(Property.values(), only));
        try (MpqArchive archive = openPatched(file)) {
            for (Property property : shown) {
                streams.println((only == null ? property.label + ": " : "") + value(archive, property));
            }
        }
        return OK;
    }

    private Map<String, @Nullable Object> describeArchive(MpqArchive archive) throws MpqException {
        Map<String, @Nullable Object> fields = RecordJson.fields(archive.info());
        fields.put("fileCount", fileCount(archive));
        fields.put("signature", archive.signature().map(MpqSignature::kind).orElse(null));
        return fields;
    }

    /** The properties of a patch chain are those of its base, whose count would miss what the patches change. */
    private int fileCount(MpqArchive archive) throws MpqException {
        return patches.isEmpty()
                ? archive.info().fileCount()
                : StoredFiles.of(archive).size();
    }

    private Object value(MpqArchive archive, Property property) throws MpqException {
        MpqInfo info = archive.info();
        return switch (property) {
            case ARCHIVE_SIZE -> info.archiveSize();
            case FILE_COUNT -> fileCount(archive);
            case FORMAT_VERSION -> info.formatVersion();
            case HEADER_OFFSET -> info.headerOffset();
            case HEADER_SIZE -> info.headerSize();
            case MAX_FILES -> info.maxFileCount();
            case SIGNATURE_TYPE ->
                archive.signature()
                        .map(signature -> signature.kind() == MpqSignature.Kind.WEAK ? "Weak" : "Strong")
                        .orElse("None");
        };
    }
}
