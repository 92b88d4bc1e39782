package org.realqe.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;
import org.realqe.Syntax;

/** The page in Chromium, against a real server. Screenshots go to target/screenshots. */
class PageTest {
    private static final String RUN = Keys.chord(Keys.CONTROL, Keys.ENTER);
    private static final String QUADRATIC = "exists x: x^2 + b*x + c = 0";

    @TempDir
    static Path folder;

    private static Browser browser;
    private static TestService server;

    @BeforeAll
    static void startAndGiveTheToken() throws Exception {
        browser = Browser.start(folder.resolve("profile"), folder);
        server = TestService.start("--jobs=1", "--timeout=3600");
        open("solve", QUADRATIC);
        ChildProcess.await(
                "the token is asked for", () -> browser.find("#token").isDisplayed());
        browser.type("#token", TestService.TOKEN, Keys.ENTER);
        browser.await("#answer", "b^{2} \\ge 4 c");
        assertEquals(
                List.of(true),
                browser.complaints().stream().map(line -> line.contains("401")).toList());
    }

    @AfterAll
    static void stop() {
        try (Browser _ = browser;
                TestService _ = server) {
            // Either may not have started.
        }
    }

    @BeforeEach
    void useADesktop() {
        browser.resize(1100, 920, false);
    }

    @AfterEach
    void theConsoleIsEmpty() {
        assertEquals(List.of(), browser.complaints());
    }

    private static void open(String command, String text) {
        browser.driver().get("about:blank");
        browser.driver()
                .get(server.service().address() + "/#" + command + "="
                        + URLEncoder.encode(text, StandardCharsets.UTF_8));
    }

    private static void awaitRest() throws Exception {
        ChildProcess.await("the sliders are answered", () -> browser.count("#readout[aria-busy=false]") == 1);
    }

    private static String savedPicture() throws Exception {
        Path saved = folder.resolve("realqe.svg");
        Files.deleteIfExists(saved);
        browser.find("#save").click();
        ChildProcess.await(
                "the picture is saved",
                () -> Files.exists(saved) && Files.readString(saved).endsWith("</svg>"));
        return Files.readString(saved);
    }

    private static void choose(String list, String value) {
        browser.find(list + " option[value=\"" + value + "\"]").click();
    }

    @Test
    void aTypedFormulaIsTypesetBesideItsPictureAndTheKeyboardMovesItsSliders() throws Exception {
        open("solve", "");
        browser.driver().switchTo().activeElement().sendKeys(QUADRATIC, RUN);
        browser.await("#readout", "does not hold");
        assertEquals("b^{2} \\ge 4 c", browser.text("#answer"));
        assertEquals(1, browser.count("#answer .katex"));
        assertTrue(
                browser.find("#picture").getRect().x > browser.find("#answer").getRect().x + 400);
        awaitRest();
        Rectangle before = browser.find("#marker").getRect();
        browser.find("[type=range][aria-label=c]").sendKeys(Keys.HOME);
        browser.await("#readout", "holds here");
        awaitRest();
        assertTrue(browser.find("#marker").getRect().y > before.y);
        assertEquals(before.x, browser.find("#marker").getRect().x);
        browser.type("[aria-label='Value of c']", "0.25");
        browser.await("#readout", "x=-1/2");
    }

    @Test
    void aThirdParameterChoosesTheSliceThatIsDrawnAndSaved() throws Exception {
        open("solve", "exists x: a*x^2 + b*x + c = 0");
        awaitRest();
        browser.type("[aria-label='Value of a']", "-2");
        browser.await("#caption", "a = -2");
        assertTrue(savedPicture().contains("<title>b^2 + 8*c &#62;= 0</title>"));
    }

    @Test
    void aQuestionsParameterRedrawsItsFigure() throws Exception {
        open("solve", "");
        browser.type("#input", "let A = point(0, 0); points P\ngiven dist(A, P) = k\nlocus of P in terms of k", RUN);
        awaitRest();
        browser.type("[aria-label='Value of k']", "3");
        browser.await("#readout", "x^{2} + y^{2} = 9");
        browser.await("#caption", "The figure for k = 3");
        assertTrue(savedPicture().contains(">drawn for k = 3<"));
    }

