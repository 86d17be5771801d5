package org.symplot.figure;

import java.util.Collections;
import java.util.List;
import org.symplot.mark.Label;
import org.symplot.numeric.InputException;
import org.symplot.scene.Grid;
import org.symplot.scene.Layout;
import org.symplot.scene.LegendEntry;

/** The grid of a scene. */
record ResolvedGrid(
    Label title,
    List<LegendEntry> legend,
    List<Layout> cells,
    List<Double> widths,
    List<Double> heights,
    boolean isJoined)
    implements Grid {
  /**
   * The shares of columns or rows: the chosen weights if there are any, or else the automatic ones.
   */
  static List<Double> shares(List<Double> chosen, List<Double> automatic, String what) {
    if (!chosen.isEmpty() && chosen.size() != automatic.size()) {
      throw new InputException(
          "The figure has "
              + automatic.size()
              + " "
              + what
              + ", but "
              + chosen.size()
              + " relative sizes for them. Give one for each.");
    }
    List<Double> weights = chosen.isEmpty() ? automatic : chosen;
    double greatest = Collections.max(weights);
    double sum = weights.stream().mapToDouble(weight -> weight / greatest).sum();
    return weights.stream().map(weight -> weight / greatest / sum).toList();
  }
}
