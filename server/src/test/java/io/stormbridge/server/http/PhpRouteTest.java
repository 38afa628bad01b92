package io.stormbridge.server.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.fixture.GameDataBuilder;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the service refuses a call of the PHP package. The results themselves are tested from PHP. */
class PhpRouteTest {
    private static final String PICTURE = "size=64&quality=0&jpeg_quality=90&rendering_mode=15";
    private static Served served;

    @BeforeAll
    static void start() throws IOException {
        served = new Served();
    }

    @AfterAll
    static void stop() {
        served.close();
    }

    private static HttpResponse<byte[]> post(String line, byte[] file) throws Exception {
        return served.post("/v1/php", (line + "\n" + new String(file, ISO_8859_1)).getBytes(ISO_8859_1));
    }

    private static String call(String arguments, byte[] file) throws Exception {
        HttpResponse<byte[]> response = post("version=1&" + arguments, file);
        assertThat(response.statusCode()).isEqualTo(200);
        return new String(response.body(), ISO_8859_1);
    }

    @Test
    void theNameOfAFileIsOnlyALabel() throws Exception {
        Path replay = Served.EXAMPLES.resolve("sample.rep");
        assertThat(call("function=load_replay&name=" + replay, new byte[0])).contains("Unknown error -5");
        assertThat(call("function=load_replay&name=missing", Served.REPLAY)).contains("O:12:\"RepAsmPlayer\"");
    }

    @Test
    void aGameFolderInARequestIsNotOpened(@TempDir Path folder) throws Exception {
        new GameDataBuilder().tile(0, 40).writeArchives(folder);
        String named = "&game_data=" + folder + "&game_folder=" + folder;
        assertThat(call("function=jpg_from_scm_dim&" + PICTURE + named, Served.MAP))
                .contains("i:-1;", "The service has no game data");
        assertThat(call("function=stormbridge_render" + named, Served.MAP))
                .contains("i:7;", "The service has no game data");
        assertThat(call("function=jpg_from_scm_dim&" + PICTURE, Served.MAP)).contains("JFIF");
    }

    @Test
    void thePicturesOfBothKindsOfFunctionKeepToTheLimitOnPixels() throws Exception {
        assertThat(call("function=jpg_from_scm_dim&" + PICTURE.replace("64", "2000"), Served.MAP))
                .contains("limit of 1048576 pixels");
        assertThat(call("function=stormbridge_render&options[width]=2000", Served.MAP))
                .contains("i:6;", "limit of 1048576 pixels");
    }

    @Test
    void aCallCanLowerALimitButNotRaiseOne() throws Exception {
        assertThat(call("function=load_replay&limits=maxInputBytes%3D100", Served.REPLAY))
                .contains("limit of 100 bytes");
        byte[] large = Served.game("Red").map(new byte[8 * Served.MIB]).build();
        assertThat(call("function=stormbridge_map&limits=maxUnpackedBytes%3D1G", large))
                .contains("i:6;", "maxUnpackedBytes");
    }

    @Test
    void whatIsNoCallOfThePackageIsABadRequest() throws Exception {
        for (String line : new String[] {
            "", "version=2", "version=1&function=eval", "version=1&function=get_actions", "version=1&name=%"
        }) {
            Served.refusal(post(line, Served.REPLAY), 400, "bad_request");
        }
    }
}
