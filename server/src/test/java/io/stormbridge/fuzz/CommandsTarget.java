package io.stormbridge.fuzz;

import static io.stormbridge.mpq.fixture.ArchiveImage.join;

import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.fixture.ReplayBuilder;
import io.stormbridge.mpq.fixture.Samples;
import io.stormbridge.replay.Generation;
import io.stormbridge.replay.internal.decode.ReplayContainer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Input: a byte for the generation, a header, the content of every tagged section, and commands. They are packed into a
 * replay with the right checksums.
 */
final class CommandsTarget implements Target {
    private static final List<Generation> GENERATIONS = List.of(Generation.values());
    private static final int HEADER_BYTES = 0x279;
    private static final int SECTION_BYTES = 0xC0;
    private static final int COMMANDS = 1 + HEADER_BYTES + SECTION_BYTES;
    private static final Map<String, Integer> PACKED_SIZES = Map.of("LMTS", 0x1C, "BFIX", 0x08, "GCFG", 0x19);

    private final ReplayTarget replays;

    CommandsTarget(ReplayTarget replays) {
        this.replays = replays;
    }

    @Override
    public List<byte[]> seeds() throws IOException {
        List<byte[]> seeds = new ArrayList<>();
        for (Generation generation : Generation.values()) {
            seeds.add(unpacked(generation, ReplayTarget.game(generation)));
            ReplayBuilder everyId = ReplayTarget.game(generation).gameType(11);
            for (int id = 0; id < 0x70; id++) {
                everyId.command(4000 + id, id % 3, id, 1, 0, 2, 0, 3, 0, 4, 0, 5, 0, 6, 0, 0);
            }
            seeds.add(unpacked(generation, everyId));
        }
        return seeds;
    }

    private static byte[] unpacked(Generation generation, ReplayBuilder game) throws IOException {
        ReplayContainer parts = new ReplayContainer(game.build(), "seed", MAX_BYTES);
        return join(
                ChkBuilder.u8(GENERATIONS.indexOf(generation)),
                Arrays.copyOf(parts.header(), HEADER_BYTES),
                Samples.noise(SECTION_BYTES, 1),
                parts.commands());
    }

    @Override
    public void run(byte[] input) throws IOException {
        if (input.length < COMMANDS) {
            return;
        }
        Generation generation = GENERATIONS.get((input[0] & 0xFF) % GENERATIONS.size());
        ReplayBuilder game = ReplayBuilder.of(generation)
                .verbatim(
                        Arrays.copyOfRange(input, 1, 1 + HEADER_BYTES),
                        Arrays.copyOfRange(input, COMMANDS, input.length))
                .map(ReplayTarget.MAP)
                .rawChunks();
        if (generation.isModern()) {
            byte[] section = Arrays.copyOfRange(input, 1 + HEADER_BYTES, COMMANDS);
            PACKED_SIZES.keySet().stream()
                    .sorted()
                    .forEach(tag -> game.packedSection(tag, Arrays.copyOf(section, PACKED_SIZES.get(tag))));
            for (int slot = 0; slot < 8; slot++) {
                game.customColor(slot, section[slot] * 0x01_0305);
            }
            game.rawSection("Sbat", Arrays.copyOf(section, section[SECTION_BYTES - 1] & 0xFF));
        }
        replays.run(game.build());
    }
}
