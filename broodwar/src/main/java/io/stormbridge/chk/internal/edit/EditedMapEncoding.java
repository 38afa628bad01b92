package io.stormbridge.chk.internal.edit;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stormbridge.broodwar.internal.AsciiText;
import io.stormbridge.broodwar.internal.LazyValue;
import io.stormbridge.chk.Chk;
import io.stormbridge.chk.TextEncoding;
import io.stormbridge.chk.internal.text.CodePage;
import io.stormbridge.chk.internal.text.EncodingDetector;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Decodes the strings of a map that is being edited, and proposes the ways to store new text in it. */
public final class EditedMapEncoding {
    /** The ways in which release 0.1.0 could read a map to edit. The JSON that it exported holds one of them. */
    public static final List<TextEncoding> FIRST_RELEASE_READINGS = List.of(
            new TextEncoding(CodePage.KOREAN.charset(), false),
            new TextEncoding(CodePage.KOREAN.charset(), true),
            new TextEncoding(CodePage.WESTERN.charset(), true));

    /** A charset for new text, and whether the string table is then marked as holding UTF-8. */
    record Storage(Charset charset, boolean marked) {}

    private final MergedSections stored;
    private final @Nullable TextEncoding imposed;
    private final LazyValue<Set<Integer>> shown;
    private final LazyValue<EncodingDetector> shownStrings;
    private final LazyValue<EncodingDetector> allStrings;

    /** @param imposed a reading to use in place of the detected one */
    EditedMapEncoding(MergedSections stored, @Nullable TextEncoding imposed) {
        this.stored = stored;
        this.imposed = imposed;
        shown = new LazyValue<>(() -> ShownStrings.shown(stored.index()));
        shownStrings = new LazyValue<>(() -> stored.strings().detect(shown.get()));
        allStrings = new LazyValue<>(() -> stored.strings().detect(StringReferences.in(stored, stored::data)));
    }

    public @Nullable TextEncoding imposed() {
        return imposed;
    }

    /** Decodes a string. One that players see is read as {@link Chk} reads it. */
    String decode(int number) {
        byte[] text = stored.strings().get(number);
        Optional<Charset> chosen = stored.options().encoding();
        if (chosen.isPresent()) {
            return new String(text, chosen.get());
        }
        boolean marked = stored.strings().hasUtf8Mark();
        if (AsciiText.covers(text) || (marked && CodePage.UTF_8.wholeBytes(text) == text.length)) {
            return new String(text, UTF_8);
        }
        if (imposed != null) {
            return imposed.decode(text);
        }
        return (shown.get().contains(number) ? shownStrings.get() : detector()).decode(text);
    }

    /** Returns the ways to store new text, in the order in which to try them. */
    List<Storage> storages() {
        Optional<Charset> chosen = stored.options().encoding();
        if (chosen.isPresent()) {
            return List.of(new Storage(chosen.get(), false));
        }
        Storage marked = new Storage(UTF_8, true);
        // The mark would garble an old string in a code page that happens to be valid as UTF-8.
        Storage unmarked = new Storage(UTF_8, false);
        TextEncoding own = imposed != null ? imposed : detector().encoding();
        Storage paged = new Storage(own.charset(), false);
        boolean pageFirst = imposed != null
                ? !imposed.utf8First() || own.charset().equals(CodePage.WESTERN.charset())
                : shownStrings.get().page().isPresent() && !own.utf8First();
        return pageFirst ? List.of(paged, marked, unmarked) : List.of(marked, paged, unmarked);
    }

    /** Counts how many of these texts are strings of the map. */
    public long countKnown(Set<String> texts) {
        Set<String> own = StringReferences.in(stored, stored::data).stream()
                .map(stored::text)
                .collect(Collectors.toSet());
        return texts.stream().filter(own::contains).count();
    }

    /**
     * Returns the detector for strings that only map editors show. Those are often a protector's junk, so they cannot
     * overrule the code page of the strings that players see.
     */
    private EncodingDetector detector() {
        EncodingDetector seen = shownStrings.get();
        EncodingDetector all = allStrings.get();
        return seen.page().isEmpty() || seen.page().equals(all.page()) ? all : seen;
    }
}
