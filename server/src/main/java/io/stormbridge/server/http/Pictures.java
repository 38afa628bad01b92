package io.stormbridge.server.http;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.Chk;
import io.stormbridge.render.Fit;
import io.stormbridge.render.GameData;
import io.stormbridge.render.Layer;
import io.stormbridge.render.MapRenderer;
import io.stormbridge.render.Picture;
import io.stormbridge.render.RenderOptions;
import io.stormbridge.render.internal.LayerNames;
import io.stormbridge.replay.Replay;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.eclipse.jetty.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/** Draws uploads. An ETag names the picture and not the file, so replays that look alike share one. */
final class Pictures {
    private static final int DEFAULT_SIZE = 1024;
    private static final int DEFAULT_QUALITY = 90;
    private static final int BEST_QUALITY = 100;
    private static final long CACHE_BYTES = 32 << 20;

    private enum Format {
        JPEG,
        PNG
    }

    private final PictureCache cache = new PictureCache(CACHE_BYTES);
    private final MapRenderer renderer;
    private final int maxPixels;

    /** The renderer's keys do not tell sets of graphics apart, and the next run may have another. */
    private final String graphics;

    Pictures(@Nullable GameData gameData, int maxPixels) {
        this.renderer = MapRenderer.using(gameData == null ? GameData.builtIn() : gameData);
        this.maxPixels = maxPixels;
        this.graphics = gameData == null
                ? ""
                : "-" + Long.toHexString(ThreadLocalRandom.current().nextLong());
    }

    long cachedBytes() {
        return cache.bytes();
    }

    Reply render(Upload upload, String ifNoneMatch) throws BroodWarException {
        try {
            return draw(upload, ifNoneMatch);
        } catch (BroodWarException e) {
            // The renderer does not know whose picture is too large.
            throw e.reason() == BroodWarException.Reason.LIMIT_EXCEEDED
                    ? new BroodWarException(e.reason(), upload.name(), e.detail(), e)
                    : e;
        }
    }

    private Reply draw(Upload upload, String ifNoneMatch) throws BroodWarException {
        Query query = upload.query();
        RenderOptions options = sized(query)
                .withLayers(layers(query))
                .withMarkers(query.flag("markers"))
                .withMaxPixels(maxPixels);
        boolean png = query.choice("format", Format.JPEG) == Format.PNG;
        int quality = query.number("quality", 1, BEST_QUALITY).orElse(DEFAULT_QUALITY);
        byte[] content = upload.content();
        Replay replay = Replay.hasSignature(content) ? Replay.wrap(content, upload.options()) : null;
        Chk map = replay == null ? Chk.read(content, upload.options()) : replay.map();

        String key = replay == null ? renderer.cacheKey(map, options) : renderer.cacheKey(replay, options);
        String tag = '"' + key + graphics + (png ? "-png" : "-q" + quality) + '"';
        String type = png ? "image/png" : "image/jpeg";
        if (ifNoneMatch.contains(tag)) {
            return new Reply(HttpStatus.NOT_MODIFIED_304, type, new byte[0], Map.of("ETag", tag));
        }
        byte[] encoded = cache.get(tag);
        if (encoded == null) {
            Picture picture = replay == null ? renderer.render(map, options) : renderer.render(replay, options);
            encoded = png ? picture.toPng() : picture.toJpeg(quality);
            cache.put(tag, encoded);
        }
        return new Reply(HttpStatus.OK_200, type, encoded, Map.of("ETag", tag));
    }

    private static RenderOptions sized(Query query) {
        Optional<Integer> size = query.number("size", 1, Integer.MAX_VALUE);
        Optional<Integer> ratio = query.number("ratio", 1, Integer.MAX_VALUE);
        Optional<Integer> height = query.number("height", 1, Integer.MAX_VALUE);
        Optional<Integer> box = query.number("width", 1, Integer.MAX_VALUE).or(() -> height);
        Fit fit = query.choice("fit", Fit.INSIDE);
        if (Stream.of(size, ratio, box).filter(Optional::isPresent).count() > 1) {
            throw Problem.badRequest("give only one of size, ratio, and width or height");
        }
        if (ratio.isPresent() && fit != Fit.INSIDE) {
            throw Problem.badRequest("fit does not apply to ratio");
        }
        int side = box.or(() -> size).orElse(DEFAULT_SIZE);
        return ratio.map(RenderOptions::ratio).orElseGet(() -> RenderOptions.fit(side, height.orElse(side), fit));
    }

    private static Set<Layer> layers(Query query) {
        try {
            return LayerNames.parse(query.text("layers").orElse("all"));
        } catch (IllegalArgumentException e) {
            throw Problem.badRequest(String.valueOf(e.getMessage()));
        }
    }
}
