package io.stormbridge.server.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Leaves screenshots in target/screenshots. */
class PageTest {
    private static final Path SCREENSHOTS = Path.of("target", "screenshots");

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
    void aReplayShowsItsMapPlayersChartBuildOrdersAndChat() throws Exception {
        browser.open(served.service.address(), 1200, 800);
        browser.console();
        browser.type("#file", Served.EXAMPLES.resolve("sample.rep").toString());
        assertThat(browser.text("h2")).isEqualTo("Stormbridge Bay");
        assertThat(browser.text("#players")).contains("Red", "likely winner", "Terran", "Blue", "Protoss");
        assertThat(browser.text("#builds")).contains("Barracks");
        assertThat(browser.text("#minimap")).contains("Red", "Blue");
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
    void aPlayerNamedScriptStaysTextAndThePageFitsAPhone() throws Exception {
        browser.open(served.service.address(), 375, 667);
        choose(Served.game("<script>").build());
        for (String part : List.of("#players", "#apm", "#builds", "#chat")) {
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
            assertThat(browser.evaluate("document.activeElement.title").asText())
                    .isEqualTo("Download");
            browser.screenshot(SCREENSHOTS.resolve("archive.png"));
        }
    }

    private static void choose(byte[] content) throws Exception {
        browser.type("#file", Files.write(folder.resolve("chosen"), content).toString());
    }
}
