package org.symplot.series.internal.control;

import java.util.ArrayList;
import java.util.List;
import org.symplot.mark.Label;
import org.symplot.symbolic.lti.TransferFunction;

/**
 * The way from one input of a system to one output.
 *
 * @param name what tells it from the others, such as "y2 from u1"; empty if it is the only one
 */
public record SystemPath(TransferFunction system, String name) {
  /** Every path, row by row. */
  public static List<SystemPath> of(TransferFunction system) {
    if (system.inputs() * system.outputs() == 1) {
      return List.of(new SystemPath(system, ""));
    }
    List<SystemPath> paths = new ArrayList<>();
    for (int output = 0; output < system.outputs(); output++) {
      for (int input = 0; input < system.inputs(); input++) {
        paths.add(
            new SystemPath(system.select(output, input), name(output, input, system.inputs())));
      }
    }
    return List.copyOf(paths);
  }

  /** The name of a path in a system with several. The indices count from 0, the name from 1. */
  public static String name(int output, int input, int inputs) {
    return "y" + (output + 1) + (inputs == 1 ? "" : " from u" + (input + 1));
  }

  /** A name with a remark in brackets, or the remark alone. */
  public static Label qualified(Label label, String remark) {
    if (remark.isEmpty() || label.isEmpty()) {
      return remark.isEmpty() ? label : Label.of(remark);
    }
    String added = " (" + remark + ")";
    return new Label(
        label.text() + added, label.latex().map(math -> math + "\\text{" + added + "}"));
  }
}
