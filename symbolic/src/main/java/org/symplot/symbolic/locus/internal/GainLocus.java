package org.symplot.symbolic.locus.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.numeric.polynomial.internal.BigComplex;
import org.symplot.symbolic.algebra.internal.Shape;
import org.symplot.symbolic.analysis.internal.Channel;
import org.symplot.symbolic.analysis.internal.Fractional;
import org.symplot.symbolic.analysis.internal.Point;
import org.symplot.symbolic.analysis.internal.Root;
import org.symplot.symbolic.internal.calculus.Derivative;
import org.symplot.symbolic.internal.compile.PreciseValue;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.laplace.internal.rational.Factor;
import org.symplot.symbolic.laplace.internal.rational.Polynomial;
import org.symplot.symbolic.laplace.internal.rational.RationalFunction;
import org.symplot.symbolic.laplace.internal.rational.Scalar;

/**
 * The roots of 1 + K L for K from 0 to infinity. Branches meet where the logarithmic derivative of
 * L is zero and L is negative, and cross the boundary at the phase crossovers of L. Both come from
 * exact algebra, so work on it belongs under a deadline.
 */
public final class GainLocus {
  private static final int HIGHEST_PADE = 48;
  private static final MathContext DIGITS = MathContext.DECIMAL128;

  /** A gain is real if its imaginary part is below this share of it. */
  private static final double REAL = 1e-13;

  private final Term term;
  private final Sym variable;
  private final Channel channel;

  /** The loop as a ratio of polynomials, in s or in a root of s. */
  private final Channel rational;

  private final Sheet sheet;
  private final List<Root> zeros;
  private final List<Root> poles;
  private final BigComplex gain;
  private final LoopFamily family;

  /** A loop with a delay is made good within the radius, as far as the limits allow. */
  public GainLocus(Term loop, TimeBase timeBase, double radius) {
    variable = new Sym(timeBase.variable());
    term = Names.withConstants(loop, List.of());
    Shape shape = Shape.of(term, variable);
    if (shape instanceof Shape.Delayed) {
      Pade.Approximant pade =
          Pade.of(
              term, variable, time -> Math.abs(PreciseValue.of(time).re()), radius, HIGHEST_PADE);
      channel = new Channel(Shape.of(pade.term(), variable), timeBase);
      rational = channel;
      sheet = new Sheet(false, 1, pade.radius());
    } else if (shape instanceof Shape.Irrational) {
      Fractional lifted = Fractional.of(term, timeBase).orElseThrow(GainLocus::irrational);
      channel = new Channel(shape, timeBase);
      rational = new Channel(new Shape.Rational(lifted.function()), timeBase);
      sheet = new Sheet(false, lifted.q(), Double.POSITIVE_INFINITY);
    } else {
      channel = new Channel(shape, timeBase);
      rational = channel;
      sheet = new Sheet(timeBase.isDiscrete(), 1, Double.POSITIVE_INFINITY);
    }
    gain =
        rational.shape() instanceof Shape.ComplexRational complex
            ? complex.gain(DIGITS)
            : BigComplex.of(rational.rationalPart().orElseThrow().gain().toDecimal(DIGITS));
    zeros = gain.isZero() ? List.of() : rational.zeros();
    poles = rational.poles();
    if (zeros.isEmpty() && poles.isEmpty()) {
      throw new InputException(
          "The loop is a constant, so no pole moves with the gain. Give a loop in "
              + variable.name()
              + " with a pole or a zero.");
    }
    family = new LoopFamily(listed(zeros), listed(poles), gain.toComplex(), isReal());
  }

  private static InputException irrational() {
    return new InputException(
        "A root locus needs a ratio of polynomials, with or without real delays, or one in a root"
            + " of s. Use a rational approximation.");
  }

  private boolean isReal() {
    return rational.shape() instanceof Shape.Rational;
  }

  /** Each root as often as it occurs. */
  static List<Complex> listed(List<Root> roots) {
    return roots.stream()
        .flatMap(root -> Collections.nCopies(root.multiplicity(), root.toComplex()).stream())
        .toList();
  }

  /** The gain that the magnitude condition gives for a point. */
  public double gainAt(Complex point) {
    Complex root = sheet.power() == 1 ? point : point.pow(1.0 / sheet.power());
    return 1 / family.at(root).abs();
  }

  /**
   * The branches.
   *
   * @param modes poles of the loop as it was built; those that it lacks in lowest terms stay fixed
   */
  public Locus locus(List<Complex> modes) {
    double typical = 1 / family.at(Complex.ofPolar(1.3 * family.size(), 1)).abs();
    if (!(Math.abs(Math.log10(typical)) < 250 && Math.abs(gain.decades()) < 300)
        || !(Math.abs(Math.log10(family.size())) < 100)) {
      throw new InputException(
          "The gains or poles of this locus are beyond the range of a double. Use other units.");
    }
    List<Slice> slices = new ArrayList<>(List.of(family.start(), family.end()));
    slices.add(family.solve(typical, family.start().roots));
    family.singularGain().ifPresent(k -> slices.add(family.solve(k, family.start().roots)));
    List<Event> meetings = meetings();
    List<Event> crossings = crossings(meetings);
    double size =
        Stream.concat(
                family.roots(),
                Stream.concat(meetings.stream(), crossings.stream()).map(Event::root))
            .mapToDouble(root -> sheet.place(root).abs())
            .reduce(sheet.discrete() ? 1 : 0, Math::max);
    List<Complex> fixed = new ArrayList<>(modes);
    for (Complex pole : listed(poles)) {
      fixed.stream()
          .filter(mode -> mode.subtract(pole).abs() <= 1e-14 * pole.abs())
          .findFirst()
          .ifPresent(fixed::remove);
    }
    Locus.Features features =
        new Locus.Features(meetings, crossings, List.copyOf(fixed), List.of());
    return new Locus(family, sheet, slices, features, size > 0 ? size : 1);
  }

