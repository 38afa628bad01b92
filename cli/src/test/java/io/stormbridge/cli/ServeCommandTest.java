package io.stormbridge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class ServeCommandTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("stormbridge.root"), "examples");

    @Test
    @Timeout(120)
    void aRealProcessListensOnLoopbackAnswersAsTheCommandsDoAndStopsQuietly(@TempDir Path folder) throws Exception {
        Path errors = folder.resolve("errors");
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "serve",
                "--port",
                "0");
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        builder.environment().put("STORMBRIDGE_TOKEN", "sesame");
        Process process = builder.redirectError(errors.toFile()).start();
        try {
            String line = process.inputReader(UTF_8).readLine();
            assertThat(line).startsWith("Listening on http://127.0.0.1:");
            URI address = URI.create(line.substring(line.indexOf("http")));
            Path replay = EXAMPLES.resolve("sample.rep");
            assertThat(post(address, "v1/replay?chat&", replay, "sesame"))
                    .isEqualTo(Cli.run("replay", "--format", "json", "--chat", replay)
                            .out());
            assertThat(post(address, "v1/map?", replay, "sesame"))
                    .isEqualTo(Cli.run("map", "--format", "json", replay).out());
            assertThat(post(address, "v1/map?", replay, "guess")).contains("unauthorized");
        } finally {
            process.destroy();
            process.waitFor();
        }
        assertThat(errors).isEmptyFile();
    }

    private static String post(URI address, String route, Path file, String token) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(
                        address.resolve(route + "file=" + URLEncoder.encode(file.toString(), UTF_8)))
                .header("Authorization", "Bearer " + token)
                .POST(HttpRequest.BodyPublishers.ofFile(file))
                .build();
        return HttpClient.newHttpClient()
                .send(request, HttpResponse.BodyHandlers.ofString(UTF_8))
                .body();
    }

    @Test
    @Timeout(120)
    void aPortInUseIsOneLine() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Cli run = Cli.run("serve", "--port", taken.getLocalPort());
            assertThat(run.exit()).isEqualTo(1);
            assertThat(run.err()).hasLineCount(1).contains("cannot listen on 127.0.0.1 port " + taken.getLocalPort());
        }
    }

    @Test
    @Timeout(120)
    void aWrongRateOrAnEmptyTokenIsWrongUse(@TempDir Path folder) throws IOException {
        assertThat(Cli.run("serve", "--shadow", "5").exit()).isEqualTo(2);
        assertThat(Cli.run("serve", "--token-file", Files.createFile(folder.resolve("token")))
                        .exit())
                .isEqualTo(2);
    }
}
