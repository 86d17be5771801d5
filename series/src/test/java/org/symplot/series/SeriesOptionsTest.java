package org.symplot.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.symplot.Symplot.at;
import static org.symplot.Symplot.band;
import static org.symplot.Symplot.bars;
import static org.symplot.Symplot.controlAxes;
import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.histogram;
import static org.symplot.Symplot.line;
import static org.symplot.Symplot.mCircles;
import static org.symplot.Symplot.nGrid;
import static org.symplot.Symplot.nichols;
import static org.symplot.Symplot.nyquist;
import static org.symplot.Symplot.poleZeroMap;
import static org.symplot.Symplot.range;
import static org.symplot.Symplot.rootLocus;
import static org.symplot.Symplot.sGrid;
import static org.symplot.Symplot.text;
import static org.symplot.Symplot.vector;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.symplot.figure.Series;
import org.symplot.mark.Colour;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.mark.PointsMark;
import org.symplot.mark.TextMark;
import org.symplot.mark.Values;

/** The options that leave something out or change its size, which no picture in the manual uses. */
class SeriesOptionsTest {
  private static final Range UNIT = range("x", 0, 1);

  private static List<Mark> marks(Series series) {
    return figure(series).scene().panels().get(0).marks();
  }

  private static <M extends Mark> List<M> marks(Series series, Class<M> kind) {
    return marks(series).stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  private static int points(Series series) {
    return marks(series).stream().mapToInt(mark -> mark.points().size()).sum();
  }

  private static List<String> words(Series series) {
    return marks(series, TextMark.class).stream().map(mark -> mark.text().text()).toList();
  }

  private static <S extends Series> Arguments less(String name, S series, UnaryOperator<S> option) {
    return Arguments.of(name, series, option.apply(series));
  }

  static Stream<Arguments> omissions() {
    String loop = "1/(s(s+1)(s+2))";
    return Stream.of(
        less("end dots", line("floor(3x)", UNIT), graph -> graph.endDots(false)),
        less("a curve's tolerance", line("sin(40x)", UNIT), graph -> graph.tolerance(5)),
        less("a band's tolerance", band("-2", "sin(40x)", UNIT), area -> area.tolerance(5)),
        less("a band's samples", band("-2", "sin(40x)", UNIT), area -> area.samples(5)),
        less("the real axis", controlAxes(), ControlAxes::imaginaryOnly),
        less("the imaginary axis", controlAxes(), ControlAxes::realOnly),
        less("the critical point", mCircles(), MagnitudeCircles::withoutCriticalPoint),
        less("labels of phase", nGrid(), NicholsGrid::withoutPhaseLabels),
        less("Nichols arrows", nichols(loop), chart -> chart.arrowsAt(0.5)),
        less("Nyquist arrows", nyquist(loop), curve -> curve.arrowsAt(0.5)),
        less("the start", nyquist("1/(s+1)"), NyquistSeries::withoutStart),
        less("the verdict", nyquist(loop), NyquistSeries::withoutVerdict),
        less("a map's axes", poleZeroMap(loop), PoleZeroSeries::withoutAxes),
        less("a locus's axes", rootLocus(loop), RootLocusSeries::withoutAxes),
        less("a locus's arrows", rootLocus(loop), RootLocusSeries::withoutArrows),
        less("annotations", rootLocus(loop), RootLocusSeries::withoutAnnotations),
        less("streamlines", vector("1", "x").streamlines(), flow -> flow.density(0.5)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("omissions")
  void anOptionThatLeavesSomethingOutDrawsFewerPoints(String name, Series full, Series reduced) {
    assertThat(points(reduced)).isPositive().isLessThan(points(full));
  }

  @Test
  void aCumulativeHistogramRisesToTheNumberOfValues() {
    assertThat(marks(histogram(0, 1, 1, 4).bins(2)).get(0).points().y().max()).isEqualTo(3);
    assertThat(marks(histogram(0, 1, 1, 4).bins(2).cumulative()).get(0).points().y().max())
        .isEqualTo(4);
  }

  @Test
  void barsTakeTheirShareOfTheRoomAndMoveAside() {
    Values x =
        marks(bars(new double[] {0, 2}, new double[] {1, 1}).thickness(0.5).offset(0.25))
            .get(0)
            .points()
            .x();
    assertThat(List.of(x.min(), x.max())).containsExactly(0.0, 3.0);
  }

  @Test
  void textTakesItsSizeAndItsAngle() {
    TextMark mark = marks(text(at(0, 0), "A").textSize(20).tilted(30), TextMark.class).get(0);
    assertThat(mark.style().textSize()).hasValue(20);
    assertThat(mark.rotation()).isEqualTo(30);
  }

  @Test
  void zerosTakeTheirOwnSizeAndColour() {
    Colour red = new Colour(0xff0000);
    assertThat(
            marks(poleZeroMap("(s+1)/(s+2)").markerSizes(5, 15).zeroColour(red), PointsMark.class))
        .extracting(
            mark ->
                List.of(
                    mark.points().x().get(0),
                    mark.style().markerSize(),
                    mark.style().colour().orElseThrow().equals(red)))
        .containsExactlyInAnyOrder(List.of(-2.0, 5.0, false), List.of(-1.0, 15.0, true));
    assertThat(marks(rootLocus("(s+1)/(s+2)").markerSizes(5, 15), PointsMark.class))
        .extracting(mark -> mark.style().markerSize())
        .contains(5.0, 15.0);
  }

  @Test
  void gainsOfBothSignsMoveAPoleBothWays() {
    assertThat(rootLocus("1/(s+1)").allGains().loci())
        .extracting(locus -> Math.signum(locus.gainAt(Complex.ONE)))
        .containsExactlyInAnyOrder(1.0, -1.0);
  }

  @Test
  void gridsTakeFormulasForTheirLevels() {
    assertThat(words(mCircles().decibels("2*3")))
        .isNotEmpty()
        .isEqualTo(words(mCircles().decibels(6)));
    assertThat(words(nGrid().decibels("2*3").degrees("-180/4")))
        .anyMatch(word -> word.contains("45"))
        .anyMatch(word -> word.startsWith("6"));
    assertThat(
            marks(sGrid().settlingTimes("4/2").withoutAxes(), LineMark.class)
                .get(0)
                .points()
                .x()
                .max())
        .isCloseTo(-2, within(1e-12));
  }
}
