package org.symplot.backend.software.internal;

import java.awt.image.BufferedImage;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.symplot.backend.java2d.internal.Canvas;
import org.symplot.backend.java2d.internal.Outline;
import org.symplot.backend.java2d.internal.Pens;
import org.symplot.backend.java2d.internal.space.Projection;
import org.symplot.mark.Coordinates;
import org.symplot.mark.Mark;
import org.symplot.mark.Style;
import org.symplot.scene.Panel3D;

/** Markers that face the viewer, each at the depth of its point. */
final class Stamps implements Drawable {
  private static final int INK = 0xffff0000;

  private final Outline centres = new Outline(3, 0);
  private final int[] colours;
  private final int background;

  /** The marker drawn in pure red, so that green tells the background's fill from ink. */
  private final int[] stamp;

  private final int size;

  /** Stamps a marker at the chosen points of a mark that lie within the limits. */
  Stamps(
      Mark mark,
      IntPredicate chosen,
      Style marker,
      Panel3D panel,
      Projection projection,
      Canvas canvas,
      double samplesPerPoint) {
    BufferedImage image = Pens.stamp(marker, INK, canvas, samplesPerPoint);
    stamp = Canvas.raster(image);
    size = image.getWidth();
    background = 0xff000000 | canvas.theme().background().rgb();
    Coordinates points = mark.points();
    IntUnaryOperator colourOf = Pens.colours(mark, panel);
    IntStream.Builder found = IntStream.builder();
    Outline point = new Outline(3, 0);
    for (int i = 0; i < points.size(); i++) {
      if (chosen.test(i)) {
        point.clear();
        point.add(points, i, panel.axes());
        if (point.isInside()) {
          centres.add(points, i, panel.axes());
          found.add(colourOf.applyAsInt(i));
        }
      }
    }
    colours = found.build().toArray();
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
          int sample = stamp[(row - top) * size + column - left];
          if (sample >>> 24 > 127) {
            band.addInk(
                band.index(column, row),
                depth,
                half,
                (sample & 0xff00) > (background & 0xff00) / 2 ? background : colours[i]);
          }
        }
      }
    }
  }
}
