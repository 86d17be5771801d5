package org.symplot.backend.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.symplot.Symplot.control;
import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.interact;
import static org.symplot.Symplot.line;
import static org.symplot.Symplot.range;
import static org.symplot.Symplot.rootLocus;
import static org.symplot.Symplot.step;
import static org.symplot.Symplot.surface;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.interactions.Actions;
import org.symplot.backend.Server;
import org.symplot.figure.Animation;
import org.symplot.figure.Figure;
import org.symplot.figure.Interaction;
import org.symplot.scene.Camera;

class LivePageTest {
  private static final String TOP = "Math.max(...document.querySelector('.plot').data[0].y)";
  private static final Figure LINE = figure(line("a x", range("x", 0, 1))).slider("a", 2, 0, 4);

  @TempDir Path folder;

  @Test
  void aRealSliderChangesItsOwnTabAndTheProgramChangesAll() {
    try (Server server = LINE.serve();
        Browser browser = new Browser()) {
      browser.open(server.address().toString());
      browser.drag("[name=a]", 400, 0);
      browser.await(TOP + " === 4");
      assertThat(browser.text("document.querySelector('output').value")).isEqualTo("4");
      assertThat(server.scene().dashboard().states()).containsEntry("a", "4");
      browser.driver.switchTo().newWindow(WindowType.TAB);
      browser.open(server.address().toString());
      assertThat(browser.number(TOP)).isEqualTo(2);
      server.set("a", 3);
      browser.await(TOP + " === 3");
      assertThat(browser.errors()).isEmpty();
    }
  }

  @Test
  void aDegenerateValueShowsAMessageAndTheNextRecovers() {
    try (Server server = figure(step("1/(T s + T)")).control(control("T", "1")).serve();
        Browser browser = new Browser()) {
      browser.open(server.address().toString());
      browser.find("[name=T]").sendKeys(Keys.END, "-1", Keys.ENTER);
      browser.await("document.querySelector('main').dataset.refusal");
      browser.find("[name=T]").sendKeys(Keys.END, "+4", Keys.ENTER);
      browser.await("!document.querySelector('main').dataset.refusal && " + TOP + " < 0.3");
      assertThat(browser.number(TOP)).isCloseTo(0.25, within(0.01));
    }
  }

  @Test
  void aClickOnALocusShowsGainAndDampingAndASurfaceKeepsItsCamera() {
    Figure both =
        Figure.row(figure(rootLocus("1/(s(s+2))")), figure(surface("a x y").samples(9)))
            .slider("a", 1, 1, 2);
    try (Server server = both.serve();
        Browser browser = new Browser()) {
      browser.open(server.address().toString());
      String eye =
          "document.querySelectorAll('.plot')[1]._fullLayout.scene._scene.getCamera().eye.x";
      browser.drag(".gl-container canvas", 120, 0);
      double turned = browser.number(eye);
      new Actions(browser.driver)
          .moveToElement(browser.find(".nsewdrag"), 0, -80)
          .click()
          .perform();
      browser.await(
          "document.querySelector('main').textContent.includes('ζ =') && document.body.dataset.drawn > 1");
      assertThat(browser.number(eye)).isCloseTo(turned, within(0.05));
      assertThat(Math.abs(turned - 2 * Camera.DEFAULT.towardsViewer().x())).isGreaterThan(0.2);
    }
  }

  /** The status of a request to the server's own port. */
  private static int status(Server server, String start, String headers, String body)
      throws IOException {
    try (Socket socket = new Socket(server.address().getHost(), server.address().getPort())) {
      String request =
          start
              + " HTTP/1.1\r\n"
              + headers
              + "Connection: close\r\nContent-Length: "
              + body.length()
              + "\r\n\r\n"
              + body;
      socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
      return Integer.parseInt(
          new String(socket.getInputStream().readNBytes(12), StandardCharsets.UTF_8).substring(9));
    }
  }

