package org.symplot.backend.jfreechart.internal;

import java.util.function.Consumer;
import org.jfree.chart.JFreeChart;
import org.symplot.backend.java2d.internal.PanelPainter;
import org.symplot.backend.java2d.internal.PictureBackend;
import org.symplot.scene.Panel;
import org.symplot.scene.Panel2D;

/** Draws 2D figures on JFreeChart. */
public final class JFreeChartBackend extends PictureBackend {
  private final Consumer<JFreeChart> customiser;

  /** The back end that the service loader finds. */
  public JFreeChartBackend() {
    this(chart -> {});
  }

  /** With a function that changes each chart just before it is drawn. */
  public JFreeChartBackend(Consumer<JFreeChart> customiser) {
    this.customiser = customiser;
  }

  @Override
  public String name() {
    return "jfreechart";
  }

  @Override
  public boolean draws(Panel panel) {
    return panel instanceof Panel2D;
  }

  @Override
  protected PanelPainter painter() {
    return new ChartPainter(customiser);
  }
}
