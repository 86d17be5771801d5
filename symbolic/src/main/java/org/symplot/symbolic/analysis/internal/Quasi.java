package org.symplot.symbolic.analysis.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.internal.Progress;
import org.symplot.numeric.polynomial.internal.BigComplex;
import org.symplot.symbolic.algebra.internal.Shape.Piece;
import org.symplot.symbolic.laplace.internal.rational.Polynomial;
import org.symplot.symbolic.laplace.internal.rational.Scalar;

/** A quasi-polynomial: a sum of real polynomials in s, each times its own delay. */
final class Quasi {
  /** The digits with which roots are told from the axis, and sums from zero. */
  static final MathContext PRECISE = new MathContext(110);

  /**
   * The function near a point of the imaginary axis.
   *
   * @param log the principal logarithm of its value
   * @param slope the derivative of that along the frequency
   * @param reach a distance within a quarter of which the value changes by less than a third
   */
  record Jet(Complex log, Complex slope, double reach) {}

  /** Taylor coefficients, and for each the decades of the largest terms that went into it. */
  static final class Expansion {
    final BigComplex[] coefficients;
    private final double[] sizes;

    private Expansion(BigComplex[] coefficients, double[] sizes) {
      this.coefficients = coefficients;
      this.sizes = sizes;
    }
  }

  private final List<Piece> parts;
  private final double[] delays;
  private final double[][] doubles;
  private final int terms;

  /** Takes parts in any order, and adds those with the same delay. */
  Quasi(List<Piece> summands) {
    Map<Scalar, Polynomial> sums = new TreeMap<>((a, b) -> a.minus(b).signum());
    summands.forEach(part -> sums.merge(part.delay(), part.polynomial(), Polynomial::plus));
    parts =
        sums.entrySet().stream()
            .filter(sum -> sum.getValue().degree() >= 0)
            .map(sum -> new Piece(sum.getKey(), sum.getValue()))
            .toList();
    delays = parts.stream().mapToDouble(part -> toDouble(part.delay())).toArray();
    doubles =
        parts.stream()
            .map(part -> part.polynomial().coefficients().stream().mapToDouble(Quasi::toDouble))
            .map(DoubleStream::toArray)
            .toArray(double[][]::new);
    terms = degree() + parts.size() + 6;
  }

  static double toDouble(Scalar x) {
    return BigComplex.toDouble(x.toDecimal(MathContext.DECIMAL128));
  }

  /** By ascending delay; none for zero. */
  List<Piece> parts() {
    return parts;
  }

  List<Polynomial> polynomials() {
    return parts.stream().map(Piece::polynomial).toList();
  }

  Polynomial first() {
    return parts.get(0).polynomial();
  }

  double firstDelay() {
    return delays[0];
  }

  double lastDelay() {
    return delays[delays.length - 1];
  }

  int degree() {
    return parts.stream().mapToInt(part -> part.polynomial().degree()).max().orElse(-1);
  }

  /** The sizes of the coefficients of this power, where it occurs. */
  double[] leads(int power) {
    return Arrays.stream(doubles)
        .filter(p -> p.length > power)
        .mapToDouble(p -> Math.abs(p[power]))
        .toArray();
  }

  Quasi plus(Quasi other) {
    return new Quasi(Stream.concat(parts.stream(), other.parts.stream()).toList());
  }

  /** The Taylor coefficient at 0, exactly. */
  Scalar atOrigin(int power) {
    return Piece.taylor(parts, power);
  }

  /** The multiplicity of 0 as a root. */
  int originOrder() {
    int order = 0;
    while (atOrigin(order).isZero()) {
      order++;
    }
    return order;
  }

  /** The reach at 0 of the function without its root there. */
  double originReach() {
    int order = originOrder();
    BigComplex[] c = expand(BigComplex.ZERO, order + terms, PRECISE).coefficients;
    return reach(Arrays.stream(c).skip(order).mapToDouble(BigComplex::decades).toArray());
  }

  /** The multiplicity, up to a limit, of a root that is known to {@link #PRECISE} digits. */
  int orderAt(BigComplex s, int limit) {
    if (s.isZero()) {
      return Math.min(limit, originOrder());
    }
    if (Math.abs(s.real()) * lastDelay() > 1e7) {
      // One exponential outweighs all others, and the polynomials have no common factor.
      return 0;
    }
    Expansion near = expand(s, limit, PRECISE);
    int order = 0;
    while (order < limit
        && near.coefficients[order].decades() < near.sizes[order] - Scalar.CANCELLED_DIGITS) {
      order++;
    }
    return order;
  }

