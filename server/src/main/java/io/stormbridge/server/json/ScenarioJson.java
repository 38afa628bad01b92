package io.stormbridge.server.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stormbridge.broodwar.internal.InputBytes;
import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.BroodWarException.Reason;
import io.stormbridge.chk.EditRefusedException;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.chk.Scenario;
import io.stormbridge.content.internal.ContentKind;
import io.stormbridge.content.internal.ContentSniffer;
import io.stormbridge.internal.BoundedRead;
import io.stormbridge.replay.Replay;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * Exports a map as JSON that a person can edit, and builds a map from that JSON.
 *
 * <p>The document's last field, {@code base}, holds a compressed copy of the original file. Building starts from that
 * copy and applies only the fields that differ from it. Whatever has no field therefore survives, such as sound files,
 * a map editor's own data and the deliberate damage of a map protector.
 */
public final class ScenarioJson {
    private static final String VERSION_FIELD = "formatVersion";
    private static final int VERSION = 1;
    private static final String BASE = "base";
    private static final String ENCODING = "encoding";
    private static final Set<String> HEAD = Set.of(VERSION_FIELD, ENCODING, BASE);
    private static final int BASE_LINE = 112;

    /** A trigger that is full takes about three times its bytes as text. */
    private static final int TEXT_GROWTH = 4;

    private ScenarioJson() {}

    /** Writes the JSON for a map, a bare scenario or the map in a replay. The stream is left open. */
    public static void export(Path file, ReadOptions options, OutputStream out) throws IOException {
        ReadOptions named = InputBytes.labelled(options, file);
        export(InputBytes.read(file, named), named, out);
    }

    /** Does the same for a file's content. */
    public static void export(byte[] content, ReadOptions options, OutputStream out) throws IOException {
        byte[] base = ContentSniffer.bySignature(content) == ContentKind.REPLAY
                ? Replay.read(content, options).map().toByteArray()
                : content;
        Scenario map = Scenario.read(base, options);
        Map<String, Object> document = new LinkedHashMap<>();
        document.put(VERSION_FIELD, VERSION);
        options.encoding().ifPresent(charset -> document.put(ENCODING, charset.name()));
        ScenarioJsonField.ALL.forEach(
                part -> document.put(part.name(), part.get().apply(map)));
        document.put(BASE, pack(base));
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        new ScenarioJsonPrinter(text).print(document);
        text.flush();
    }

    /** Reads exported JSON, edited or not. An error gives the line and the field. */
    public static Scenario build(Path file, ReadOptions options) throws BroodWarException {
        ReadOptions named = InputBytes.labelled(options, file);
        long limit = Math.min(Integer.MAX_VALUE - Long.BYTES, (long) TEXT_GROWTH * options.maxInputBytes());
        try {
            return build(InputBytes.read(file, named.withMaxInputBytes((int) limit)), named);
        } catch (OutOfMemoryError e) {
            // The limit on text is above a small heap.
            throw new BroodWarException(
                    Reason.LIMIT_EXCEEDED,
                    InputBytes.label(named),
                    "does not fit in memory; give Java a larger heap",
                    e);
        }
    }

    /** Does the same for a file's content. */
    public static Scenario build(byte[] json, ReadOptions options) throws BroodWarException {
        ScenarioJsonParser document = new ScenarioJsonParser(json, InputBytes.label(options));
        try {
            Set<String> texts = new HashSet<>();
            Map<String, Object> head = document.read(
                    (name, value) -> HEAD.contains(name) ? value.whole() : value.collectForeignText(texts));
            requireVersion(head);
            // The document does not say which release read its text, so the text itself has to tell.
            Scenario base = base(head, withEncoding(head, options)).withReadingThatGives(texts);
            Map<String, Object> fields = document.read((name, value) -> HEAD.contains(name)
                    ? value.skip()
                    : ScenarioJsonField.named(name).read(value));
            Scenario map = base;
            for (ScenarioJsonField<?> part : ScenarioJsonField.ALL) {
                Object value = fields.get(part.name());
                if (value != null && !value.equals(part.get().apply(base))) {
                    map = part.apply(map, value);
                }
            }
            return map.withReadingThatGives(Set.of());
        } catch (EditRefusedException e) {
            throw document.failure(e);
        }
    }

    private static void requireVersion(Map<String, Object> head) {
        Object version = head.get(VERSION_FIELD);
        if (version == null) {
            throw new EditRefusedException(VERSION_FIELD, "is missing; this is not the output of chk export");
        }
        if (!ScenarioJsonValues.read(int.class, version, VERSION_FIELD).equals(VERSION)) {
            throw new EditRefusedException(VERSION_FIELD, "this release reads only version " + VERSION);
        }
    }

    /** The base must be decoded as it was for the export, or all its text would count as edited. */
    private static ReadOptions withEncoding(Map<String, Object> head, ReadOptions options) {
        Object field = head.get(ENCODING);
        if (field == null) {
            return options;
        }
        String name = (String) ScenarioJsonValues.read(String.class, field, ENCODING);
        try {
            return options.withEncoding(Charset.forName(name));
        } catch (IllegalArgumentException e) {
            throw new EditRefusedException(
                    ENCODING, "no encoding is called \"" + name + "\"; keep it as chk export wrote it");
        }
    }

    private static List<String> pack(byte[] base) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            out.write(base);
        }
        String text = Base64.getEncoder().encodeToString(packed.toByteArray());
        List<String> lines = new ArrayList<>();
        for (int at = 0; at < text.length(); at += BASE_LINE) {
            lines.add(text.substring(at, Math.min(text.length(), at + BASE_LINE)));
        }
        return lines;
    }

    private static Scenario base(Map<String, Object> head, ReadOptions options) throws BroodWarException {
        if (!(head.get(BASE) instanceof List<?> lines)) {
            throw new EditRefusedException(BASE, "is missing; keep it as chk export wrote it");
        }
        StringBuilder text = new StringBuilder();
        lines.forEach(text::append);
        byte[] base;
        try (InputStream in = new InflaterInputStream(
                new ByteArrayInputStream(Base64.getDecoder().decode(text.toString())))) {
            base = BoundedRead.of(in, options.maxInputBytes());
        } catch (IOException | IllegalArgumentException e) {
            throw new EditRefusedException(BASE, "is damaged; keep it as chk export wrote it");
        }
        if (base == null) {
            throw new BroodWarException(
                    Reason.LIMIT_EXCEEDED,
                    InputBytes.label(options),
                    "base: larger than the limit of " + options.maxInputBytes() + " bytes (maxInputBytes)");
        }
        return Scenario.read(base, options);
    }
}
