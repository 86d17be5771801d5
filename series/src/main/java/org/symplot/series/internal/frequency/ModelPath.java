package org.symplot.series.internal.frequency;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.mark.Limits;
import org.symplot.numeric.InputException;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.series.internal.control.SystemPath;
import org.symplot.series.internal.source.Span;
import org.symplot.symbolic.lti.Margins;
import org.symplot.symbolic.lti.TransferFunction;

/** One path of a system that is given by a formula. */
public final class ModelPath implements FrequencyPath {
  /** Below this share of its largest distance from the origin, a polar curve is one dot. */
  private static final double UNSEEN = 2e-3;

  private final TransferFunction system;
  private final String name;
  private final double delay;
  private final Limits naturalRange;

  public ModelPath(SystemPath path) {
    this.system = path.system();
    this.name = path.name();
    this.delay = system.deadTime();
    this.naturalRange = NaturalRange.of(system);
  }

  /** Every path, row by row. */
  public static List<FrequencyPath> of(TransferFunction system) {
    return SystemPath.of(system).stream().<FrequencyPath>map(ModelPath::new).toList();
  }

  /** Half the sampling rate in rad/s, and infinity in continuous time. */
  public static double nyquistFrequency(TimeBase timeBase) {
    return timeBase.isDiscrete()
        ? Math.PI / timeBase.samplingTime().orElse(1)
        : Double.POSITIVE_INFINITY;
  }

  public TransferFunction system() {
    return system;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Limits naturalRange() {
    return naturalRange;
  }

  @Override
  public double delay() {
    return delay;
  }

  @Override
  public Margins margins() {
    return system.margins();
  }

  @Override
  public Sweep sweep(Span span, Chart chart) {
    return sweep(span, chart, 1);
  }

  /** The response at these frequencies times a sign, listed by their size. */
  Sweep sweep(Span span, Chart chart, int sign) {
    FrequencyGrid grid = new FrequencyGrid(span, system.resonances(span.high()));
    double[] w = grid.refined(some -> change(some, values(some, sign), chart, sign));
    ComplexArray values = values(w, sign);
    for (int i = 0; i < w.length; i++) {
      values.re()[i] = grid.isBreak(w[i]) ? Double.NaN : values.re()[i];
    }
    double[] signed = Arrays.stream(w).map(size -> sign * size).toArray();
    double[] phases = exactPhases(system, signed).orElseGet(() -> continued(signed, values, sign));
    return Sweep.of(w, values, phases, grid.warnings());
  }

  /** Where no formula gives the branch, the phase is followed up from low frequencies. */
  private double[] continued(double[] signed, ComplexArray values, int sign) {
    double[] phases = Sweep.unwrapped(signed, values, delay);
    double start = sign * signed[0];
    if (start <= 1.001 * naturalRange.low()) {
      return phases;
    }
    Sweep lead = sweep(new Span("w", naturalRange.low(), start, true), Chart.BODE, sign);
    double turns = Math.rint((lead.phases()[lead.size() - 1] - phases[0]) / 360);
    return Arrays.stream(phases).map(p -> Double.isNaN(turns) ? p : p + 360 * turns).toArray();
  }

  @Override
  public Sweep sweep(Span span, int count) {
    double[] w = span.grid(count);
    ComplexArray values = values(w, 1);
    double[] phases = exactPhases(system, w).orElseGet(() -> followed(w, values));
    return Sweep.of(w, values, phases, List.of());
  }

  /**
   * The phases in degrees at ascending frequencies. A sweep is set up only if no formula has them.
   */
  public static double[] phases(TransferFunction path, double[] w) {
    return exactPhases(path, w)
        .orElseGet(
            () -> new ModelPath(new SystemPath(path, "")).followed(w, path.atFrequencies(w)));
  }

  /** The phases at a few frequencies, on the branch of a fine sweep. */
  private double[] followed(double[] w, ComplexArray values) {
    Sweep fine = sweep(new Span("w", w[0], w[w.length - 1], w[0] > 0), Chart.BODE);
    double[] phases = Sweep.unwrapped(w, values, 0);
    for (int i = 0; i < w.length; i++) {
      phases[i] += 360 * Math.rint((fine.interpolated(fine.phases(), w[i]) - phases[i]) / 360);
    }
    return phases;
  }

  private static Optional<double[]> exactPhases(TransferFunction system, double[] frequencies) {
    try {
      return Optional.of(system.phase(frequencies));
    } catch (InputException noFormula) {
      return Optional.empty();
    }
  }

  private ComplexArray values(double[] frequencies, int sign) {
    return system.atFrequencies(Arrays.stream(frequencies).map(w -> sign * w).toArray());
  }

  private FrequencyGrid.Change change(double[] w, ComplexArray values, Chart chart, int sign) {
    Complex[] g = new Complex[w.length];
    Arrays.setAll(g, values::get);
    double largest =
        Arrays.stream(g).mapToDouble(Complex::abs).filter(Double::isFinite).max().orElse(0);
    return (from, to) -> {
      double size = Math.max(g[from].abs(), g[to].abs());
      if (!(size > 1e-290 && size < 1e290)) {
        return 0;
      }
      double lag = sign * delay * (w[to] - w[from]);
      double change = g[to].divide(g[from]).multiply(Complex.ofCis(lag)).log().abs();
      if (chart != Chart.POLAR) {
        return chart == Chart.BODE ? change : change + Math.abs(lag) / 50;
      }
      double returned = g[to].add(1).divide(g[from].add(1)).log().abs();
      boolean seen = size > UNSEEN * Math.min(1, largest);
      // Passing through −1 is no break in the curve, so it never counts as a jump.
      return seen ? Math.max(change + Math.abs(lag) / 2, Math.min(0.5, returned / 4)) : change;
    };
  }

  /** Whether negative frequencies give the conjugates of positive ones. */
  boolean isReal() {
    double[] w = new Span("w", 1.07 * naturalRange.low(), 0.93 * naturalRange.high(), true).grid(9);
    ComplexArray above = values(w, 1);
    ComplexArray below = values(w, -1);
    return IntStream.range(0, w.length)
        .noneMatch(
            i ->
                Math.hypot(above.re()[i] - below.re()[i], above.im()[i] + below.im()[i])
                    > 1e-12 * Math.hypot(above.re()[i], above.im()[i]));
  }
}
