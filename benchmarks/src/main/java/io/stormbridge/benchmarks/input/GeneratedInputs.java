package io.stormbridge.benchmarks.input;

import io.stormbridge.chk.Chk;
import io.stormbridge.chk.Unit;
import io.stormbridge.fixture.GameDataBuilder;
import io.stormbridge.fixture.ReplayBuilder;
import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqCodec;
import io.stormbridge.mpq.MpqEditor;
import io.stormbridge.mpq.MpqFormat;
import io.stormbridge.mpq.fixture.Samples;
import io.stormbridge.replay.Generation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Generates the benchmarks' files from the samples in {@code examples} and from fixed random seeds, for a machine
 * without a corpus. A file is written when it is asked for.
 */
public final class GeneratedInputs implements BenchmarkInputs {
    public static final Path SAMPLE_MAP = ROOT.resolve("examples/sample.scx");
    public static final Path SAMPLE_REPLAY = ROOT.resolve("examples/sample.rep");

    private static final Path FOLDER = BUILD.resolve("generated");
    private static final int ARCHIVES = 4;
    private static final int REPLAYS = 20;
    private static final int SELECT = 0x09;
    private static final int HOTKEY = 0x13;
    private static final int RIGHT_CLICK = 0x14;
    private static final int NO_UNIT = 228;
    private static final int SPRITE_SIDE = 64;
    private static final int SPRITE_SHADE = 250;

    @Override
    public List<Path> maps() {
        return List.of(SAMPLE_MAP);
    }

    @Override
    public List<Archive> archives(MpqCodec codec) throws IOException {
        List<Archive> archives = new ArrayList<>();
        for (int i = 0; i < ARCHIVES; i++) {
            Map<String, byte[]> entries = new LinkedHashMap<>();
            entries.put("scenario.chk", Chk.read(SAMPLE_MAP).toByteArray());
            entries.put("sound.wav", Samples.wave(1, 10_000 << i));
            for (int text = 0; text < 10; text++) {
                entries.put("script" + text + ".txt", Samples.text(200 << text, i));
            }
            Path file = fresh(codec + "-" + i + ".mpq");
            try (MpqEditor editor = Mpq.create(file, MpqFormat.of(2))) {
                for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                    editor.put(
                            entry.getKey(),
                            entry.getValue(),
                            editor.entryOptions().withCodec(codec));
                }
                editor.commit();
            }
            archives.add(new Archive(file, List.copyOf(entries.keySet())));
        }
        return archives;
    }

    @Override
    public List<Path> replays(String age) throws IOException {
        Chk map = Chk.read(SAMPLE_MAP);
        List<Path> files = new ArrayList<>();
        for (int i = 0; i < REPLAYS; i++) {
            int frames = 10_000 + 1500 * i;
            ReplayBuilder replay = ReplayBuilder.of(age.equals("legacy") ? Generation.LEGACY : Generation.MODERN_1_21)
                    .frames(frames)
                    .human(0, "Red", ReplayBuilder.TERRAN)
                    .human(1, "Blue", ReplayBuilder.PROTOSS)
                    .mapSize(map.width(), map.height())
                    .map(map.toByteArray());
            Random random = new Random(i);
            for (int frame = 1; frame < frames; frame += 1 + random.nextInt(5)) {
                act(replay, frame, random);
            }
            files.add(Files.write(fresh(age + "-" + i + ".rep"), replay.build()));
        }
        return files;
    }

    private static void act(ReplayBuilder replay, int frame, Random random) {
        int player = random.nextInt(2);
        int x = random.nextInt(4096);
        int y = random.nextInt(4096);
        switch (random.nextInt(3)) {
            case 0 -> replay.command(frame, player, SELECT, 1, x, 14);
            case 1 -> replay.command(frame, player, HOTKEY, 1, x % 10);
            default -> replay.command(frame, player, RIGHT_CLICK, x, x >> 8, y, y >> 8, 0, 0, NO_UNIT, 0, 0);
        }
    }

    @Override
    public Path mapToDraw() {
        return SAMPLE_MAP;
    }

    /** Gives each tile of the sample a speckled shade of its own, and each unit a square. */
    @Override
    public Path gameData() throws IOException {
        Chk map = Chk.read(SAMPLE_MAP);
        GameDataBuilder game = new GameDataBuilder();
        Random random = new Random(1);
        for (char tile : map.tiles()) {
            game.tile(tile, (x, y) -> 16 + tile / 16 % 200 + random.nextInt(3));
        }
        int[] frames = {SPRITE_SHADE, SPRITE_SHADE, SPRITE_SHADE, SPRITE_SHADE, SPRITE_SHADE};
        map.units().stream().map(Unit::typeId).distinct().forEach(type -> game.unit(type, SPRITE_SIDE, frames));
        return game.writeExtracted(FOLDER.resolve("game"));
    }

    private static Path fresh(String name) throws IOException {
        Path file = Files.createDirectories(FOLDER).resolve(name);
        Files.deleteIfExists(file);
        return file;
    }
}
