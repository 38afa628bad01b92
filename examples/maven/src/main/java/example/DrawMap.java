package example;

import io.stormbridge.bindings.NativeStatus;
import io.stormbridge.render.GameData;
import io.stormbridge.render.MapRenderer;
import io.stormbridge.render.RenderOptions;
import io.stormbridge.replay.Analysis;
import io.stormbridge.replay.Replay;
import java.io.IOException;
import java.nio.file.Path;

/** Takes a replay and the name of a JPEG, draws the map, and says which native libraries are in use. */
public final class DrawMap {
    private DrawMap() {}

    public static void main(String[] args) throws IOException {
        Replay replay = Replay.read(Path.of(args[0]));
        System.out.println(Analysis.of(replay).matchup() + " on " + replay.map().title());

        MapRenderer renderer = MapRenderer.using(GameData.builtIn());
        renderer.render(replay, RenderOptions.fit(512)).writeJpeg(Path.of(args[1]), 90);

        for (NativeStatus status : NativeStatus.all()) {
            System.out.println(status.library() + ": " + status.binding().orElse(status.fallback()));
        }
    }
}
