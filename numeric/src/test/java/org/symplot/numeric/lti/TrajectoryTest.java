package org.symplot.numeric.lti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.symplot.numeric.lti.Models.SPRING;
import static org.symplot.numeric.lti.Models.assertRefused;
import static org.symplot.numeric.lti.Models.assertRows;
import static org.symplot.numeric.lti.Models.evenTimes;
import static org.symplot.numeric.lti.Models.fraction;
import static org.symplot.numeric.lti.Models.randomRoots;
import static org.symplot.numeric.lti.Models.randomSystem;
import static org.symplot.numeric.lti.Models.roots;
import static org.symplot.numeric.lti.SimulationOptions.DEFAULT;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TrajectoryTest {
  private static final double[][] U = {{1, -2, 0.5, 3, 0}};
  private static final double[] X0 = {1, -1};

  private static double gap(double[] y, double[] z) {
    return IntStream.range(0, z.length).mapToDouble(k -> Math.abs(y[k] - z[k])).max().orElseThrow();
  }

  @Test
  void aContinuousSystemFollowsScipysLsim() {
    Trajectory linear = SPRING.simulate(evenTimes(0.4, 5), U, X0);
    assertRows(
        linear.outputs(),
        1e-14,
        1.5,
        -1.9577327915482645,
        -1.8285848192024416,
        0.6371685030521654,
        0.7604395965629173);
    assertThat(linear.finalState())
        .containsExactly(new double[] {-0.205232076558933, 1.1709037496807833}, within(1e-14));
    assertThat(linear.states()[1]).startsWith(-1).endsWith(linear.finalState()[1]);
    Trajectory held = SPRING.simulate(evenTimes(0.4, 5), U, DEFAULT.from(X0).held());
    assertRows(
        held.outputs(),
        1e-14,
        1.5,
        -1.3163438668780725,
        -1.8281533470232736,
        -0.14700770864421675,
        0.663564147381386);
  }

  @Test
  void aDiscreteSystemFollowsScipysDlsim() {
    StateSpace g =
        StateSpace.of(
            new double[][] {{0.5, 1}, {-0.2, 0.1}},
            SPRING.b(),
            SPRING.c(),
            SPRING.d(),
            TimeBase.sampled(0.5));
    Trajectory run = g.simulate(U, DEFAULT.from(X0));
    assertRows(run.outputs(), 1e-14, 1.5, -1.3, -0.68, -1.483, 2.1927);
    assertThat(run.finalState()).containsExactly(new double[] {-0.5755, 3.3437}, within(1e-14));
    double[] free = g.simulate(evenTimes(0.5, 9), new double[1][9], X0).outputs()[0];
    assertRows(g.initial(new double[] {2, 4}, X0).outputs(), 1e-15, free[4], free[8]);
  }

  @Test
  void aRampAtUnevenTimesIsExact() {
    Random random = new Random(1);
    for (int trial = 0; trial < 20; trial++) {
      ZeroPoleGain g =
          ZeroPoleGain.of(
              randomRoots(random, 2, 1), randomRoots(random, 2 + random.nextInt(4), 1), 1);
      double[] t =
          DoubleStream.concat(DoubleStream.of(0), random.doubles(50, 0, 20).sorted()).toArray();
      double[] expected = g.ramp(t);
      assertThat(g.toStateSpace().simulate(t, new double[][] {t}).outputs()[0])
          .containsExactly(expected, within(1e-11 * Math.abs(expected[50])));
    }
  }

  @Test
  void aRepeatedTimeLetsTheInputJump() {
    double[][] y =
        fraction(1, 1, 1, 1)
            .simulate(new double[] {0, 1, 1, 3}, new double[][] {{0, 0, 1, 1}})
            .outputs();
    assertRows(y, 1e-15, 0, 0, 0, 1 - Math.exp(-2));
  }

  @Test
  void aLongRunInBlocksEqualsOneSampleAtATime() {
    Random random = new Random(2);
    double[] t = evenTimes(0.05, 20_011);
    for (int trial = 0; trial < 6; trial++) {
      StateSpace g = randomSystem(random, 2 + trial, 2, 1 + trial % 2, 1);
      g = trial < 3 ? g : g.discretize(0.05, Discretization.TUSTIN);
      double[][] u =
          Stream.generate(() -> random.doubles(t.length, -1, 1).toArray())
              .limit(g.inputs())
              .toArray(double[][]::new);
      SimulationOptions options = DEFAULT.from(random.doubles(g.order()).toArray());
      Trajectory fast = g.simulate(t, u, options);
      Trajectory slow = g.simulate(t, u, options.withStates());
      assertThat(gap(fast.outputs()[1], slow.outputs()[1])).isLessThan(1e-12);
      assertThat(fast.finalState()).containsExactly(slow.finalState(), within(1e-12));
    }
  }

  @Test
  void aStiffSystemKeepsItsSlowMode() {
    StateSpace g = ZeroPoleGain.of(roots(), roots(-1e-4, -1e12), 1e8).toStateSpace();
    for (double[] t : List.of(evenTimes(5, 10_000), new double[] {0, 1234.5, 3e4})) {
      double[] y =
          g.simulate(t, new double[][] {Arrays.stream(t).map(x -> 1).toArray()}).outputs()[0];
      assertThat(gap(y, Arrays.stream(t).map(x -> -Math.expm1(-1e-4 * x)).toArray()))
          .isLessThan(1e-11);
    }
  }

  @Test
  void aFreeResponseThatStartsLateStillBeginsAtTimeZero() {
    StateSpace g =
        StateSpace.of(
            new double[][] {{0, 1}, {-1, 0}}, SPRING.b(), new double[][] {{1, 0}}, SPRING.d());
    double[] t = {100, 100.5, 101};
    assertRows(
        g.initial(t, X0).outputs(),
        1e-12,
        Arrays.stream(t).map(x -> Math.cos(x) - Math.sin(x)).toArray());
  }

  @Test
  void aStaticGainNeedsNoStates() {
    assertRows(fraction(1, 2, 1).simulate(evenTimes(1, 5), U).outputs(), 0, 2, -4, 1, 6, 0);
  }

  @Test
  void badTimesAndInputsAreRefused() {
    double[] t = evenTimes(1, 5);
    assertRefused(() -> SPRING.simulate(evenTimes(-1, 5), U), "ascending");
    assertRefused(() -> SPRING.simulate(evenTimes(1, 4), U), "4 are needed");
    assertRefused(() -> SPRING.simulate(t, new double[5][1]), "one row of samples for each input");
    assertRefused(() -> SPRING.simulate(t, U, new double[3]), "one for each state");
    assertRefused(() -> SPRING.simulate(t, U).states(), "withStates()");
    assertRefused(() -> SPRING.simulate(U), "continuous");
    assertRefused(() -> SPRING.withInputDelays(1).simulate(t, U), "delays");
    assertRefused(() -> SPRING.discretize(0.3, Discretization.TUSTIN).simulate(t, U), "0.3 apart");
    assertRefused(() -> SPRING.initial(new double[] {-1}, X0), "from 0 on");
  }
}
