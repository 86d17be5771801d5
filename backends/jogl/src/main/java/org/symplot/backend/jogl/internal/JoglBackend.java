package org.symplot.backend.jogl.internal;

import java.util.Optional;
import org.symplot.backend.java2d.internal.PanelPainter;
import org.symplot.backend.java2d.internal.PictureBackend;
import org.symplot.backend.java2d.internal.space.SpacePainter;
import org.symplot.scene.Panel;
import org.symplot.scene.Panel3D;

/**
 * Draws 3D figures with the graphics card. It is public for the service loader; windows use it by
 * default, and files with {@code Figure.backend("jogl")}.
 */
public final class JoglBackend extends PictureBackend {
  @Override
  public String name() {
    return "jogl";
  }

  @Override
  public boolean draws(Panel panel) {
    return panel instanceof Panel3D;
  }

  @Override
  public boolean isAccelerated() {
    return true;
  }

  @Override
  protected Optional<String> obstacle() {
    return Device.obstacle();
  }

  @Override
  protected PanelPainter painter() {
    return new SpacePainter(
        (panel, projection, canvas, pixels) ->
            canvas.paste(
                Device.draw(new Shot(panel, projection, canvas, pixels)), pixels.x, pixels.y));
  }
}
