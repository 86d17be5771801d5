package org.symplot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.symplot.Symplot.apart;
import static org.symplot.Symplot.bode;
import static org.symplot.Symplot.contour;
import static org.symplot.Symplot.expr;
import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.fit;
import static org.symplot.Symplot.heatMap;
import static org.symplot.Symplot.ilaplace;
import static org.symplot.Symplot.implicit;
import static org.symplot.Symplot.integrate;
import static org.symplot.Symplot.iztransform;
import static org.symplot.Symplot.laplace;
import static org.symplot.Symplot.line;
import static org.symplot.Symplot.minimize;
import static org.symplot.Symplot.range;
import static org.symplot.Symplot.respond;
import static org.symplot.Symplot.row;
import static org.symplot.Symplot.solve;
import static org.symplot.Symplot.ss;
import static org.symplot.Symplot.step;
import static org.symplot.Symplot.tf;
import static org.symplot.Symplot.ztransform;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.matheclipse.core.expression.F;
import org.symplot.figure.Aspect;
import org.symplot.figure.Series;
import org.symplot.mark.Colour;
import org.symplot.mark.Limits;
import org.symplot.mark.Style;
import org.symplot.numeric.lti.FrequencyResponseData;
import org.symplot.numeric.signal.Window;
import org.symplot.numeric.uncertainty.Estimate;
import org.symplot.numeric.uncertainty.Tolerances;
import org.symplot.scene.Camera;
import org.symplot.symbolic.lti.TransferFunction;
import org.symplot.symbolic.solve.Fit;
import org.symplot.symbolic.solve.Ode;
import org.symplot.symbolic.solve.Propagation;

class EntriesTest {
  private static final Offset<Double> EXACT = within(1e-12);

  private static Limits across(Series series, int axis) {
    return figure(series).scene().panels().get(0).axes().get(axis).limits();
  }

  @Test
  void theEndsOfARangeMayBeOfAnyKind() {
    assertThat(
            List.of(
                range("t", 0, "2pi"),
                range("t", "0", 2 * Math.PI),
                range("t", expr("0"), expr("2pi"))))
        .containsOnly(range("t", 0, 2 * Math.PI));
    assertThat(range("t", F.C0, F.Pi).high()).isEqualTo(Math.PI);
    assertThat(across(step("1/(s+1)").over(1, 3), 0)).isEqualTo(new Limits(1, 3));
    assertThat(across(bode("1/(s+1)").hertz().over(1, 100), 0)).isEqualTo(new Limits(1, 100));
  }

  @Test
  void aPlotOverThePlaneFillsInTheRangeThatIsLeftOut() {
    assertThat(across(contour("x y", range("y", 0, 1)), 0)).isEqualTo(new Limits(-10, 10));
    assertThat(across(heatMap("x y", range("y", 0, 1)), 1)).isEqualTo(new Limits(0, 1));
    assertThatThrownBy(
            () -> implicit("x = y", range("x", 0, 1), range("y", 0, 1), range("z", 0, 1)))
        .hasMessageContaining("takes 2 ranges");
  }

  @Test
  void theTransformsAreThoseOfTheTables() {
    assertThat(laplace("sin(t)").formula().with("s", 2).evaluate().toDouble()).isEqualTo(0.2);
    assertThat(ztransform("2^n").formula().with("z", 4).evaluate().toDouble()).isEqualTo(2);
    assertThat(ilaplace(F.Power(F.s, F.CN2)).at(3)).containsExactly(3);
    assertThat(iztransform("z/(z^2 - z - 1)").at(10)[0]).isCloseTo(55, EXACT);
    assertThat(apart("1/(x(x+1))", "x").toString()).contains("1/x", "1/(x + 1)");
  }

  @Test
  void theSolversTakeTextAndRanges() {
    assertThat(integrate("x y", range("x", 0, 1), range("y", 0, 2)).value()).isCloseTo(1, EXACT);
    assertThat(minimize("(x - 1)^2 + y", range("x", -3, 3), range("y", 2, 3)).residual())
        .isCloseTo(2, within(1e-9));
    assertThatThrownBy(() -> minimize("x", range("x", 0, 1), range("x", 2, 3)))
        .hasMessageContaining("two ranges");
    assertThat(solve("x^2 = 2", range("x", 0, 9)).get(0).value("x")).isCloseTo(Math.sqrt(2), EXACT);
    Fit fit = fit("a x", new double[] {1, 2, 3}, new double[] {1, 3, 2}, Map.of("a", 1.0));
    assertThat(fit.curve().with("x", 14).evaluate().toDouble()).isCloseTo(13, within(1e-9));
  }

  @Test
  void arraysMakeSystemsInEitherTimeBase() {
    double[][] half = {{0.5}};
    double[][] one = {{1}};
    double[][] zero = {{0}};
    assertThat(ss(half, one, one, zero).dcGain()).isEqualTo(-2);
    assertThat(
            List.of(
                ss(half, one, one, zero, 0.1),
                tf(new double[] {1}, new double[] {1, -0.5}, 0.1),
                tf(expr("1/(z - 0.5)"), 0.1)))
        .allSatisfy(g -> assertThat(g.step().numeric(0.1, 0.2, 0.3)).containsExactly(1, 1.5, 1.75));
  }

