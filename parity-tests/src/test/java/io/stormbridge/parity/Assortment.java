package io.stormbridge.parity;

import static io.stormbridge.mpq.fixture.Samples.noise;
import static io.stormbridge.mpq.fixture.Samples.text;
import static io.stormbridge.mpq.fixture.Samples.wave;

import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqAttribute;
import io.stormbridge.mpq.MpqCodec;
import io.stormbridge.mpq.MpqEditor;
import io.stormbridge.mpq.MpqEngine;
import io.stormbridge.mpq.MpqEntryOptions;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.MpqFormat;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.fixture.ArchiveImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * An archive with an entry for each way to pack, under each mix of flags.
 *
 * @param lossless the entries that must come back as they are
 * @param waves those that ADPCM packs with loss
 */
record Assortment(Path file, Map<String, byte[]> lossless, Map<String, byte[]> waves) {
    static final int SECTOR = 1024;

    private static final List<List<MpqFlag>> KEYS =
            List.of(List.of(), List.of(MpqFlag.ENCRYPTED), List.of(MpqFlag.ENCRYPTED, MpqFlag.ADJUSTED_KEY));
    private static final List<List<MpqFlag>> LAYOUTS =
            List.of(List.of(), List.of(MpqFlag.SINGLE_UNIT), List.of(MpqFlag.SECTOR_CHECKSUMS));

    /** A sector that packs, one that does not, and one more that packs, with a tail that no cipher word covers. */
    private static final byte[] CONTENT = ArchiveImage.join(text(SECTOR, 1), noise(SECTOR, 2), text(SECTOR - 1, 3));

    static Assortment write(Path file, MpqEngine engine, int version, List<MpqCodec> codecs) throws IOException {
        Assortment assortment = new Assortment(file, new LinkedHashMap<>(), new LinkedHashMap<>());
        MpqFormat format = MpqFormat.of(version)
                .withSectorSize(SECTOR)
                .withRawChunkSize(SECTOR)
                .withAttributes(MpqAttribute.values());
        try (MpqEditor editor = Mpq.create(file, format, MpqOptions.defaults().withEngine(engine))) {
            assortment.putEachMix(editor, "plain", List.of(), MpqCodec.ZLIB, CONTENT);
            assortment.putEachMix(editor, "empty", List.of(MpqFlag.COMPRESSED), MpqCodec.ZLIB, new byte[0]);
            assortment.putEachMix(editor, "imploded", List.of(MpqFlag.IMPLODED), MpqCodec.PKWARE, CONTENT);
            for (MpqCodec codec : codecs) {
                List<byte[]> contents =
                        codec == MpqCodec.ADPCM ? List.of(wave(1, 1500), wave(2, 700)) : List.of(CONTENT);
                for (int i = 0; i < contents.size(); i++) {
                    assortment.putEachMix(
                            editor, codec.name() + i, List.of(MpqFlag.COMPRESSED), codec, contents.get(i));
                }
            }
            editor.commit();
        }
        return assortment;
    }

    private void putEachMix(MpqEditor editor, String folder, List<MpqFlag> packing, MpqCodec codec, byte[] content)
            throws IOException {
        for (List<MpqFlag> key : KEYS) {
            for (List<MpqFlag> layout : LAYOUTS) {
                List<MpqFlag> flags = new ArrayList<>(packing);
                flags.addAll(key);
                flags.addAll(layout);
                MpqEntryOptions options =
                        MpqEntryOptions.defaults().withCodec(codec).withFlags(flags.toArray(MpqFlag[]::new));
                String name = "%s\\%08X.bin".formatted(folder, options.flags());
                editor.put(name, content, options);
                (codec == MpqCodec.ADPCM ? waves : lossless).put(name, content);
            }
        }
    }
}
