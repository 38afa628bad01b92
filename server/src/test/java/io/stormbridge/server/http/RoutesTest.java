package io.stormbridge.server.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.stormbridge.chk.Chk;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.fixture.GroundBuilder;
import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqEditor;
import io.stormbridge.mpq.MpqFormat;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.render.GameData;
import io.stormbridge.render.MapRenderer;
import io.stormbridge.render.Picture;
import io.stormbridge.render.RenderOptions;
import io.stormbridge.report.Extraction;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class RoutesTest {
    private static final String[] FORM = {"Content-Type", "multipart/form-data; boundary=b"};

    private static Served served;

    @BeforeAll
    static void start() throws IOException {
        served = new Served();
    }

    @AfterAll
    static void stop() {
        served.close();
        assertThat(served.log).isEmpty();
    }

    @Test
    void replaysAndMapsGetTheRecordsOfBatch() throws Exception {
        JsonNode batch = Served.JSON.readTree(HttpReply.json(
                        Extraction.of(Served.REPLAY, ReadOptions.defaults()).report())
                .body());
        JsonNode extracted = Served.json(served.post("/v1/extract", Served.REPLAY));
        assertThat(extracted.get("sha256")).isEqualTo(batch.get("sha256"));
        for (String part : List.of("replay", "map")) {
            ObjectNode answer = (ObjectNode) Served.json(served.post("/v1/" + part, Served.REPLAY));
            assertThat(answer.remove("file").asText()).isEqualTo("upload");
            assertThat((Object) answer).isEqualTo(batch.get(part)).isEqualTo(extracted.get(part));
        }
    }

    @Test
    void anExtractedRecordHasOpeningsAndTerrainOnRequest() throws Exception {
        String route = "/v1/extract?openings=true&terrain=true";
        JsonNode game = Served.json(served.post(route, Served.REPLAY));
        assertThat(game.get("replay").required("openings"))
                .isEqualTo(Served.json(served.post("/v1/replay?openings=true", Served.REPLAY))
                        .get("openings"));
        assertThat(game.required("terrain"))
                .isEqualTo(Served.json(served.post("/v1/map?terrain=true", Served.REPLAY))
                        .get("terrain"));

        JsonNode map = Served.json(served.post(route, Served.MAP));
        assertThat(map.has("terrain")).isTrue();
        assertThat(map.has("replay")).isFalse();
        assertThat(Served.json(served.post("/v1/extract", Served.MAP)).has("terrain"))
                .isFalse();
    }

    @Test
    void aFormIsReadLikeARawBodyAndNamesTheFile() throws Exception {
        JsonNode raw = Served.json(served.post(
                "/v1/map?file=b%C3%A4y.scx", Served.MAP, "Content-Type", "application/x-www-form-urlencoded"));
        assertThat(Served.json(served.post("/v1/map", form(1, "--b--\r\n"), FORM)))
                .isEqualTo(raw);
        assertThat(raw.get("title").asText()).isEqualTo("Bay");
    }

    @Test
    void aMapHasItsTerrainOnRequest() throws Exception {
        byte[] map = new GroundBuilder(32, 32).resourcesFor(10, 10).chk.build();
        assertThat(Served.json(served.post("/v1/map?terrain", map))
                        .at("/terrain/bases/0/minerals")
                        .asInt())
                .isEqualTo(7);
        assertThat(Served.json(served.post("/v1/map", map)).has("terrain")).isFalse();
    }

    @Test
    void overlaysChangeThePicture() throws Exception {
        assertThat(served.post("/v1/render?size=64&overlays=walkable", Served.MAP)
                        .body())
                .isNotEqualTo(served.post("/v1/render?size=64", Served.MAP).body());
        Served.refusal(served.post("/v1/render?overlays=creep", Served.MAP), 400, "bad_request");
    }

    @Test
    void aRequestMayNameTheEncoding() throws Exception {
        byte[] map = new ChkBuilder(8, 8)
                .title(new byte[] {(byte) 0xE0, (byte) 0xE1})
                .build();
        assertThat(Served.json(served.post("/v1/map?encoding=cp1253", map))
                        .at("/title")
                        .asText())
                .isEqualTo("ΰα");
        assertThat(Served.json(served.post("/v1/extract?encoding=cp1251", map))
                        .at("/map/title")
                        .asText())
                .isEqualTo("аб");
        Served.refusal(served.post("/v1/replay?encoding=klingon", Served.REPLAY), 400, "bad_request");
    }

    @Test
    void aFormMustBeWholeAndHoldOneFile() throws Exception {
        for (byte[] body : List.of(form(0, "--b--\r\n"), form(2, "--b--\r\n"), form(1, ""), Served.MAP)) {
            Served.refusal(served.post("/v1/map", body, FORM), 400, "bad_request");
        }
        Served.refusal(served.post("/v1/map", Served.MAP, "Content-Type", "multipart/form-data"), 400, "bad_request");
    }

    private static byte[] form(int files, String end) {
        String file = "--b\r\nContent-Disposition: form-data; name=\"f\"; filename=\"b\u00C3\u00A4y.scx\"\r\n\r\n"
                + new String(Served.MAP, ISO_8859_1) + "\r\n";
        String field = "--b\r\nContent-Disposition: form-data; name=\"note\"\r\n\r\nhello\r\n";
        return (field + file.repeat(files) + end).getBytes(ISO_8859_1);
    }

    @Test
    void aPathInARequestIsOnlyALabel() throws Exception {
        String path = Served.EXAMPLES.resolve("sample.rep").toString();
        String target = "/v1/replay?file=" + URLEncoder.encode(path, UTF_8);
        assertThat(Served.refusal(served.post(target, new byte[0]), 422, "wrong_kind"))
                .startsWith(path);
        Served.refusal(served.post("/v1/extract", path.getBytes(UTF_8)), 422, "wrong_kind");
    }

    @Test
    void aCutReplayIsRefusedUnlessAPartIsAskedFor() throws Exception {
        byte[] cut = Arrays.copyOf(Served.REPLAY, Served.REPLAY.length - 20);
        assertThat(Served.refusal(served.post("/v1/replay?file=a.rep", cut), 422, "truncated"))
                .startsWith("a.rep: ");
        assertThat(Served.json(served.post("/v1/replay?partial", cut))
                        .get("partial")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void aPictureIsTheRenderersAndItsETagFollowsWhatItShows() throws Exception {
        HttpResponse<byte[]> png = served.post("/v1/render?size=64&format=png", Served.MAP);
        Picture expected = MapRenderer.using(GameData.builtIn()).render(Chk.read(Served.MAP), RenderOptions.fit(64));
        assertThat(png.body()).isEqualTo(expected.toPng());
        String[] known = {"If-None-Match", png.headers().firstValue("ETag").orElseThrow()};

        assertThat(served.post("/v1/render?size=64&format=png", Served.CHK, known)
                        .statusCode())
                .isEqualTo(304);
        assertThat(served.post("/v1/render?size=65&format=png", Served.MAP, known)
                        .statusCode())
                .isEqualTo(200);
        assertThat(served.post("/v1/render?size=64", Served.MAP, known).body()).isEqualTo(expected.toJpeg(90));
    }

    @Test
    void anArchiveIsListedAndItsEntriesAreReadByNameOrIndex() throws Exception {
        JsonNode entries =
                Served.json(served.post("/v1/archive", Served.ARCHIVE)).get("entries");
        int index = entries.findValuesAsText("name").indexOf("<b>two.txt");
        assertThat(served.post("/v1/archive/entry?index=" + index, Served.ARCHIVE)
                        .body())
                .asString(UTF_8)
                .isEqualTo("second");
        assertThat(served.post("/v1/archive/entry?name=a%5Cone.txt", Served.ARCHIVE)
                        .body())
                .asString(UTF_8)
                .isEqualTo("first");
        Served.refusal(served.post("/v1/archive/entry?name=none", Served.ARCHIVE), 404, "entry_not_found");
        Served.refusal(served.post("/v1/archive/entry?index=99", Served.ARCHIVE), 404, "entry_not_found");
        Served.refusal(served.post("/v1/archive", Served.REPLAY), 422, "not_an_archive");
    }

    @Test
    void aListingRecoversNamesOnRequest() throws Exception {
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        try (MpqEditor editor = Mpq.create(archive, MpqFormat.of(1).withListfile(false), MpqOptions.defaults())) {
            editor.put("war3map.j", "call Play(\"theme.mp3\")".getBytes(UTF_8));
            editor.put("theme.mp3", new byte[9]);
            editor.commit();
        }
        assertThat(Served.json(served.post("/v1/archive", archive.toByteArray()))
                        .findValuesAsText("name"))
                .doesNotContain("war3map.j", "theme.mp3");
        assertThat(Served.json(served.post("/v1/archive?recover-names", archive.toByteArray()))
                        .findValuesAsText("name"))
                .contains("war3map.j", "theme.mp3");
    }

    @Test
    void wrongRequestsGetProblems() throws Exception {
        for (String query :
                List.of("sise=1", "size=0", "size=x", "size=1&ratio=2", "format=gif", "layers=x", "markers=2")) {
            Served.refusal(served.post("/v1/render?" + query, Served.MAP), 400, "bad_request");
        }
        Served.refusal(served.get("/nothing"), 404, "not_found");
        Served.refusal(served.get("/v1/map"), 405, "method_not_allowed");
        Served.refusal(served.post("/v1/map", Served.MAP, "Content-Encoding", "gzip"), 415, "unsupported_media_type");
        Served.refusal(served.get("/health", "Long", "x".repeat(10_000)), 431, "request_header_fields_too_large");
    }

    @Test
    void metricsCountRequestsByRouteAndStatus() throws Exception {
        String series = "http_server_requests_seconds_count{status=\"422\",uri=\"/v1/render\"}";
        double before = served.metric(series);
        served.post("/v1/render", new byte[9]);
        Served.await(() -> served.metric(series) > before);
        assertThat(served.metric(series)).isEqualTo(before + 1);
    }

    @Test
    void theOpenApiDocumentHasExactlyTheRoutesAndTheirParameters() throws Exception {
        JsonNode api = Served.json(served.get("/openapi.json"));
        assertThat(api.get("paths").fieldNames())
                .toIterable()
                .containsExactlyElementsOf(
                        Stream.of(Route.values()).map(Route::path).toList());
        for (Route route : Route.values()) {
            String method = route.takesUpload() ? "post" : "get";
            JsonNode item = api.get("paths").get(route.path());
            assertThat(item.fieldNames()).toIterable().containsExactly(method);
            assertThat(item.get(method)
                            .path("parameters")
                            .valueStream()
                            .map(parameter -> resolve(api, parameter))
                            .filter(parameter -> parameter.get("in").asText().equals("query"))
                            .map(parameter -> parameter.get("name").asText()))
                    .containsExactlyElementsOf(route.parameters());
            assertThat(item.get(method).has("security")).isNotEqualTo(route.needsToken());
        }
    }

    @Test
    void everyRouteAnswersAsTheOpenApiDocumentSays() throws Exception {
        JsonNode api = Served.json(served.get("/openapi.json"));
        for (Route route : Route.values()) {
            for (byte[] body : List.of(Served.REPLAY, Served.MAP, Served.ARCHIVE)) {
                String query = route == Route.REPLAY
                        ? "?apm&build-orders&openings&supply-builds&hotkeys&action-mix&buildings&chat&commands&sections"
                        : route == Route.ENTRY ? "?index=0" : "";
                HttpResponse<byte[]> response =
                        route.takesUpload() ? served.post(route.path() + query, body) : served.get(route.path());
                JsonNode documented = api.get("paths")
                        .get(route.path())
                        .findValue("responses")
                        .path("" + response.statusCode());
                String type = response.headers()
                        .firstValue("Content-Type")
                        .orElseThrow()
                        .replaceFirst(";.*", "");
                JsonNode content = resolve(api, documented).path("content");
                assertThat(content.fieldNames())
                        .toIterable()
                        .as("%s %s", route, response)
                        .contains(type);
                if (content.get(type).has("schema")) {
                    conforms(api, content.get(type).get("schema"), Served.JSON.readTree(response.body()), route.path());
                }
            }
        }
    }

    private static void conforms(JsonNode api, JsonNode reference, JsonNode value, String place) {
        JsonNode schema = resolve(api, reference);
        String type = value.isIntegralNumber()
                ? "integer"
                : value.getNodeType().name().toLowerCase(Locale.ROOT);
        assertThat(schema.path("type").toString()).as(place).contains(type);
        if (value.isArray()) {
            value.forEach(item -> conforms(api, schema.get("items"), item, place));
        } else if (schema.has("properties")) {
            value.forEachEntry(
                    (name, field) -> conforms(api, schema.get("properties").path(name), field, place + " " + name));
        }
    }

    private static JsonNode resolve(JsonNode api, JsonNode node) {
        return node.has("$ref") ? api.at(node.get("$ref").asText().substring(1)) : node;
    }
}
