package org.symplot.backend.jfreechart.internal;

import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import org.symplot.backend.java2d.internal.Blend;
import org.symplot.backend.java2d.internal.Canvas;
import org.symplot.backend.java2d.internal.Outline;
import org.symplot.backend.java2d.internal.Pens;
import org.symplot.backend.java2d.internal.ScanConverter;
import org.symplot.mark.Mark;
import org.symplot.scene.Panel;

/**
 * Draws bands that may share borders. Smoothing each on its own would let the page show through
 * along every border, so all are drawn into a finer grid of samples first, in strips, and then
 * averaged.
 */
final class Mosaic {
  private static final int SAMPLES = 4;
  private static final int STRIP_PIXELS = 16;

  private record Tile(List<Outline> rings, int argb) {}

  private Mosaic() {}

  static void draw(List<Mark> bands, Panel panel, Canvas canvas, Rectangle2D area) {
    Rectangle box = canvas.pixels(area);
    List<Tile> tiles = bands.stream().map(band -> tile(band, panel, box)).toList();
    int width = SAMPLES * box.width;
    int[] samples = new int[width * SAMPLES * STRIP_PIXELS];
    ScanConverter converter = new ScanConverter(width, 2);
    BufferedImage strip = new BufferedImage(box.width, STRIP_PIXELS, BufferedImage.TYPE_INT_ARGB);
    for (int top = 0; top < box.height; top += STRIP_PIXELS) {
      int first = SAMPLES * top;
      Arrays.fill(samples, 0);
      for (Tile tile : tiles) {
        converter.scan(
            tile.rings(),
            first,
            first + SAMPLES * STRIP_PIXELS,
            (row, from, to, fields, steps) ->
                cover(
                    samples,
                    (row - first) * width + from,
                    (row - first) * width + to,
                    tile.argb()));
      }
      Blend.shrink(samples, width, SAMPLES, Canvas.raster(strip));
      canvas.paste(strip, box.x, box.y + top);
    }
  }

  private static Tile tile(Mark band, Panel panel, Rectangle box) {
    List<Outline> rings = Outline.rings(band.points(), panel.axes());
    for (Outline ring : rings) {
      for (int vertex = 0; vertex < ring.size(); vertex++) {
        ring.set(vertex, 0, ring.get(vertex, 0) * SAMPLES * box.width);
        ring.set(vertex, 1, (1 - ring.get(vertex, 1)) * SAMPLES * box.height);
      }
    }
    return new Tile(rings, Pens.colours(band, panel).applyAsInt(0));
  }

  private static void cover(int[] samples, int from, int to, int argb) {
    if (argb >>> 24 == 255) {
      Arrays.fill(samples, from, to, argb);
      return;
    }
    for (int i = from; i < to; i++) {
      samples[i] = samples[i] == 0 ? argb : Blend.over(argb, samples[i]);
    }
  }
}
