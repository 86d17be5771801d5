package org.symplot.backend.jfreechart.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import org.symplot.backend.java2d.internal.Blend;
import org.symplot.backend.java2d.internal.Canvas;
import org.symplot.backend.java2d.internal.Outline;
import org.symplot.backend.java2d.internal.Pens;
import org.symplot.backend.java2d.internal.ScanConverter;
import org.symplot.mark.BandMark;
import org.symplot.mark.ImageMark;
import org.symplot.mark.MeshMark;
import org.symplot.mark.Style;
import org.symplot.mark.Values;
import org.symplot.scene.Axis;
import org.symplot.scene.ColourScale;
import org.symplot.scene.Panel;

/** Draws the marks that cover an area: bands, meshes and images. */
final class Fills {
  /** A mesh's edges are smoothed with this many samples along each side of a pixel. */
  private static final int SAMPLES = 3;

  private final Panel panel;
  private final Canvas canvas;
  private final Rectangle2D area;
  private final Rectangle box;

  Fills(Panel panel, Canvas canvas, Rectangle2D area) {
    this.panel = panel;
    this.canvas = canvas;
    this.area = area;
    this.box = canvas.pixels(area);
  }

  void band(BandMark band) {
    Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (Outline ring : Outline.rings(band.points(), panel.axes())) {
      Trace trace = new Trace();
      for (int vertex = 0; vertex < ring.size(); vertex++) {
        trace.add(ring.get(vertex, 0), ring.get(vertex, 1));
      }
      trace = trace.thinned(2.0 * box.width);
      path.moveTo(
          area.getX() + trace.x(0) * area.getWidth(),
          area.getMaxY() - trace.y(0) * area.getHeight());
      for (int i = 1; i < trace.size(); i++) {
        path.lineTo(
            area.getX() + trace.x(i) * area.getWidth(),
            area.getMaxY() - trace.y(i) * area.getHeight());
      }
      path.closePath();
    }
    int argb = Pens.colours(band, panel).applyAsInt(0);
    canvas.graphics().setColor(new Color(argb, true));
    canvas.graphics().fill(path);
    if (band.colourValues().isPresent() && argb >>> 24 == 255) {
      // A rim of its own colour closes the seam to its neighbour.
      canvas
          .graphics()
          .setStroke(new BasicStroke(0.5f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
      canvas.graphics().draw(path);
    }
  }

  /** A mesh of one colour as a single path, in which every triangle turns the same way. */
  private void outline(MeshMark mesh) {
    Path2D path = new Path2D.Double(Path2D.WIND_NON_ZERO);
    Outline polygon = new Outline(2, 0);
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      polygon.clear();
      for (int corner = 0; corner < 3; corner++) {
        polygon.add(mesh.points(), mesh.vertex(triangle, corner), panel.axes());
      }
      boolean reversed =
          (polygon.get(1, 0) - polygon.get(0, 0)) * (polygon.get(2, 1) - polygon.get(0, 1))
              < (polygon.get(2, 0) - polygon.get(0, 0)) * (polygon.get(1, 1) - polygon.get(0, 1));
      int corners = polygon.clipPolygon() ? polygon.size() : 0;
      for (int k = 0; k < corners; k++) {
        int vertex = reversed ? corners - 1 - k : k;
        double x = area.getX() + polygon.get(vertex, 0) * area.getWidth();
        double y = area.getMaxY() - polygon.get(vertex, 1) * area.getHeight();
        if (k == 0) {
          path.moveTo(x, y);
        } else {
          path.lineTo(x, y);
        }
      }
    }
    canvas.graphics().setColor(Pens.colour(mesh.style()));
    canvas.graphics().fill(path);
  }

  /** Triangles filled one by one would show seams, so their coverage is gathered first. */
  void mesh(MeshMark mesh) {
    if (canvas.isVector() && mesh.colourValues().isEmpty()) {
      outline(mesh);
      return;
    }
    BufferedImage image = new BufferedImage(box.width, box.height, BufferedImage.TYPE_INT_ARGB);
    int[] pixels = Canvas.raster(image);
    char[] covered = new char[pixels.length];
    Style style = mesh.style();
    Values values = mesh.colourValues().orElse(null);
    int flat = Pens.argb(style);
    ColourScale scale = panel.colourScale(mesh).orElse(null);
    ScanConverter.Spans spans =
        (row, from, to, fields, steps) -> {
          for (int column = from; column < to; column++) {
            int pixel = row / SAMPLES * box.width + column / SAMPLES;
            int sample = row % SAMPLES * SAMPLES + column % SAMPLES;
            if (covered[pixel] == 0 || sample == SAMPLES * SAMPLES / 2) {
              pixels[pixel] =
                  scale == null
                      ? flat
                      : Pens.fade(
                          0xff000000 | scale.rgb(fields[2] + (column - from) * steps[2]),
                          style.opacity());
            }
            covered[pixel] = (char) (covered[pixel] | 1 << sample);
          }
        };
    Outline polygon = new Outline(2, 1);
    ScanConverter converter = new ScanConverter(SAMPLES * box.width, polygon.stride());
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      polygon.clear();
      for (int corner = 0; corner < 3; corner++) {
        int vertex = mesh.vertex(triangle, corner);
        polygon.add(mesh.points(), vertex, panel.axes());
        polygon.set(
            corner,
            2,
            values == null || scale == null
                ? 0
                : Outline.fraction(scale.axis(), values.get(vertex)));
      }
      if (polygon.clipPolygon()) {
        for (int vertex = 0; vertex < polygon.size(); vertex++) {
          polygon.set(vertex, 0, polygon.get(vertex, 0) * SAMPLES * box.width);
          polygon.set(vertex, 1, (1 - polygon.get(vertex, 1)) * SAMPLES * box.height);
        }
        converter.scan(polygon, 0, SAMPLES * box.height, spans);
      }
    }
    for (int pixel = 0; pixel < pixels.length; pixel++) {
      pixels[pixel] =
          Pens.fade(pixels[pixel], Integer.bitCount(covered[pixel]) / (double) (SAMPLES * SAMPLES));
    }
    canvas.paste(image, box.x, box.y);
  }

