package io.stormbridge.server.http;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.content.internal.ReplayOrMap;
import io.stormbridge.render.GameData;
import io.stormbridge.render.MapRenderer;
import io.stormbridge.render.RenderOptions;
import io.stormbridge.render.internal.request.PictureJob;
import io.stormbridge.render.internal.request.PictureRequest;
import io.stormbridge.render.internal.request.PictureSettings;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.eclipse.jetty.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/**
 * Answers {@code /v1/render} with a picture of the uploaded map or replay. The ETag, which is also the key in the
 * cache, is a hash of what is drawn and not of the file. Replays that give the same picture therefore share it.
 */
final class RenderRoute {
    private static final long CACHE_BYTES = 32 << 20;

    private final PictureCache cache = new PictureCache(CACHE_BYTES);
    private final MapRenderer renderer;
    private final int maxPixels;

    /** The renderer's keys do not tell sets of graphics apart, and the next run may have another. */
    private final String graphics;

    RenderRoute(@Nullable GameData gameData, int maxPixels) {
        this.renderer = MapRenderer.using(gameData == null ? GameData.builtIn() : gameData);
        this.maxPixels = maxPixels;
        this.graphics = gameData == null
                ? ""
                : "-" + Long.toHexString(ThreadLocalRandom.current().nextLong());
    }

    long cachedBytes() {
        return cache.bytes();
    }

    HttpReply render(Upload upload, String ifNoneMatch) throws BroodWarException {
        PictureRequest request = request(upload.query());
        RenderOptions options = options(request);
        PictureJob job = new PictureJob(renderer, ReplayOrMap.wrap(upload.content(), upload.options()), options);

        boolean png = request.format() == PictureRequest.Encoding.PNG;
        String tag = '"' + job.cacheKey() + graphics + (png ? "-png" : "-q" + request.quality()) + '"';
        String type = png ? "image/png" : "image/jpeg";
        if (ifNoneMatch.contains(tag)) {
            return new HttpReply(HttpStatus.NOT_MODIFIED_304, type, new byte[0], Map.of("ETag", tag));
        }
        byte[] encoded = cache.get(tag);
        if (encoded == null) {
            encoded = request.encode(job.draw());
            cache.put(tag, encoded);
        }
        return new HttpReply(HttpStatus.OK_200, type, encoded, Map.of("ETag", tag));
    }

    private static PictureRequest request(QueryParameters query) {
        try {
            return PictureSettings.parse(query::text);
        } catch (IllegalArgumentException e) {
            throw HttpProblem.badRequest(String.valueOf(e.getMessage()));
        }
    }

    private RenderOptions options(PictureRequest request) {
        try {
            return request.toOptions("").withMaxPixels(maxPixels);
        } catch (IllegalArgumentException e) {
            throw HttpProblem.badRequest(String.valueOf(e.getMessage()));
        }
    }
}
