package io.stormbridge.report.internal.pack;

import io.stormbridge.chk.ReadOptions;
import io.stormbridge.content.internal.ContentKind;
import io.stormbridge.content.internal.ContentSniffer;
import io.stormbridge.report.FileReport;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Reads packs for the tests of this package. Every pack is called {@code p}. */
final class PackedFiles {
    private PackedFiles() {}

    static List<PackEntry> entries(byte[] bytes, ReadOptions options) throws IOException {
        List<PackEntry> entries = new ArrayList<>();
        ContentKind kind = ContentSniffer.bySignature(bytes);
        try (PackReader pack = new PackReader(new SeekableInMemoryByteChannel(bytes), kind, "p", options)) {
            for (PackEntry entry = pack.next(); entry != null; entry = pack.next()) {
                entries.add(entry);
            }
        }
        return entries;
    }

    static List<FileReport> read(byte[] bytes) throws IOException {
        return read(bytes, ReadOptions.defaults());
    }

    static List<FileReport> read(byte[] bytes, ReadOptions options) throws IOException {
        return entries(bytes, options).stream()
                .map(entry -> entry.content().extract(options).report())
                .toList();
    }
}
