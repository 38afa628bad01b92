package io.stormbridge.server.http;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Headless Chromium, through the few WebDriver calls that the tests need. It can reach only the loopback address. */
final class Browser implements AutoCloseable {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final Process driver;
    private String session;

    Browser(Path folder) throws Exception {
        Path output = folder.resolve("chromedriver.log");
        driver = new ProcessBuilder("chromedriver", "--port=0")
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            Pattern started = Pattern.compile("successfully on port (\\d+)\\.");
            Served.await(() -> started.matcher(Files.readString(output)).find());
            String port = started.matcher(Files.readString(output))
                    .results()
                    .findFirst()
                    .orElseThrow()
                    .group(1);
            session = "http://127.0.0.1:" + port + "/session";
            List<String> arguments = List.of(
                    "--headless",
                    "--no-sandbox",
                    "--disable-gpu",
                    "--disable-dev-shm-usage",
                    "--no-proxy-server",
                    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
            Map<String, Object> wanted = Map.of(
                    "goog:chromeOptions", Map.of("args", arguments), "goog:loggingPrefs", Map.of("browser", "ALL"));
            JsonNode opened = call("", Map.of("capabilities", Map.of("alwaysMatch", wanted)));
            session += "/" + opened.get("sessionId").asText();
        } catch (Exception | AssertionError e) {
            close();
            throw e;
        }
    }

    static boolean isInstalled() {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, "chromedriver")));
    }

    void open(URI page, int width, int height) throws Exception {
        devTools(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", width < 600));
        call("/url", Map.of("url", page.toString()));
    }

    /** Types into an element; for a file input, the text is the file to choose. */
    void type(String selector, String text) throws Exception {
        call(element(selector) + "/value", Map.of("text", text));
    }

    void click(String selector) throws Exception {
        call(element(selector) + "/click", Map.of());
    }

    /** Clicks an element, and waits until the browser has downloaded the expected file. */
    byte[] download(String selector, Path expected) throws Exception {
        devTools(
                "Browser.setDownloadBehavior",
                Map.of("behavior", "allow", "downloadPath", expected.getParent().toString()));
        click(selector);
        Served.await(() -> Files.exists(expected) && Files.size(expected) > 0);
        return Files.readAllBytes(expected);
    }

    private String element(String selector) throws Exception {
        JsonNode found = call("/element", Map.of("using", "css selector", "value", selector));
        return "/element/" + found.elements().next().asText();
    }

    void pressTab() throws Exception {
        List<Object> keys =
                List.of(Map.of("type", "keyDown", "value", "\uE004"), Map.of("type", "keyUp", "value", "\uE004"));
        call("/actions", Map.of("actions", List.of(Map.of("type", "key", "id", "keyboard", "actions", keys))));
    }

    JsonNode evaluate(String expression) throws Exception {
        return call("/execute/sync", Map.of("script", "return " + expression, "args", List.of()));
    }

    /** Waits for an element to show, and returns its text. */
    String text(String selector) throws Exception {
        String element = "document.querySelector('" + selector + "')";
        Served.await(() -> evaluate(element + "?.checkVisibility()").asBoolean());
        return evaluate(element + ".textContent").asText();
    }

    /** Returns the console's messages since the last call, which include breaches of the content security policy. */
    List<String> console() throws Exception {
        return call("/se/log", Map.of("type", "browser")).findValuesAsText("message");
    }

    void screenshot(Path file) throws Exception {
        Map<String, Object> page = Map.of(
                "x",
                0,
                "y",
                0,
                "scale",
                1,
                "width",
                evaluate("innerWidth"),
                "height",
                evaluate("document.body.scrollHeight"));
        JsonNode shot = devTools("Page.captureScreenshot", Map.of("captureBeyondViewport", true, "clip", page));
        Files.createDirectories(file.getParent());
        Files.write(file, Base64.getDecoder().decode(shot.get("data").asText()));
    }

    private JsonNode devTools(String command, Map<String, Object> parameters) throws Exception {
        return call("/goog/cdp/execute", Map.of("cmd", command, "params", parameters));
    }

    private JsonNode call(String path, Object body) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create(session + path))
                .timeout(Served.LONG.multipliedBy(2))
                .POST(HttpRequest.BodyPublishers.ofByteArray(Served.JSON.writeValueAsBytes(body)))
                .build();
        return Served.json(CLIENT.send(request, HttpResponse.BodyHandlers.ofByteArray()))
                .get("value");
    }

    /** Ends the session, which deletes the browser's profile. */
    void quit() throws Exception {
        CLIENT.send(
                HttpRequest.newBuilder(URI.create(session)).DELETE().build(), HttpResponse.BodyHandlers.discarding());
    }

    @Override
    public void close() {
        driver.descendants().forEach(ProcessHandle::destroy);
        driver.destroy();
    }
}
