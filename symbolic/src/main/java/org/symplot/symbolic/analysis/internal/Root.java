package org.symplot.symbolic.analysis.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.polynomial.internal.BigComplex;
import org.symplot.symbolic.laplace.internal.rational.CommonFactor;
import org.symplot.symbolic.laplace.internal.rational.Factor;
import org.symplot.symbolic.laplace.internal.rational.Polynomial;
import org.symplot.symbolic.laplace.internal.rational.RationalFunction;
import org.symplot.symbolic.laplace.internal.rational.Scalar;

/**
 * A root, and where it lies with respect to the imaginary axis or the unit circle.
 *
 * @param excess the real part, or in discrete time |z|² − 1: negative on the stable side, and
 *     exactly zero on the boundary
 */
public record Root(BigComplex value, int multiplicity, BigDecimal excess) {
  private static final int DIGITS = 25;

  /** The digits of the distance from the boundary that must be right. */
  private static final int EXCESS_DIGITS = 17;

  /** The roots of the numerator (side 1) or the denominator (side −1). */
  public static List<Root> of(RationalFunction function, int side, boolean discrete) {
    List<Root> roots = new ArrayList<>();
    for (Factor factor : function.factors()) {
      if (side * factor.power() > 0) {
        for (Root root : upper(factor.base(), side * factor.power(), discrete)) {
          roots.add(root);
          if (!root.value.isReal()) {
            roots.add(root.conjugate());
          }
        }
      }
    }
    return roots;
  }

  /**
   * The roots of a complex polynomial. Without its real factor, it has just one of each conjugate
   * pair of roots of its norm.
   */
  static List<Root> of(Gaussian p, boolean discrete) {
    if (p.isReal()) {
      return of(RationalFunction.of(p.re()), 1, discrete);
    }
    Polynomial real = CommonFactor.ofAny(p.re(), p.im());
    Gaussian rest = new Gaussian(p.re().without(real), p.im().without(real));
    RationalFunction paired = RationalFunction.of(real);
    List<Root> roots = new ArrayList<>();
    // The product's factors are coprime, so a root of both parts is found once.
    for (Factor factor : paired.times(RationalFunction.of(rest.norm())).factors()) {
      int both =
          paired.factors().stream()
              .filter(own -> CommonFactor.ofAny(own.base(), factor.base()).degree() > 0)
              .mapToInt(Factor::power)
              .sum();
      for (Root root : upper(factor.base(), factor.power(), discrete)) {
        BigComplex z = root.value;
        MathContext mc = new MathContext(3 * Math.max(DIGITS, z.im().precision()));
        boolean below = rest.at(z, mc).decades() > rest.at(z.conjugate(), mc).decades();
        Root own = below ? root.conjugate() : root;
        roots.add(own);
        if (both > 0 && !z.isReal()) {
          roots.add(new Root(own.value.conjugate(), both, own.excess));
        }
      }
    }
    return roots;
  }

  /**
   * No precision shows that a root is on the boundary. So algebra says how many are, and the digits
   * rise until all the others stand clear of it.
   */
  private static List<Root> upper(Polynomial base, int multiplicity, boolean discrete) {
    int onBoundary = -1;
    for (int digits = DIGITS; ; digits *= 2) {
      List<Root> roots = new ArrayList<>();
      int doubtful = 0;
      boolean last = !base.isRational() && digits > Scalar.CANCELLED_DIGITS;
      int clear = last ? Scalar.CANCELLED_DIGITS : digits - EXCESS_DIGITS;
      for (BigComplex z : base.roots(digits)) {
        BigDecimal excess = excess(z, discrete);
        if (BigComplex.decades(excess) > (discrete ? 0 : z.decades()) - clear) {
          roots.add(new Root(z, multiplicity, excess));
        } else {
          doubtful += z.isReal() ? 1 : 2;
          BigComplex exact = discrete ? z : new BigComplex(BigDecimal.ZERO, z.im());
          roots.add(new Root(exact, multiplicity, BigDecimal.ZERO));
        }
      }
      if (doubtful > 0 && onBoundary < 0 && base.isRational()) {
        onBoundary = countOnBoundary(base, discrete);
      }
      if (doubtful == 0 || doubtful == onBoundary || last) {
        return roots;
      }
    }
  }

  static BigDecimal excess(BigComplex z, boolean discrete) {
    return discrete ? z.re().pow(2).add(z.im().pow(2)).subtract(BigDecimal.ONE) : z.re();
  }

  private static int countOnBoundary(Polynomial base, boolean discrete) {
    Gaussian p = discrete ? Gaussian.of(base).bilinear(base.degree()) : Gaussian.of(base);
    Gaussian axis = p.onAxis();
    // The map sends z = −1 to infinity, which shows as a loss of degree.
    return base.degree()
        - p.degree()
        + p.lowestPower()
        + RealRoots.nonzero(CommonFactor.ofAny(axis.re(), axis.im())).size();
  }

  /** How many roots, with their multiplicities, are on one side: −1 stable, 0 on the boundary. */
  static int count(List<Root> roots, int side) {
    return roots.stream().filter(root -> root.side() == side).mapToInt(Root::multiplicity).sum();
  }

  public int side() {
    return excess.signum();
  }

  Root conjugate() {
    return new Root(value.conjugate(), multiplicity, excess);
  }

  public Complex toComplex() {
    return value.toComplex();
  }

  /** The logarithm of a root in z, whose real part keeps its digits near the unit circle. */
  public Complex logarithm() {
    double gap = BigComplex.toDouble(excess);
    double size = Math.abs(gap) < 0.5 ? Math.log1p(gap) / 2 : value.decades() * Math.log(10);
    return Complex.ofCartesian(size, angle(value));
  }

  /** The argument, also of a number outside the range of a double. */
  static double angle(BigComplex z) {
    int shift = z.isZero() ? 0 : -(int) z.decades();
    return Math.atan2(
        BigComplex.toDouble(z.im().scaleByPowerOfTen(shift)),
        BigComplex.toDouble(z.re().scaleByPowerOfTen(shift)));
  }
}
