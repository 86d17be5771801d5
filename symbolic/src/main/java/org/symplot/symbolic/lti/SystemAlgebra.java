package org.symplot.symbolic.lti;

import java.util.List;
import java.util.function.BinaryOperator;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.algebra.internal.LinearSystem;
import org.symplot.symbolic.algebra.internal.Ratio;

/** The sums, products and loops of a {@link TransferFunction}. */
abstract class SystemAlgebra extends SystemParameters {
  SystemAlgebra() {}

  /** The sum of two systems of the same size. */
  public TransferFunction plus(TransferFunction other) {
    return combined(other, LinearSystem::plus);
  }

  /** The sum with a number. */
  public TransferFunction plus(double gain) {
    return plus(TransferFunction.of(Expr.number(gain)));
  }

  /** The difference of two systems of the same size. */
  public TransferFunction minus(TransferFunction other) {
    return combined(other, (first, second) -> first.plus(second.negate()));
  }

  /** The difference from a number. */
  public TransferFunction minus(double gain) {
    return plus(-gain);
  }

  /** The negative. */
  public TransferFunction negate() {
    return times(-1);
  }

  /** The matrix product, in which a signal passes the other system first. */
  public TransferFunction times(TransferFunction other) {
    return combined(other, LinearSystem::times);
  }

  /** The product with a number. */
  public TransferFunction times(double gain) {
    return times(TransferFunction.of(Expr.number(gain)));
  }

  /** The product with the inverse of the other, which must be square. */
  public TransferFunction dividedBy(TransferFunction other) {
    return combined(other, (first, second) -> first.times(second.inverse(other.variable())));
  }

  /** The quotient by a number. */
  public TransferFunction dividedBy(double gain) {
    return dividedBy(TransferFunction.of(Expr.number(gain)));
  }

  /** This system, whose outputs feed the next. */
  public TransferFunction series(TransferFunction next) {
    return combined(next, LinearSystem::series);
  }

  /** Both systems on the same inputs, with their outputs added. */
  public TransferFunction parallel(TransferFunction other) {
    return plus(other);
  }

  /** Both systems side by side: the inputs and outputs of this one, then the other's. */
  public TransferFunction append(TransferFunction other) {
    return combined(other, LinearSystem::append);
  }

  /** The loop with unit negative feedback, (I + G)⁻¹ G. */
  public TransferFunction feedback() {
    return feedback(1);
  }

  /** The loop with negative feedback through a gain. */
  public TransferFunction feedback(double gain) {
    return feedback(TransferFunction.of(Expr.number(gain)));
  }

  /** The loop with negative feedback through H, (I + G H)⁻¹ G. */
  public TransferFunction feedback(TransferFunction returnPath) {
    return combined(returnPath, (forward, back) -> forward.feedback(back, -1));
  }

  /** The loop with positive feedback through H, (I − G H)⁻¹ G. */
  public TransferFunction positiveFeedback(TransferFunction returnPath) {
    return combined(returnPath, (forward, back) -> forward.feedback(back, 1));
  }

  /** The same formulas in lowest terms, without a realisation. */
  public TransferFunction reduced() {
    TransferFunction system = self();
    return system.mapped(system.timeBase(), Ratio::of);
  }

  private TransferFunction combined(
      TransferFunction other, BinaryOperator<LinearSystem> operation) {
    TransferFunction system = self();
    return TransferFunction.computed(
        TransferFunction.sharedTimeBase(List.of(system, other)),
        () -> operation.apply(system.exact(), other.exact()));
  }
}
