package org.symplot.backend.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.symplot.Symplot.at;
import static org.symplot.Symplot.bode;
import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.line;
import static org.symplot.Symplot.surface;
import static org.symplot.Symplot.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.symplot.backend.web.WebPages;
import org.symplot.figure.Figure;

class WebPageTest {
  private static final String PLOT = "document.querySelector('.plot')";
  private static Browser browser;

  @TempDir static Path folder;

  @BeforeAll
  static void start() {
    browser = new Browser();
  }

  @AfterAll
  static void stop() {
    Optional.ofNullable(browser).ifPresent(Browser::close);
  }

  private static void open(Figure figure) {
    figure.backend(WebPages.sharingIn(folder)).save(folder.resolve("page.html"));
    browser.open(folder.resolve("page.html"));
  }

  @Test
  void everyMarkIsWhereItsDataSays() {
    Conformance.Viewer viewer =
        file -> {
          browser.open(Files.write(folder.resolve("mark.html"), file));
          return browser.picture();
        };
    assertThat(Conformance.failures(WebPages.sharingIn(folder), "html", viewer)).isEmpty();
    assertThat(browser.errors()).isEmpty();
  }

  @Test
  void aPageStandsAloneAndKeepsHostileLabelsAsText() throws IOException {
    String hostile = "</script><a href=\"x\"><img src=x onerror=alert(1)><!--";
    Figure plane =
        figure(line("x").label(hostile), text(at(0, 0), hostile)).xLabel(hostile).legend(true);
    Figure page =
        Figure.row(plane, figure(surface("x y").samples(9)).zLabel(hostile)).title(hostile);
    browser.open(Files.writeString(folder.resolve("alone.html"), page.toHtml()));
    assertThat(browser.errors()).isEmpty();
    assertThat(browser.number("performance.getEntriesByType('resource').length")).isZero();
    assertThat(browser.number("document.querySelectorAll('main a[*|href], main img').length"))
        .isZero();
    for (String part : List.of(".title", ".legend span", ".xtitle", ".annotation-text")) {
      assertThat(browser.text("document.querySelector('" + part + "').textContent"))
          .isEqualTo(hostile);
    }
  }

  @Test
  void formulasAreReadableAndSharedPagesAreSmall() throws IOException {
    open(figure(line("x^2/(1 + omega)"), line("sqrt(x + 20)")).with("omega", 1));
    assertThat(browser.text("document.querySelector('.legend span').innerHTML").replace(" ", ""))
        .isEqualTo("<i>x</i><sup>2</sup>/(1+ω)");
    assertThat(Files.size(folder.resolve("page.html"))).isLessThan(200_000);
  }

  @Test
  void zoomingOnePanelOfABodePlotMovesTheOther() {
    open(figure(bode("1/(s+1)")));
    browser.drag(".nsewdrag", 150, 60);
    String lower = "document.querySelectorAll('.plot')[1].layout.xaxis.range[0]";
    browser.await(lower + " > -0.9");
    assertThat(browser.number(lower)).isEqualTo(browser.number(PLOT + ".layout.xaxis.range[0]"));
    assertThat(browser.errors()).isEmpty();
  }

  @Test
  void aDragTurnsASurface() {
    open(figure(surface("x y").samples(9)));
    String eye = PLOT + "._fullLayout.scene._scene.getCamera().eye";
    double x = browser.number(eye + ".x");
    double y = browser.number(eye + ".y");
    browser.drag(".plot", 200, 0);
    // The camera glides, and on its way round it passes each single coordinate a second time.
    String moved = "Math.hypot(%s.x - (%s), %s.y - (%s))".formatted(eye, x, eye, y);
    browser.await(moved + " > 0.1");
    assertThat(browser.number(moved)).isGreaterThan(0.1);
  }
}
