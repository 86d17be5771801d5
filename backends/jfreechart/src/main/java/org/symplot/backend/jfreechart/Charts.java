package org.symplot.backend.jfreechart;

import java.util.function.Consumer;
import org.jfree.chart.JFreeChart;
import org.symplot.backend.Backend;
import org.symplot.backend.jfreechart.internal.JFreeChartBackend;

/** Back ends for {@code Figure.backend} that let a program reach the chart itself. */
public final class Charts {
  private Charts() {}

  /**
   * The 2D back end, with a function that is handed the chart of each panel just before it is
   * drawn, in a file or a window. Its plot has a dataset and a renderer for each mark, in order,
   * and takes annotations, markers and further datasets. Titles, legends and limits are the
   * figure's.
   */
  public static Backend customizedBy(Consumer<JFreeChart> change) {
    return new JFreeChartBackend(change);
  }
}
