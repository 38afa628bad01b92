package io.stormbridge.render.internal.request;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.BroodWarException.Reason;
import io.stormbridge.content.internal.ReplayOrMap;
import io.stormbridge.render.MapRenderer;
import io.stormbridge.render.Picture;
import io.stormbridge.render.RenderOptions;
import io.stormbridge.replay.Replay;

/** One picture to draw, of a file that may be a replay or a map. */
public record PictureJob(MapRenderer renderer, ReplayOrMap source, RenderOptions options) {
    /** Returns a key that is equal for equal pictures, without drawing. */
    public String cacheKey() throws BroodWarException {
        Replay replay = source.replay();
        return replay == null ? renderer.cacheKey(source.map(), options) : renderer.cacheKey(replay, options);
    }

    /** Draws the picture. */
    public Picture draw() throws BroodWarException {
        Replay replay = source.replay();
        try {
            return replay == null ? renderer.render(source.map(), options) : renderer.render(replay, options);
        } catch (BroodWarException e) {
            // The renderer does not know whose picture is too large.
            throw e.reason() == Reason.LIMIT_EXCEEDED
                    ? new BroodWarException(e.reason(), source.name(), e.detail(), e)
                    : e;
        }
    }
}
