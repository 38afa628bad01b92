package io.stormbridge.server.http;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.Chk;
import io.stormbridge.content.internal.ReplayOrMap;
import io.stormbridge.replay.Replay;
import io.stormbridge.report.Extraction;
import io.stormbridge.report.FileReport;
import io.stormbridge.report.MapReport;
import io.stormbridge.report.ReplayReport;
import io.stormbridge.report.internal.detail.MapDetail;
import io.stormbridge.report.internal.detail.ReplayDetail;
import io.stormbridge.server.json.RecordJson;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Answers {@code /v1/replay}, {@code /v1/map} and {@code /v1/extract} with the JSON fields that the {@code replay},
 * {@code map} and {@code batch} commands give.
 */
final class ReportRoutes {
    private ReportRoutes() {}

    static HttpReply replay(Upload upload) throws BroodWarException {
        Set<ReplayDetail> details = EnumSet.allOf(ReplayDetail.class);
        details.removeIf(detail -> !upload.query().flag(QueryParameters.spelling(detail)));
        Replay whole = Replay.wrap(upload.content(), upload.options());
        Replay replay = upload.query().flag("partial") ? whole.salvage() : whole;
        Map<String, @Nullable Object> fields = RecordJson.fields(ReplayReport.of(replay));
        fields.putAll(ReplayDetail.fields(replay, details));
        return upload.answer(fields);
    }

    static HttpReply map(Upload upload) throws BroodWarException {
        Set<MapDetail> details = EnumSet.allOf(MapDetail.class);
        details.removeIf(detail -> !upload.query().flag(QueryParameters.spelling(detail)));
        Chk map = ReplayOrMap.wrap(upload.content(), upload.options()).map();
        Map<String, @Nullable Object> fields = RecordJson.fields(MapReport.of(map));
        fields.putAll(MapDetail.fields(map, details));
        return upload.answer(fields);
    }

    static HttpReply extract(Upload upload) throws BroodWarException {
        Extraction extraction = Extraction.of(upload.content(), upload.options());
        FileReport report = extraction.report();
        if (report.reason() != null) {
            throw HttpProblem.badFile(report.reason(), String.valueOf(report.error()));
        }
        Map<String, @Nullable Object> fields = RecordJson.fields(report);
        fields.values().removeIf(Objects::isNull);
        if (upload.query().flag("openings") && report.replay() != null) {
            Map<String, @Nullable Object> game = RecordJson.fields(report.replay());
            game.putAll(ReplayDetail.fields(extraction.replay().orElseThrow(), Set.of(ReplayDetail.OPENINGS)));
            fields.put("replay", game);
        }
        // A batch writes the grids into a file beside the record. The service keeps no files, so it sends them along.
        if (upload.query().flag("terrain") && extraction.map().isPresent()) {
            fields.putAll(MapDetail.fields(extraction.map().get(), Set.of(MapDetail.TERRAIN)));
        }
        return upload.answer(fields);
    }
}
