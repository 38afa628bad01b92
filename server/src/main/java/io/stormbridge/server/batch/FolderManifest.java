package io.stormbridge.server.batch;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import io.stormbridge.internal.AtomicFile;
import io.stormbridge.report.internal.detail.ReplayDetail;
import io.stormbridge.server.json.RecordJson;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Writes and checks {@code batch.json}, which records the options that a folder of results was begun with. A run with
 * other options is refused, because it would leave a mixture, such as pictures of two sizes.
 */
final class FolderManifest {
    static final String NAME = "batch.json";

    /** Release 0.1.0 did not write this field, and always detected the encoding. */
    private static final String ENCODING = "encoding";

    /** Release 0.1.0 did not write this field either, and had no terrain. */
    private static final String TERRAIN = "terrain";

    /** The flags of the replays' details, such as {@code --openings}. Release 0.1.0 had none. */
    private static final String DETAILS = "details";

    private FolderManifest() {}

    /** Writes them for a folder without results, and otherwise holds them against those that it was begun with. */
    static void establish(Path folder, BatchOptions options) throws IOException {
        Map<String, Object> wanted = new LinkedHashMap<>();
        wanted.put("formatVersion", ResultsJournal.FORMAT_VERSION);
        wanted.put("images", options.imagePixels());
        boolean graphics = options.imagePixels() > 0 && options.gameData().isPresent();
        wanted.put("gameData", graphics ? options.gameData().get().toRealPath().toString() : "");
        wanted.put("chk", options.chk());
        wanted.put(ENCODING, options.reading().encoding().map(Charset::name).orElse(""));
        wanted.put(TERRAIN, options.terrain());
        wanted.put(DETAILS, flags(options.details()));

        Path file = folder.resolve(NAME);
        Path results = folder.resolve(ResultsJournal.NAME);
        Map<String, String> found = Files.exists(file) ? read(file) : Map.of();
        boolean begun = Files.exists(results) && Files.size(results) > 0;
        if ((begun || Files.exists(file)) && !found.containsKey("formatVersion")) {
            throw new IOException((begun ? results : file) + ": not from a batch, or its " + NAME
                    + " is missing or damaged; choose another folder");
        }
        if (!begun) {
            ByteArrayOutputStream json = new ByteArrayOutputStream();
            RecordJson.writeLine(wanted, json);
            try (AtomicFile atomic = AtomicFile.replacing(file)) {
                Files.write(atomic.path(), json.toByteArray());
                atomic.sync();
                atomic.commit();
            }
            return;
        }
        for (Map.Entry<String, Object> setting : wanted.entrySet()) {
            String was = found.get(setting.getKey());
            if (!setting.getValue().toString().equals(was)) {
                throw new IOException("%s: begun %s; resume it as it was begun, or choose another folder"
                        .formatted(folder, describe(setting.getKey(), was)));
            }
        }
    }

    private static String flags(Set<ReplayDetail> details) {
        return details.stream()
                .map(detail -> "--" + detail.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .sorted()
                .collect(Collectors.joining(" "));
    }

    /** Words a stored setting as the option that gives it. */
    private static String describe(String field, @Nullable String value) {
        return switch (field) {
            case "images" -> "0".equals(value) ? "without --images" : "with --images " + value;
            case "gameData" -> "".equals(value) ? "without --game-data" : "with --game-data " + value;
            case "chk" -> "true".equals(value) ? "with --chk" : "without --chk";
            case TERRAIN -> "true".equals(value) ? "with --terrain" : "without --terrain";
            case DETAILS ->
                "".equals(value)
                        ? "without --openings, --supply-builds, --hotkeys or --action-mix"
                        : "with " + value + " and no other details";
            case ENCODING -> "".equals(value) ? "without --encoding" : "with --encoding " + value;
            default -> "by another release, in format " + value;
        };
    }

    private static Map<String, String> read(Path file) throws IOException {
        Map<String, String> fields = new HashMap<>(Map.of(ENCODING, "", TERRAIN, "false", DETAILS, ""));
        try (JsonParser json = new JsonFactory().createParser(Files.newInputStream(file))) {
            json.nextToken();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                json.nextToken();
                fields.put(json.currentName(), json.getText());
                json.skipChildren();
            }
            return fields;
        } catch (JsonProcessingException e) {
            return Map.of();
        }
    }
}
