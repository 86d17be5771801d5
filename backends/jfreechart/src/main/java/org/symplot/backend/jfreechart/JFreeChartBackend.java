package org.symplot.backend.jfreechart;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Set;
import org.symplot.backend.Backend;
import org.symplot.backend.java2d.internal.Page;
import org.symplot.scene.Panel2D;
import org.symplot.scene.Scene;

/**
 * Writes 2D figures as PNG. It is public for the service loader; use it through {@code
 * Figure.save}.
 */
public final class JFreeChartBackend implements Backend {
  @Override
  public Set<String> extensions() {
    return Set.of("png");
  }

  @Override
  public boolean accepts(Scene scene) {
    return scene.panels().size() == 1 && scene.panels().get(0) instanceof Panel2D;
  }

  @Override
  public void prepare() {
    Page.prepare();
  }

  @Override
  public void write(Scene scene, String extension, OutputStream out) throws IOException {
    Page.writePng(scene, new ChartPainter(), out);
  }
}
