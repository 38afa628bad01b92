package io.stormbridge.benchmarks.workload;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.stormbridge.benchmarks.harness.CheckedPair;
import io.stormbridge.benchmarks.harness.ComparedSide;
import io.stormbridge.benchmarks.input.BenchmarkInputs;
import io.stormbridge.fixture.BlteBuilder;
import io.stormbridge.fixture.CascBuilder;
import io.stormbridge.fixture.CascBuilder.Part;
import io.stormbridge.render.GameData;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * Times the opening of a game installation. The installation is generated, with tables and indexes as large as those of
 * StarCraft: Remastered 1.23.10.
 */
public final class InstallationWorkload {
    private static final int PATHS = 52_498;
    private static final int CONTENT_KEYS = 43_091;
    private static final int ENCODING_BYTES = 2_800_000;
    private static final int INDEX_BYTES = 128 << 10;

    private InstallationWorkload() {}

    /** The other side only inflates the two tables and takes their MD5, which any reader that verifies them must do. */
    public static CheckedPair againstUnpacking() throws IOException {
        Random random = new Random(1);
        CascBuilder store = new CascBuilder();
        for (int i = 0; i < PATHS; i++) {
            String path = "locales/enUS/Assets/campaign/Sound/" + Long.toHexString(random.nextLong()) + ".ogg";
            store.add(path, String.valueOf(i % CONTENT_KEYS).getBytes(US_ASCII));
        }
        List<byte[]> tables = new ArrayList<>();
        store.edit(Part.INDEX, index -> Arrays.copyOf(index, INDEX_BYTES));
        store.edit(Part.ROOT, root -> {
            tables.add(root);
            return root;
        });
        store.edit(Part.ENCODING, pages -> {
            // The game's file goes on with a second table of keys, which is unpacked but not used.
            byte[] whole = new byte[ENCODING_BYTES];
            random.nextBytes(whole);
            System.arraycopy(pages, 0, whole, 0, pages.length);
            tables.add(whole);
            return whole;
        });
        Path folder = store.write(BenchmarkInputs.BUILD.resolve("installation"));
        List<byte[]> packed = List.of(deflate(tables.get(0)), deflate(tables.get(1)));
        return new CheckedPair(
                ComparedSide.timed(1, () -> GameData.open(folder)),
                ComparedSide.timed(1, () -> List.of(inflatedMd5(packed.get(0)), inflatedMd5(packed.get(1)))));
    }

    private static byte[] deflate(byte[] plain) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            out.write(plain);
        }
        return packed.toByteArray();
    }

    private static byte[] inflatedMd5(byte[] packed) throws IOException {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
            return BlteBuilder.md5(in.readAllBytes());
        }
    }
}
