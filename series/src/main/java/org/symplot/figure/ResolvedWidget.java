package org.symplot.figure;

import java.util.List;
import org.symplot.mark.Limits;
import org.symplot.scene.Scale;
import org.symplot.scene.Widget;

/** A control in one of its states. */
record ResolvedWidget(
    Kind kind,
    String name,
    String label,
    Limits limits,
    int steps,
    Scale scale,
    List<String> choices,
    String state,
    String shown)
    implements Widget {
  ResolvedWidget {
    choices = List.copyOf(choices);
  }
}
