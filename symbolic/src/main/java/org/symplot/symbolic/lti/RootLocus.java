package org.symplot.symbolic.lti;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.numeric.polynomial.internal.BigComplex;
import org.symplot.symbolic.analysis.internal.Root;
import org.symplot.symbolic.internal.symja.TimeLimit;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.locus.internal.Event;
import org.symplot.symbolic.locus.internal.Focus;
import org.symplot.symbolic.locus.internal.GainLocus;
import org.symplot.symbolic.locus.internal.Locus;
import org.symplot.symbolic.locus.internal.ParameterLocus;

/**
 * The paths of the closed-loop poles as a gain, or any other parameter, changes. Immutable and
 * thread-safe.
 *
 * <p>"Gain" stands for the parameter throughout. A delay makes the branches endless in number, so
 * that everything here is given within a {@link #radius}. The poles of a fractional system are
 * those of the principal sheet.
 */
public final class RootLocus {
  /**
   * The straight lines that branches approach far from the origin.
   *
   * @param centroid where they meet
   * @param angles their directions in degrees, ascending from 0 to below 360
   */
  public record Asymptotes(Complex centroid, List<Double> angles) {
    /** Copies the angles. */
    public Asymptotes {
      angles = List.copyOf(angles);
    }
  }

  /** The locus runs from low to high in the parameter times the sign. */
  private record Sweep(String parameter, int sign, double low, double high) {}

  private static final String TASK = "Finding the root locus";

  private final TransferFunction system;
  private final Sweep sweep;
  private final @Nullable GainLocus loop;
  private final Locus locus;
  private final double wanted;

  private RootLocus(TransferFunction system, Sweep sweep, double wanted) {
    this.system = system;
    this.sweep = sweep;
    this.wanted = wanted;
    if (Double.isFinite(sweep.high)) {
      loop = null;
      ParameterLocus range =
          new ParameterLocus(system.timeBase(), sweep.parameter, sweep.low, sweep.high);
      locus = LocusAnalysis.over(system, range, wanted);
    } else {
      Term entry = sweep.sign > 0 ? system.entry() : Terms.negate(system.entry());
      loop = new GainLocus(entry, system.timeBase(), wanted);
      locus = loop.locus(LocusAnalysis.modes(system));
    }
  }

  /**
   * The roots of 1 + K L as K grows from 0, for an open loop L with one input and one output.
   *
   * @throws InputException if a parameter has no value, or L is a constant or of no known kind
   */
  public static RootLocus of(TransferFunction loop) {
    return ofGain(loop, 1);
  }

  /** The roots of 1 + K L as K falls from 0, which is the locus of positive feedback. */
  public static RootLocus ofNegativeGains(TransferFunction loop) {
    return ofGain(loop, -1);
  }

  private static RootLocus ofGain(TransferFunction loop, int sign) {
    Sweep sweep = new Sweep("K", sign, 0, Double.POSITIVE_INFINITY);
    return TimeLimit.on(
        TASK, () -> new RootLocus(loop, sweep, 1.5 * LocusAnalysis.largestRoot(loop)));
  }

  /**
   * The poles of a system of any size as its only parameter, which may enter in any way, runs from
   * low to high. No loop is closed. A formula without poles, such as {@code s^2 + a s + 1}, is
   * taken as the characteristic polynomial.
   */
  public static RootLocus over(TransferFunction system, String parameter, double low, double high) {
    LocusAnalysis.requireOnly(system, parameter, low, high);
    Sweep sweep = new Sweep(parameter, 1, low + 0.0, high + 0.0);
    return TimeLimit.on(TASK, () -> new RootLocus(system, sweep, 0));
  }

  /** The name of what changes: K for the gain of an open loop. */
  public String parameter() {
    return sweep.parameter;
  }

  /** Whether the locus is in s or in z. */
  public TimeBase timeBase() {
    return system.timeBase();
  }

  /** The distance from the origin within which the locus is known: infinite without a delay. */
  public double radius() {
    return locus.sheet().radius();
  }

  /** The same locus with at least this {@link #radius}, or else with the largest there can be. */
  public RootLocus reaching(double radius) {
    return radius > radius() && radius() >= wanted
        ? TimeLimit.on(TASK, () -> new RootLocus(system, sweep, radius))
        : this;
  }

  /** Where the branches start, each as often as it occurs: the poles of an open loop. */
  public List<Complex> starts() {
    return sorted(locus.polesAt(sweep.low).stream()).toList();
  }

  /** Where the branches end, other than at infinity: the zeros of an open loop. */
  public List<Complex> ends() {
    return sorted(locus.polesAt(sweep.high).stream()).toList();
  }

  /** The poles that do not move: hidden modes, and factors that cancel as the loop is written. */
  public List<Complex> fixedPoles() {
    return sorted(locus.fixed().stream()).toList();
  }

  /** Where branches meet after their start and before their end, in the order of the sweep. */
  public List<LocusPoint> breakPoints() {
    return locus.meetings().stream().map(this::point).toList();
  }

  /**
   * Where branches reach the imaginary axis or the unit circle, in the order of the sweep. Of a
   * stretch along it, the ends count.
   */
  public List<LocusPoint> crossings() {
    return locus.crossings().stream().map(this::point).toList();
  }

