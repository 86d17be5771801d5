package org.symplot.numeric.polynomial.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Progress;

/**
 * The roots of a real square-free polynomial, to any number of digits. Thread-safe.
 *
 * <p>Aberth's iteration finds all roots at once and needs no deflation, so each root is as good as
 * the working precision allows. That precision doubles until the Weierstrass inclusion discs prove
 * the digits asked for. A later request starts from the roots of the one before.
 */
public final class PolynomialRoots {
  /** The most digits spent beyond those asked for, on telling close roots apart. */
  private static final int MAX_EXTRA_DIGITS = 2000;

  private static final MathContext ROUGH = new MathContext(16);

  private final Function<MathContext, BigDecimal[]> coefficients;
  private BigComplex[] estimates = new BigComplex[0];
  private List<BigComplex> proven = List.of();
  private int provenDigits;
  private int extraDigits = 12;

  /** Takes the coefficients, from the constant upwards, rounded to whatever precision is asked. */
  public PolynomialRoots(Function<MathContext, BigDecimal[]> coefficients) {
    this.coefficients = coefficients;
  }

  /**
   * The real roots, which are exactly real, and the upper root of each conjugate pair. The error of
   * each is below 10^-digits of both its size and its distance to the nearest other root.
   */
  public synchronized List<BigComplex> to(int digits) {
    while (provenDigits < digits) {
      if (extraDigits > MAX_EXTRA_DIGITS) {
        throw new InputException(
            "The roots of a polynomial could not be told apart with "
                + MAX_EXTRA_DIGITS
                + " digits, which is the limit. Write it as a product of its factors.");
      }
      if (!attempt(digits, new MathContext(digits + extraDigits))) {
        extraDigits = 2 * extraDigits + 10;
      }
    }
    return proven;
  }

  private boolean attempt(int digits, MathContext mc) {
    BigDecimal[] all = coefficients.apply(mc);
    List<BigComplex> roots = new ArrayList<>();
    if (all[0].signum() == 0) {
      roots.add(BigComplex.ZERO);
    }
    BigDecimal[] a = Arrays.copyOfRange(all, roots.size(), all.length);
    if (a.length == 2) {
      roots.add(BigComplex.of(a[0].divide(a[1], mc).negate()));
    } else if (a.length > 2) {
      if (estimates.length == 0) {
        estimates = RootEstimates.of(a);
      }
      double[] residuals = iterate(a, mc);
      for (int i = 0; i < estimates.length; i++) {
        double radius = provenRadius(i, residuals[i] - BigComplex.decades(a[a.length - 1]), digits);
        if (Double.isNaN(radius)) {
          unsettle(mc);
          return false;
        }
        // An isolated disc that meets the real axis holds its root's conjugate too: a real root.
        BigComplex root = estimates[i].chop(radius);
        if (root.im().signum() >= 0) {
          roots.add(root);
        }
      }
    }
    roots.sort(Comparator.comparing(BigComplex::re).thenComparing(BigComplex::im));
    proven = List.copyOf(roots);
    provenDigits = digits;
    return true;
  }

  /** Sweeps until each value is rounding error, and returns a bound on each, in decades. */
  private double[] iterate(BigDecimal[] a, MathContext mc) {
    int n = estimates.length;
    double[] sizes = Arrays.stream(a).mapToDouble(BigComplex::decades).toArray();
    double[] residuals = new double[n];
    Arrays.fill(residuals, Double.POSITIVE_INFINITY);
    int open = n;
    for (int sweep = 0; open > 0 && sweep < 50 + n + 4 * mc.getPrecision(); sweep++) {
      for (int i = 0; i < n; i++) {
        if (residuals[i] == Double.POSITIVE_INFINITY) {
          double noise = noise(sizes, estimates[i].decades(), mc);
          if (!improve(a, i, noise, mc)) {
            residuals[i] = noise + Math.log10(2);
            open--;
          }
        }
      }
    }
    return residuals;
  }

  /** Bounds the rounding error of Horner's rule, coefficients included, in decades. */
  private static double noise(double[] sizes, double root, MathContext mc) {
    double largest = sizes[0];
    for (int k = 1; k < sizes.length; k++) {
      largest = Math.max(largest, sizes[k] + k * root);
    }
    return largest + Math.log10(20.0 * sizes.length * sizes.length) - mc.getPrecision();
  }

  private boolean improve(BigDecimal[] a, int i, double noise, MathContext mc) {
    Progress.checkCancelled();
    BigComplex z = estimates[i].round(mc);
    estimates[i] = z;
    BigComplex value = BigComplex.ZERO;
    BigComplex slope = BigComplex.ZERO;
    for (int k = a.length - 1; k >= 0; k--) {
      slope = slope.times(z, mc).plus(value, mc);
      value = value.times(z, mc).plus(BigComplex.of(a[k]), mc);
    }
    if (value.decades() <= noise) {
      return false;
    }
    // The repulsion of the other roots only steers the step, so a few digits of it will do.
    BigComplex repulsion = BigComplex.ZERO;
    for (BigComplex other : estimates) {
      BigComplex gap = z.minus(other, ROUGH);
      if (!gap.isZero()) {
        repulsion = repulsion.plus(BigComplex.ONE.dividedBy(gap, ROUGH), ROUGH);
      }
    }
    BigComplex divisor = slope.minus(value.times(repulsion, mc), mc);
    if (!divisor.isZero()) {
      estimates[i] = z.minus(value.dividedBy(divisor, mc), mc);
    }
    return true;
  }

  /** The radius of the inclusion disc in decades, or NaN if it does not prove the digits. */
  private double provenRadius(int i, double residual, int digits) {
    double radius = residual + Math.log10(estimates.length);
    double room = estimates[i].decades();
    for (int j = 0; j < estimates.length; j++) {
      if (j != i) {
        double gap = estimates[i].minus(estimates[j], ROUGH).decades();
        radius -= gap;
        room = Math.min(room, gap);
      }
    }
    return radius + 1 <= room - digits ? radius : Double.NaN;
  }

  /** Estimates that coincide, or that all lie on the real axis, would stay so for ever. */
  private void unsettle(MathContext mc) {
    for (int i = 0; i < estimates.length; i++) {
      double size = estimates[i].decades() - mc.getPrecision() + 3;
      if (Double.isFinite(size)) {
        estimates[i] = estimates[i].plus(BigComplex.polar(size, i + 1), mc);
      }
    }
  }
}
