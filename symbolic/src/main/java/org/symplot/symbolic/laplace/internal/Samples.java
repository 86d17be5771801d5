package org.symplot.symbolic.laplace.internal;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.symplot.numeric.lti.internal.Times;
import org.symplot.numeric.polynomial.internal.BigComplex;
import org.symplot.symbolic.laplace.internal.rational.Polynomial;
import org.symplot.symbolic.laplace.internal.rational.RationalFunction;
import org.symplot.symbolic.laplace.internal.rational.Scalar;
import org.symplot.symbolic.laplace.internal.rational.Transcendental;

/**
 * The values of the sequence with a causal rational z transform. The first, which poles at 0 take
 * part in, come from long division. After them p^n is exp(n log p), so that the sequence is a sum
 * of modes and a late value costs no more than an early one. Thread-safe.
 */
final class Samples {
  private static final int GUARD_DIGITS = 25;

  private final ClosedForm fractions;
  private final double[] first;
  private final Map<Integer, List<ComplexMode>> modes = new ConcurrentHashMap<>();
  private final ModeSum sum;

  /** Takes the transform, and the partial fractions of the transform over z. */
  Samples(RationalFunction transform, ClosedForm fractions) {
    this.fractions = fractions;
    first = divided(transform, transform.denominatorDegree() + 1);
    sum = new ModeSum(digits -> modes.computeIfAbsent(digits, this::modes), TransformCheck.DIGITS);
  }

  /** The first values by the difference equation, in 100 digits. */
  static double[] divided(RationalFunction transform, int count) {
    List<Scalar> above = rounded(transform.numerator());
    List<Scalar> below = rounded(transform.denominator());
    int order = below.size() - 1;
    List<Scalar> x = new ArrayList<>();
    for (int n = 0; n < count; n++) {
      Scalar value = n <= order && order - n < above.size() ? above.get(order - n) : Scalar.of(0);
      for (int k = 1; k <= Math.min(n, order); k++) {
        value = value.minus(below.get(order - k).times(x.get(n - k)));
      }
      x.add(value);
    }
    return x.stream()
        .mapToDouble(c -> BigComplex.toDouble(c.toDecimal(Scalar.PRECISION)))
        .toArray();
  }

  private static List<Scalar> rounded(Polynomial polynomial) {
    return polynomial.coefficients().stream()
        .<Scalar>map(c -> new Scalar.Approximate(c.toDecimal(Scalar.PRECISION)))
        .toList();
  }

  /** At ascending whole numbers. */
  double[] at(double[] n) {
    int late = Times.firstFrom(n, first.length);
    double[] x = new double[n.length];
    for (int i = Times.firstFrom(n, 0); i < late; i++) {
      x[i] = first[(int) n[i]];
    }
    double[] rest = sum.at(Arrays.copyOfRange(n, late, n.length), ModeSum.VALUE_DIGITS);
    System.arraycopy(rest, 0, x, late, rest.length);
    return x;
  }

  private List<ComplexMode> modes(int digits) {
    int working = Math.max(digits, fractions.baseDigits()) + GUARD_DIGITS + first.length;
    Complexes field = new Complexes(new MathContext(working), working - 5);
    return fractions.modes(working).stream()
        .filter(mode -> !mode.pole().isZero())
        .map(
            m ->
                new ComplexMode(
                    Transcendental.log(m.pole(), field.mc()),
                    field.fallingPowers(m.weights(), m.pole())))
        .toList();
  }
}