  @Test
  void theServerRefusesStrangersAndBadValuesAndCloses() throws IOException {
    Server server = LINE.serve();
    String host = "Host: " + server.address().getAuthority() + "\r\n";
    String post = "POST " + server.address().getPath() + "scene";
    try (server) {
      assertThat(server.address().getHost()).isEqualTo("127.0.0.1");
      assertThat(status(server, post, host, "tab=1&set.a=3")).isEqualTo(200);
      assertThat(status(server, "GET /", host, "")).isEqualTo(403);
      assertThat(status(server, "GET /" + "0".repeat(32) + "/", host, "")).isEqualTo(403);
      assertThat(status(server, post, "Host: other.invalid\r\n", "tab=1")).isEqualTo(403);
      assertThat(status(server, post, host + "Origin: http://other.invalid\r\n", "tab=1"))
          .isEqualTo(403);
      assertThat(status(server, post + "/../x", host, "")).isEqualTo(404);
      assertThat(status(server, post, host, "x".repeat(262_145))).isEqualTo(413);
      for (String body :
          List.of(
              "tab=1&set.a=5",
              "tab=1&set.b=1",
              "tab=1&set.a=NaN",
              "tab=%",
              "set.a=1",
              "tab=1&click=7,0,0")) {
        assertThat(status(server, post, host, body)).as(body).isEqualTo(422);
      }
      assertThatThrownBy(() -> LINE.serve(server.address().getPort()))
          .hasMessageContaining("cannot be used");
    }
    assertThatThrownBy(() -> status(server, post, host, "")).isInstanceOf(ConnectException.class);
  }

  @Test
  void workBeyondTheLimitIsTurnedAway() throws Exception {
    Semaphore started = new Semaphore(0);
    Semaphore release = new Semaphore(1);
    Interaction<Integer> slow =
        interact(
            control("n", 0, 9),
            n -> {
              started.release();
              release.acquireUninterruptibly();
              return n;
            });
    ExecutorService clients = Executors.newCachedThreadPool();
    try (Server server = slow.serve()) {
      Callable<Integer> request =
          () ->
              status(
                  server,
                  "POST " + server.address().getPath() + "scene",
                  "Host: " + server.address().getAuthority() + "\r\n",
                  "tab=1&set.n=1");
      List<Future<Integer>> busy = Stream.generate(() -> clients.submit(request)).limit(4).toList();
      started.acquire(5);
      assertThat(request.call()).isEqualTo(503);
      release.release(4);
      assertThat(busy.get(0).get()).isEqualTo(200);
    } finally {
      clients.shutdown();
    }
  }

  @Test
  void aFilmsSliderWorksWithoutAServerOnAxesThatStandStill() {
    LINE.animate("a", 1, 3).frames(5).save(folder.resolve("film.html"));
    try (Browser browser = new Browser()) {
      browser.open(folder.resolve("film.html"));
      assertThat(browser.number("document.querySelector('.plot').layout.yaxis.range[1]"))
          .isGreaterThan(3);
      browser.find("[name=frame]").sendKeys(Keys.ARROW_RIGHT);
      browser.await(TOP + " === 1.5");
      assertThat(browser.text("document.querySelector('output').value")).isEqualTo("a = 1.5");
      assertThat(browser.errors()).isEmpty();
    }
  }

  @Test
  void aGifHasItsFramesAndACancelledSaveLeavesTheOldFile() throws IOException {
    Path file = folder.resolve("turn.gif");
    Animation orbit = figure(surface("x y").samples(9)).size(400, 300).orbit().frames(3);
    orbit.save(file);
    byte[] saved = Files.readAllBytes(file);
    var reader = ImageIO.getImageReadersByFormatName("gif").next();
    reader.setInput(ImageIO.createImageInputStream(new ByteArrayInputStream(saved)));
    assertThat(reader.getNumImages(true)).isEqualTo(3);
    assertThat(reader.read(0).getRGB(0, 0, 400, 300, null, 0, 400))
        .isNotEqualTo(reader.read(1).getRGB(0, 0, 400, 300, null, 0, 400));
    Animation cancelled =
        orbit.progress(
            share -> {
              if (share > 0.4) {
                Thread.currentThread().interrupt();
              }
            });
    assertThatThrownBy(() -> cancelled.save(file))
        .isInstanceOfAny(CancellationException.class, UncheckedIOException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(folder.toFile().list()).containsExactly("turn.gif");
    assertThat(file).hasBinaryContent(saved);
  }
}
