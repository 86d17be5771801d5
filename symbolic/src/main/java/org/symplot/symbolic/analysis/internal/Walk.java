package org.symplot.symbolic.analysis.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Progress;

/**
 * Steps up the imaginary axis, each so short that none of some quasi-polynomials changes by more
 * than a third. The lengths come from Taylor coefficients, so they shrink at a resonance and no
 * turn about the origin is missed. Where they would shrink to nothing, the walk hops over the root.
 */
final class Walk {
  private static final int MAX_STEPS = 1_000_000;

  /** What a hop costs, in steps. */
  private static final int HOP_COST = 20_000;

  private static final double SHORTEST = 1e-12;
  private static final double HOP = 1e-10;

  private final List<Quasi> functions;
  private final Quasi.Jet[] jets;
  private final List<Optional<Cluster>> passed = new ArrayList<>();
  private double frequency;
  private int steps;

  Walk(double start, Quasi... functions) {
    this.functions = List.of(functions);
    jets = new Quasi.Jet[functions.length];
    moveTo(start);
  }

  double frequency() {
    return frequency;
  }

  Quasi.Jet jet(int function) {
    return jets[function];
  }

  boolean hopped() {
    return !passed.isEmpty();
  }

  /** The root of one of the functions that the last step hopped over. */
  Optional<Cluster> passed(int function) {
    return hopped() ? passed.get(function) : Optional.empty();
  }

  void advance() {
    Progress.checkCancelled();
    if (++steps > MAX_STEPS) {
      throw new InputException(
          "The delay turns the frequency response too often: the search stopped at its limit of "
              + MAX_STEPS
              + " steps, at "
              + (float) frequency
              + " rad/s. Let the gain roll off sooner, or replace the delay by a Padé"
              + " approximation.");
    }
    passed.clear();
    double reach = Arrays.stream(jets).mapToDouble(Quasi.Jet::reach).min().orElseThrow();
    if (reach > SHORTEST * frequency) {
      moveTo(frequency + Math.min(frequency, reach / 4));
      return;
    }
    steps += HOP_COST;
    for (int k = 0; k < jets.length; k++) {
      boolean near = jets[k].reach() < 4 * HOP * frequency;
      passed.add(near ? Optional.of(Cluster.near(functions.get(k), frequency)) : Optional.empty());
    }
    moveTo(frequency * (1 + HOP));
  }

  private void moveTo(double next) {
    frequency = next;
    Arrays.setAll(jets, k -> functions.get(k).at(next));
  }
}