  /** Those of a rational open loop whose numerator and denominator differ in degree. */
  public Optional<Asymptotes> asymptotes() {
    return Optional.ofNullable(loop)
        .flatMap(open -> open.centroid().map(centre -> new Asymptotes(centre, open.angles())));
  }

  /**
   * The closed-loop poles at a gain, fixed ones included, by real and then imaginary part.
   *
   * @throws InputException if the gain is not on the locus
   */
  public List<Damping> polesAt(double gain) {
    double value = sweep.sign * gain + 0.0;
    if (!(value >= sweep.low && value <= sweep.high)) {
      throw new InputException(
          "The locus does not reach "
              + sweep.parameter
              + " = "
              + gain
              + (loop == null
                  ? ". Give a value from " + sweep.low + " to " + sweep.high + "."
                  : ". Give a gain of its own sign, or use the locus of the other sign."));
    }
    List<Complex> moving = TimeLimit.on(TASK, () -> locus.polesAt(value));
    return sorted(Stream.concat(moving.stream(), locus.fixed().stream()))
        .map(this::dampingAt)
        .toList();
  }

  /**
   * The gain at any point, with the sign of the locus. For an open loop its size is 1/|L| there,
   * whether or not the point is on the locus. Otherwise it is that of the {@link #nearest} point.
   */
  public double gainAt(Complex point) {
    requireKnown(point);
    return loop == null ? nearest(point).gain() : sweep.sign * loop.gainAt(point);
  }

  /** The damping ratio and natural frequency that a pole at any point would have. */
  public Damping dampingAt(Complex point) {
    requireFinite(point);
    BigComplex value = BigComplex.of(point.getReal(), point.getImaginary());
    double excess = locus.sheet().excess(point) * (timeBase().isDiscrete() ? point.abs() + 1 : 1);
    return Damping.of(new Root(value, 1, new BigDecimal(excess)), timeBase());
  }

  /** The point of a branch that is nearest to a given one, as for a click on a picture. */
  public LocusPoint nearest(Complex point) {
    requireKnown(point);
    return TimeLimit.on(TASK, () -> locus.nearest(point))
        .map(this::point)
        .orElseThrow(
            () -> new InputException("The locus has no branch. Try gains of the other sign."));
  }

  /** Points that a picture should hold: the ends, break points, crossings and turns of branches. */
  public List<Complex> landmarks() {
    return List.copyOf(TimeLimit.on(TASK, locus::landmarks));
  }

  /** The {@link #branches(Complex, double, double)} for a picture of the landmarks. */
  public List<LocusBranch> branches() {
    double size = landmarks().stream().mapToDouble(Complex::abs).max().orElse(0);
    double radius = size > 0 ? 1.5 * size : 1;
    return branches(Complex.ZERO, radius, 1e-4 * radius);
  }

  /**
   * The branches as lines, which pass through each break point and crossing. One that goes through
   * infinity or jumps comes in parts, and one that runs off ends over 100 radii away.
   *
   * @param tolerance how far the lines may stray within the radius of the centre; further out it
   *     grows with the distance. It counts as at least 1e-7 of the radius.
   */
  public List<LocusBranch> branches(Complex centre, double radius, double tolerance) {
    if (!centre.isFinite() || !(radius > 0 && tolerance > 0 && Double.isFinite(radius))) {
      throw new InputException(
          "The branches cannot be traced for that region. Give a finite centre, and a positive"
              + " radius and tolerance.");
    }
    // Half is for the chords, and half for the points that are left out.
    Focus focus = new Focus(centre, radius, Math.max(tolerance, 1e-7 * radius) / 2);
    return TimeLimit.on(TASK, () -> locus.branches(focus)).stream()
        .map(points -> new LocusBranch(points, sweep.sign))
        .toList();
  }

  /** What is missing or inexact, apart from all that lies beyond the {@link #radius}. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (locus.isBlurred()) {
      warnings.add(
          "The poles are so sensitive to the coefficients that they have fewer than six digits, and"
              + " close ones are merged. Use a model of a lower order.");
    }
    if (loop != null && LocusAnalysis.largestRoot(system) > radius()) {
      warnings.add(
          "The loop has a pole or zero too far out to be followed with its delay, so the branches"
              + " there are left out. Check the margins, or the locus of pade(order).");
    }
    return List.copyOf(warnings);
  }

  private static void requireFinite(Complex point) {
    if (!point.isFinite()) {
      throw new InputException("The point " + point + " is not in the plane. Give a finite one.");
    }
  }

  private void requireKnown(Complex point) {
    requireFinite(point);
    if (point.abs() > radius()) {
      throw new InputException(
          "The locus of this system with a delay is known only within "
              + radius()
              + " of the origin. Ask for one reaching further.");
    }
  }

  private LocusPoint point(Event event) {
    return new LocusPoint(
        sweep.sign * event.parameter() + 0.0, dampingAt(event.root()), event.multiplicity());
  }

  /** The real parts of a conjugate pair may differ by rounding, which must not decide the order. */
  private static Stream<Complex> sorted(Stream<Complex> poles) {
    return poles.sorted(
        Comparator.comparing(
                (Complex pole) -> new BigDecimal(pole.getReal()).round(new MathContext(10)))
            .thenComparingDouble(Complex::getImaginary));
  }

  @Override
  public String toString() {
    return "Root locus of " + system + " over " + parameter();
  }
}
