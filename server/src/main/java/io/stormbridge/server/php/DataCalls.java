package io.stormbridge.server.php;

import io.stormbridge.broodwar.internal.InputBytes;
import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.Chk;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.content.internal.ReplayOrMap;
import io.stormbridge.render.RenderOptions;
import io.stormbridge.render.internal.request.PictureJob;
import io.stormbridge.render.internal.request.PictureRequest;
import io.stormbridge.render.internal.request.PictureSettings;
import io.stormbridge.repasm.internal.php.CallInput;
import io.stormbridge.repasm.internal.php.SharedRenderer;
import io.stormbridge.replay.Replay;
import io.stormbridge.report.MapReport;
import io.stormbridge.report.ReplayReport;
import io.stormbridge.report.internal.detail.MapDetail;
import io.stormbridge.report.internal.detail.ReplayDetail;
import io.stormbridge.server.json.RecordJson;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Implements {@code stormbridge_replay}, {@code stormbridge_map} and {@code stormbridge_render}. They return the JSON or
 * the picture that the command of the same name gives. The file's name is the label of the options.
 */
public final class DataCalls {
    /** The one word of a replay's {@code $include} that is no detail. It accepts a damaged file. */
    private static final String PARTIAL = "partial";

    private DataCalls() {}

    /** Returns a replay's report as JSON, with the details that {@code include} names. */
    public static byte[] replay(CallInput input, List<String> include, ReadOptions options) throws DataCallFailure {
        Set<ReplayDetail> details = chosen(ReplayDetail.class, include, List.of(PARTIAL));
        try {
            Replay replay = Replay.wrap(input.content(options), options);
            if (include.contains(PARTIAL)) {
                replay = replay.salvage();
            } else {
                replay.verify();
            }
            return json(ReplayReport.of(replay), ReplayDetail.fields(replay, details), options);
        } catch (BroodWarException e) {
            throw DataCallFailure.of(e);
        }
    }

    /** Returns the report of a map, or of a replay's map, as JSON, with the details that {@code include} names. */
    public static byte[] map(CallInput input, List<String> include, ReadOptions options) throws DataCallFailure {
        Set<MapDetail> details = chosen(MapDetail.class, include, List.of());
        try {
            Chk map = input.replayOrMap(options).map();
            return json(MapReport.of(map), MapDetail.fields(map, details), options);
        } catch (BroodWarException e) {
            throw DataCallFailure.of(e);
        }
    }

    /**
     * Returns an encoded picture of a map, or of a replay's map.
     *
     * @param settings some of {@link PictureSettings#NAMES}, with their values
     * @param gameFolder null or the empty path for the built-in colours
     */
    public static byte[] render(
            CallInput input,
            Map<String, String> settings,
            @Nullable Path gameFolder,
            int maxPixels,
            ReadOptions options)
            throws DataCallFailure {
        List<String> names = new ArrayList<>(PictureSettings.NAMES);
        names.add("game_data");
        requireKnown("$options", settings.keySet(), names);
        PictureRequest request;
        RenderOptions drawing;
        try {
            request = PictureSettings.parse(name -> Optional.ofNullable(settings.get(name)));
            drawing = request.toOptions("").withMaxPixels(maxPixels);
        } catch (IllegalArgumentException e) {
            throw new DataCallFailure(DataCallFailure.INVALID_ARGUMENT, e.getMessage());
        }
        try {
            ReplayOrMap source = input.replayOrMap(options);
            return request.encode(new PictureJob(SharedRenderer.of(gameFolder, options.mpq()), source, drawing).draw());
        } catch (BroodWarException e) {
            throw DataCallFailure.of(e);
        }
    }

    /** Returns the details that are named, as the command line spells them. The other words must be among {@code more}. */
    private static <E extends Enum<E>> Set<E> chosen(Class<E> type, List<String> include, List<String> more)
            throws DataCallFailure {
        Set<E> details = EnumSet.noneOf(type);
        List<String> words = new ArrayList<>();
        for (E detail : type.getEnumConstants()) {
            String word = detail.name().toLowerCase(Locale.ROOT).replace('_', '-');
            words.add(word);
            if (include.contains(word)) {
                details.add(detail);
            }
        }
        words.addAll(more);
        requireKnown("$include", include, words);
        return details;
    }

    private static void requireKnown(String argument, Collection<String> given, List<String> known)
            throws DataCallFailure {
        for (String word : given) {
            if (!known.contains(word)) {
                String advice = known.isEmpty() ? "leave it empty" : "choose from " + String.join(", ", known);
                throw new DataCallFailure(
                        DataCallFailure.INVALID_ARGUMENT, argument + " cannot hold '" + word + "'; " + advice);
            }
        }
    }

    private static byte[] json(Record report, Map<String, ?> details, ReadOptions options) throws DataCallFailure {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("file", InputBytes.label(options));
        fields.putAll(RecordJson.fields(report));
        fields.putAll(details);
        AnswerBuffer json = new AnswerBuffer(options);
        try {
            RecordJson.writeLine(fields, json);
        } catch (IOException e) {
            throw DataCallFailure.of(InputBytes.failure(e, options));
        }
        return json.toByteArray();
    }
}
