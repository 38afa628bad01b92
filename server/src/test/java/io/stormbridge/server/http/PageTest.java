package io.stormbridge.server.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Leaves screenshots in target/screenshots. */
class PageTest {
    private static final Path SCREENSHOTS = Path.of("target", "screenshots");
    private static final int HOTKEY = 0x13;
    private static final int TRAIN = 0x1F;
    private static final int SCV = 7;

    // These are WebDriver's codes for two keys.
    private static final String HOME = "\uE011";
    private static final String RIGHT = "\uE014";

    @TempDir
    static Path folder;

    private static Served served;
    private static Browser browser;

    @BeforeAll
    static void start() throws Exception {
        assumeTrue(Browser.isInstalled(), "chromedriver is not on PATH");
        served = new Served();
        browser = new Browser(folder);
    }

    @AfterAll
    static void stop() throws Exception {
        try (Served service = served;
                Browser opened = browser) {
            if (opened != null) {
                opened.quit();
                assertThat(service.log).isEmpty();
            }
        }
    }

    @Test
    void theSampleShowsItsMapPlayersOpeningsHotkeysAndChart() throws Exception {
        browser.open(served.service.address(), 1200, 800);
        browser.console();
        browser.screenshot(SCREENSHOTS.resolve("start.png"));
        browser.click("#sample");
        assertThat(browser.text("h2")).isEqualTo("Stormbridge Bay");
        assertThat(browser.text("#players")).contains("Red", "likely winner", "Terran", "Blue", "Protoss");
        assertThat(browser.text("#builds")).contains("Barracks");
        assertThat(browser.text("#minimap")).contains("Red", "Blue");
        assertThat(browser.text("#openings")).contains("Factory Expand", "1 Gate Core");
        assertThat(browser.text("#openings li")).isEqualTo("8Supply Depot0:52");
        browser.click("#hotkeys summary");
        assertThat(browser.text("#hotkeys tbody tr")).matches("1\\d+");
        browser.text("#apm svg");
        assertThat(browser.evaluate("document.querySelectorAll('#apm polyline').length")
                        .asInt())
                .isEqualTo(2);
        Served.await(() -> browser.evaluate("document.querySelector('#minimap img').naturalWidth")
                        .asInt()
                == 1024);
        assertThat(browser.console()).isEmpty();
        browser.screenshot(SCREENSHOTS.resolve("replay.png"));
    }

    @Test
    void onAPhoneTheSliderAndTheOverlaysChangeTheMapAndItsDownload() throws Exception {
        browser.open(served.service.address(), 375, 667);
        browser.console();
        browser.click("#sample");
        assertThat(browser.text("#moment")).isEqualTo("12:34");
        int all = buildingsOnShow();
        browser.type("#time", HOME);
        assertThat(buildingsOnShow()).isZero();
        BufferedImage bare = downloadPicture("bare");

        browser.type("#time", RIGHT.repeat(40));
        assertThat(browser.text("#moment")).isEqualTo("5:02");
        assertThat(buildingsOnShow()).isStrictlyBetween(0, all);
        BufferedImage built = downloadPicture("built");
        JsonNode saved = Served.JSON.readTree(browser.download("#save-json", folder.resolve("sample.json")));
        assertThat(saved.get("buildings")).hasSize(all);
        int tile = built.getWidth() / saved.get("mapWidth").asInt();
        int x = (saved.at("/buildings/0/tileX").asInt() + 1) * tile;
        int y = (saved.at("/buildings/0/tileY").asInt() + 1) * tile;
        assertThat(built.getRGB(x, y))
                .as("Blue's first pylon")
                .isEqualTo(0xFF0C48CC)
                .isNotEqualTo(bare.getRGB(x, y));

        browser.click("[name=buildings]");
        browser.click("[name=buildable]");
        assertThat(browser.text("#overlay-legend")).isEqualTo("buildable");
        assertThat(downloadPicture("tinted").getRGB(x, y)).isNotIn(bare.getRGB(x, y), built.getRGB(x, y));

        browser.click("[name=buildings]");
        browser.click("[name=bases]");
        Served.await(() -> browser.text("#overlay-legend").contains("natural"));
        assertThat(browser.evaluate("document.documentElement.scrollWidth").asInt())
                .isEqualTo(375);
        assertThat(browser.console()).isEmpty();
        browser.screenshot(SCREENSHOTS.resolve("overlays.png"));
    }

    @Test
    void aPlayerNamedScriptStaysTextAndThePageFitsAPhone() throws Exception {
        browser.open(served.service.address(), 375, 667);
        choose(Served.game("<script>")
                .command(120, 0, HOTKEY, 0, 1)
                .command(130, 0, TRAIN, SCV, 0)
                .build());
        for (String part : List.of("#players", "#apm", "#builds", "#chat", "#buildings", "#openings", "#hotkeys")) {
            assertThat(browser.text(part)).contains("<script>");
        }
        assertThat(browser.text("#chat")).contains("<img src=x onerror=alert(1)>");
        assertThat(browser.evaluate("document.querySelector('main script, #chat img')")
                        .isNull())
                .isTrue();
        assertThat(browser.evaluate("document.documentElement.scrollWidth").asInt())
                .isEqualTo(375);
        browser.screenshot(SCREENSHOTS.resolve("phone.png"));
    }

    @Test
    void aDroppedBadFileShowsItsErrorAndTheNextFileReplacesIt() throws Exception {
        browser.open(served.service.address(), 1200, 800);
        browser.evaluate("""
                (files => {
                  files.items.add(new File(['junk'], '<i>.rep'));
                  document.body.dispatchEvent(new DragEvent('drop', { dataTransfer: files, bubbles: true }));
                })(new DataTransfer())""");
        assertThat(browser.text("#error")).startsWith("<i>.rep: not a StarCraft replay");
        browser.screenshot(SCREENSHOTS.resolve("error.png"));
        choose(Served.MAP);
        assertThat(browser.text("#minimap")).isEqualTo("Player 1");
        assertThat(browser.text("#files")).contains("scenario.chk");
        assertThat(browser.evaluate("document.querySelector('#error').textContent")
                        .asText())
                .isEmpty();
        browser.screenshot(SCREENSHOTS.resolve("map.png"));
    }

    @Test
    void aKeyboardReachesTheChooserTheTokenAndAnArchivesFiles() throws Exception {
        try (Served locked = new Served(Served.LIMITS, "sesame", 0)) {
            browser.open(locked.service.address(), 375, 667);
            browser.pressTab();
            browser.pressTab();
            assertThat(browser.evaluate("document.activeElement.id").asText()).isEqualTo("file");
            choose(Served.ARCHIVE);
            browser.text("#unlock");
            browser.type(":focus", "sesame\uE007");
            assertThat(browser.text("#files")).contains("a\\one.txt", "<b>two.txt");
            browser.pressTab();
            browser.pressTab();
            browser.pressTab();
            assertThat(browser.evaluate("document.activeElement.title").asText())
                    .isEqualTo("Download");
            browser.screenshot(SCREENSHOTS.resolve("archive.png"));
        }
    }

    private static int buildingsOnShow() throws Exception {
        return browser.evaluate("document.querySelectorAll('#buildings rect').length")
                .asInt();
    }

    private static BufferedImage downloadPicture(String subfolder) throws Exception {
        Path file = Files.createDirectory(folder.resolve(subfolder)).resolve("sample.png");
        return ImageIO.read(new ByteArrayInputStream(browser.download("#save-picture", file)));
    }

    private static void choose(byte[] content) throws Exception {
        browser.type("#file", Files.write(folder.resolve("chosen"), content).toString());
    }
}
