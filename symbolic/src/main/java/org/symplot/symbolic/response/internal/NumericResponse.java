package org.symplot.symbolic.response.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Numerals;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.numeric.lti.internal.Horizon;
import org.symplot.numeric.lti.internal.Sampling;
import org.symplot.numeric.lti.internal.Times;
import org.symplot.numeric.response.internal.Clock;
import org.symplot.numeric.response.internal.RationalSignal;
import org.symplot.numeric.response.internal.Refinement;
import org.symplot.numeric.response.internal.Signal;

/** A response by the numeric method, with its horizon, sample times and warnings. Thread-safe. */
public final class NumericResponse {
  /** An error above this share of the peak is warned of. */
  private static final double DOUBTFUL = 1e-6;

  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final List<Drive> drives;
  private final Solution solution;
  private final Signal signal;
  private final @Nullable Clock clock;

  /** Call it under a deadline, for drives that have passed {@link #check}. */
  public NumericResponse(List<Drive> drives, TimeBase base) {
    this.drives = drives;
    clock = base.isDiscrete() ? new Clock(base.samplingTime().orElse(1)) : null;
    List<Solution> parts = new ArrayList<>();
    for (Drive drive : drives) {
      parts.add(
          clock == null
              ? new ContinuousResponses(drive.shape().get()).to(drive.input())
              : new DiscreteResponses(drive.shape().get(), base, clock).to(drive.input()));
    }
    solution = Solution.sum(parts);
    signal = solution.signal();
  }

  /** Refuses what has no real values by either method. */
  public static void check(List<Drive> drives, TimeBase base) {
    for (Drive drive : drives) {
      drive.requireReal();
      if (drive.input() instanceof Excitation.Formula formula) {
        new InputFormula(formula.term(), base).requireValues();
      }
    }
  }

  /** Refuses a continuous system that differentiates its input. */
  public static void requireProper(List<Drive> drives, TimeBase base) {
    if (!base.isDiscrete()) {
      drives.forEach(drive -> new ContinuousResponses(drive.shape().get()).requireProper());
    }
  }

  public double[] at(double[] times) {
    return evaluate(times, t -> signal.at(t, 0));
  }

  public double[] errors(double[] times) {
    return evaluate(times, t -> signal.errors(t, 0));
  }

  private double[] evaluate(double[] times, UnaryOperator<double[]> method) {
    Clock samples = clock;
    return Times.inOrder(
        times,
        t -> method.apply(samples == null ? t : Arrays.stream(t).map(samples::sample).toArray()));
  }

  /** With an input of samples it is the time of the last one. */
  public double horizon() {
    if (Double.isFinite(lastSample())) {
      return lastSample();
    }
    double horizon = solution.horizon().getAsDouble();
    double time = clock == null ? horizon : clock.time(horizon);
    return time > 0 ? Horizon.round(time) : 10;
  }

  private double lastSample() {
    return drives.stream()
        .mapToDouble(d -> d.input() instanceof Excitation.Samples s ? s.end() : NEVER)
        .min()
        .orElseThrow();
  }

  /** Times for drawing. What they fail to show is added to the warnings. */
  public double[] sampleTimes(double from, double to, List<String> warnings) {
    Times.requireRange(from, to);
    if (clock != null) {
      double[] t = clock.within(from, to);
      if (t.length == 0) {
        throw new InputException(
            "The time range holds no sample: they are " + clock.interval() + " apart. Widen it.");
      }
      return t;
    }
    if (signal instanceof RationalSignal rational) {
      Sampling sampling = new Sampling(rational.simulation(), from, to);
      warnings.addAll(sampling.warnings());
      return sampling.times();
    }
    Refinement refinement = new Refinement(signal, from, to);
    warnings.addAll(refinement.warnings());
    return refinement.times();
  }

  /** The warning of Dirac terms in a range, if there are any. */
  public List<String> impulses(double from, double to) {
    double[] t =
        signal.impulses(to).filter(time -> Signal.since(time, from) >= 0).sorted().toArray();
    if (t.length == 0) {
      return List.of();
    }
    boolean once = Signal.since(t[t.length - 1], t[0]) == 0;
    return List.of(
        "The response has a Dirac impulse, or derivatives of one, at t = "
            + brief(t[0])
            + (once ? "" : " and later")
            + ", which a curve cannot show. See the closed form for the whole response.");
  }

  /** What may be wrong with the values at ascending times, of which there is at least one. */
  public List<String> doubts(double[] t) {
    double[] y = at(t);
    double[] errors = errors(t);
    double last = t[t.length - 1];
    Set<String> warnings = new LinkedHashSet<>();
    double peak = Arrays.stream(y).map(Math::abs).filter(Double::isFinite).max().orElse(0);
    int worst = 0;
    double largest = 0;
    for (int i = 0; i < t.length; i++) {
      if (!Double.isFinite(y[i])) {
        warnings.add(gap(t[i], y[i], errors[i], Double.isFinite(y[t.length - 1])));
      } else if (errors[i] > largest) {
        largest = errors[i];
        worst = i;
      }
    }
    if (largest > DOUBTFUL * peak && largest > DOUBTFUL * earlierPeak(t[0])) {
      warnings.add(
          "The numeric values are uncertain, by about "
              + String.format(Locale.ROOT, "%.1e", largest)
              + " at t = "
              + brief(t[worst])
              + ": the method has not converged there, or its terms cancel. Use the symbolic method"
              + " or other times, and check that the transform is that of a causal system.");
    }
    if (last > lastSample() && Signal.since(last, lastSample()) > 0) {
      warnings.add(
          "The input's samples end at t = "
              + brief(lastSample())
              + ", and the last value is held from there. End the range there, or add samples.");
    }
    return List.copyOf(warnings);
  }

  /** A value near zero is judged against the curve that leads to it. */
  private double earlierPeak(double time) {
    double[] t = Times.scattered(0, Math.max(0, time), 32);
    double[] y = at(t);
    double[] errors = errors(t);
    Arrays.setAll(y, i -> Math.abs(y[i]) - errors[i]);
    return Arrays.stream(y).filter(Double::isFinite).max().orElse(0);
  }

  private static String gap(double time, double value, double error, boolean recovers) {
    if (Double.isInfinite(value) && error == 0) {
      return "The response is unbounded at t = "
          + brief(time)
          + ", which leaves a gap. Start the range after that.";
    }
    return Double.isNaN(value) && recovers
        ? "The numeric method gives no value at some times, because the transform overflows or is"
            + " undefined at high frequencies. Write it without large terms that cancel."
        : Sampling.OVERFLOW;
  }

  private static String brief(double time) {
    return Numerals.rounded(time).toPlainString();
  }
}
