package io.stormbridge.fuzz;

import static io.stormbridge.fixture.ChkBuilder.u8;

import io.stormbridge.chk.Chk;
import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.fixture.GameDataBuilder;
import io.stormbridge.render.GameData;
import io.stormbridge.render.MapRenderer;
import io.stormbridge.render.RenderOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Input: a byte that picks one of the game's files, and that file's content. A map is drawn with it. */
final class GameFileTarget implements Target {
    private final Chk map = ScenarioTarget.map().tileset(0).parse();
    private final Path folder;
    private final List<Map.Entry<String, byte[]>> files;

    GameFileTarget(Path scratch, String namePattern) throws IOException {
        GameDataBuilder graphics = graphics();
        folder = graphics.writeExtracted(scratch);
        files = graphics.files().entrySet().stream()
                .filter(file -> file.getKey().matches(namePattern))
                .toList();
    }

    static GameDataBuilder graphics() {
        GameDataBuilder game = new GameDataBuilder().tile(1, 40).tile(17, (x, y) -> x + y);
        int shadow = game.shadow(10);
        int glow = game.image(4, u8(29, 1, 0, 0), 30, 31);
        // Picks a frame, shifts, adds an image below and one above, mirrors, turns and waits.
        byte[] script = u8(0, 1, 0, 4, 2, 3, 9, shadow, 0, 1, 1, 8, glow, 0, 0, 0, 23, 1, 52, 20, 5, 1);
        return game.unitImage(0, game.image(12, script, GameDataBuilder.TEAM, 20))
                .unit(5, 70, 50)
                .unit(6, 8, 60)
                .turret(5, 6)
                .unit(ChkBuilder.MINERAL_FIELD, 9, 1, 2, 3, 4)
                .unit(ChkBuilder.START_LOCATION, 16, GameDataBuilder.TEAM)
                .with("game\\tunit.pcx", ChkBuilder.join(pcxHeader(), u8(0xFF, 5, 0xFF, 6, 7, 8)));
    }

    /** One row of 128 palette indices. */
    private static byte[] pcxHeader() {
        byte[] header = Arrays.copyOf(u8(10, 5, 1, 8, 0, 0, 0, 0, 127, 0, 0, 0), 128);
        header[65] = 1;
        header[66] = (byte) 128;
        return header;
    }

    @Override
    public List<byte[]> seeds() {
        return IntStream.range(0, files.size())
                .mapToObj(i -> ChkBuilder.join(u8(i), files.get(i).getValue()))
                .toList();
    }

    @Override
    public void run(byte[] input) throws IOException {
        if (input.length == 0) {
            return;
        }
        Map.Entry<String, byte[]> file = files.get((input[0] & 0xFF) % files.size());
        Path path = folder.resolve(file.getKey().replace('\\', '/'));
        Files.write(path, Arrays.copyOfRange(input, 1, input.length));
        try {
            MapRenderer.using(GameData.open(folder)).render(map, RenderOptions.fit(input.length % 2 == 0 ? 128 : 27));
        } finally {
            Files.write(path, file.getValue());
        }
    }
}
