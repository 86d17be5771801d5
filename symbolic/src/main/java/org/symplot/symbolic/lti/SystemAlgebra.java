package org.symplot.symbolic.lti;

import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.algebra.internal.LinearSystem;
import org.symplot.symbolic.algebra.internal.Ratio;

/**
 * Sums, products and loops of {@link TransferFunction}s. Results are exact, in lowest terms, and as
 * factored as the operands allow.
 *
 * <p>The time bases must agree, but a pure gain fits any. In a product, in series and as a return
 * path, a system with one input and output acts on each channel of the other. A result has a
 * realisation if each operand has one or is a gain; its states are theirs, in order.
 */
public sealed interface SystemAlgebra permits TransferFunction {
  /** The system itself. */
  TransferFunction transferFunction();

  /** The system with numbers for its parameters. A name that it does not have is passed over. */
  default TransferFunction withValues(Map<String, Double> values) {
    return transferFunction()
        .with(
            transferFunction().names().stream()
                .filter(values::containsKey)
                .collect(
                    Collectors.toMap(
                        name -> name, name -> Expr.number(values.getOrDefault(name, 0.0)))));
  }

  /** The sum of two systems of the same size. */
  default TransferFunction plus(TransferFunction other) {
    return combined(other, LinearSystem::plus);
  }

  /** The sum with a number. */
  default TransferFunction plus(double gain) {
    return plus(TransferFunction.of(Expr.number(gain)));
  }

  /** The difference of two systems of the same size. */
  default TransferFunction minus(TransferFunction other) {
    return combined(other, (first, second) -> first.plus(second.negate()));
  }

  /** The difference from a number. */
  default TransferFunction minus(double gain) {
    return plus(-gain);
  }

  /** The negative. */
  default TransferFunction negate() {
    return times(-1);
  }

  /** The matrix product, in which a signal passes the other system first. */
  default TransferFunction times(TransferFunction other) {
    return combined(other, LinearSystem::times);
  }

  /** The product with a number. */
  default TransferFunction times(double gain) {
    return times(TransferFunction.of(Expr.number(gain)));
  }

  /** The product with the inverse of the other, which must be square. */
  default TransferFunction dividedBy(TransferFunction other) {
    return combined(other, (first, second) -> first.times(second.inverse(other.variable())));
  }

  /** The quotient by a number. */
  default TransferFunction dividedBy(double gain) {
    return dividedBy(TransferFunction.of(Expr.number(gain)));
  }

  /** This system, whose outputs feed the next. */
  default TransferFunction series(TransferFunction next) {
    return combined(next, LinearSystem::series);
  }

  /** Both systems on the same inputs, with their outputs added. */
  default TransferFunction parallel(TransferFunction other) {
    return plus(other);
  }

  /** Both systems side by side: the inputs and outputs of this one, then the other's. */
  default TransferFunction append(TransferFunction other) {
    return combined(other, LinearSystem::append);
  }

  /** The loop with unit negative feedback, (I + G)⁻¹ G. */
  default TransferFunction feedback() {
    return feedback(1);
  }

  /** The loop with negative feedback through a gain. */
  default TransferFunction feedback(double gain) {
    return feedback(TransferFunction.of(Expr.number(gain)));
  }

  /** The loop with negative feedback through H, (I + G H)⁻¹ G. */
  default TransferFunction feedback(TransferFunction returnPath) {
    return combined(returnPath, (forward, back) -> forward.feedback(back, -1));
  }

  /** The loop with positive feedback through H, (I − G H)⁻¹ G. */
  default TransferFunction positiveFeedback(TransferFunction returnPath) {
    return combined(returnPath, (forward, back) -> forward.feedback(back, 1));
  }

  /** The same formulas in lowest terms, without a realisation. */
  default TransferFunction reduced() {
    TransferFunction system = transferFunction();
    return system.mapped(system.timeBase(), Ratio::of);
  }

  private TransferFunction combined(
      TransferFunction other, BinaryOperator<LinearSystem> operation) {
    TransferFunction system = transferFunction();
    return TransferFunction.computed(
        TransferFunction.sharedTimeBase(List.of(system, other)),
        () -> operation.apply(system.exact(), other.exact()));
  }
}
