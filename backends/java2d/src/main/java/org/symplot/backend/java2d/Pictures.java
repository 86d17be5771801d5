package org.symplot.backend.java2d;

import java.awt.image.BufferedImage;
import org.symplot.backend.Backends;
import org.symplot.backend.java2d.internal.PictureBackend;
import org.symplot.scene.Scene;

/** Scenes as images, for notebooks and servers. No display is needed. */
public final class Pictures {
  private Pictures() {}

  /** The pixels that a PNG file of the scene has. */
  public static BufferedImage image(Scene scene) {
    return image(scene, Backends.AUTOMATIC);
  }

  /** As {@link #image(Scene)}, with a choice of back ends. */
  public static BufferedImage image(Scene scene, Backends backends) {
    return PictureBackend.from(backends.writerOf(scene, "png")).draw(scene).image();
  }
}
