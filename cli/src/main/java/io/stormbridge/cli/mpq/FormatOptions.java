package io.stormbridge.cli.mpq;

import io.stormbridge.mpq.MpqFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The options of {@code create} and {@code rebuild} that override parts of the new archive's format, such as its version and
 * sector size.
 */
final class FormatOptions {
    @Option(
            names = {"-v", "--version"},
            paramLabel = "1..4",
            description = "The format's version.")
    @Nullable
    Integer version;

    @Option(
            names = "--sector-size",
            paramLabel = "N",
            converter = StormLibNumber.Converter.class,
            description = "In bytes.")
    StormLibNumber sectorSize = StormLibNumber.DEFAULT;

    @Option(
            names = "--raw-chunk-size",
            paramLabel = "N",
            converter = StormLibNumber.Converter.class,
            description = "The bytes that each MD5 of format 4 covers.")
    StormLibNumber rawChunkSize = StormLibNumber.DEFAULT;

    @Option(
            names = "--file-flags1",
            paramLabel = "N",
            converter = StormLibNumber.Converter.class,
            description = "The flags of (listfile); 0 leaves it out.")
    StormLibNumber listfile = StormLibNumber.DEFAULT;

    @Option(
            names = "--file-flags2",
            paramLabel = "N",
            converter = StormLibNumber.Converter.class,
            description = "The flags of (attributes); 0 leaves it out.")
    StormLibNumber attributesEntry = StormLibNumber.DEFAULT;

    @Option(
            names = "--file-flags3",
            paramLabel = "N",
            converter = StormLibNumber.Converter.class,
            description = "Any flags for (signature) sign the archive.")
    StormLibNumber signature = new StormLibNumber(0);

    @Option(
            names = "--attr-flags",
            paramLabel = "N",
            converter = StormLibNumber.Converter.class,
            description = "What (attributes) records: the sum of 1 CRC-32, 2 time and 4 MD5.")
    StormLibNumber attributes = StormLibNumber.DEFAULT;

    @Option(
            names = "--stream-flags",
            paramLabel = "N",
            converter = StormLibNumber.Converter.class,
            description = "Only 0, a plain file.")
    StormLibNumber stream = StormLibNumber.DEFAULT;

    boolean signs() {
        return signature.value() != 0;
    }

    MpqFormat applyTo(MpqFormat profile) {
        if (stream.isGiven() && stream.value() != 0) {
            throw new IllegalArgumentException("--stream-flags: only 0, a plain file, can be written");
        }
        MpqFormat format = version == null ? profile : profile.withVersion(version);
        if (sectorSize.isGiven()) {
            format = format.withSectorSize(sectorSize.value());
        }
        if (rawChunkSize.isGiven()) {
            format = format.withRawChunkSize(rawChunkSize.value());
        }
        if (listfile.isGiven()) {
            format = format.withListfile(listfile.value() != 0).withListfileFlags(listfile.flags());
        }
        if (attributes.isGiven()) {
            format = format.withAttributes(attributes.attributes());
        }
        if (attributesEntry.value() == 0) {
            return format.withAttributes();
        }
        return attributesEntry.isGiven() ? format.withAttributesFlags(attributesEntry.flags()) : format;
    }
}
