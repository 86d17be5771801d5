package org.symplot.numeric.lti.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.symplot.numeric.InputException;
import org.symplot.numeric.polynomial.internal.BigComplex;

/**
 * The impulse response of a system without its Dirac terms, by exact discretisation. Thread-safe.
 */
public final class Simulation {
  /** Poles may be this many decades from 1 rad/s, either way. */
  private static final int MAX_DECADES = 200;

  private final RootModel model;
  private final List<PoleGroup> groups;
  private final Map<PoleGroup, Realization> realizations = new ConcurrentHashMap<>();

  public Simulation(RootModel model) {
    this(model, pole -> true);
  }

  /** Only the modes of the kept poles. */
  Simulation(RootModel model, Predicate<BigComplex> kept) {
    requireInRange(model);
    this.model = model;
    groups = PoleGroup.of(model.poles().stream().filter(kept).toList());
  }

  /** Refuses poles that the arithmetic of doubles cannot follow. */
  public static void requireInRange(RootModel model) {
    for (BigComplex pole : model.poles()) {
      if (!pole.isZero() && Math.abs(pole.decades()) > MAX_DECADES + 1e-9) {
        throw new InputException(
            "The system has a pole of about 1e"
                + Math.round(pole.decades())
                + " rad/s, and the limits are 1e-"
                + MAX_DECADES
                + " and 1e"
                + MAX_DECADES
                + ". Use another unit of time.");
      }
    }
  }

  public RootModel model() {
    return model;
  }

  /** The response at times in any order: zero before t = 0, and at 0 the limit from the right. */
  public double[] at(double[] times) {
    return Times.inOrder(
        times,
        t -> {
          double[] y = ascending(t);
          requirePhase(t, y);
          return y;
        });
  }

  double[] ascending(double[] t) {
    double[] y = new double[t.length];
    for (PoleGroup group : groups) {
      int from = Times.firstFrom(t, group.from());
      int to = Times.firstFrom(t, group.until());
      if (from < to) {
        Realization system =
            realizations.computeIfAbsent(
                group, key -> Cascade.realize(model, key.poles()::contains));
        new Propagator(system).add(t, from, to, y);
      }
    }
    return y;
  }

  /** The rounding of a frequency shifts the phase in proportion to time, until nothing is left. */
  private void requirePhase(double[] t, double[] y) {
    double end = t.length == 0 ? 0 : t[t.length - 1];
    Predicate<BigComplex> drifts =
        pole -> pole.imaginary() * end > 1e10 && -pole.real() < 1e-9 * pole.imaginary();
    double frequency =
        model.poles().stream().filter(drifts).mapToDouble(BigComplex::imaginary).max().orElse(0);
    if (frequency == 0) {
      return;
    }
    double[] part = new Simulation(model, drifts).ascending(t);
    double peak = Arrays.stream(y).map(Math::abs).filter(Double::isFinite).max().orElse(0);
    for (int i = 0; i < t.length; i++) {
      double drift = 0x1p-52 * frequency * t[i];
      if (drift > 1 || Math.abs(part[i]) * drift > 1e-5 * peak) {
        throw new InputException(
            "The numeric method loses the phase of an oscillation after some 1e10 periods, and"
                + " these times go further. Use earlier times or the symbolic method.");
      }
    }
  }
}
