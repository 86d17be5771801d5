package org.symplot.symbolic.laplace;

import org.symplot.numeric.InputException;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.internal.Trees;
import org.symplot.symbolic.internal.syntax.Parser;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.laplace.internal.ForwardTransform;
import org.symplot.symbolic.laplace.internal.InverseLaplace;
import org.symplot.symbolic.laplace.internal.InverseZ;
import org.symplot.symbolic.laplace.internal.RationalForms;

/**
 * The one-sided Laplace transform between t and s, the z transform between n and z, and partial
 * fractions. Every other name in a formula is a real parameter.
 *
 * <p>Each formula is checked numerically before it is returned. What has none is refused with an
 * {@link InputException}. To work with values of the parameters, substitute them first: critical
 * damping and nearly equal poles are then found exactly.
 */
public final class Transforms {
  private Transforms() {}

  /** The function of t ≥ 0 with this transform in s. A loop with a delay needs a horizon. */
  public static Inverse inverseLaplace(Expr transform) {
    return new Inverse(InverseLaplace.of(Trees.term(transform), Double.POSITIVE_INFINITY));
  }

  /**
   * As {@link #inverseLaplace(Expr)}, with a loop's echoes summed up to a time.
   *
   * @param horizon the last time that matters; it has no effect without a delay in a loop
   */
  public static Inverse inverseLaplace(Expr transform, double horizon) {
    if (!(horizon >= 0)) {
      throw new InputException("The horizon is " + horizon + ". Give a time from 0 on.");
    }
    return new Inverse(InverseLaplace.of(Trees.term(transform), horizon));
  }

  /** The sequence in n ≥ 0 with this transform, which is a causal ratio of polynomials in z. */
  public static Inverse inverseZ(Expr transform) {
    return new Inverse(InverseZ.of(Trees.term(transform)));
  }

  /** The transform in s of a signal in t. An impulse at t = 0 counts in full. */
  public static Transformed laplace(Expr signal) {
    return Transformed.of(ForwardTransform.LAPLACE.derive(Trees.term(signal)));
  }

  /**
   * The transform in z of a sequence in n. The unit step from sample k is {@code n >= k}, because
   * {@code heaviside(0)} is 1/2.
   */
  public static Transformed z(Expr sequence) {
    return Transformed.of(ForwardTransform.Z.derive(Trees.term(sequence)));
  }

  /** A ratio of polynomials as a polynomial and fractions over linear and quadratic factors. */
  public static Transformed partialFractions(Expr function, String variable) {
    Sym name = new Sym(Parser.variableName(variable));
    return Transformed.of(RationalForms.partialFractions(Trees.term(function), name));
  }
}
