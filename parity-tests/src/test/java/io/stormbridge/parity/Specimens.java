package io.stormbridge.parity;

import static io.stormbridge.mpq.fixture.Samples.wave;

import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqAttribute;
import io.stormbridge.mpq.MpqCodec;
import io.stormbridge.mpq.MpqEditor;
import io.stormbridge.mpq.MpqEntryOptions;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.MpqFormat;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** An endless row of small archives, each fixed by its number: first sound ones, then damaged copies of those. */
final class Specimens {
    static final int SOUND = 2000;

    private static final List<String> NAMES =
            List.of(ArchiveBuilder.SCENARIO, "war3map.j", "sound\\a.wav", "Units\\b.dat", "c");

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Specimen(String label, byte[] bytes) {}

    private final Specimen[] sound = new Specimen[SOUND];

    Specimen get(int number) throws IOException {
        int base = number % SOUND;
        if (sound[base] == null) {
            sound[base] = generate(new SplittableRandom(base));
        }
        byte[] bytes = sound[base].bytes();
        return new Specimen(
                number + sound[base].label(),
                number < SOUND ? bytes : new Mutation(bytes, new SplittableRandom(number)).apply());
    }

    private static Specimen generate(SplittableRandom random) throws IOException {
        int version = random.nextBoolean() ? 1 : random.nextInt(2, 5);
        String extension = version == 1 ? pick(random, List.of(".mpq", ".scx", ".w3x")) : ".mpq";
        return new Specimen(
                extension, random.nextInt(5) == 0 ? built(version, random) : written(version, extension, random));
    }

    private static byte[] written(int version, String extension, SplittableRandom random) throws IOException {
        MpqFormat format = MpqFormat.of(version)
                .withSectorSize(1024 << random.nextInt(3))
                .withRawChunkSize(1024 * random.nextInt(2))
                .withListfile(random.nextInt(4) > 0)
                .withAttributes(Stream.of(MpqAttribute.values())
                        .filter(attribute -> random.nextInt(3) == 0)
                        .toArray(MpqAttribute[]::new));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (MpqEditor editor = Mpq.create(out, format, MpqOptions.defaults().withLabel(extension))) {
            editor.useThreads(1);
            for (int left = random.nextInt(1, 4); left > 0; left--) {
                MpqCodec codec = pick(random, Samples.codecs(version));
                MpqEntryOptions options = MpqEntryOptions.defaults()
                        .withCodec(codec)
                        .withFlags(flags(random))
                        .withTime(Instant.ofEpochSecond(random.nextInt(1 << 30)))
                        .withLocale(version < 3 && random.nextInt(5) == 0 ? 0x409 : 0);
                int size = size(random);
                editor.put(
                        pick(random, NAMES),
                        codec == MpqCodec.ADPCM ? wave(random.nextInt(1, 3), size / 4) : Samples.content(size),
                        options);
            }
            if (random.nextInt(8) == 0) {
                editor.sign();
            }
            editor.commit();
        }
        return out.toByteArray();
    }

    /** Makes what no writer does: HET and BET tables alone, one name twice, and gaps after sector tables. */
    private static byte[] built(int version, SplittableRandom random) {
        ArchiveBuilder builder = new ArchiveBuilder().version(version).sectorShift(random.nextInt(1, 4));
        // StormLib refuses a BET table of one row.
        if (random.nextBoolean() && version < 3) {
            builder.withoutListfile();
        }
        List<String> names = new ArrayList<>(NAMES);
        builder.slack(random.nextInt(4) == 0 ? random.nextInt(9) : 0);
        for (int left = random.nextInt(1, 4); left > 0; left--) {
            String name = pick(random, names);
            if (version > 2) {
                names.remove(name);
            }
            builder.codec(pick(random, List.of(ArchiveBuilder.PKWARE, ArchiveBuilder.ZLIB)))
                    .flags(flags(random))
                    .add(name, Samples.content(size(random)));
        }
        return builder.build();
    }

    private static int size(SplittableRandom random) {
        return random.nextInt(6) == 0 ? random.nextInt(8) : random.nextInt(3000);
    }

    private static MpqFlag[] flags(SplittableRandom random) {
        List<MpqFlag> flags = new ArrayList<>();
        if (random.nextInt(6) > 0) {
            flags.add(random.nextInt(6) > 0 ? MpqFlag.COMPRESSED : MpqFlag.IMPLODED);
        }
        Stream.of(MpqFlag.ENCRYPTED, MpqFlag.ADJUSTED_KEY, MpqFlag.SINGLE_UNIT, MpqFlag.SECTOR_CHECKSUMS)
                .filter(flag -> random.nextInt(3) == 0)
                .forEach(flags::add);
        return flags.toArray(MpqFlag[]::new);
    }

    static <T> T pick(SplittableRandom random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
