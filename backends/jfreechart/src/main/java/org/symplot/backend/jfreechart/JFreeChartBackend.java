package org.symplot.backend.jfreechart;

import org.symplot.backend.java2d.internal.PanelPainter;
import org.symplot.backend.java2d.internal.PictureBackend;
import org.symplot.scene.Panel;
import org.symplot.scene.Panel2D;

/**
 * Writes 2D figures as PNG. It is public for the service loader; use it through {@code
 * Figure.save}.
 */
public final class JFreeChartBackend extends PictureBackend {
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
    return new ChartPainter();
  }
}
