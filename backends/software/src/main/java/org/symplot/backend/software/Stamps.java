package org.symplot.backend.software;

import java.awt.image.BufferedImage;
import java.util.function.IntPredicate;
import org.symplot.backend.java2d.internal.Canvas;
import org.symplot.backend.java2d.internal.Outline;
import org.symplot.mark.Coordinates;
import org.symplot.scene.Panel3D;

/** Markers that face the viewer, each at the depth of its point. */
final class Stamps implements Drawable {
  private final Outline centres = new Outline(3, 0);
  private final int[] stamp;
  private final int size;
  private final int colour;

  /** Stamps a square image, whose pixels are samples, at the chosen points within the limits. */
  Stamps(
      Coordinates points,
      IntPredicate chosen,
      BufferedImage image,
      Panel3D panel,
      Projection projection) {
    stamp = Canvas.raster(image);
    size = image.getWidth();
    int strongest = 0;
    for (int argb : stamp) {
      strongest = argb >>> 24 > strongest >>> 24 ? argb : strongest;
    }
    colour = strongest;
    Outline point = new Outline(3, 0);
    for (int i = 0; i < points.size(); i++) {
      if (chosen.test(i)) {
        point.clear();
        point.add(points, i, panel.axes());
        if (point.isInside()) {
          centres.add(points, i, panel.axes());
        }
      }
    }
    projection.apply(centres);
  }

  @Override
  public void draw(Band band) {
    int half = size / 2;
    for (int i = 0; i < centres.size(); i++) {
      int left = (int) (centres.get(i, Projection.X) + 0.5) - half;
      int top = (int) (centres.get(i, Projection.Y) + 0.5) - half;
      float depth = (float) centres.get(i, Projection.DEPTH);
      for (int row = Math.max(top, band.top()); row < Math.min(top + size, band.bottom()); row++) {
        for (int column = Math.max(0, left); column < Math.min(left + size, band.width); column++) {
          if (2 * (stamp[(row - top) * size + column - left] >>> 24) > colour >>> 24) {
            band.addInk(band.index(column, row), depth, half, colour);
          }
        }
      }
    }
  }
}
