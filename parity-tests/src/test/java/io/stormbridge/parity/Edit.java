package io.stormbridge.parity;

import static io.stormbridge.mpq.fixture.Samples.noise;
import static io.stormbridge.mpq.fixture.Samples.text;

import io.stormbridge.mpq.MpqCodec;
import io.stormbridge.mpq.MpqEditor;
import io.stormbridge.mpq.MpqEntryOptions;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.parity.internal.worker.NameLookup;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One step, as an editor takes it and as a plain map does. The map has folded names, and content in hexadecimal. */
sealed interface Edit {
    void applyTo(MpqEditor editor) throws MpqException;

    /** Changes the map, or returns why an editor must refuse. */
    default Optional<Reason> applyTo(Map<NameLookup, String> model) {
        return Optional.empty();
    }

    record Put(NameLookup place, int size, boolean packs, MpqCodec codec, Set<MpqFlag> flags) implements Edit {
        private byte[] content() {
            return packs ? text(size, size) : noise(size, size);
        }

        @Override
        public void applyTo(MpqEditor editor) throws MpqException {
            MpqEntryOptions options = MpqEntryOptions.defaults()
                    .withLocale(place.locale())
                    .withCodec(codec)
                    .withFlags(flags.toArray(MpqFlag[]::new));
            editor.put(place.name(), content(), options);
        }

        @Override
        public Optional<Reason> applyTo(Map<NameLookup, String> model) {
            model.put(place.folded(), HexFormat.of().formatHex(content()));
            return Optional.empty();
        }
    }

    record Remove(NameLookup place) implements Edit {
        @Override
        public void applyTo(MpqEditor editor) throws MpqException {
            editor.remove(place.name(), place.locale());
        }

        @Override
        public Optional<Reason> applyTo(Map<NameLookup, String> model) {
            return model.remove(place.folded()) == null ? Optional.of(Reason.ENTRY_NOT_FOUND) : Optional.empty();
        }
    }

    record Rename(NameLookup place, String newName) implements Edit {
        @Override
        public void applyTo(MpqEditor editor) throws MpqException {
            editor.rename(place.name(), newName, place.locale());
        }

        @Override
        public Optional<Reason> applyTo(Map<NameLookup, String> model) {
            NameLookup from = place.folded();
            NameLookup to = new NameLookup(newName, place.locale()).folded();
            if (!model.containsKey(from)) {
                return Optional.of(Reason.ENTRY_NOT_FOUND);
            }
            if (!to.equals(from) && model.containsKey(to)) {
                return Optional.of(Reason.ALREADY_EXISTS);
            }
            model.put(to, model.remove(from));
            return Optional.empty();
        }
    }

    record Reserve(int slots) implements Edit {
        @Override
        public void applyTo(MpqEditor editor) {
            editor.reserve(slots);
        }
    }

    record Compact() implements Edit {
        @Override
        public void applyTo(MpqEditor editor) {
            editor.compact();
        }
    }

    record Sign() implements Edit {
        @Override
        public void applyTo(MpqEditor editor) {
            editor.sign();
        }
    }
}
