package org.symplot.symbolic.lti;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.internal.Trees;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.response.internal.Drive;
import org.symplot.symbolic.response.internal.Excitation;

/** Puts inputs and an initial state on a system, as a sum of driven paths for each output. */
record Experiment(TransferFunction system) {
  TimeResponse response(InputSignal input) {
    if (system.inputs() * system.outputs() > 1) {
      throw new InputException(
          "The system has several inputs or outputs. Pick one path with select(output, input).");
    }
    return outputs(List.of(input), new double[0]).get(0);
  }

  List<TimeResponse> states(List<InputSignal> inputs, double[] initialState) {
    return new Experiment(realisation().inputsToStates()).outputs(inputs, initialState);
  }

  List<TimeResponse> outputs(List<InputSignal> inputs, double[] initialState) {
    if (!inputs.isEmpty() && inputs.size() != system.inputs()) {
      throw new InputException(
          "The number of input signals is "
              + inputs.size()
              + ", and the system takes "
              + system.inputs()
              + ". Give one for each input, with InputSignal.zero() for those at rest.");
    }
    TimeBase base = system.timeBase();
    List<Excitation> signals = inputs.stream().map(input -> input.on(base)).toList();
    Excitation rest = InputSignal.zero().on(base);
    double start =
        signals.stream()
            .filter(u -> !u.equals(rest))
            .mapToDouble(Excitation::start)
            .min()
            .orElse(0);
    // The free response is C (sI − A)⁻¹ x₀, and in discrete time z times that.
    Term release = base.isDiscrete() ? system.variable() : Num.ONE;
    TransferFunction free = initialState.length == 0 ? null : free(initialState);
    List<TimeResponse> responses = new ArrayList<>();
    for (int output = 0; output < system.outputs(); output++) {
      List<Drive> drives = new ArrayList<>();
      for (int input = 0; input < signals.size(); input++) {
        if (!signals.get(input).equals(rest)) {
          drives.add(drive(system.select(output, input), signals.get(input)));
        }
      }
      if (free != null) {
        drives.add(drive(free.select(output, 0), new Excitation.Known(release, start)));
      }
      if (drives.isEmpty()) {
        drives.add(drive(system.select(output, 0), rest));
      }
      responses.add(new TimeResponse(drives, base));
    }
    return List.copyOf(responses);
  }

  /** The system with the initial state in place of B. */
  private TransferFunction free(double[] initialState) {
    SymbolicStateSpace model = realisation();
    if (initialState.length != model.order()
        || !Arrays.stream(initialState).allMatch(Double::isFinite)) {
      throw new InputException(
          "The initial state is "
              + Arrays.toString(initialState)
              + ", and the system's order is "
              + model.order()
              + ". Give one finite value for each state.");
    }
    List<List<Expr>> column =
        Arrays.stream(initialState).mapToObj(x -> List.of(Expr.number(x))).toList();
    return SymbolicStateSpace.of(model.a(), column, model.c(), List.of(), model.timeBase())
        .transferFunction();
  }

  private SymbolicStateSpace realisation() {
    return system
        .realization()
        .orElseThrow(
            () ->
                new InputException(
                    "A transfer function does not say what its states are. Give the system in state"
                        + " space, as ss(A, B, C, D)."));
  }

  private static Drive drive(TransferFunction path, Excitation input) {
    Drive drive = new Drive(Trees.term(path.toExpr()), path::shape, input);
    if (path.parameters().isEmpty()) {
      drive.requireCausal(path.timeBase());
    }
    return drive;
  }
}
