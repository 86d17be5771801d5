package org.symplot.backend.java2d.internal;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.function.Function;
import org.symplot.mark.Label;
import org.symplot.mark.Marker;
import org.symplot.mark.Style;
import org.symplot.scene.Panel;
import org.symplot.scene.Scene;
import org.symplot.scene.Size;
import org.symplot.scene.Theme;

/** Draws a scene: the title and legend on top, then its panels. */
final class Page {
  private static final double MARGIN = 18;

  private Page() {}

  /** Loads the font and the rasteriser by drawing on a scrap. */
  static void prepare() {
    Canvas canvas =
        Canvas.on(new BufferedImage(32, 32, BufferedImage.TYPE_INT_RGB), 2, Theme.LIGHT);
    Words.of(Label.of("0"), Typefaces.regular(Theme.LIGHT.tickSize()))
        .draw(canvas, 0, 0, Theme.LIGHT.ink());
    canvas.graphics().fill(Pens.marker(Style.DEFAULT.withMarker(Marker.HOLLOW_CIRCLE)));
    canvas.graphics().dispose();
  }

  /** Writes a scene as PNG. */
  static void writePng(Scene scene, Function<Panel, PanelPainter> painters, OutputStream out)
      throws IOException {
    Size size = scene.size();
    BufferedImage image =
        new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_INT_RGB);
    Arrays.fill(Canvas.raster(image), scene.theme().background().rgb());
    Canvas canvas = Canvas.on(image, scene.scale(), scene.theme());
    try {
      draw(scene, painters, canvas);
    } finally {
      canvas.graphics().dispose();
    }
    Png.write(Canvas.raster(image), size, out);
  }

  private static void draw(Scene scene, Function<Panel, PanelPainter> painters, Canvas canvas) {
    double width = scene.size().width() / canvas.scale() - 2 * MARGIN;
    double bottom = scene.size().height() / canvas.scale() - MARGIN + 4;
    double top = MARGIN - 2;
    Heading heading = new Heading(scene.layout(), canvas, width, bottom - top, true);
    heading.draw(MARGIN, top);
    top += heading.height();
    GridPainter.draw(
        scene.layout(), painters, canvas, new Rectangle2D.Double(MARGIN, top, width, bottom - top));
  }
}
