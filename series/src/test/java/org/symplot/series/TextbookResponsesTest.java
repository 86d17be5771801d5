package org.symplot.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.impulse;
import static org.symplot.Symplot.ramp;
import static org.symplot.Symplot.range;
import static org.symplot.Symplot.respond;
import static org.symplot.Symplot.step;
import static org.symplot.Symplot.tf;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.symplot.figure.Figure;
import org.symplot.mark.LineMark;
import org.symplot.mark.Role;
import org.symplot.scene.Scene;
import org.symplot.symbolic.lti.TransferFunction;

/** The systems that sympy-plot-backends shows in time plots. The values are SciPy's. */
class TextbookResponsesTest {
  private static final Range UP_TO_TWO = range("t", 0.5, 2);

  /** Where each curve ends. */
  private static List<Double> ends(Figure figure) {
    Scene scene = figure.scene();
    assertThat(scene.warnings()).isEmpty();
    return scene.panels().stream()
        .flatMap(panel -> panel.marks().stream())
        .filter(mark -> mark instanceof LineMark && mark.role() == Role.DATA)
        .map(mark -> mark.points().y().get(mark.points().size() - 1))
        .toList();
  }

  private static void assertEnds(Figure figure, double... expected) {
    assertThat(ends(figure).stream().mapToDouble(Double::doubleValue).toArray())
        .containsExactly(expected, within(1e-8));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          (8s^2+18s+32)/(s^3+6s^2+14s+24); 0.131657922; 1.21036734; 2.65824207
          (4s^2+24s+50)/(s^3+3s^2+12.5s+17.5); 0.637419512; 2.3441663; 5.0709706
          (s^2+3.7s+10)/(s^3+7s^2+6s+16); -0.164964228; 0.928186965; 1.24670103
          1/(s+1); 0.135335283; 0.864664717; 1.13533528
          25/(s^2+10s+25); 0.00226999649; 0.999500601; 1.60010896
          """)
  void bothMethodsStartAtZeroWhereverTheRangeStarts(
      String system, double impulse, double step, double ramp) {
    assertEnds(figure(impulse(system).over(UP_TO_TWO).both()), impulse, impulse);
    assertEnds(figure(step(system).over(UP_TO_TWO).both()), step, step);
    assertEnds(figure(ramp(system).over(UP_TO_TWO).both()), ramp, ramp);
  }

  private static double[] withNegatives(double a, double b, double c) {
    return new double[] {a, -a, b, -b, c, -c};
  }

  @Test
  void aMatrixHasACurveForEachPath() {
    TransferFunction matrix =
        tf(
            "[[1/(s+2), -1/(s+2)], [(s+1)/(s^2+s+1), -(s+1)/(s^2+s+1)],"
                + " [(s+1)/(s^2+s+1.5), -(s+1)/(s^2+s+1.5)]]");
    assertEnds(
        figure(impulse(matrix).over(UP_TO_TWO)),
        withNegatives(0.0183156389, 0.150574365, -0.0976454928));
    assertEnds(
        figure(step(matrix).over(UP_TO_TWO).separatePanels()),
        withNegatives(0.490842181, 1.26870526, 0.990636678));
    assertEnds(
        figure(ramp(matrix).over(UP_TO_TWO)), withNegatives(0.75457891, 1.58072037, 1.40467254));
  }

  @Test
  void aSampledSystemGivesTheValuesOfItsDifferenceEquation() {
    TransferFunction g = tf("(0.0244z + 0.0236)/(1.1052z^2 - 2.0807z + 1.0236)", 0.2);
    Range times = range("t", 0, 10);
    assertEnds(
        figure(impulse(g).over(times), step(g).over(times), ramp(g).over(times)),
        -0.131241399,
        1.093798702,
        9.621678857);
  }

  @Test
  void theSystemTheSlopeAndTheRangeFollowParameters() {
    TransferFunction g = tf("wn^2/(s^2 + 2 xi wn s + wn^2)");
    Figure figure = figure(ramp(g, "a").over(range("t", "b", "c")).both());
    assertEnds(
        figure.with("xi", 6).with("wn", 25).with("a", 0.5).with("b", 0).with("c", 2),
        1.52722701 / 2,
        1.52722701 / 2);
  }

  @Test
  void anInputFollowsAParameter() {
    // The response of 1/(s+1) to sin(w t) is (sin(w t) - w cos(w t) + w exp(-t))/(1 + w^2).
    assertEnds(
        figure(respond(tf("1/(s+1)"), "sin(w t)").over(UP_TO_TWO)).with("w", 3),
        (Math.sin(6) - 3 * Math.cos(6) + 3 * Math.exp(-2)) / 10);
  }
}
