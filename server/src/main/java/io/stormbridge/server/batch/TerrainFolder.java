package io.stormbridge.server.batch;

import io.stormbridge.chk.Chk;
import io.stormbridge.report.MapReport;
import io.stormbridge.report.internal.detail.TerrainEntry;
import io.stormbridge.server.json.RecordJson;
import io.stormbridge.terrain.Terrain;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The {@code terrain} folder of a batch. A map's grids are a hundred times as large as the rest of a record, so they
 * are written once for each scenario, and a record holds only what is searched for.
 */
final class TerrainFolder {
    private final HashNamedFolder files;

    TerrainFolder(Path output) throws IOException {
        files = new HashNamedFolder(output, HashNamedFolder.TERRAIN);
    }

    /** Writes a map's file unless it exists, and returns the fields for its record. */
    Map<String, Object> put(Chk map) throws IOException {
        Terrain terrain = Terrain.of(map);
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("file", files.put(MapReport.of(map).chkSha256() + ".json", () -> json(map)));
        fields.put("bases", terrain.bases());
        fields.put("naturals", terrain.naturals());
        fields.put("startDistances", terrain.startDistances());
        fields.put("unknownTiles", terrain.unknownTiles());
        return fields;
    }

    private static byte[] json(Chk map) throws IOException {
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        RecordJson.writeLine(TerrainEntry.of(map), json);
        return json.toByteArray();
    }
}
