package io.stormbridge.fuzz;

import static io.stormbridge.fixture.ChkBuilder.join;
import static io.stormbridge.fixture.ChkBuilder.u8;
import static java.nio.charset.StandardCharsets.US_ASCII;

import io.stormbridge.fixture.BlteBuilder;
import io.stormbridge.fixture.CascBuilder;
import io.stormbridge.fixture.CascBuilder.Part;
import io.stormbridge.internal.SafeMessages;
import io.stormbridge.render.internal.casc.CascException;
import io.stormbridge.render.internal.casc.CascStore;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.DataFormatException;

/**
 * Input: a byte that picks one part of a Remastered installation, and that part's content. The store is written around
 * the part, so that its keys are right, and then a file is read from it.
 */
final class CascTarget implements Target {
    private static final String PATH = "arr/units.dat";
    private static final byte[] CONTENT = "a marine and a ghost; ".repeat(9).getBytes(US_ASCII);
    private static final List<Part> PARTS = List.of(Part.values());

    private final Path folder;
    private Map<String, byte[]> onDisk = Map.of();

    CascTarget(Path scratch) {
        folder = scratch;
    }

    private static CascBuilder store() {
        return new CascBuilder().add(PATH, CONTENT).pageKib(1).absentKeys(1);
    }

    @Override
    public List<byte[]> seeds() {
        List<byte[]> seeds = new ArrayList<>();
        for (Part part : PARTS) {
            List<byte[]> found = new ArrayList<>();
            store().edit(part, bytes -> {
                        found.add(bytes);
                        return bytes;
                    })
                    .build();
            seeds.add(join(u8(PARTS.indexOf(part)), part == Part.INDEX ? merge(found) : found.get(0)));
        }
        byte[] stream = u8(PARTS.indexOf(Part.STREAM));
        seeds.add(join(stream, BlteBuilder.single(CONTENT, 'Z')));
        seeds.add(join(stream, BlteBuilder.chunked(CONTENT, 70, "NZ")));
        return seeds;
    }

    /** One input stands in for all sixteen indexes, so its seed has all of their records. */
    private static byte[] merge(List<byte[]> indexes) {
        byte[] merged = Arrays.copyOf(indexes.get(0), 40);
        for (byte[] index : indexes) {
            merged = join(merged, Arrays.copyOfRange(index, 40, 40 + index[32]));
        }
        merged[32] = (byte) (merged.length - 40);
        return merged;
    }

    @Override
    public void run(byte[] input) throws IOException, DataFormatException {
        if (input.length == 0) {
            return;
        }
        Part part = PARTS.get((input[0] & 0xFF) % PARTS.size());
        byte[] content = Arrays.copyOfRange(input, 1, input.length);
        if (part == Part.STREAM) {
            correctChunkSums(content);
        }
        write(store().edit(part, usual -> content).build());
        try {
            byte[] read = CascStore.open(folder, path -> {}).read(PATH);
            // A changed list of paths may rightly lead to another file, or to none.
            Target.require(part == Part.ROOT || Arrays.equals(read, CONTENT), "a file has the wrong content");
        } catch (CascException e) {
            Target.require(e.kind() != CascException.Kind.UNREADABLE, "damage is blamed on the system: " + e);
            throw new DataFormatException(SafeMessages.printable(e.getMessage()));
        }
    }

    private static void correctChunkSums(byte[] stream) {
        ByteBuffer view = ByteBuffer.wrap(stream);
        int headerSize = stream.length < 8 ? 0 : Math.min(view.getInt(4), stream.length);
        int chunk = headerSize;
        for (int row = 12; row + 24 <= headerSize; row += 24) {
            int size = view.getInt(row);
            if (size < 0 || size > stream.length - chunk) {
                return;
            }
            view.put(row + 8, BlteBuilder.md5(Arrays.copyOfRange(stream, chunk, chunk + size)));
            chunk += size;
        }
    }

    /** Touches only the files that differ from those of the input before. */
    private void write(Map<String, byte[]> files) throws IOException {
        for (String name : onDisk.keySet()) {
            if (!files.containsKey(name)) {
                Path config = folder.resolve(name);
                Files.delete(config);
                Files.delete(config.getParent());
                Files.delete(config.getParent().getParent());
            }
        }
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            if (!Arrays.equals(file.getValue(), onDisk.get(file.getKey()))) {
                Path path = folder.resolve(file.getKey());
                Files.createDirectories(path.getParent());
                Files.write(path, file.getValue());
            }
        }
        onDisk = files;
    }
}
