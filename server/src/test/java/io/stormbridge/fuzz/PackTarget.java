package io.stormbridge.fuzz;

import io.stormbridge.fixture.ZipBuilder;
import io.stormbridge.replay.Generation;
import io.stormbridge.report.internal.ZipPack;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;

/** Input: a zip pack, each file of which becomes a record. */
final class PackTarget implements Target {
    @Override
    public List<byte[]> seeds() throws IOException {
        byte[] inner = new ZipBuilder().add("dir/map.chk", ReplayTarget.MAP).build();
        return List.of(
                inner,
                new ZipBuilder()
                        .store("game.rep", ReplayTarget.game(Generation.LEGACY).build())
                        .store("inner.zip", inner)
                        .build());
    }

    @Override
    public void run(byte[] input) {
        try (ZipPack pack = new ZipPack(new ByteArrayInputStream(input), input.length, "pack.zip", LIMITS)) {
            for (ZipPack.Entry entry = pack.next(); entry != null; entry = pack.next()) {
                String error = entry.content().extract(LIMITS).report().error();
                if (error != null) {
                    Target.requireRefusal(error);
                }
            }
        }
    }
}
