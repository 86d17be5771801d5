package org.symplot.backend.software.internal;

import org.symplot.backend.java2d.internal.PanelPainter;
import org.symplot.backend.java2d.internal.PictureBackend;
import org.symplot.backend.java2d.internal.space.SpacePainter;
import org.symplot.scene.Panel;
import org.symplot.scene.Panel3D;

/**
 * Draws 3D figures without a graphics card. It is public for the service loader; use it through
 * {@code Figure.save}.
 */
public final class SoftwareBackend extends PictureBackend {
  @Override
  public String name() {
    return "software";
  }

  @Override
  public boolean draws(Panel panel) {
    return panel instanceof Panel3D;
  }

  @Override
  protected PanelPainter painter() {
    return new SpacePainter(
        (panel, projection, canvas, pixels) ->
            new Rasteriser(panel, projection, canvas, pixels).draw());
  }
}
