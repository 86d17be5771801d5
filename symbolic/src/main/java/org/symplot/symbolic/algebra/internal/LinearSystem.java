package org.symplot.symbolic.algebra.internal;

import java.util.Collections;
import java.util.Optional;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.internal.RootModel;
import org.symplot.symbolic.internal.tree.Sym;

/**
 * A transfer matrix, with the algebra of block diagrams.
 *
 * @param states the model behind it, which a result has if all its operands have one. A gain has
 *     one without states. The states of a result are those of its operands, in their order.
 */
public record LinearSystem(RatioMatrix transfer, Optional<StateMatrices> states) {
  /** The system that is nothing but this matrix of formulas. */
  public static LinearSystem of(RatioMatrix transfer, Sym variable) {
    boolean dynamic = transfer.stream().anyMatch(entry -> entry.dependsOn(variable));
    return dynamic ? new LinearSystem(transfer, Optional.empty()) : gain(transfer);
  }

  public static LinearSystem of(StateMatrices states, Sym variable) {
    RootModel.requireOrder(states.order());
    return new LinearSystem(states.transfer(variable), Optional.of(states));
  }

  public static LinearSystem gain(RatioMatrix gain) {
    return new LinearSystem(gain, Optional.of(StateMatrices.gain(gain)));
  }

  public int inputs() {
    return transfer.columns();
  }

  public int outputs() {
    return transfer.rows();
  }

  public boolean isScalar() {
    return inputs() == 1 && outputs() == 1;
  }

  /** Side by side, without a connection. */
  public LinearSystem append(LinearSystem other) {
    return new LinearSystem(
        transfer.append(other.transfer), states.flatMap(own -> other.states.map(own::append)));
  }

  public LinearSystem negate() {
    return times(gain(RatioMatrix.of(Ratio.of(-1))));
  }

  public LinearSystem plus(LinearSystem other) {
    if (inputs() != other.inputs() || outputs() != other.outputs()) {
      throw misfit(other, "A sum needs the same size on both sides; write a number as a matrix.");
    }
    RatioMatrix in = RatioMatrix.identity(inputs());
    RatioMatrix out = RatioMatrix.identity(outputs());
    Wiring wiring =
        new Wiring(RatioMatrix.zero(2 * inputs(), 2 * outputs()), in.above(in), out.beside(out));
    return new LinearSystem(transfer.plus(other.transfer), append(other).wiredStates(wiring));
  }

  /** The matrix product, in which the signal passes the other system first. */
  public LinearSystem times(LinearSystem other) {
    LinearSystem left = other.isScalar() ? this : repeated(other.outputs());
    LinearSystem right = other.repeated(left.inputs());
    if (left.inputs() != right.outputs()) {
      throw misfit(
          other, "In a product, the left one needs an input for each output of the right one.");
    }
    int m = left.inputs();
    Wiring wiring =
        new Wiring(
            RatioMatrix.zero(0, left.outputs())
                .append(RatioMatrix.identity(m))
                .append(RatioMatrix.zero(right.inputs(), 0)),
            RatioMatrix.zero(m, 0).append(RatioMatrix.identity(right.inputs())),
            RatioMatrix.identity(left.outputs()).append(RatioMatrix.zero(0, m)));
    return new LinearSystem(
        left.transfer.times(right.transfer), left.append(right).wiredStates(wiring));
  }

  /** This system, then the next. */
  public LinearSystem series(LinearSystem next) {
    LinearSystem first = repeated(next.inputs());
    LinearSystem second = next.repeated(first.outputs());
    if (first.outputs() != second.inputs()) {
      throw misfit(next, "In series, the second needs an input for each output of the first.");
    }
    int m = first.outputs();
    Wiring wiring =
        new Wiring(
            RatioMatrix.zero(first.inputs(), 0)
                .append(RatioMatrix.identity(m))
                .append(RatioMatrix.zero(0, second.outputs())),
            RatioMatrix.identity(first.inputs()).append(RatioMatrix.zero(m, 0)),
            RatioMatrix.zero(0, m).append(RatioMatrix.identity(second.outputs())));
    return new LinearSystem(
        second.transfer.times(first.transfer), first.append(second).wiredStates(wiring));
  }

  /** The loop in which the other system's output, times the sign, is added to this one's input. */
  public LinearSystem feedback(LinearSystem other, int sign) {
    LinearSystem back = other.repeated(outputs());
    if (back.inputs() != outputs() || back.outputs() != inputs()) {
      throw misfit(
          other,
          "The return path needs an input for each output of the forward path, and an output for each input.");
    }
    RatioMatrix in = RatioMatrix.identity(inputs());
    RatioMatrix out = RatioMatrix.identity(outputs());
    RatioMatrix closed =
        out.minus(transfer.times(back.transfer).times(Ratio.of(sign)))
            .solve(transfer)
            .orElseThrow(
                () ->
                    new InputException(
                        "The loop has no solution: it returns a signal to itself with a gain of exactly 1. Change a gain or the sign of the feedback."));
    Wiring wiring =
        new Wiring(
            RatioMatrix.zero(inputs(), outputs())
                .beside(in.times(Ratio.of(sign)))
                .above(out.beside(RatioMatrix.zero(outputs(), inputs()))),
            in.append(RatioMatrix.zero(outputs(), 0)),
            out.append(RatioMatrix.zero(0, inputs())));
    return new LinearSystem(closed, append(back).wiredStates(wiring));
  }

  /** The inverse matrix. It has no states unless it is a gain. */
  public LinearSystem inverse(Sym variable) {
    if (isScalar()) {
      return of(transfer.map(entry -> entry.pow(-1)), variable);
    }
    Optional<RatioMatrix> inverse =
        inputs() == outputs() ? transfer.solve(RatioMatrix.identity(inputs())) : Optional.empty();
    return of(
        inverse.orElseThrow(
            () ->
                new InputException(
                    "The divisor has no inverse. Divide by a square matrix of full rank.")),
        variable);
  }

  /** The system inside these connections; empty if a loop has no solution. */
  public Optional<LinearSystem> wired(Wiring wiring) {
    return RatioMatrix.identity(outputs())
        .minus(transfer.times(wiring.internal()))
        .solve(transfer.times(wiring.entering()))
        .map(signals -> new LinearSystem(wiring.leaving().times(signals), wiredStates(wiring)));
  }

  private Optional<StateMatrices> wiredStates(Wiring wiring) {
    return states.flatMap(own -> own.wired(wiring));
  }

  /** A scalar system acts on each of several channels alike. */
  private LinearSystem repeated(int channels) {
    return isScalar()
        ? Collections.nCopies(channels, this).stream().reduce(LinearSystem::append).orElseThrow()
        : this;
  }

  private InputException misfit(LinearSystem other, String remedy) {
    return new InputException(
        "The sizes do not fit: outputs by inputs, one system is "
            + outputs()
            + " by "
            + inputs()
            + " and the other "
            + other.outputs()
            + " by "
            + other.inputs()
            + ". "
            + remedy);
  }
}
