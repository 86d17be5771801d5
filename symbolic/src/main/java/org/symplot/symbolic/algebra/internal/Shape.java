package org.symplot.symbolic.algebra.internal;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.symplot.numeric.InputException;
import org.symplot.numeric.polynomial.internal.BigComplex;
import org.symplot.symbolic.internal.tree.Const;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;
import org.symplot.symbolic.laplace.internal.rational.Factor;
import org.symplot.symbolic.laplace.internal.rational.Polynomial;
import org.symplot.symbolic.laplace.internal.rational.RationalFunction;
import org.symplot.symbolic.laplace.internal.rational.Scalar;

/** The kind of function that a formula without parameters is, which decides the methods for it. */
public sealed interface Shape {
  /**
   * The shape of a term whose only name, other than e, i and j, is the variable. Exponentials count
   * as delays unless the variable is z. Call it under a deadline.
   *
   * @throws InputException if the function is not causal, divides by zero, or is too large
   */
  static Shape of(Term term, Sym variable) {
    return new ShapeReader(variable).read(Names.withConstants(term, List.of(variable.name())));
  }

  /** A formula for the function. */
  Term toTerm(Sym variable);

  /** A ratio of real polynomials. */
  record Rational(RationalFunction function) implements Shape {
    @Override
    public Term toTerm(Sym variable) {
      List<Term> factors = new ArrayList<>(List.of(function.gain().toTerm()));
      for (Factor factor : function.factors()) {
        factors.add(Terms.power(factor.base().toTerm(variable), Num.of(factor.power())));
      }
      return Terms.times(factors);
    }
  }

  /**
   * A ratio of complex polynomials, as real + i imaginary. Both parts have real coefficients, and
   * the second is not zero. Between them they have the function's poles and their conjugates, so
   * the function is stable if both are.
   */
  record ComplexRational(RationalFunction real, RationalFunction imaginary) implements Shape {
    /** The distinct zeros and poles in lowest terms. None stands for its conjugate. */
    public List<ComplexRoot> roots(int digits) {
      return ComplexRoots.of(real, imaginary, digits);
    }

    /** The k of k Π(s − zero) / Π(s − pole). */
    public BigComplex gain(MathContext mc) {
      return ComplexRoots.gain(real, imaginary, mc);
    }

    @Override
    public Term toTerm(Sym variable) {
      return Terms.plus(
          new Rational(real).toTerm(variable),
          Terms.times(Const.I, new Rational(imaginary).toTerm(variable)));
    }
  }

  /** A root with its multiplicity, which is negative for a pole. */
  record ComplexRoot(BigComplex value, int power) {}

  /** polynomial × exp(−delay s). */
  record Piece(Scalar delay, Polynomial polynomial) {
    /** The Taylor coefficient at 0 of a sum of pieces, exactly. */
    public static Scalar taylor(List<Piece> pieces, int power) {
      Scalar sum = Scalar.of(0);
      for (Piece piece : pieces) {
        Scalar weight = Scalar.of(1);
        for (int k = 0; k <= power; k++) {
          sum = sum.plus(piece.polynomial().coefficient(power - k).times(weight));
          weight = weight.times(piece.delay()).dividedBy(Scalar.of(-k - 1L));
        }
      }
      return sum;
    }
  }

  /**
   * A ratio of sums of delayed real polynomials, in lowest terms. The delays ascend and are not
   * negative. The denominator's first is 0, and that polynomial is monic.
   *
   * @param rationalPart the factored function before the delay, if each sum has only one piece
   */
  record Delayed(
      List<Piece> numerator, List<Piece> denominator, Optional<RationalFunction> rationalPart)
      implements Shape {
    /** The time before which nothing reaches the output. */
    public Scalar delay() {
      return numerator.get(0).delay();
    }

    @Override
    public Term toTerm(Sym variable) {
      return Terms.divide(sum(numerator, variable), sum(denominator, variable));
    }

    private static Term sum(List<Piece> pieces, Sym variable) {
      List<Term> terms = new ArrayList<>();
      for (Piece piece : pieces) {
        Term exponent = Terms.times(piece.delay.negate().toTerm(), variable);
        Term delay = piece.delay.isZero() ? Num.ONE : Fn.EXP.of(exponent);
        terms.add(Terms.times(piece.polynomial.toTerm(variable), delay));
      }
      return Terms.plus(terms);
    }
  }

  /** Any other function, such as 1/(sqrt(s) + 1), as it was written but with e and i as numbers. */
  record Irrational(Term term) implements Shape {
    @Override
    public Term toTerm(Sym variable) {
      return term;
    }
  }
}