  /** A pixel shows the cell at its centre, or the mean of the cells whose centres it holds. */
  void image(ImageMark mark) {
    int[] cells = Pens.cells(mark, panel.colourScale(mark));
    int[][] columns = cellsOfPixels(panel.axes().get(0), box.width, mark, 0);
    int[][] rows = cellsOfPixels(panel.axes().get(1), box.height, mark, 1);
    BufferedImage image = new BufferedImage(box.width, box.height, BufferedImage.TYPE_INT_ARGB);
    int[] pixels = Canvas.raster(image);
    Blend blend = new Blend();
    for (int y = 0; y < box.height; y++) {
      for (int x = 0; x < box.width; x++) {
        for (int row = rows[y][0]; row < rows[y][1]; row++) {
          for (int column = columns[x][0]; column < columns[x][1]; column++) {
            blend.add(cells[row * mark.columns() + column]);
          }
        }
        pixels[(box.height - 1 - y) * box.width + x] = blend.take();
      }
    }
    canvas.paste(image, box.x, box.y);
  }

  /** For each pixel along an axis, its first cell and the one after its last. */
  private static int[][] cellsOfPixels(Axis axis, int pixels, ImageMark image, int along) {
    Values edges = image.edges(along);
    int[][] ranges = new int[pixels][];
    int next = 0;
    for (int pixel = 0; pixel < pixels; pixel++) {
      while (next + 1 < edges.size() && centre(axis, edges, next) * pixels < pixel) {
        next++;
      }
      int from = next;
      while (next + 1 < edges.size() && centre(axis, edges, next) * pixels < pixel + 1) {
        next++;
      }
      int beneath = image.cellAt(along, axis.value((pixel + 0.5) / pixels));
      ranges[pixel] =
          next > from ? new int[] {from, next} : new int[] {Math.max(0, beneath), beneath + 1};
    }
    return ranges;
  }

  private static double centre(Axis axis, Values edges, int cell) {
    return axis.fraction(edges.get(cell) / 2 + edges.get(cell + 1) / 2);
  }
}
