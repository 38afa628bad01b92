package io.stormbridge.server.http;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqKind;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.RecoveredNames;
import io.stormbridge.report.ArchiveReport;
import io.stormbridge.report.FileKind;
import io.stormbridge.report.internal.IntactArchiveOpener;
import io.stormbridge.server.json.RecordJson;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jetty.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/**
 * Answers {@code /v1/archive}, which lists an uploaded archive, and {@code /v1/archive/entry}, which returns one of its
 * entries.
 */
final class ArchiveRoutes {
    private static final int MAX_LOCALE = 0xFFFF;
    private static final RecoveredNames NO_NAMES = new RecoveredNames(List.of(), false);

    private interface Reader<T> {
        T read(MpqArchive archive) throws MpqException;
    }

    private ArchiveRoutes() {}

    static HttpReply list(Upload upload) throws BroodWarException {
        RecoveredNames recovered =
                upload.query().flag("recover-names") ? open(upload, NO_NAMES, MpqArchive::recoverNames) : NO_NAMES;
        return open(upload, recovered, archive -> {
            List<MpqEntry> entries = archive.entries();
            Map<String, @Nullable Object> fields = RecordJson.fields(ArchiveReport.of(archive));
            Iterable<Map<String, Object>> rows = () -> IntStream.range(0, entries.size())
                    .mapToObj(index -> row(index, entries.get(index)))
                    .iterator();
            if (recovered.cutShort()) {
                fields.put("recoveryCutShort", true);
            }
            fields.put("entries", rows);
            return upload.answer(fields);
        });
    }

    private static Map<String, Object> row(int index, MpqEntry entry) {
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("index", index);
        row.put("name", entry.name());
        row.put("named", entry.named());
        row.put("locale", entry.locale());
        row.put("size", entry.size());
        row.put("storedSize", entry.storedSize());
        return row;
    }

    static HttpReply entry(Upload upload) throws BroodWarException {
        Optional<String> name = upload.query().text("name");
        Optional<Integer> index = upload.query().number("index", 0, Integer.MAX_VALUE);
        int locale = upload.query().number("locale", 0, MAX_LOCALE).orElse(MpqEntry.NEUTRAL_LOCALE);
        if (name.isPresent() == index.isPresent()) {
            throw HttpProblem.badRequest("give either the entry's name or its index");
        }
        return open(upload, NO_NAMES, archive -> {
            Optional<MpqEntry> found = name.isPresent()
                    ? archive.find(name.get(), locale)
                    : archive.entries().stream().skip(index.orElseThrow()).findFirst();
            MpqEntry entry = found.orElseThrow(() -> HttpProblem.badFile(
                    MpqException.Reason.ENTRY_NOT_FOUND,
                    upload.name() + ": no entry " + name.orElseGet(() -> "has the index " + index.orElseThrow())));
            Map<String, String> download = Map.of("Content-Disposition", "attachment");
            return new HttpReply(HttpStatus.OK_200, "application/octet-stream", archive.read(entry), download);
        });
    }

    /** The rules come from the content, so the engine gets a label with no extension to go by. */
    private static <T> T open(Upload upload, RecoveredNames names, Reader<T> reader) throws BroodWarException {
        boolean map = FileKind.of(upload.content(), upload.options()) == FileKind.MAP;
        MpqOptions options = names.addTo(upload.options().mpq())
                .withLabel("archive")
                .withKind(map ? MpqKind.STARCRAFT_MAP : MpqKind.AUTO);
        byte[] content = upload.content();
        IntactArchiveOpener.Opener opener = () -> Mpq.open(content, options);
        try (MpqArchive archive =
                map ? opener.open() : IntactArchiveOpener.open(opener, content, content.length, upload.name())) {
            return reader.read(archive);
        } catch (MpqException e) {
            throw HttpProblem.badFile(e.reason(), upload.name() + ": " + e.detail());
        }
    }
}
