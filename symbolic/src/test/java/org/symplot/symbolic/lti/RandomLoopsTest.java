package org.symplot.symbolic.lti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.symplot.symbolic.lti.TransferFunction.parse;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.symplot.numeric.kernel.ComplexArray;

/** The analysis of seeded random systems against brute force on fine grids. */
class RandomLoopsTest {
  private static final int POINTS = 40_000;

  /** A gain times factors of first and second order, which are stable if so asked. */
  private static String ratio(Random random, boolean discrete, boolean stable) {
    StringBuilder text = new StringBuilder("(" + (random.nextInt(80) - 20 + 0.5) / 10 + ")");
    for (int k = 1 + random.nextInt(3); k > 0; k--) {
      double sign = stable || random.nextInt(5) > 0 ? 1 : -1;
      double a = (1 + random.nextInt(30)) / 10.0;
      double b = (1 + random.nextInt(30)) / 10.0;
      double zero = (random.nextInt(40) - 10.5) / 7;
      text.append(
          discrete
              ? "*(z - ("
                  + zero
                  + "))/(z^2 + ("
                  + (a - 1.55) / 2
                  + ")z + "
                  + (sign > 0 ? 0.3 + b / 5 : 1.3)
                  + ")"
              : random.nextBoolean()
                  ? "/(s + (" + sign * a + "))"
                  : "*(s + (" + zero + "))/(s^2 + (" + sign * a / 3 + ")s + " + b + ")");
    }
    return text.toString();
  }

  private static TransferFunction loop(int seed) {
    Random random = new Random(seed * 7919L);
    String g = ratio(random, seed % 4 == 1, false);
    return parse(
        switch (seed % 4) {
          case 2 -> g + "*exp(-0.6s)";
          case 3 -> g + "*exp(-0.4s)/(1 + 1.5exp(-0.7s)/(s + 1))";
          default -> g;
        });
  }

  static IntStream seeds() {
    return IntStream.range(0, 16);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void crossoversPhaseAndTurnsMatchAFineGrid(int seed) {
    TransferFunction loop = loop(seed);
    boolean discrete = loop.timeBase().isDiscrete();
    double[] w = new double[POINTS];
    Arrays.setAll(
        w,
        k ->
            discrete
                ? Math.PI * (k + 0.5) / POINTS
                : 1e-4 + 200 * Math.pow(k / (double) POINTS, 3));
    ComplexArray values = loop.toStateSpace().frequencyResponse(w).values(0, 0);
    double phase = loop.phase(w[0])[0];
    double turns = 0;
    double least = Double.POSITIVE_INFINITY;
    double worst = Double.POSITIVE_INFINITY;
    int crossovers = 0;
    for (int k = 1; k < POINTS; k++) {
      Complex a = Complex.ofCartesian(values.re()[k - 1], values.im()[k - 1]);
      Complex b = Complex.ofCartesian(values.re()[k], values.im()[k]);
      phase += Math.toDegrees(b.divide(a).arg());
      turns -= b.add(1).divide(a.add(1)).arg() / Math.PI;
      least = Math.min(least, b.add(1).abs());
      crossovers += (a.abs() < 1) != (b.abs() < 1) ? 1 : 0;
      boolean real =
          a.getImaginary() * b.getImaginary() < 0 || k == 1 || (discrete && k == POINTS - 1);
      if (real && b.getReal() < 0) {
        worst = Math.min(worst, Math.abs(20 * Math.log10(b.abs())));
      }
    }
    Margins margins = loop.margins();
    assertThat(margins.phaseMargins().stream().filter(m -> m.frequency() > 0)).hasSize(crossovers);
    assertThat(
            margins.gainMargin().map(m -> Math.abs(m.decibels())).orElse(Double.POSITIVE_INFINITY))
        .isCloseTo(worst, within(0.05));
    assertThat(loop.phase(w[POINTS - 1])[0]).isCloseTo(phase, within(1e-6));
    assertThat(loop.encirclements()).hasValue((int) Math.round(turns));
    assertThat(loop.stabilityMargin().value()).isBetween(Math.min(least, 1) - 2e-3, least + 1e-12);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theClosedLoopGainsOrLosesPolesAtEachGainMargin(int seed) {
    TransferFunction loop = loop(seed);
    for (Margins.Gain margin : loop.margins().gainMargins().stream().limit(2).toList()) {
      int below = loop.times(margin.ratio() * (1 - 1e-9)).encirclements().orElseThrow();
      int above = loop.times(margin.ratio() * (1 + 1e-9)).encirclements().orElseThrow();
      assertThat(Math.abs(above - below)).isBetween(1, 2);
    }
    assertThat(loop.feedback().isStable()).isEqualTo(loop.pade(12).feedback().isStable());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void stepMetricsAndNormsMatchASimulation(int seed) {
    boolean discrete = seed % 2 == 1;
    TransferFunction g = parse(ratio(new Random(seed * 104729L), discrete, true));
    StepMetrics step = g.stepMetrics().orElseThrow();
    double dt = discrete ? 1 : 3 * g.step().horizon() / POINTS;
    double[] t = IntStream.range(0, discrete ? 1000 : POINTS).mapToDouble(k -> k * dt).toArray();
    double[] y = Arrays.stream(g.step().numeric(t)).map(v -> v / step.finalValue()).toArray();
    ToDoubleFunction<Double> first =
        level ->
            t[IntStream.range(0, t.length).filter(k -> y[k] >= level).findFirst().orElseThrow()];
    int last = IntStream.range(0, t.length).filter(k -> Math.abs(y[k] - 1) > 0.02).max().orElse(-1);
    double slack = discrete ? 0 : dt;
    double height = Arrays.stream(y).map(Math::abs).max().orElseThrow();
    assertThat(step.riseTime().orElseThrow())
        .isCloseTo(first.applyAsDouble(0.9) - first.applyAsDouble(0.1), within(slack));
    assertThat(step.settlingTime()).isCloseTo(t[last + 1], within(slack));
    assertThat(step.overshoot().orElseThrow() / 100)
        .isCloseTo(Math.max(0, Arrays.stream(y).max().orElseThrow() - 1), within(1e-4 * height));
    assertThat(step.undershoot().orElseThrow() / 100)
        .isCloseTo(-Arrays.stream(y).min().orElseThrow(), within(1e-4 * height));
    assertThat(g.h2Norm() / g.toStateSpace().h2Norm()).isCloseTo(1, within(1e-9));
    assertThat(g.hinfNorm().value() / g.toStateSpace().hinfNorm().value())
        .isCloseTo(1, within(1e-7));
  }
}