  /** In doubles, unless they overflow or more than three of their digits cancel. */
  Jet at(double frequency) {
    double[] re = new double[terms];
    double[] im = new double[terms];
    double size = 0;
    for (int part = 0; part < delays.length; part++) {
      size += add(part, frequency, re, im);
    }
    Complex value = Complex.ofCartesian(re[0], im[0]);
    if (!(value.abs() > 1e-3 * size && size > 1e-200 && size < 1e200)) {
      return precisely(frequency);
    }
    double[] decades = new double[terms];
    Arrays.setAll(decades, k -> Math.log10(Math.abs(re[k]) + Math.abs(im[k])));
    decades[0] = Math.log10(value.abs());
    return new Jet(value.log(), Complex.ofCartesian(-im[1], re[1]).divide(value), reach(decades));
  }

  /** Adds one part's Taylor coefficients, and returns the sum of the sizes of its terms. */
  private double add(int part, double frequency, double[] re, double[] im) {
    double[] x = doubles[part].clone();
    double[] y = new double[x.length];
    double size = 0;
    for (int k = x.length - 1; k >= 0; k--) {
      size = size * frequency + Math.abs(x[k]);
    }
    double cos = Math.cos(frequency * delays[part]);
    double sin = -Math.sin(frequency * delays[part]);
    for (int i = 0; i < x.length; i++) {
      for (int k = x.length - 2; k >= i; k--) {
        x[k] -= frequency * y[k + 1];
        y[k] += frequency * x[k + 1];
      }
      double factor = 1;
      for (int k = i; k < terms && factor != 0; k++) {
        re[k] += factor * (x[i] * cos - y[i] * sin);
        im[k] += factor * (x[i] * sin + y[i] * cos);
        factor *= -delays[part] / (k - i + 1);
      }
    }
    return size;
  }

  private Jet precisely(double frequency) {
    for (int digits = 30; ; digits *= 2) {
      MathContext mc = new MathContext(digits);
      Expansion near = expand(BigComplex.of(0, frequency), terms, mc);
      BigComplex[] c = near.coefficients;
      if (c[0].decades() > near.sizes[0] - digits + 17) {
        BigComplex slope = c[1].dividedBy(c[0], mc);
        return new Jet(
            Complex.ofCartesian(c[0].decades() * Math.log(10), Root.angle(c[0])),
            Complex.ofCartesian(-slope.imaginary(), slope.real()),
            reach(Arrays.stream(c).mapToDouble(BigComplex::decades).toArray()));
      }
      if (digits > 1000) {
        // The frequency is a root.
        return at(Math.nextUp(frequency));
      }
    }
  }

  /** Fujiwara's bound, from the decades of Taylor coefficients. */
  private double reach(double[] decades) {
    double least = -Math.log10(lastDelay());
    for (int k = 1; k < decades.length; k++) {
      least = Math.min(least, (decades[0] - decades[k]) / k);
    }
    return Math.pow(10, least);
  }

  Expansion expand(BigComplex s, MathContext mc) {
    return expand(s, terms, mc);
  }

  Expansion expand(BigComplex s, int count, MathContext mc) {
    Progress.checkCancelled();
    BigComplex[] sum = new BigComplex[count];
    double[] sizes = new double[count];
    Arrays.fill(sum, BigComplex.ZERO);
    Arrays.fill(sizes, Double.NEGATIVE_INFINITY);
    double radius = s.decades();
    for (Piece part : parts) {
      BigDecimal rate = part.delay().toDecimal(mc).negate();
      BigComplex turn = rate.signum() == 0 ? BigComplex.ONE : s.times(rate, mc).exp(mc);
      BigComplex[] a =
          part.polynomial().coefficients().stream()
              .map(c -> turn.times(c.toDecimal(mc), mc))
              .toArray(BigComplex[]::new);
      double[] largest = Arrays.stream(a).mapToDouble(BigComplex::decades).toArray();
      for (int i = 0; i < Math.min(a.length, count); i++) {
        for (int k = a.length - 2; k >= i; k--) {
          a[k] = a[k].plus(a[k + 1].times(s, mc), mc);
          largest[k] = Math.max(largest[k], largest[k + 1] + radius);
        }
        BigComplex term = a[i];
        sizes[i] = Math.max(sizes[i], largest[i]);
        for (int k = i; k < count && !term.isZero(); k++) {
          sum[k] = sum[k].plus(term, mc);
          sizes[k] = Math.max(sizes[k], term.decades());
          term = term.times(rate, mc).dividedBy(BigDecimal.valueOf(k - i + 1L), mc);
        }
      }
    }
    return new Expansion(sum, sizes);
  }
}
