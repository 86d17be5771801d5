package org.symplot.numeric.lti.internal;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.symplot.numeric.polynomial.internal.BigComplex;

/**
 * How long a response should be watched. The decaying, the sustained and the growing modes are each
 * simulated as a group and weighed against the height of the curve so far. Residues would not do as
 * weights: those of close poles are huge and cancel.
 */
public final class Horizon {
  /** A mode is out of sight below this fraction of the curve's height. */
  public static final double VISIBLE = 0.005;

  /** Below this damping ratio an envelope changes only over thousands of periods. */
  private static final double UNDAMPED = 4e-4;

  /** How many periods of a lasting oscillation are shown. */
  public static final int PERIODS = 8;

  private static final int TIME_CONSTANTS = 5;
  private static final int PROBES_PER_OCTAVE = 24;
  private static final int[] ROUND_ENDS = {10, 12, 15, 20, 25, 30, 40, 50, 60, 80, 100};

  /** The part of a response that belongs to some of its poles, at ascending times. */
  @FunctionalInterface
  public interface Modes {
    double[] at(Predicate<BigComplex> kept, double[] t);
  }

  private final RootModel model;
  private final Modes modes;

  private Horizon(RootModel model, Modes modes) {
    this.model = model;
    this.modes = modes;
  }

  public static double unrounded(RootModel model) {
    return unrounded(model, (kept, t) -> new Simulation(model, kept).ascending(t));
  }

  /** For modes that grow and turn as those of the model's poles do. */
  public static double unrounded(RootModel model, Modes modes) {
    return new Horizon(model, modes).find();
  }

  /** The next round time. */
  public static double round(double time) {
    int decade = (int) Math.floor(Math.log10(time)) - 1;
    return Arrays.stream(ROUND_ENDS)
        .mapToDouble(end -> BigDecimal.valueOf(end, -decade).doubleValue())
        .filter(end -> end >= time * (1 - 1e-9))
        .findFirst()
        .orElse(time);
  }

  private double find() {
    if (model.fastestRate() == 0) {
      // A polynomial in t: only its zeros, if any, give it a time scale.
      return 10
          / model.zeros().stream()
              .mapToDouble(BigComplex::abs)
              .filter(rate -> rate > 1e-200 && rate < 1e200)
              .min()
              .orElse(1);
    }
    if (model.poles().stream().anyMatch(Horizon::grows)) {
      return takeover();
    }
    double time = Math.max(settling(), oscillation());
    return time > 0 ? time : TIME_CONSTANTS / model.fastestRate();
  }

  private static boolean grows(BigComplex pole) {
    return pole.real() > UNDAMPED * pole.abs();
  }

  private static boolean decays(BigComplex pole) {
    return -pole.real() > UNDAMPED * pole.abs();
  }

  private static boolean rings(BigComplex pole) {
    return !pole.isZero() && !grows(pole) && !decays(pole);
  }

  /** When the growing modes have had a few time constants and dwarf all the others. */
  private double takeover() {
    double rate = realParts(Horizon::grows).max().orElseThrow();
    double[] t = probes(500 / rate);
    double[] growing = modes.at(Horizon::grows, t);
    double[] others = modes.at(pole -> !grows(pole), t);
    double level = 0;
    for (int i = 0; i < t.length; i++) {
      level = Math.max(level, Math.abs(others[i]));
      if (rate * t[i] >= TIME_CONSTANTS - 1 && !(Math.abs(growing[i]) < 10 * level)) {
        return t[i];
      }
    }
    return t[t.length - 1];
  }

  /** A little after the decaying modes were last visible. */
  private double settling() {
    double rate = -realParts(Horizon::decays).max().orElse(0);
    if (rate == 0) {
      return 0;
    }
    double[] t = probes((40 + 3.0 * RootModel.count(model.poles())) / rate);
    double[] heights = heights(modes.at(pole -> true, t));
    double[] decaying = modes.at(Horizon::decays, t);
    int last = t.length - 1;
    while (last > 0 && !(Math.abs(decaying[last]) > VISIBLE * heights[last])) {
      last--;
    }
    return 1.1 * t[last];
  }

  /** Some periods of the slowest sustained oscillation that is visible. */
  private double oscillation() {
    double[] frequencies =
        model.poles().stream().filter(Horizon::rings).mapToDouble(BigComplex::abs).toArray();
    Arrays.sort(frequencies);
    int from = 0;
    while (from < frequencies.length) {
      int to = from + 1;
      while (to < frequencies.length && frequencies[to] < 1.05 * frequencies[to - 1]) {
        to++;
      }
      double low = frequencies[from];
      double high = frequencies[to - 1];
      double time = PERIODS * 2 * Math.PI / low;
      double[] t = probes(time);
      Predicate<BigComplex> group = pole -> rings(pole) && pole.abs() >= low && pole.abs() <= high;
      double swing = heights(modes.at(group, t))[t.length - 1];
      if (swing > VISIBLE * heights(modes.at(pole -> true, t))[t.length - 1]) {
        return time;
      }
      from = to;
    }
    return 0;
  }

  private DoubleStream realParts(Predicate<BigComplex> kind) {
    return model.poles().stream().filter(kind).mapToDouble(BigComplex::real);
  }

  /** Zero, and times on every scale from the fastest mode's to the end. */
  private double[] probes(double end) {
    double[] ends = Times.octaves(0, end, 0.5 / model.fastestRate());
    return DoubleStream.concat(
            DoubleStream.of(0),
            IntStream.range(1, ends.length)
                .mapToObj(k -> Times.scattered(ends[k - 1], ends[k], PROBES_PER_OCTAVE))
                .flatMapToDouble(Arrays::stream))
        .toArray();
  }

  /** The distance from the lowest to the highest finite value, up to each index. */
  public static double[] heights(double[] y) {
    double[] heights = new double[y.length];
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < y.length; i++) {
      if (Double.isFinite(y[i])) {
        low = Math.min(low, y[i]);
        high = Math.max(high, y[i]);
      }
      heights[i] = Math.max(0, high - low);
    }
    return heights;
  }
}
