package org.symplot.backend.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.symplot.Symplot.contour;
import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.line;
import static org.symplot.Symplot.surface;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.symplot.backend.Backend;
import org.symplot.backend.Backends;
import org.symplot.backend.java2d.Pictures;
import org.symplot.figure.Figure;
import org.symplot.mark.Dash;
import org.symplot.mark.Label;
import org.symplot.scene.Size;
import org.symplot.scene.Theme;
import org.w3c.dom.Document;

class PrintTest {
  private static final Figure PLANE =
      figure(contour("x^2 - y^2").filled(), line("sin(x)/x").colourBy("x")).title("Saddle & <b>");

  @TempDir Path folder;

  private byte[] poppler(String program, byte[] pdf, String... options) throws IOException {
    List<String> command =
        new ArrayList<>(List.of(Tools.require(program, "poppler-utils").toString()));
    command.add(Files.write(folder.resolve("figure.pdf"), pdf).toString());
    command.addAll(List.of(options));
    try (InputStream out = new ProcessBuilder(command).start().getInputStream()) {
      return out.readAllBytes();
    }
  }

  private String read(String program, Figure figure, String... options) throws IOException {
    return new String(poppler(program, figure.toBytes("pdf"), options), StandardCharsets.UTF_8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"jfreechart", "software"})
  void everyMarkIsWhereItsDataSaysInEveryFormat(String name) {
    Backend backend = Backends.named(name);
    assertThat(Conformance.failures(backend, "png")).isEmpty();
    assertThat(
            Conformance.failures(
                backend,
                "pdf",
                pdf ->
                    ImageIO.read(
                        new ByteArrayInputStream(poppler("pdftoppm", pdf, "-png", "-r", "96")))))
        .isEmpty();
    try (Browser browser = new Browser()) {
      Conformance.Viewer viewer =
          svg -> {
            browser.driver.get(Files.write(folder.resolve("mark.svg"), svg).toUri().toString());
            return browser.picture();
          };
      assertThat(Conformance.failures(backend, "svg", viewer)).isEmpty();
    }
  }

  @Test
  void thePlaneIsAllVectorsAndItsWordsCanBeReadBack() throws Exception {
    assertThat(read("pdftotext", PLANE, "-")).contains("Saddle & <b>", "−10");
    assertThat(read("pdfimages", PLANE, "-list").lines()).hasSize(2);
    Document svg =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(PLANE.toBytes("svg")));
    assertThat(svg.getElementsByTagName("image").getLength()).isZero();
    assertThat(svg.getElementsByTagName("text").item(0).getTextContent()).isEqualTo("Saddle & <b>");
  }

  @Test
  void spaceHasOneImageAtPrintResolutionAndWordsAsText() throws IOException {
    Figure saddle = figure(surface("x y").samples(9)).zLabel("Height");
    assertThat(read("pdftotext", saddle, "-")).contains("Height");
    assertThat(read("pdfimages", saddle, "-list").lines().filter(line -> line.contains(" rgb ")))
        .singleElement()
        .asString()
        .containsPattern(" 300 +300 ");
  }

  @Test
  void aSizeOnPaperHoldsInEveryFormat() throws IOException {
    Figure column = figure(line("x")).millimetres(88.9, 63.5, 600);
    assertThat(Pictures.image(column.scene()).getWidth()).isEqualTo(2100);
    ByteBuffer png = ByteBuffer.wrap(column.toBytes("png"));
    assertThat(png.getInt(41) * 0.0254).isCloseTo(600, within(0.1));
    assertThat(read("pdfinfo", column)).contains("252 x 180 pts");
    assertThat(figure(line("x")).dpi(96).scene().size()).isEqualTo(new Size(800, 500));
  }

  @Test
  void savingTwiceGivesTheSameBytes() {
    assertThat(PLANE.toBytes("pdf")).isEqualTo(PLANE.toBytes("pdf"));
    assertThat(PLANE.toSvg()).isEqualTo(PLANE.toSvg());
  }

  @Test
  void latexIsTypesetUnlessItIsBrokenOrWouldReadAFile() {
    Figure line = figure(line("x"));
    assertThat(line.title(Label.typeset("Gain $\\frac{a}{b}$")).toBytes("png"))
        .isNotEqualTo(line.title("Gain $\\frac{a}{b}$").toBytes("png"));
    for (String text : List.of("$\\nonsense{a}$", "$\\includegraphics{a.png}$")) {
      assertThat(line.title(Label.typeset(text)).toBytes("png"))
          .isEqualTo(line.title(text).toBytes("png"));
    }
    assertThatThrownBy(() -> Label.typeset("5 $")).hasMessageContaining("without a partner");
  }

  @Test
  void themesColourThePageAndPrintVariesDashes() {
    Figure two = figure(line("x"), line("-x"));
    assertThat(Pictures.image(two.theme(Theme.DARK).scene()).getRGB(0, 0) & 0xffffff)
        .isEqualTo(Theme.DARK.background().rgb());
    assertThat(
            two.theme(Theme.PRINT).scene().panels().get(0).marks().stream()
                .map(m -> m.style().dash()))
        .contains(Dash.SOLID, Dash.DASHED);
  }
}
