package org.lemmata.checker.browser;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium, with no network. Without it on the PATH, a test that asks for it is skipped. */
public record Browser(ChromeDriver driver) implements AutoCloseable {

    public static Browser start() {
        Optional<File> chromium = program("chromium");
        Optional<File> driver = program("chromedriver");
        String missing = "The report's browser tests are skipped: they need chromium and chromedriver on the PATH";
        if (chromium.isEmpty() || driver.isEmpty()) {
            System.err.println(missing);
        }
        assumeTrue(chromium.isPresent() && driver.isPresent(), missing);
        return new Browser(new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.get())
                        .build(),
                new ChromeOptions()
                        .setBinary(chromium.get())
                        .addArguments(
                                "--headless",
                                "--no-sandbox", // It cannot start otherwise as root, and opens only the test's own
                                // files.
                                "--disable-dev-shm-usage",
                                "--host-resolver-rules=MAP * ~NOTFOUND",
                                "--window-size=1366,900")));
    }

    private static Optional<File> program(String name) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(folder -> new File(folder, name))
                .filter(File::canExecute)
                .findFirst();
    }

    public void open(Path page, String fragment) {
        driver.get(page.toUri() + fragment);
    }

    public WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    /** Of the elements that can be seen. */
    public List<String> texts(String selector) {
        return driver.findElements(By.cssSelector(selector)).stream()
                .filter(WebElement::isDisplayed)
                .map(WebElement::getText)
                .toList();
    }

    public void press(CharSequence key) {
        new Actions(driver).sendKeys(key).perform();
    }

    /** Runs a script's body in the page, and gives what it returns as text. */
    public String evaluate(String script, Object... arguments) {
        return String.valueOf(driver.executeScript(script, arguments));
    }

    /** Has pages shown in a colour scheme: light or dark. */
    public void prefer(String scheme) {
        driver.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
    }

    public void resize(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    /** Whether its middle is on the screen, with nothing over it. */
    public boolean isInSight(String selector) {
        return Boolean.parseBoolean(evaluate("""
                const { left, top, width, height } = arguments[0].getBoundingClientRect();
                return arguments[0].contains(document.elementFromPoint(left + width / 2, top + height / 2));
                """, find(selector)));
    }

    /** Waits for what a click or a new address has set off. */
    public void settle() {
        driver.executeAsyncScript("requestAnimationFrame(() => setTimeout(arguments[0], 100))");
    }

    /** What scripts have thrown and what could not be loaded, since this was last called. */
    public List<String> errors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(Object::toString)
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
