package org.symplot.backend.software.internal;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.symplot.backend.java2d.internal.Canvas;
import org.symplot.backend.java2d.internal.Pens;
import org.symplot.backend.java2d.internal.space.Projection;
import org.symplot.mark.BandMark;
import org.symplot.mark.ImageMark;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.mark.MeshMark;
import org.symplot.mark.PointsMark;
import org.symplot.scene.Panel3D;

/**
 * Draws a panel's marks with a supersampled z-buffer. The picture is cut into bands that threads
 * take in turn: memory stays bounded, and no band depends on which thread drew it.
 */
final class Rasteriser {
  private static final int BAND_PIXELS = 24;
  private static final int MAX_THREADS = 8;

  private final Canvas canvas;
  private final Rectangle box;
  private final int samples;
  private final List<Drawable> drawables = new ArrayList<>();

  Rasteriser(Panel3D panel, Projection projection, Canvas canvas, Rectangle box) {
    this.canvas = canvas;
    this.samples = samples(panel, canvas.scale());
    this.box = box;
    Projection toSamples = projection.placed(perPoint(), -box.x * samples, -box.y * samples);
    List<Mark> marks = new ArrayList<>(panel.marks());
    marks.sort(Comparator.comparingInt(Rasteriser::pass));
    for (Mark mark : marks) {
      if (mark instanceof MeshMark mesh) {
        drawables.add(new Surface(mesh, panel, toSamples, samples));
      } else if (mark instanceof BandMark band) {
        drawables.add(Sheet.of(band, panel, toSamples));
      } else if (mark instanceof ImageMark image) {
        drawables.add(Sheet.of(image, panel, toSamples));
      } else if (mark instanceof LineMark line) {
        drawables.add(new Strokes(line, panel, toSamples, perPoint()));
        drawables.add(
            new Stamps(
                line,
                line::isIsolated,
                Pens.dot(mark.style()),
                panel,
                toSamples,
                canvas,
                perPoint()));
      } else if (mark instanceof PointsMark) {
        drawables.add(
            new Stamps(
                mark,
                index -> !mark.isGap(index),
                mark.style(),
                panel,
                toSamples,
                canvas,
                perPoint()));
      }
    }
  }

  /** Along each side of a pixel. Thin lines need more than the edges of surfaces do. */
  private static int samples(Panel3D panel, double scale) {
    boolean onlyAreas = panel.marks().stream().allMatch(MeshMark.class::isInstance);
    return scale > 3 || (scale >= 2 && onlyAreas) ? 2 : 3;
  }

  private double perPoint() {
    return canvas.scale() * samples;
  }

  /** Opaque surfaces, then the opaque lines that may lie on them, then what can be seen through. */
  private static int pass(Mark mark) {
    if (mark.style().opacity() < 1) {
      return 2;
    }
    return mark instanceof LineMark || mark instanceof PointsMark ? 1 : 0;
  }

  void draw() {
    int threads = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
    // Bands would show seams in a vector file, so they are joined first.
    Optional<BufferedImage> whole =
        canvas
            .transcript()
            .map(t -> new BufferedImage(box.width, box.height, BufferedImage.TYPE_INT_ARGB));
    IntStream.range(0, threads)
        .parallel()
        .forEach(
            thread -> {
              Band band = new Band(box.width * samples, BAND_PIXELS * samples, perPoint());
              BufferedImage image =
                  new BufferedImage(box.width, BAND_PIXELS, BufferedImage.TYPE_INT_ARGB);
              for (int top = thread * BAND_PIXELS; top < box.height; top += threads * BAND_PIXELS) {
                band.moveTo(top * samples);
                for (Drawable drawable : drawables) {
                  drawable.draw(band);
                }
                band.resolve(samples, Canvas.raster(image));
                paste(image, top, whole);
              }
            });
    whole.ifPresent(image -> canvas.paste(image, box.x, box.y));
  }

  private synchronized void paste(BufferedImage band, int top, Optional<BufferedImage> whole) {
    int rows = Math.min(BAND_PIXELS, box.height - top);
    if (whole.isPresent()) {
      System.arraycopy(
          Canvas.raster(band), 0, Canvas.raster(whole.get()), top * box.width, rows * box.width);
    } else {
      canvas.paste(band.getSubimage(0, 0, box.width, rows), box.x, box.y + top);
    }
  }
}
