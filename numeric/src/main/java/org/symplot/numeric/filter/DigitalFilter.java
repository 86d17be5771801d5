package org.symplot.numeric.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Numerals;
import org.symplot.numeric.internal.Sequences;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.numeric.lti.FrequencyResponseData;
import org.symplot.numeric.lti.SecondOrderSections;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.numeric.lti.ZeroPoleGain;
import org.symplot.numeric.signal.Convolution;
import org.symplot.numeric.signal.Signal;

/**
 * Difference equations in series, in the transposed direct form II, with what they remember.
 * Immutable: running one gives the output and the filter that goes on from there.
 */
public final class DigitalFilter {
  /** The output for a block, and the filter for the next block. */
  public static final class Run {
    private final double[] output;
    private final DigitalFilter next;

    private Run(double[] output, DigitalFilter next) {
      this.output = output;
      this.next = next;
    }

    /** One sample for each of the input; not a copy. */
    public double[] output() {
      return output;
    }

    /** The filter in its state after the last sample. */
    public DigitalFilter next() {
      return next;
    }

    @Override
    public String toString() {
      return "Output " + Numerals.list(output);
    }
  }

  /** Coefficients of equal length with a[0] = 1, and one value fewer of state. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  private record Stage(double[] b, double[] a, double[] state) {}

  private final List<Stage> stages;

  private DigitalFilter(List<Stage> stages) {
    this.stages = stages;
  }

  /** Σ a[k] y[n − k] = Σ b[k] x[n − k], from rest. For a high order, sections are more accurate. */
  public static DigitalFilter of(double[] b, double[] a) {
    return new DigitalFilter(List.of(stage(b, a)));
  }

  /** The filter with these taps and no feedback. */
  public static DigitalFilter ofTaps(double... taps) {
    return of(taps, new double[] {1});
  }

  /** A discrete model, run as second-order sections. */
  public static DigitalFilter of(ZeroPoleGain model) {
    return of(model.toSecondOrderSections());
  }

  /** Discrete sections, from rest. */
  public static DigitalFilter of(SecondOrderSections sections) {
    if (!sections.timeBase().isDiscrete()) {
      throw new InputException(
          "An analog filter cannot run on samples. Design a digital one, or discretise it.");
    }
    return new DigitalFilter(
        Stream.of(sections.rows())
            .map(row -> stage(Arrays.copyOf(row, 3), Arrays.copyOfRange(row, 3, 6)))
            .toList());
  }

  private static Stage stage(double[] b, double[] a) {
    if (b.length == 0
        || a.length == 0
        || a[0] == 0
        || !Stream.of(a, b).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
      throw new InputException(
          "The coefficients are missing or not finite, or a[0] is 0. Give usable ones.");
    }
    int length = Math.max(a.length, b.length);
    UnaryOperator<double[]> scaled =
        c -> Arrays.stream(Arrays.copyOf(c, length)).map(v -> v / a[0]).toArray();
    return new Stage(scaled.apply(b), scaled.apply(a), new double[length - 1]);
  }

  /** What it remembers, stage after stage. */
  public double[] state() {
    return stages.stream().flatMapToDouble(stage -> Arrays.stream(stage.state)).toArray();
  }

  /** In another state, laid out as {@link #state} is. */
  public DigitalFilter withState(double... state) {
    if (state.length != state().length) {
      throw new InputException(
          "The state has " + state().length + " values, not " + state.length + ". Give that many.");
    }
    List<Stage> changed = new ArrayList<>();
    int from = 0;
    for (Stage stage : stages) {
      changed.add(
          new Stage(stage.b, stage.a, Arrays.copyOfRange(state, from, from + stage.state.length)));
      from += stage.state.length;
    }
    return new DigitalFilter(List.copyOf(changed));
  }

  /** In the state that a constant input leaves it in. */
  public DigitalFilter settledAt(double input) {
    List<Stage> settled = new ArrayList<>();
    double x = input;
    for (Stage stage : stages) {
      double y = x * Arrays.stream(stage.b).sum() / Arrays.stream(stage.a).sum();
      if (!Double.isFinite(y) && Double.isFinite(x)) {
        throw new InputException("The filter integrates, so it never settles. Run it from rest.");
      }
      double[] state = new double[stage.state.length];
      for (int k = state.length; k > 0; k--) {
        state[k - 1] = stage.b[k] * x - stage.a[k] * y + (k < state.length ? state[k] : 0);
      }
      settled.add(new Stage(stage.b, stage.a, state));
      x = y;
    }
    return new DigitalFilter(List.copyOf(settled));
  }

  /** The output for some samples, from the present state. */
  public double[] apply(double[] samples) {
    return run(samples).output;
  }

  /** The output for a signal, from the present state and at the same times. */
  public Signal apply(Signal signal) {
    return signal.withValues(apply(signal.values()));
  }

  /** Runs one block of a longer signal. */
  public Run run(double[] samples) {
    double[] values = samples.clone();
    List<Stage> after = stages.stream().map(s -> new Stage(s.b, s.a, s.state.clone())).toList();
    for (int k = 0; k < after.size(); k++) {
      if (k + 1 < after.size()) {
        runPair(after.get(k), after.get(++k), values);
      } else if (after.get(k).b.length > 16
          && samples.length > 0
          && Arrays.stream(after.get(k).a).skip(1).allMatch(a -> a == 0)) {
        runTaps(after.get(k), values);
      } else {
        runOne(after.get(k), values);
      }
    }
    return new Run(values, new DigitalFilter(after));
  }

