package org.symplot.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.symplot.mark.Colour;
import org.symplot.mark.Dash;
import org.symplot.mark.Limits;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.mark.MeshMark;
import org.symplot.mark.PointsMark;
import org.symplot.mark.Role;
import org.symplot.mark.Style;
import org.symplot.numeric.InputException;
import org.symplot.scene.Panel;
import org.symplot.scene.Size;
import org.symplot.scene.Theme;

class FigureTest {
  private static final double[] X = {0, 10};
  private static final Mark RISING = LineMark.of(X, new double[] {0, 100});
  private static final List<Colour> PALETTE = Theme.LIGHT.palette();

  private static Series series(Mark... marks) {
    return view -> Layer.of(marks);
  }

  private static Panel panel(Figure figure) {
    return figure.scene().panels().get(0);
  }

  private static Limits limits(Figure figure, int axis) {
    return panel(figure).axes().get(axis).limits();
  }

  @Test
  void aGraphFillsTheXAxisAndGetsAMarginOnY() {
    Mark guide = LineMark.of(new double[] {-50, 50}, new double[] {900, 900}).withRole(Role.GUIDE);
    Figure figure = Figure.of(series(RISING, guide));
    assertThat(limits(figure, 0)).isEqualTo(new Limits(0, 10));
    assertThat(limits(figure, 1)).isEqualTo(new Limits(-5, 105));
  }

  @Test
  void theYAxisFitsWhatTheXLimitsLetThrough() {
    Limits y = limits(Figure.of(series(RISING)).xLimits(2, 4), 1);
    assertThat(y.low()).isCloseTo(19, within(1e-9));
    assertThat(y.high()).isCloseTo(41, within(1e-9));
  }

  @Test
  void suggestionsGiveWayToTheFigure() {
    Figure figure =
        Figure.of(
            view ->
                Layer.of(RISING).withLimits(Channel.Y, new Limits(1, 2)).withLabel(Channel.X, "t"));
    assertThat(limits(figure, 1)).isEqualTo(new Limits(1, 2));
    assertThat(limits(figure.yLimits(3, 4), 1)).isEqualTo(new Limits(3, 4));
    assertThat(panel(figure.xLabel("time")).axes().get(0).label().text()).isEqualTo("time");
    assertThat(panel(figure).axes().get(0).label().text()).isEqualTo("t");
  }

  @Test
  void aSeriesIsSampledOnceAndSeesWhatIsFixed() {
    List<View> views = new ArrayList<>();
    Figure.of(
            view -> {
              views.add(view);
              return Layer.of(RISING);
            })
        .xLimits(1, 2)
        .size(640, 480)
        .scene();
    assertThat(views).hasSize(1);
    assertThat(views.get(0).size()).isEqualTo(new Size(640, 480));
    assertThat(views.get(0).limits(Channel.X)).contains(new Limits(1, 2));
    assertThat(views.get(0).limits(Channel.Y)).isEmpty();
  }

  @Test
  void roundingNoiseIsShownAsAConstant() {
    Figure figure =
        Figure.of(series(LineMark.of(X, new double[] {Math.nextDown(1.0), Math.nextUp(1.0)})));
    assertThat(limits(figure, 1)).isEqualTo(new Limits(0.9, 1.1));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, Double.MIN_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE})
  void extremeValuesLieWithinTheLimits(double value) {
    for (double other : new double[] {value, -value}) {
      Limits y = limits(Figure.of(series(LineMark.of(X, new double[] {value, other}))), 1);
      assertThat(List.of(value, other)).allMatch(y::contains);
    }
  }

  @Test
  void anEmptyPictureComesWithAWarning() {
    Mark gaps = LineMark.of(X, new double[] {Double.NaN, Double.POSITIVE_INFINITY});
    assertThat(Figure.of(series(gaps)).scene().warnings())
        .singleElement()
        .asString()
        .contains("finite");
    assertThat(Figure.of(series(RISING)).yLimits(200, 300).scene().warnings())
        .singleElement()
        .asString()
        .contains("outside");
    assertThat(Figure.of(series(RISING)).scene().warnings()).isEmpty();
  }

  @Test
  void paletteSlotsRunOnAcrossSeriesAndSkipGuides() {
    Mark second = RISING.withStyle(Style.DEFAULT.withSlot(1));
    Panel panel =
        panel(
            Figure.of(series(RISING, second), series(RISING.withRole(Role.GUIDE)), series(RISING)));
    assertThat(panel.marks())
        .extracting(mark -> mark.style().colour().orElseThrow())
        .containsExactly(PALETTE.get(0), PALETTE.get(1), Theme.LIGHT.quietInk(), PALETTE.get(2));
  }

  @Test
  void aColourThatComesRoundAgainIsDashed() {
    Panel panel = panel(Figure.of(Collections.nCopies(PALETTE.size() + 1, series(RISING))));
    Style last = panel.marks().get(PALETTE.size()).style();
    assertThat(last.colour()).contains(PALETTE.get(0));
    assertThat(last.dash()).isEqualTo(Dash.DASHED);
  }

  @Test
  void theLegendAppearsWithTheSecondEntry() {
    Figure one = Figure.of(series(RISING.withLabel("a"), PointsMark.of(X, X).withLabel("a")));
    Figure two = one.add(series(RISING.withLabel("b")));
    assertThat(panel(one).legend()).isEmpty();
    assertThat(panel(one.legend(true)).legend()).hasSize(1);
    assertThat(panel(two).legend()).extracting(entry -> entry.marks().size()).containsExactly(2, 1);
    assertThat(panel(two.legend(false)).legend()).isEmpty();
  }

  @Test
  void coloursByHeightEndWhereTheZAxisDoes() {
    Figure figure =
        Figure.of(series(MeshMark.grid(X, X, new double[] {1, 2, 3, 1e9}).colouredByHeight()))
            .zLimits(0, 5);
    assertThat(panel(figure).colourBars())
        .extracting(bar -> bar.axis().limits())
        .containsExactly(new Limits(1, 5));
    assertThat(panel(figure.colourBar(false)).colourBars()).isEmpty();
  }

  @Test
  void impossibleFiguresAreRefused() {
    Figure figure = Figure.of(series(RISING));
    assertThatThrownBy(() -> figure.add(series(LineMark.of(X, X, X))).scene())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("2D and 3D");
    assertThatThrownBy(() -> Figure.of().scene()).hasMessageContaining("Add a series");
    assertThatThrownBy(() -> figure.xLimits(2, 1)).hasMessageContaining("lower one first");
    assertThatThrownBy(() -> figure.yLimits(1, Math.nextUp(1.0))).hasMessageContaining("rounding");
    assertThatThrownBy(() -> figure.size(16_000, 16_000)).hasMessageContaining("64000000");
    assertThatThrownBy(() -> figure.camera(0, 91)).hasMessageContaining("-90 to 90");
  }

  @Test
  void theTargetIsCheckedBeforeAnySampling(@TempDir Path folder) {
    Figure figure =
        Figure.of(
            view -> {
              throw new AssertionError("sampled");
            });
    assertThatThrownBy(() -> figure.save(folder.resolve("a.bmp")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(".csv, .html, .json, .obj, .pdf, .ply, .png");
    assertThatThrownBy(() -> figure.save(folder.resolve("a.JSON")))
        .hasMessageContaining("org.symplot:symplot-backend-data");
    assertThat(folder).isEmptyDirectory();
  }
}