  private List<Event> meetings() {
    List<Event> meetings = new ArrayList<>();
    for (Root point : new Channel(logarithmicDerivative(), rational.timeBase()).zeros()) {
      BigComplex above = product(zeros, point.value()).times(gain, DIGITS);
      BigComplex k =
          above.isZero() ? above : product(poles, point.value()).dividedBy(above, DIGITS);
      if (k.re().signum() < 0 && Math.abs(k.imaginary()) <= -REAL * k.real()) {
        meetings.add(new Event(-k.real(), point.toComplex(), point.multiplicity() + 1));
      }
    }
    return meetings;
  }

  private Shape logarithmicDerivative() {
    if (!(rational.shape() instanceof Shape.Rational real)) {
      return Shape.of(Terms.divide(Derivative.of(term, variable.name(), 1), term), variable);
    }
    Polynomial sum = Polynomial.ZERO;
    Polynomial product = Polynomial.ONE;
    for (Factor factor : real.function().factors()) {
      Polynomial slope = factor.base().derivative().times(Polynomial.of(Scalar.of(factor.power())));
      sum = sum.times(factor.base()).plus(slope.times(product));
      product = product.times(factor.base());
    }
    return new Shape.Rational(RationalFunction.of(sum));
  }

  private static BigComplex product(List<Root> roots, BigComplex point) {
    BigComplex product = BigComplex.ONE;
    for (Root root : roots) {
      for (int k = 0; k < root.multiplicity(); k++) {
        product = product.times(point.minus(root.value(), DIGITS), DIGITS);
      }
    }
    return product;
  }

  private List<Event> crossings(List<Event> meetings) {
    List<Event> reaching =
        meetings.stream().filter(event -> sheet.excess(sheet.place(event.root())) == 0).toList();
    if (runsAlongTheBoundary()) {
      return reaching;
    }
    List<Event> crossings = new ArrayList<>();
    for (Point point : channel.curve("root locus").phaseCrossovers()) {
      double k = 1 / point.magnitude();
      Complex root = onBoundary(point.frequency() * channel.timeBase().samplingTime().orElse(1));
      if (root.isFinite() && k > 0 && Double.isFinite(k)) {
        int multiplicity =
            reaching.stream()
                .filter(event -> event.root().subtract(root).abs() <= 1e-13 * root.abs())
                .mapToInt(Event::multiplicity)
                .max()
                .orElse(1);
        crossings.add(new Event(k, root, multiplicity));
        if (isReal() && root.getImaginary() != 0) {
          crossings.add(new Event(k, root.conj(), multiplicity));
        }
      }
    }
    return crossings;
  }

  /** The root at a frequency, which in discrete time is an angle. */
  private Complex onBoundary(double frequency) {
    if (sheet.discrete()) {
      boolean nyquist = Math.PI - Math.abs(frequency) < 1e-15;
      return nyquist ? Complex.ofCartesian(-1, 0) : Complex.ofCis(frequency);
    }
    Complex s = Complex.ofCartesian(0, frequency);
    return sheet.power() == 1 || frequency == 0 ? s : s.pow(1.0 / sheet.power());
  }

  /** Whether the loop is real at every frequency, as 1/(s² − 1) is. */
  private boolean runsAlongTheBoundary() {
    DoubleStream corners =
        family
            .roots()
            .mapToDouble(root -> sheet.discrete() ? root.log().abs() : sheet.place(root).abs());
    return DoubleStream.concat(corners, DoubleStream.of(1, 2))
        .filter(corner -> corner > 0 && Double.isFinite(corner))
        .mapToObj(corner -> family.at(onBoundary(0.8137 * corner)))
        .allMatch(value -> Math.abs(value.getImaginary()) <= 1e-12 * value.abs());
  }

  /** Where the asymptotes meet, if the loop is rational and has any. */
  public Optional<Complex> centroid() {
    int excess = listed(poles).size() - listed(zeros).size();
    if (excess == 0 || sheet.power() > 1 || Double.isFinite(sheet.radius())) {
      return Optional.empty();
    }
    BigComplex sum = sum(poles).minus(sum(zeros), DIGITS).chop(Math.log10(family.size()) - 22);
    return Optional.of(
        Complex.ofCartesian(sum.real() / excess + 0.0, sum.imaginary() / excess + 0.0));
  }

  private static BigComplex sum(List<Root> roots) {
    return roots.stream()
        .map(root -> root.value().times(BigDecimal.valueOf(root.multiplicity()), DIGITS))
        .reduce(BigComplex.ZERO, (a, b) -> a.plus(b, DIGITS));
  }

  /** The directions of the asymptotes in degrees, ascending from 0 to below 360. */
  public List<Double> angles() {
    int excess = listed(poles).size() - listed(zeros).size();
    double turn = Math.toDegrees(Math.atan2(-gain.imaginary(), -gain.real()));
    return IntStream.range(0, Math.abs(excess))
        .mapToObj(k -> ((turn + 360.0 * k) / excess + 720) % 360)
        .sorted()
        .toList();
  }
}