  private static void runOne(Stage stage, double[] values) {
    double[] z = Arrays.copyOf(stage.state, stage.b.length);
    for (int i = 0; i < values.length; i++) {
      double x = values[i];
      double y = stage.b[0] * x + z[0];
      for (int k = 1; k < z.length; k++) {
        z[k - 1] = stage.b[k] * x + z[k] - stage.a[k] * y;
      }
      values[i] = y;
    }
    System.arraycopy(z, 0, stage.state, 0, stage.state.length);
  }

  /** Without feedback the state is the tail of a convolution. */
  private static void runTaps(Stage stage, double[] values) {
    double[] full = Convolution.convolve(values, stage.b, Convolution.Mode.FULL);
    for (int k = 0; k < stage.state.length; k++) {
      full[k] += stage.state[k];
    }
    System.arraycopy(full, 0, values, 0, values.length);
    System.arraycopy(full, values.length, stage.state, 0, stage.state.length);
  }

  /** Two sections in one loop, so that each works while the other waits for its feedback. */
  private static void runPair(Stage p, Stage q, double[] values) {
    double p0 = p.state[0];
    double p1 = p.state[1];
    double q0 = q.state[0];
    double q1 = q.state[1];
    for (int i = 0; i < values.length; i++) {
      double x = values[i];
      double y = p.b[0] * x + p0;
      p0 = p.b[1] * x + p1 - p.a[1] * y;
      p1 = p.b[2] * x - p.a[2] * y;
      double out = q.b[0] * y + q0;
      q0 = q.b[1] * y + q1 - q.a[1] * out;
      q1 = q.b[2] * y - q.a[2] * out;
      values[i] = out;
    }
    p.state[0] = p0;
    p.state[1] = p1;
    q.state[0] = q0;
    q.state[1] = q1;
  }

  /**
   * Forwards and then backwards, which squares the gain and leaves no phase. The ends are extended
   * by point reflection over three times the filter's length, and each pass starts settled.
   */
  public double[] zeroPhase(double[] samples) {
    int order = state().length;
    for (Stage stage : stages) {
      int last = stage.a.length - 1;
      order -= last > 0 && stage.a[last] == 0 && stage.b[last] == 0 ? 1 : 0;
    }
    int pad = 3 * (order + 1);
    int last = samples.length - 1;
    if (pad > last) {
      throw new InputException(
          "The filter needs more than "
              + pad
              + " samples to run both ways. Give more, or a lower order.");
    }
    double[] values = new double[samples.length + 2 * pad];
    System.arraycopy(samples, 0, values, pad, samples.length);
    for (int k = 1; k <= pad; k++) {
      values[pad - k] = 2 * samples[0] - samples[k];
      values[pad + last + k] = 2 * samples[last] - samples[last - k];
    }
    for (int pass = 0; pass < 2; pass++) {
      values = Sequences.reversed(settledAt(values[0]).apply(values));
    }
    return Arrays.copyOfRange(values, pad, pad + samples.length);
  }

  /** The response at frequencies in rad/s, for a sampling rate in Hz. It can be plotted. */
  public FrequencyResponseData frequencyResponse(double[] frequencies, double rate) {
    ComplexArray values =
        new ComplexArray(new double[frequencies.length], new double[frequencies.length]);
    for (int i = 0; i < frequencies.length; i++) {
      Complex product = Complex.ONE;
      for (Stage stage : stages) {
        product =
            product.multiply(
                sum(stage.b, frequencies[i] / rate, 0)
                    .divide(sum(stage.a, frequencies[i] / rate, 0)));
      }
      values.re()[i] = product.getReal();
      values.im()[i] = product.getImaginary();
    }
    return FrequencyResponseData.of(
        frequencies, new ComplexArray[][] {{values}}, TimeBase.sampled(1 / rate));
  }

  /** In samples, at angles in rad/sample. It is NaN where the gain is lost in rounding. */
  public double[] groupDelay(double... angles) {
    return Arrays.stream(angles)
        .map(w -> stages.stream().mapToDouble(stage -> delay(stage.b, w) - delay(stage.a, w)).sum())
        .toArray();
  }

  private static double delay(double[] c, double angle) {
    Complex value = sum(c, angle, 0);
    return value.abs() < 1e-7 * Arrays.stream(c).map(Math::abs).sum()
        ? Double.NaN
        : sum(c, angle, 1).divide(value).getReal();
  }

  /** Σ k^moment c[k] exp(−j angle k), for a moment of 0 or 1. */
  private static Complex sum(double[] c, double angle, int moment) {
    Complex turn = Complex.ofCis(-angle);
    Complex sum = Complex.ZERO;
    for (int k = c.length - 1; k >= 0; k--) {
      sum = sum.multiply(turn).add(moment == 0 ? c[k] : k * c[k]);
    }
    return sum;
  }

  @Override
  public String toString() {
    return "DigitalFilter"
        + Numerals.list(
            stages.size(),
            k ->
                "b = "
                    + Numerals.list(stages.get(k).b)
                    + " over a = "
                    + Numerals.list(stages.get(k).a));
  }
}
