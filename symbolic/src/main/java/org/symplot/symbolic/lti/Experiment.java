package org.symplot.symbolic.lti;

import java.util.List;
import org.symplot.numeric.InputException;
import org.symplot.symbolic.internal.Trees;
import org.symplot.symbolic.response.internal.Drive;
import org.symplot.symbolic.response.internal.Excitation;

/** Puts inputs and an initial state on a system, as a sum of driven paths for each output. */
record Experiment(TransferFunction system) {
  TimeResponse response(InputSignal input) {
    if (system.inputs() * system.outputs() > 1) {
      throw new InputException(
          "The system has several inputs or outputs. Pick one path with select(output, input).");
    }
    return new TimeResponse(List.of(drive(system, input.on(system.timeBase()))), system.timeBase());
  }

  private static Drive drive(TransferFunction path, Excitation input) {
    Drive drive = new Drive(Trees.term(path.toExpr()), path::shape, input);
    if (path.parameters().isEmpty()) {
      drive.requireCausal(path.timeBase());
    }
    return drive;
  }
}
