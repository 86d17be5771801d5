package org.symplot.symbolic.algebra.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.StateSpace;
import org.symplot.numeric.polynomial.internal.BigComplex;
import org.symplot.symbolic.laplace.internal.rational.Factor;
import org.symplot.symbolic.laplace.internal.rational.Polynomial;
import org.symplot.symbolic.laplace.internal.rational.RationalFunction;
import org.symplot.symbolic.laplace.internal.rational.Scalar;

/**
 * Realises a ratio of delayed polynomials with no more states than its degree.
 *
 * <p>The output is a sum of delayed inputs and outputs, each through some N/D with the same D. They
 * share a chain of D's real factors, N/D = d + r₁/q₁ + r₂/(q₁q₂) + …, which is Newton's form of N.
 * Unlike a companion form it keeps each pole as an entry of A, so rounding does not scatter them.
 */
public final class DelayChain {
  private static final int DIGITS = 40;

  /** The real poles and the upper poles of pairs, the fastest next to the output. */
  private final List<BigComplex> poles = new ArrayList<>();

  private final int order;
  private final double[][] a;

  /** The unit of each state, which makes each link of the chain as large as its pole. */
  private final List<Scalar> units = new ArrayList<>(List.of(Scalar.of(1)));

  private DelayChain(Polynomial denominator) {
    for (Factor factor : RationalFunction.of(denominator).factors()) {
      factor
          .base()
          .roots(DIGITS)
          .forEach(root -> poles.addAll(Collections.nCopies(factor.power(), root)));
    }
    poles.sort(Comparator.comparingDouble(BigComplex::abs).reversed());
    order = denominator.degree();
    a = new double[order][order];
    int state = 0;
    for (BigComplex pole : poles) {
      double link = pole.isZero() ? 1 : Math.scalb(1.0, Math.getExponent(pole.abs()));
      if (!pole.isReal()) {
        a[state + 1][state] = -pole.imaginary() * (pole.imaginary() / link);
      }
      for (int end = state + (pole.isReal() ? 1 : 2); state < end; state++) {
        a[state][state] = pole.real();
        units.add(units.get(state).times(new Scalar.Approximate(new BigDecimal(link))));
        if (state + 1 < order) {
          a[state][state + 1] = link;
        }
      }
    }
  }

  /** The model, with a channel for each delay above the line and then each below it. */
  public static StateSpace realise(Shape.Delayed shape) {
    DelayChain chain = new DelayChain(shape.denominator().get(0).polynomial());
    List<Shape.Piece> pieces = new ArrayList<>(shape.numerator());
    if (!shape.delay().isZero()) {
      pieces.add(0, new Shape.Piece(Scalar.of(0), Polynomial.ZERO));
    }
    int forward = pieces.size();
    Polynomial minus = Polynomial.of(Scalar.of(-1));
    shape.denominator().stream()
        .skip(1)
        .forEach(
            piece -> pieces.add(new Shape.Piece(piece.delay(), piece.polynomial().times(minus))));
    int ports = pieces.size();
    double[][] b = new double[chain.order][ports];
    double[] direct = new double[ports];
    for (int j = 0; j < ports; j++) {
      direct[j] = chain.feed(pieces.get(j).polynomial(), b, j);
    }
    double[][] c = new double[ports][chain.order];
    double[][] d = new double[ports][ports];
    for (int i = 0; i < ports; i++) {
      if (i > 0 && i < forward) {
        d[i][0] = 1;
      } else {
        d[i] = direct;
        Arrays.setAll(c[i], state -> state == 0 ? 1 : 0);
      }
    }
    double[] delays =
        pieces.stream().skip(1).mapToDouble(piece -> rounded(piece.delay())).toArray();
    return StateSpace.withDelays(StateSpace.of(chain.a, b, c, d), delays);
  }

  /** Fills a column of B with the remainders of a numerator, and returns its direct gain. */
  private double feed(Polynomial numerator, double[][] b, int column) {
    if (numerator.degree() > order) {
      throw new InputException(
          "The system is improper: a term has a higher degree than the denominator's undelayed part, so it has no state-space model. Add fast poles.");
    }
    Polynomial rest = numerator;
    int state = order;
    for (int k = poles.size() - 1; k >= 0; k--) {
      Scalar re = new Scalar.Approximate(poles.get(k).re());
      Scalar im = new Scalar.Approximate(poles.get(k).im());
      Polynomial shifted = Polynomial.of(re.negate(), Scalar.of(1));
      Polynomial.Division division =
          rest.divide(
              im.isZero() ? shifted : shifted.times(shifted).plus(Polynomial.of(im.times(im))));
      Scalar slope = division.remainder().coefficient(1);
      state--;
      b[state][column] =
          rounded(
              division
                  .remainder()
                  .coefficient(0)
                  .plus(re.times(slope))
                  .dividedBy(units.get(state)));
      if (!im.isZero()) {
        state--;
        b[state][column] = rounded(slope.dividedBy(units.get(state)));
      }
      rest = division.quotient();
    }
    return rounded(rest.coefficient(0));
  }

  public static double rounded(Scalar number) {
    return number.toDecimal(MathContext.DECIMAL128).doubleValue();
  }
}
