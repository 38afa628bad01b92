package io.stormbridge.fuzz;

import io.stormbridge.content.internal.ContentKind;
import io.stormbridge.content.internal.ContentSniffer;
import io.stormbridge.fixture.PackBuilder;
import io.stormbridge.fixture.ZipBuilder;
import io.stormbridge.replay.Generation;
import io.stormbridge.report.internal.pack.PackEntry;
import io.stormbridge.report.internal.pack.PackReader;
import java.io.IOException;
import java.util.List;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Input: a pack of any format, each file of which becomes a record. */
final class PackTarget implements Target {
    @Override
    public List<byte[]> seeds() throws IOException {
        byte[] inner = new ZipBuilder().add("dir/map.chk", ReplayTarget.MAP).build();
        PackBuilder files = new PackBuilder()
                .add("dir/höhle.chk", ReplayTarget.MAP)
                .link("link")
                .add("inner.zip", inner);
        return List.of(
                inner,
                files.tar(),
                files.sevenZip(),
                files.as("tar.gz"),
                files.as("tar.bz2"),
                files.as("tar.xz"),
                new ZipBuilder()
                        .store("game.rep", ReplayTarget.game(Generation.LEGACY).build())
                        .store("inner.zip", inner)
                        .build());
    }

    @Override
    public void run(byte[] input) throws IOException {
        ContentKind kind = ContentSniffer.bySignature(input);
        if (!kind.isPack()) {
            return;
        }
        try (PackReader pack = new PackReader(new SeekableInMemoryByteChannel(input), kind, "pack", LIMITS)) {
            for (PackEntry entry = pack.next(); entry != null; entry = pack.next()) {
                String error = entry.content().extract(LIMITS).report().error();
                if (error != null) {
                    Target.requireRefusal(error);
                }
            }
        }
    }
}
