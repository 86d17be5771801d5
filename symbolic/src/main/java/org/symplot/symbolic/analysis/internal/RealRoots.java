package org.symplot.symbolic.analysis.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.symplot.numeric.internal.Progress;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.laplace.internal.rational.CommonFactor;
import org.symplot.symbolic.laplace.internal.rational.Polynomial;
import org.symplot.symbolic.laplace.internal.rational.Scalar;

/**
 * The distinct real roots of a polynomial, isolated by Descartes' rule of signs and bisection. In
 * whole numbers this cannot miss a root, a tangency or a close pair, and it spends no time on the
 * complex roots. Coefficients that are not rational count with 100 digits.
 */
final class RealRoots {
  private static final BigFraction FOUR = new BigFraction(4);

  /** An interval with just one root inside, or a point that is a root. */
  record Bracket(RealRoots owner, BigFraction low, BigFraction high) {
    /** Halves the interval until it is shorter than 2^-bits of its ends. */
    Bracket narrowed(int bits) {
      BigFraction a = low;
      BigFraction b = high;
      int atLow = owner.signAbove(a);
      BigInteger scale = BigInteger.ONE.shiftLeft(bits);
      while (b.subtract(a).multiply(scale).compareTo(a.abs()) > 0) {
        BigFraction middle = middle(a, b);
        int sign = sign(owner.whole, middle);
        a = sign == -atLow ? a : middle;
        b = sign == atLow ? b : middle;
      }
      return new Bracket(owner, a, b);
    }

    double toDouble() {
      return Num.of(narrowed(58).low).toDouble();
    }
  }

  private final BigInteger[] whole;
  private final List<Bracket> found = new ArrayList<>();

  private RealRoots(Polynomial squareFree) {
    Polynomial rational =
        squareFree.isRational()
            ? squareFree
            : Polynomial.of(
                squareFree.degree(),
                k ->
                    Scalar.of(
                        Num.of(squareFree.coefficient(k).toDecimal(Scalar.PRECISION)).value()));
    Scalar scale = Polynomial.commonDenominator(rational);
    whole =
        rational.coefficients().stream()
            .map(c -> ((Scalar.Exact) c.times(scale)).ratio().getNumerator())
            .toArray(BigInteger[]::new);
  }

  /** The roots above zero, ascending. The zero polynomial is taken to have none. */
  static List<Bracket> positive(Polynomial p) {
    return find(p, false);
  }

  /** The roots other than zero, ascending. */
  static List<Bracket> nonzero(Polynomial p) {
    return find(p, true);
  }

  /** The monic polynomial with the same roots other than zero, each once. */
  static Polynomial distinct(Polynomial p) {
    int shift = Gaussian.of(p).lowestPower();
    Polynomial rest = Polynomial.of(p.degree() - shift, k -> p.coefficient(k + shift)).monic();
    return rest.degree() < 2 ? rest : rest.without(CommonFactor.ofAny(rest, rest.derivative()));
  }

  private static List<Bracket> find(Polynomial p, boolean bothSigns) {
    if (p.degree() < 1) {
      return List.of();
    }
    RealRoots roots = new RealRoots(distinct(p));
    // Fujiwara's bound on the roots and on their reciprocals, rounded to powers of two.
    BigInteger[] a = roots.whole;
    int n = a.length - 1;
    int up = 0;
    int down = 0;
    for (int k = 1; k <= n; k++) {
      up = Math.max(up, (a[n - k].bitLength() - a[n].bitLength() + 2) / k);
      down = Math.max(down, (a[k].bitLength() - a[0].bitLength() + 2) / k);
    }
    BigFraction largest = BigFraction.TWO.pow(up + 3);
    BigFraction least = BigFraction.TWO.pow(-down - 3);
    if (bothSigns) {
      roots.isolate(largest.negate(), least.negate());
    }
    roots.isolate(least, largest);
    return roots.found;
  }

  private void isolate(BigFraction from, BigFraction to) {
    // A stack and no recursion, because two roots may agree in thousands of bits.
    List<Bracket> open = new ArrayList<>(List.of(new Bracket(this, from, to)));
    while (!open.isEmpty()) {
      Bracket next = open.remove(open.size() - 1);
      int changes = next.low.equals(next.high) ? 1 : signChanges(next.low, next.high);
      if (changes == 1) {
        found.add(next);
      } else if (changes > 1) {
        BigFraction middle = middle(next.low, next.high);
        open.add(new Bracket(this, middle, next.high));
        if (sign(whole, middle) == 0) {
          open.add(new Bracket(this, middle, middle));
        }
        open.add(new Bracket(this, next.low, middle));
      }
    }
  }

  /** The mean of the exponents while the ends are far apart, and then of the ends. */
  private static BigFraction middle(BigFraction a, BigFraction b) {
    Progress.checkCancelled();
    if (a.getNumerator().signum() < 0) {
      return middle(b.negate(), a.negate()).negate();
    }
    return b.compareTo(a.multiply(FOUR)) > 0
        ? BigFraction.TWO.pow((exponent(a) + exponent(b)) / 2)
        : a.add(b).divide(2);
  }

  private static int exponent(BigFraction x) {
    return x.getNumerator().bitLength() - x.getDenominator().bitLength();
  }

  /** Descartes' bound on the roots strictly between the ends, which is exact if 0 or 1. */
  private int signChanges(BigFraction from, BigFraction to) {
    BigInteger unit = from.getDenominator().max(to.getDenominator());
    BigInteger start = from.multiply(unit).getNumerator();
    BigInteger width = to.multiply(unit).getNumerator().subtract(start);
    int n = whole.length - 1;
    BigInteger[] a = new BigInteger[n + 1];
    Arrays.setAll(a, k -> whole[k].shiftLeft((n - k) * unit.getLowestSetBit()));
    shift(a, start);
    BigInteger[] reversed = new BigInteger[n + 1];
    Arrays.setAll(reversed, k -> a[n - k].multiply(width.pow(n - k)));
    shift(reversed, BigInteger.ONE);
    int[] signs =
        Arrays.stream(reversed).mapToInt(BigInteger::signum).filter(s -> s != 0).toArray();
    return (int) IntStream.range(1, signs.length).filter(k -> signs[k] != signs[k - 1]).count();
  }

  private static void shift(BigInteger[] a, BigInteger by) {
    boolean plain = by.equals(BigInteger.ONE);
    for (int i = 0; i < a.length; i++) {
      for (int k = a.length - 2; k >= i; k--) {
        a[k] = a[k].add(plain ? a[k + 1] : a[k + 1].multiply(by));
      }
    }
  }

  /** The sign just above a point, which may be a neighbouring root. */
  private int signAbove(BigFraction x) {
    int sign = sign(whole, x);
    if (sign != 0) {
      return sign;
    }
    BigInteger[] slope = new BigInteger[whole.length - 1];
    Arrays.setAll(slope, k -> whole[k + 1].multiply(BigInteger.valueOf(k + 1L)));
    return sign(slope, x);
  }

  /** The point's denominator is a power of two. */
  private static int sign(BigInteger[] a, BigFraction x) {
    int bits = x.getDenominator().getLowestSetBit();
    BigInteger value = BigInteger.ZERO;
    for (int k = a.length - 1; k >= 0; k--) {
      value = value.multiply(x.getNumerator()).add(a[k].shiftLeft((a.length - 1 - k) * bits));
    }
    return value.signum();
  }
}
