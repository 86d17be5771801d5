package org.symplot.symbolic.laplace.internal.rational;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.symplot.numeric.polynomial.internal.BigComplex;
import org.symplot.numeric.polynomial.internal.PolynomialRoots;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/** A polynomial in one variable. Immutable. */
public final class Polynomial {
  private static final Scalar NOUGHT = Scalar.of(0);
  private static final Scalar UNIT = Scalar.of(1);

  public static final Polynomial ZERO = of();
  public static final Polynomial ONE = of(UNIT);
  public static final Polynomial VARIABLE = of(NOUGHT, UNIT);

  /** The result of a long division. */
  public record Division(Polynomial quotient, Polynomial remainder) {}

  private final List<Scalar> coefficients;
  private final PolynomialRoots roots = new PolynomialRoots(this::toDecimals);

  private Polynomial(List<Scalar> coefficients) {
    this.coefficients = CoefficientLists.trimmed(coefficients, Scalar::isZero);
  }

  /** From the constant upwards. */
  public static Polynomial of(Scalar... coefficients) {
    return new Polynomial(Arrays.asList(coefficients));
  }

  public static Polynomial of(int degree, IntFunction<Scalar> coefficient) {
    return new Polynomial(IntStream.rangeClosed(0, degree).mapToObj(coefficient).toList());
  }

  /** The degree, which is -1 for zero. */
  public int degree() {
    return coefficients.size() - 1;
  }

  /** From the constant upwards. */
  public List<Scalar> coefficients() {
    return coefficients;
  }

  public Scalar coefficient(int power) {
    return power >= 0 && power <= degree() ? coefficients.get(power) : NOUGHT;
  }

  public Scalar lead() {
    return coefficient(degree());
  }

  public boolean isRational() {
    return coefficients.stream().allMatch(c -> c instanceof Scalar.Exact e && e.isRational());
  }

  /** The size of the longest coefficient. */
  public int bits() {
    return coefficients.stream().mapToInt(Scalar::bits).max().orElse(0);
  }

  public Polynomial plus(Polynomial other) {
    return of(Math.max(degree(), other.degree()), k -> coefficient(k).plus(other.coefficient(k)));
  }

  public Polynomial minus(Polynomial other) {
    return plus(other.times(of(Scalar.of(-1))));
  }

  public Polynomial times(Polynomial other) {
    return of(
        degree() + other.degree(),
        power -> {
          Scalar sum = NOUGHT;
          for (int k = Math.max(0, power - other.degree()); k <= Math.min(power, degree()); k++) {
            sum = sum.plus(coefficient(k).times(other.coefficient(power - k)));
          }
          return sum;
        });
  }

  public Polynomial monic() {
    Scalar scale = lead().reciprocal();
    return of(degree(), k -> k == degree() ? UNIT : coefficient(k).times(scale));
  }

  public Polynomial derivative() {
    return of(degree() - 1, k -> coefficient(k + 1).times(Scalar.of(k + 1)));
  }

  /** Divides by a monic polynomial. */
  public Division divide(Polynomial divisor) {
    return CoefficientLists.divide(
        coefficients,
        divisor.coefficients,
        Scalar::minus,
        Scalar::times,
        (quotient, remainder) -> new Division(new Polynomial(quotient), new Polynomial(remainder)));
  }

  /** The quotient by a monic factor. */
  public Polynomial without(Polynomial factor) {
    return divide(factor).quotient;
  }

  /** The real roots and the upper roots of the conjugate pairs, if this is square-free. */
  public List<BigComplex> roots(int digits) {
    return roots.to(digits);
  }

  private BigDecimal[] toDecimals(MathContext mc) {
    return coefficients.stream().map(c -> c.toDecimal(mc)).toArray(BigDecimal[]::new);
  }

  /** The value at a point that is not a root, with as many more digits as cancel in it. */
  public BigComplex at(BigComplex z, int digits) {
    for (int extra = 10; ; extra *= 3) {
      MathContext mc = new MathContext(digits + extra);
      BigComplex value = BigComplex.ZERO;
      double largest = Double.NEGATIVE_INFINITY;
      for (int k = degree(); k >= 0; k--) {
        BigComplex coefficient = BigComplex.of(coefficient(k).toDecimal(mc));
        value = value.times(z, mc).plus(coefficient, mc);
        largest = Math.max(largest + z.decades(), coefficient.decades());
      }
      if (value.decades() >= largest - extra + 4 || extra > Num.MAX_DIGITS) {
        return value;
      }
    }
  }

  /** Written from the highest power down. */
  public Term toTerm(Term variable) {
    List<Term> terms = new ArrayList<>();
    for (int k = degree(); k >= 0; k--) {
      if (!coefficient(k).isZero()) {
        Term power = k == 0 ? Num.ONE : Terms.power(variable, Num.of(k));
        terms.add(Terms.times(coefficient(k).toTerm(), power));
      }
    }
    return Terms.plus(terms);
  }

  /** The least whole number that clears the denominators of the exact coefficients. */
  public static Scalar commonDenominator(Polynomial... polynomials) {
    BigInteger multiple = BigInteger.ONE;
    for (Polynomial polynomial : polynomials) {
      for (Scalar coefficient : polynomial.coefficients()) {
        if (coefficient instanceof Scalar.Exact exact) {
          BigInteger below = exact.ratio().getDenominator();
          multiple = multiple.multiply(below.divide(multiple.gcd(below)));
        }
      }
    }
    return Scalar.of(new BigFraction(multiple));
  }
}
