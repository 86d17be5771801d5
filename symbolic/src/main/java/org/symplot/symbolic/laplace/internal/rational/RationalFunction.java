package org.symplot.symbolic.laplace.internal.rational;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.internal.RootModel;
import org.symplot.numeric.polynomial.internal.BigComplex;
import org.symplot.symbolic.internal.tree.Num;

/**
 * A gain times powers of polynomials that are monic, square-free and pairwise coprime. So it is in
 * lowest terms, each root's multiplicity is a power, and a product is never multiplied out.
 */
public record RationalFunction(Scalar gain, List<Factor> factors) {
  /** Parts of a formula may pass the limit on the order, as long as the excess cancels. */
  private static final int MAX_WORKING_DEGREE = 2 * RootModel.MAX_ORDER + 2;

  private static final int MAX_BITS = (int) (Num.MAX_DIGITS / Math.log10(2));

  public static final RationalFunction VARIABLE =
      new RationalFunction(Scalar.of(1), List.of(new Factor(Polynomial.VARIABLE, 1)));

  public RationalFunction {
    factors = gain.isZero() ? List.of() : List.copyOf(factors);
    requireSize(gain, factors, 1);
  }

  public static RationalFunction of(Scalar constant) {
    return new RationalFunction(constant, List.of());
  }

  public static RationalFunction of(Polynomial polynomial) {
    if (polynomial.degree() <= 0) {
      return of(polynomial.lead());
    }
    int zeros = 0;
    while (polynomial.coefficient(zeros).isZero()) {
      zeros++;
    }
    int shift = zeros;
    Polynomial rest =
        Polynomial.of(polynomial.degree() - shift, k -> polynomial.coefficient(k + shift)).monic();
    List<Factor> factors = new ArrayList<>(rest.degree() > 0 ? squareFree(rest) : List.of());
    add(factors, Polynomial.VARIABLE, shift);
    return new RationalFunction(polynomial.lead(), factors);
  }

  /**
   * Musser's repeated gcds. Where rounded coefficients hide a repeat the polynomial stays whole:
   * its roots are then a tight cluster, which has the same response.
   */
  private static List<Factor> squareFree(Polynomial monic) {
    List<Factor> factors = new ArrayList<>();
    Polynomial repeats = CommonFactor.of(monic, monic.derivative().monic());
    Polynomial distinct = monic.without(repeats);
    for (int power = 1; distinct.degree() > 0; power++) {
      Polynomial again = CommonFactor.of(distinct, repeats);
      add(factors, distinct.without(again), power);
      repeats = repeats.without(again);
      distinct = again;
    }
    return repeats.degree() > 0 ? List.of(new Factor(monic, 1)) : factors;
  }

  /** The sum, over the least common denominator. */
  public static RationalFunction sum(List<RationalFunction> terms) {
    RationalFunction common = of(Scalar.of(1));
    for (RationalFunction term : terms) {
      common = common.times(term.times(common).divisor());
    }
    Polynomial sum = Polynomial.ZERO;
    for (RationalFunction term : terms) {
      sum = sum.plus(term.times(common).numerator());
    }
    return of(sum).times(common.pow(-1));
  }

  public RationalFunction times(RationalFunction other) {
    List<Factor> product = new ArrayList<>();
    List<Factor> mine = new ArrayList<>(factors);
    for (Factor factor : other.factors) {
      Polynomial rest = factor.base();
      List<Factor> untouched = new ArrayList<>();
      for (Factor own : mine) {
        Polynomial shared = CommonFactor.of(own.base(), rest);
        if (shared.degree() == 0) {
          untouched.add(own);
        } else {
          add(product, shared, own.power() + factor.power());
          add(untouched, own.base().without(shared), own.power());
          rest = rest.without(shared);
        }
      }
      add(product, rest, factor.power());
      mine = untouched;
    }
    mine.addAll(product);
    return new RationalFunction(gain.times(other.gain), mine);
  }

  public RationalFunction pow(int exponent) {
    if (gain.isZero() && exponent < 0) {
      throw new InputException("A denominator is zero for every s. Check its coefficients.");
    }
    requireSize(gain, factors, Math.abs(exponent));
    List<Factor> powers = new ArrayList<>();
    factors.forEach(factor -> add(powers, factor.base(), factor.power() * exponent));
    return new RationalFunction(gain.pow(exponent), powers);
  }

  private static void add(List<Factor> factors, Polynomial base, int power) {
    if (base.degree() > 0 && power != 0) {
      factors.add(new Factor(base, power));
    }
  }

  private static void requireSize(Scalar gain, List<Factor> factors, long exponent) {
    long degree = exponent * Math.max(degree(factors, 1), degree(factors, -1));
    if (degree > MAX_WORKING_DEGREE) {
      RootModel.requireOrder(degree);
    }
    if (exponent * Math.max(gain.bits(), bits(factors)) > MAX_BITS) {
      throw Num.tooLarge();
    }
  }

  private static int degree(List<Factor> factors, int side) {
    return factors.stream().mapToInt(f -> Math.max(0, side * f.power()) * f.base().degree()).sum();
  }

  private static long bits(List<Factor> factors) {
    return factors.stream().mapToLong(f -> (long) Math.abs(f.power()) * f.base().bits()).sum();
  }

  /** About how long the coefficients would be if the factors were multiplied out. */
  public long bits() {
    return bits(factors);
  }

  public int numeratorDegree() {
    return degree(factors, 1);
  }

  public int denominatorDegree() {
    return degree(factors, -1);
  }

  /** Multiplied out, with the gain. */
  public Polynomial numerator() {
    Polynomial product = Polynomial.ONE;
    for (Factor factor : factors) {
      for (int k = 0; k < factor.power(); k++) {
        product = product.times(factor.base());
      }
    }
    return product.times(Polynomial.of(gain));
  }

  /** Multiplied out, and monic. */
  public Polynomial denominator() {
    return divisor().numerator();
  }

  private RationalFunction divisor() {
    return new RationalFunction(Scalar.of(1), factors.stream().filter(f -> f.power() < 0).toList())
        .pow(-1);
  }

  /** The value at a point that is not a root of any factor. */
  public BigComplex at(BigComplex z, MathContext mc) {
    BigComplex value = BigComplex.of(gain.toDecimal(mc));
    for (Factor factor : factors) {
      BigComplex base = factor.base().at(z, mc.getPrecision());
      for (int k = 0; k < Math.abs(factor.power()); k++) {
        value = factor.power() > 0 ? value.times(base, mc) : value.dividedBy(base, mc);
      }
    }
    return value;
  }
}
