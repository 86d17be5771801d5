package org.symplot.backend.conformance;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import javax.imageio.ImageIO;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;

/** Headless Chromium, which can resolve no name. */
final class Browser implements AutoCloseable {
  final ChromeDriver driver;

  Browser() {
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(Tools.require("chromium", "chromium").toFile())
            .addArguments(
                "--headless",
                "--no-sandbox",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--use-angle=swiftshader",
                "--enable-unsafe-swiftshader",
                "--window-size=1000,800");
    options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL"));
    File program = Tools.require("chromedriver", "chromium-driver").toFile();
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(program).build(), options);
    driver.manage().timeouts().scriptTimeout(Duration.ofSeconds(60));
  }

  void open(String address) {
    driver.get(address);
    await("document.body.dataset.drawn");
  }

  void open(Path page) {
    open(page.toUri().toString());
  }

  /** Waits until an expression is true. */
  void await(String condition) {
    driver.executeAsyncScript(
        "const done = arguments[0]; const poll = () => ("
            + condition
            + ") ? done() : setTimeout(poll, 20); poll();");
  }

  String text(String expression) {
    return String.valueOf(driver.executeScript("return String(" + expression + ")"));
  }

  double number(String expression) {
    return Double.parseDouble(text(expression));
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  void drag(String selector, int right, int down) {
    new Actions(driver)
        .clickAndHold(find(selector))
        .moveByOffset(right / 2, down / 2)
        .pause(100)
        .moveByOffset(right / 2, down / 2)
        .pause(100)
        .release()
        .perform();
  }

  /** What the console has reported since the last call, failed requests included. */
  List<String> errors() {
    return driver.manage().logs().get("browser").getAll().stream()
        .filter(entry -> entry.getLevel().equals(Level.SEVERE))
        .map(LogEntry::getMessage)
        .toList();
  }

  BufferedImage picture() throws IOException {
    return ImageIO.read(new ByteArrayInputStream(driver.getScreenshotAs(OutputType.BYTES)));
  }

  @Override
  public void close() {
    driver.quit();
  }
}
