package spibench.tools.web;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import spibench.testkit.OutsideProgram;

/** The installed Chromium, headless. Every lookup waits until its element can be used. */
public final class Browser implements AutoCloseable {
    private final ChromeDriver driver;

    public Browser() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(OutsideProgram.require("chromium").path().toFile())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--window-size=1366,900",
                        "--accept-lang=en");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(
                                OutsideProgram.require("chromedriver").path().toFile())
                        .build(),
                options);
        driver.manage().timeouts().scriptTimeout(Await.PATIENCE);
    }

    /** Returns once the view has loaded, so that its first requests do not cross those of the test. */
    public void open(Served server, String view) {
        visit(server.url());
        awaitLink();
        click("nav [href='#" + view + "']");
        find("#" + view + "-view:not([aria-busy])");
    }

    public void visit(String url) {
        driver.get(url);
    }

    public String address() {
        return driver.getCurrentUrl();
    }

    public void reload() {
        driver.navigate().refresh();
        find("body:is([data-link=live], [data-link=locked])");
        awaitGone("[aria-busy=true]");
    }

    public WebElement find(String selector) {
        return Await.until(
                selector,
                () -> {
                    WebElement element = driver.findElement(By.cssSelector(selector));
                    return element.isDisplayed() && element.isEnabled() ? element : null;
                },
                Objects::nonNull);
    }

    public void awaitGone(String selector) {
        Await.until(
                "the end of " + selector,
                () -> driver.findElements(By.cssSelector(selector)).stream().noneMatch(WebElement::isDisplayed),
                gone -> gone);
    }

    public int count(String selector) {
        return driver.findElements(By.cssSelector(selector)).size();
    }

    /** Tries again while the element is marked as disabled, or if the page replaces or covers it in that moment. */
    public void click(String selector) {
        Await.until(
                "a click on " + selector,
                () -> {
                    WebElement element = find(selector);
                    if ("true".equals(element.getDomAttribute("aria-disabled"))) {
                        return false;
                    }
                    element.click();
                    return true;
                },
                done -> done);
    }

    /** Replaces a field's text. */
    public void type(String selector, CharSequence... keys) {
        awaitLink();
        find(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.BACK_SPACE);
        find(selector).sendKeys(keys);
    }

    /** Types wherever the focus is, as a barcode scanner does. */
    public void press(CharSequence... keys) {
        awaitLink();
        new Actions(driver).sendKeys(keys).perform();
    }

    public void choose(String select, String value) {
        click(select + " option[value='" + value + "']");
    }

    public void upload(String selector, Path file) {
        driver.findElement(By.cssSelector(selector)).sendKeys(file.toString());
    }

    /** Waits until the element's text contains this, and gives all of it. */
    public String awaitText(String selector, String part) {
        return Await.until(
                "'" + part + "' in " + selector,
                () -> driver.findElement(By.cssSelector(selector)).getText(),
                text -> text.contains(part));
    }

    /** Clicks a button, and waits for the file that it saves. */
    public Path download(String selector, Path file) {
        driver.executeCdpCommand(
                "Page.setDownloadBehavior",
                Map.of("behavior", "allow", "downloadPath", file.getParent().toString()));
        click(selector);
        return Await.until("the download", () -> file, path -> path.toFile().length() > 0);
    }

    public Object evaluate(String script) {
        return driver.executeScript(script);
    }

    /** Opens the page in a second tab for the length of the work. */
    public void inAnotherTab(Served server, String view, Runnable work) {
        String first = driver.getWindowHandle();
        driver.switchTo().newWindow(WindowType.TAB);
        try {
            open(server, view);
            work.run();
        } finally {
            driver.close();
            driver.switchTo().window(first);
        }
    }

    /** Clicks a choice of the dialog with this name. The choice "" dismisses it. */
    public void answer(String dialog, String choice) {
        click("dialog[data-name=" + dialog + "] button[value='" + choice + "']");
    }

    /** On a loaded machine the page may give the server up for a moment, and it takes no keys until that is over. */
    private void awaitLink() {
        find("body[data-link=live]");
    }

    void resize(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    byte[] screenshot() {
        return driver.getScreenshotAs(OutputType.BYTES);
    }

    /** Leaves the page, and gives the script errors and policy violations since the last call. */
    public List<String> leave() {
        if (address().startsWith("http")) {
            evaluate("localStorage.clear(); sessionStorage.clear()");
        }
        visit("about:blank");
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> !message.matches(".*/api/\\S+ - Failed to load resource.*"))
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