    @Test
    void anErrorIsMarkedAtItsPlace() throws Exception {
        String before = "# 𝑥 comes first\nexists x:\n  x^2 = ";
        open("solve", before + "and 1");
        browser.await("#error", "Line 3, column 9");
        assertEquals("and", browser.text("#mirror mark"));
        assertEquals("" + before.length(), browser.find("#input").getDomProperty("selectionStart"));
        browser.photograph("error");
        browser.find("#input").sendKeys("a ");
        assertEquals(0, browser.count("#mirror mark"));
    }

    @Test
    void longWorkShowsItsProgressAndStopsForGood() throws Exception {
        open("solve", Examples.HOPELESS);
        browser.await("#progress", " s · ");
        browser.find("#stop").click();
        browser.await("#status", "Stopped");
        server.await("idle", 1);
    }

    @Test
    void theAnswerIsCopiedInEverySyntax() throws Exception {
        open("solve", QUADRATIC);
        browser.await("#written", "b^2 >= 4*c");
        List<String> offered = browser.driver().findElements(By.cssSelector("#syntax option")).stream()
                .map(option -> option.getDomProperty("value"))
                .toList();
        Stream.of(Syntax.values()).forEach(syntax -> assertTrue(offered.contains(syntax.label()), syntax.label()));
        for (String syntax : offered.reversed()) {
            Run printed = Run.of("solve", "-e", QUADRATIC, "--to", syntax);
            assertEquals(0, printed.status(), printed.err());
            choose("#syntax", syntax);
            browser.await("#written", printed.out().strip());
        }
        browser.find("#copy").click();
        browser.await("#copied", "Copied");
        browser.type("#input", Keys.chord(Keys.CONTROL, "v"));
        assertEquals("b^2 >= 4*c", browser.find("#input").getDomProperty("value"));
    }

    @Test
    void aSharedLinkBringsBackTheProblemAndItsTextStaysText() throws Exception {
        String text = "# <img src=x> & 100% +\ngiven x*y = x\nprove y = 1";
        open("solve", "");
        browser.type("#input", text);
        browser.find("#share").click();
        browser.await("#status", "Link copied");
        browser.type("#input", Keys.chord(Keys.CONTROL, "v"));
        String link = browser.find("#input").getDomProperty("value");
        browser.driver().get("about:blank");
        browser.driver().get(link);
        browser.await("#answer", "x\\ne 0");
        assertEquals(text, browser.find("#input").getDomProperty("value"));

        open("solve", "(declare-const |<b>\\href{a}{b}</b>| Real)(assert (> |<b>\\href{a}{b}</b>| 0))");
        awaitRest();
        assertTrue(browser.text(".slider label").contains("<b>"));
        assertEquals(0, browser.count("main b, #answer a, main img:not(#picture)"));
    }

    @Test
    void everyWorkedExampleIsAnsweredAndFitsAPhone() throws Exception {
        browser.resize(375, 1300, true);
        open("solve", "");
        for (WebElement example : browser.driver().findElements(By.cssSelector("#examples optgroup option"))) {
            String title = example.getDomProperty("textContent");
            example.click();
            ChildProcess.await(title, () -> !browser.find("#stop").isDisplayed());
            assertEquals("", browser.text("#error") + browser.text("#notes"), title);
            assertFalse(browser.text("#answer").isBlank(), title);
            ChildProcess.await(
                    title + " is drawn", () -> browser.find("#picture").isDisplayed());
            if (browser.find("#input").getDomProperty("value").matches("(?s).*(exists|forall|in terms of).*")) {
                awaitRest();
            }
            browser.photograph("example " + title.replaceAll("\\W+", " "));
            assertEquals(375L, browser.driver().executeScript("return document.documentElement.scrollWidth"), title);
        }
    }

    @Test
    void thePageIsPhotographedWithItsPictureLoaded() throws Exception {
        open("solve", "");
        choose("#examples", "solve A root between −1 and 1");
        awaitRest();
        browser.type("[aria-label='Value of q']", "-1");
        browser.await("#readout", "For example");
        assertNotEquals("0", browser.find("#picture").getDomProperty("naturalWidth"));
        browser.find("h1").click();
        browser.photograph("desktop");
        browser.resize(375, 1300, true);
        browser.photograph("phone");
    }
}