  @Test
  void anInputMayBeOfAnyKind() {
    TransferFunction integrator = tf("1/s");
    assertThat(
            Stream.of(
                    respond("1/s", "cos(t)"),
                    respond(integrator, expr("cos(t)")),
                    respond(integrator, F.Cos(F.t)),
                    respond(integrator, Math::cos))
                .map(series -> series.responses().get(0)))
        .allSatisfy(y -> assertThat(y.numeric(2)[0]).isCloseTo(Math.sin(2), within(1e-9)));
    assertThat(integrator.respond(F.Cos(F.t)).closedForm()).hasToString("sin(t)");
  }

  @Test
  void frequencyDataHasABodePlotButNoStep() {
    FrequencyResponseData data = tf("1/(s+1)").frequencyResponse(1, 2, 3);
    assertThat(data.values().abs()[0]).isCloseTo(Math.sqrt(0.5), EXACT);
    assertThat(data.values().arg()[0]).isCloseTo(-Math.PI / 4, EXACT);
    assertThat(across(bode(data), 0)).isEqualTo(new Limits(1, 3));
    assertThatThrownBy(() -> step(data)).hasMessageContaining("has no formula");
    assertThatThrownBy(() -> tf("[[1, 1/s]]").frequencyResponse(1).values())
        .hasMessageContaining("2 inputs");
  }

  @Test
  void aValueThatWouldHaveNoEffectOnASystemIsRefused() {
    TransferFunction g = tf("K/(s + a)");
    assertThatThrownBy(() -> g.with("k", 2)).hasMessageContaining("Use one of K, a");
    assertThatThrownBy(() -> g.with(Map.of("K", 1.0, "a", 1.0, "b", 1.0)).with("K", 2))
        .hasMessageContaining("no parameter K");
    assertThat(g.substitute("K", "3a").with("a", 2).dcGain()).isEqualTo(3);
    assertThatThrownBy(() -> Ode.parse("y' = -a y").with("y", 1))
        .hasMessageContaining("is a state");
    assertThatThrownBy(() -> expr("sqrt(-4)").evaluate().toDouble())
        .hasMessageContaining("2*I is not real");
  }

  @Test
  void aColourIsReadByNameOrByDigits() {
    assertThat(Stream.of("Red", "#FF0000", "ff0000").map(Colour::parse))
        .containsOnly(new Colour(0xff0000));
    assertThatThrownBy(() -> line("x").colour("#f00"))
        .hasMessageContaining("six hexadecimal digits");
  }

  @Test
  void aLegendStaysTypesetWhenItNamesTheMethod() {
    assertThat(figure(step("1/(s+1)").both()).scene().layout().legend())
        .extracting(entry -> entry.label().latex().orElseThrow())
        .containsExactly(
            "\\frac{1}{s + 1}\\text{ (numeric)}", "\\frac{1}{s + 1}\\text{ (symbolic)}");
  }

  @Test
  void resultsPrintAsTheirNumbers() {
    TransferFunction loop = tf("2/(s(s+1)(s+2))");
    assertThat(loop.margins().gainMargin().orElseThrow())
        .hasToString("3 (9.54243 dB) at 1.41421 rad/s");
    assertThat(tf("1/(s+1)").stepMetrics().orElseThrow().toString())
        .startsWith("final value 1, rise time 2.19722, settling time 3.91202, overshoot 0%");
    assertThat(tf("1/(s+1)").atFrequencies(0, 1)).hasToString("[1 + 0*I, 0.5 - 0.5*I]");
    assertThat(Propagation.of(expr("2a"), Tolerances.NONE.normal("a", 1, 0.1)))
        .hasToString("2 ± 0.2");
    assertThat(Estimate.exact(new double[9]).toString()).endsWith("0 ± 0, ... 9 in all]");
    assertThat(Ode.parse("y'' = -a y").with("a", 4)).hasToString("y' = y_d1, y_d1' = -4*y");
    assertThat(row(figure(line("x")), figure(List.of(step(loop).label("L")))))
        .hasToString("Grid[Figure[LineSeries[x]], Figure[ResponseSeries[L]]]");
  }

  @Test
  void valuesThatAreMadeAlikeAreEqual() {
    Supplier<List<?>> values =
        () ->
            List.of(
                tf("1/(s(s+1))").margins(),
                tf("1/(s+1)").stepMetrics(),
                tf("1/(s+a)").routhTable(),
                laplace("t"),
                integrate("x", range("x", 0, 1)),
                solve("x = 1", range("x", 0, 2)),
                new Camera(10, 20),
                Aspect.box(2, 1),
                Window.kaiser(3),
                Style.DEFAULT.withWidth(3));
    assertThat(values.get()).isEqualTo(values.get()).hasSameHashCodeAs(values.get());
    assertThat(Aspect.EQUAL).isNotEqualTo(Aspect.AUTOMATIC);
    assertThat(Window.kaiser(3)).isNotEqualTo(Window.kaiser(4));
    assertThat(Style.DEFAULT.behind()).isNotEqualTo(Style.DEFAULT);
  }
}
