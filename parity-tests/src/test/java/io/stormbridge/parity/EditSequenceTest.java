package io.stormbridge.parity;

import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.bindings.NativeStatus;
import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqAttribute;
import io.stormbridge.mpq.MpqCodec;
import io.stormbridge.mpq.MpqEditor;
import io.stormbridge.mpq.MpqEngine;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.MpqFormat;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.MpqVerification;
import io.stormbridge.parity.internal.worker.NameLookup;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;

/** Random edits on both engines and on a plain map. A failure is shrunk to the shortest history that shows it. */
class EditSequenceTest {
    private static final String JAVA = "java";
    private static final String STORMLIB = "stormlib";

    /** Who makes each commit, in turn. */
    private static final List<List<String>> TURNS =
            List.of(List.of(JAVA), List.of(STORMLIB), List.of(JAVA, STORMLIB), List.of(STORMLIB, JAVA));

    /** Few, so that edits meet. Two are one name in another case, and two share the last part, which gives the key. */
    private static final List<String> NAMES = List.of("a", "A", "b.txt", "dir\\b.txt", "c", "dir\\sub\\d");

    /** Stays in every archive, since StormLib 9.40 cannot edit one of format 3 or 4 that it wrote empty. */
    private static final Edit ANCHOR = new Edit.Put(new NameLookup("anchor", 0), 10, true, MpqCodec.ZLIB, Set.of());

    record History(int version, boolean attributes, List<List<Edit>> commits) {}

    @Property(tries = 60, seed = "1998")
    void bothEnginesEditAsAPlainMapDoes(@ForAll("histories") History history) throws IOException {
        for (List<String> turns : TURNS) {
            Map<NameLookup, String> model = new HashMap<>();
            byte[] archive = {};
            boolean signed = false;
            for (int i = 0; i < history.commits().size(); i++) {
                List<Edit> edits = history.commits().get(i);
                MpqEngine writer = MpqEngine.named(turns.get(i % turns.size()));
                String where = "commit " + i + " by " + writer.name();
                archive = commit(writer, history, archive, edits, model);
                signed |= edits.contains(new Edit.Sign());
                assertHolds(JAVA, archive, model, signed, where);
                assertHolds(STORMLIB, archive, model, signed, where);
            }
        }
    }

    private static byte[] commit(
            MpqEngine engine, History history, byte[] archive, List<Edit> edits, Map<NameLookup, String> model)
            throws IOException {
        MpqOptions options = MpqOptions.defaults().withEngine(engine);
        MpqFormat format = MpqFormat.of(history.version())
                .withSectorSize(1024)
                .withRawChunkSize(1024)
                .withAttributes(history.attributes() ? MpqAttribute.values() : new MpqAttribute[0]);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (MpqEditor editor =
                archive.length == 0 ? Mpq.create(out, format, options) : Mpq.edit(archive, out, options)) {
            if (archive.length == 0) {
                ANCHOR.applyTo(editor);
                ANCHOR.applyTo(model);
            }
            for (Edit edit : edits) {
                assertThat(refusal(edit, editor))
                        .as("%s by %s", edit, engine.name())
                        .isEqualTo(edit.applyTo(model));
            }
            editor.commit();
        }
        return out.toByteArray();
    }

    private static Optional<MpqException.Reason> refusal(Edit edit, MpqEditor editor) {
        try {
            edit.applyTo(editor);
            return Optional.empty();
        } catch (MpqException e) {
            return Optional.of(e.reason());
        }
    }

    private static void assertHolds(
            String reader, byte[] bytes, Map<NameLookup, String> model, boolean signed, String where)
            throws IOException {
        String what = where + ", read by " + reader;
        try (MpqArchive archive = Mpq.open(bytes, MpqOptions.defaults().withEngine(MpqEngine.named(reader)))) {
            assertThat(archive.entries().stream()
                            .filter(entry -> !entry.name().startsWith("("))
                            .map(entry -> new NameLookup(entry.name(), entry.locale()).folded()))
                    .as(what)
                    .containsExactlyInAnyOrderElementsOf(model.keySet());
            for (Map.Entry<NameLookup, String> expected : model.entrySet()) {
                MpqEntry entry = archive.find(
                                expected.getKey().name(), expected.getKey().locale())
                        .orElseThrow();
                assertThat(HexFormat.of().formatHex(archive.read(entry)))
                        .as(what)
                        .isEqualTo(expected.getValue());
            }
            assertThat(archive.verify()).as(what).allMatch(MpqVerification::isSound);
            assertThat(archive.verifySignature()).as(what).isEqualTo(signed);
        }
    }

    @Provide
    Arbitrary<History> histories() {
        return Arbitraries.integers()
                .between(1, 4)
                .flatMap(version -> Combinators.combine(
                                Arbitraries.of(false, true),
                                edits(version)
                                        .list()
                                        .ofMaxSize(8)
                                        .list()
                                        .ofMinSize(1)
                                        .ofMaxSize(5))
                        .as((attributes, commits) -> new History(version, attributes, commits)));
    }

    private static Arbitrary<Edit> edits(int version) {
        Arbitrary<String> names = Arbitraries.of(NAMES);
        Arbitrary<Integer> locales = version < 3 ? Arbitraries.of(0, 0x407) : Arbitraries.just(0);
        Arbitrary<NameLookup> places = Combinators.combine(names, locales).as(NameLookup::new);
        Arbitrary<Set<MpqFlag>> flags = Arbitraries.subsetOf(
                        MpqFlag.COMPRESSED,
                        MpqFlag.IMPLODED,
                        MpqFlag.ENCRYPTED,
                        MpqFlag.ADJUSTED_KEY,
                        MpqFlag.SINGLE_UNIT,
                        MpqFlag.SECTOR_CHECKSUMS)
                .filter(set -> !set.containsAll(Set.of(MpqFlag.COMPRESSED, MpqFlag.IMPLODED)));
        Arbitrary<Edit> puts = Combinators.combine(
                        places,
                        Arbitraries.integers().between(0, 3100),
                        Arbitraries.of(true, false),
                        codecs(version),
                        flags)
                .as(Edit.Put::new);
        return Arbitraries.frequencyOf(
                Tuple.of(12, puts),
                Tuple.of(4, places.<Edit>map(Edit.Remove::new)),
                Tuple.of(8, Combinators.combine(places, names).<Edit>as(Edit.Rename::new)),
                Tuple.of(3, Arbitraries.<Edit>just(new Edit.Compact())),
                Tuple.of(2, Arbitraries.integers().between(0, 200).<Edit>map(Edit.Reserve::new)),
                Tuple.of(1, Arbitraries.<Edit>just(new Edit.Sign())));
    }

    /** StormLib 9.22 cannot write LZMA. */
    private static Arbitrary<MpqCodec> codecs(int version) {
        boolean old = NativeStatus.stormLib().version().orElseThrow().compareTo("9.31") < 0;
        return Arbitraries.of(Samples.codecs(version)).filter(codec -> !old || codec != MpqCodec.LZMA);
    }
}
