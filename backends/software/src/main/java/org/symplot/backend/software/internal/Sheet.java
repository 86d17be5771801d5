package org.symplot.backend.software.internal;

import java.util.ArrayList;
import java.util.List;
import org.symplot.backend.java2d.internal.Outline;
import org.symplot.backend.java2d.internal.Pens;
import org.symplot.backend.java2d.internal.ScanConverter;
import org.symplot.backend.java2d.internal.space.Projection;
import org.symplot.mark.BandMark;
import org.symplot.mark.Coordinates;
import org.symplot.mark.ImageMark;
import org.symplot.mark.Limits;
import org.symplot.mark.Values;
import org.symplot.scene.Axis;
import org.symplot.scene.Panel3D;

/** A flat, unlit area in space: a polygon or an image. */
final class Sheet implements Drawable {
  /** The colour at a position in the unit box. */
  @FunctionalInterface
  private interface Texture {
    int argb(double u, double v);
  }

  private static final int U = 3;
  private static final int V = 4;

  private final List<Outline> rings = new ArrayList<>();
  private final Texture texture;
  private final float slope;
  private int top = Integer.MAX_VALUE;
  private int bottom = Integer.MIN_VALUE;

  private Sheet(Coordinates outline, Panel3D panel, Projection projection, Texture texture) {
    this.texture = texture;
    double[] normal = new double[3];
    for (Outline clipped : Outline.rings(outline, panel.axes())) {
      Outline ring = new Outline(3, 2);
      for (int vertex = 0; vertex < clipped.size(); vertex++) {
        ring.add();
        for (int field = 0; field <= V; field++) {
          ring.set(vertex, field, clipped.get(vertex, field % 3));
        }
      }
      projection.apply(ring);
      rings.add(ring);
      // Newell's method, which gives the normal of a polygon of any shape.
      for (int b = 0, a = ring.size() - 1; b < ring.size(); a = b++) {
        for (int row = 0; row < 3; row++) {
          normal[row] +=
              (ring.get(a, (row + 1) % 3) - ring.get(b, (row + 1) % 3))
                  * (ring.get(a, (row + 2) % 3) + ring.get(b, (row + 2) % 3));
        }
        top = Math.min(top, (int) ring.get(b, Projection.Y));
        bottom = Math.max(bottom, (int) ring.get(b, Projection.Y) + 1);
      }
    }
    slope = Band.slope(normal[0], normal[1], normal[2]);
  }

  static Sheet of(BandMark polygon, Panel3D panel, Projection projection) {
    int argb = Pens.colours(polygon, panel).applyAsInt(0);
    return new Sheet(polygon.points(), panel, projection, (u, v) -> argb);
  }

  static Sheet of(ImageMark image, Panel3D panel, Projection projection) {
    int[] cells = Pens.cells(image, panel.colourScale(image));
    Limits x = image.x();
    Limits y = image.y();
    double z = image.points().z().get(0);
    BandMark frame =
        BandMark.polygon(
            new double[] {x.low(), x.high(), x.high(), x.low()},
            new double[] {y.low(), y.low(), y.high(), y.high()},
            new double[] {z, z, z, z});
    Axis xAxis = panel.axes().get(0);
    Axis yAxis = panel.axes().get(1);
    return new Sheet(
        frame.points(),
        panel,
        projection,
        (u, v) ->
            cells[
                cell(image, 1, yAxis.value(v)) * image.columns() + cell(image, 0, xAxis.value(u))]);
  }

  private static int cell(ImageMark image, int axis, double coordinate) {
    Values edges = image.edges(axis);
    return image.cellAt(axis, Math.max(edges.min(), Math.min(edges.max(), coordinate)));
  }

  @Override
  public void draw(Band band) {
    new ScanConverter(band.width, V + 1)
        .scan(
            rings,
            Math.max(top, band.top()),
            Math.min(bottom, band.bottom()),
            (row, from, to, fields, steps) -> {
              int start = band.index(from, row);
              for (int i = 0; i < to - from; i++) {
                float depth = (float) (fields[Projection.DEPTH] + i * steps[Projection.DEPTH]);
                if (!band.isHidden(start + i, depth)) {
                  band.addSurface(
                      start + i,
                      depth,
                      slope,
                      texture.argb(fields[U] + i * steps[U], fields[V] + i * steps[V]));
                }
              }
            });
  }
}
