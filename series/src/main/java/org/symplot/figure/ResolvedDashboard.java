package org.symplot.figure;

import java.util.List;
import org.symplot.numeric.InputException;
import org.symplot.scene.Dashboard;
import org.symplot.scene.Widget;

/** The widgets of a scene with their layout. */
record ResolvedDashboard(List<Widget> widgets, Side side, int columns, Update update)
    implements Dashboard {
  static final Dashboard NONE =
      new ResolvedDashboard(List.of(), Side.TOP, 2, Update.WHILE_DRAGGING);

  ResolvedDashboard {
    widgets = List.copyOf(widgets);
    if (columns < 1 || columns > 12) {
      throw new InputException("Controls cannot stand in " + columns + " columns. Give 1 to 12.");
    }
  }
}
