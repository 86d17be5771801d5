package org.symplot.backend.java2d.internal;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.symplot.backend.java2d.internal.png.Png;
import org.symplot.backend.java2d.internal.print.Pdf;
import org.symplot.backend.java2d.internal.print.Svg;
import org.symplot.backend.java2d.internal.print.Transcript;
import org.symplot.backend.java2d.internal.window.Easel;
import org.symplot.mark.Label;
import org.symplot.mark.Marker;
import org.symplot.mark.PointsMark;
import org.symplot.mark.Style;
import org.symplot.numeric.internal.Heap;
import org.symplot.numeric.internal.Progress;
import org.symplot.scene.Panel;
import org.symplot.scene.Panel2D;
import org.symplot.scene.Scene;
import org.symplot.scene.Size;
import org.symplot.scene.Theme;

/** Draws a scene: the title and legend on top, then its panels. */
final class Page {
  private static final double MARGIN = 18;

  /** Pixels per point of the images within a vector file: 300 dpi. */
  private static final double PRINT_SCALE = 300 / 96.0;

  private static final double MOST_PRINT_PIXELS = 64e6;

  /** Half is the picture itself, and half is for drawing meshes and images. */
  private static final double BYTES_PER_PIXEL = 8;

  /** In a vector file each marker is an element, and all are held until the end. */
  private static final double BYTES_PER_MARKER = 4096;

  private final Scene scene;
  private final Function<Panel, PanelPainter> painters;

  Page(Scene scene, Function<Panel, PanelPainter> painters) {
    this.scene = scene;
    this.painters = painters;
  }

  /** Loads the fonts and the rasteriser by drawing on a scrap. */
  static void prepare() {
    Canvas canvas =
        Canvas.on(new BufferedImage(32, 32, BufferedImage.TYPE_INT_RGB), 2, Theme.LIGHT);
    for (Label label : List.of(Label.of("0"), Label.of("x", "x"))) {
      Words.wrapped(label, Typefaces.regular(Theme.LIGHT.tickSize()), 100, 1)
          .draw(canvas, 0, 0, Theme.LIGHT.ink());
    }
    canvas.graphics().fill(Pens.marker(Style.DEFAULT.withMarker(Marker.HOLLOW_CIRCLE)));
    canvas.graphics().dispose();
  }

  /** The scene as opaque pixels. */
  Easel.Picture picture() {
    Size size = scene.size();
    Heap.require(
        BYTES_PER_PIXEL * size.width() * size.height(),
        "A picture of " + size.width() + " by " + size.height() + " pixels",
        "Make it smaller");
    BufferedImage image =
        new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_INT_RGB);
    Arrays.fill(Canvas.raster(image), scene.theme().background().rgb());
    Canvas canvas = Canvas.on(image, scene.scale(), scene.theme());
    try {
      return new Easel.Picture(image, draw(canvas));
    } finally {
      canvas.graphics().dispose();
    }
  }

  void write(String extension, OutputStream out) throws IOException {
    switch (extension) {
      case "svg" -> Svg.write(this::print, bounds(), scene.title().text(), out);
      case "pdf" -> Pdf.write(this::print, bounds(), scene.title().text(), out);
      default -> Png.write(Canvas.raster(picture().image()), scene.size(), scene.scale(), out);
    }
  }

  private Rectangle2D bounds() {
    return new Rectangle2D.Double(
        0, 0, scene.size().width() / scene.scale(), scene.size().height() / scene.scale());
  }

  private void print(Graphics2D graphics, Transcript transcript) {
    long markers =
        scene.panels().stream()
            .filter(Panel2D.class::isInstance)
            .flatMap(panel -> panel.marks().stream())
            .filter(PointsMark.class::isInstance)
            .mapToLong(mark -> mark.points().size())
            .sum();
    Heap.require(BYTES_PER_MARKER * markers, markers + " markers", "Save the figure as PNG");
    Rectangle2D page = bounds();
    double finest = Math.sqrt(MOST_PRINT_PIXELS / (page.getWidth() * page.getHeight()));
    double scale = Math.max(scene.scale(), Math.min(PRINT_SCALE, finest));
    Canvas.smooth(graphics);
    graphics.setColor(Pens.colour(scene.theme().background()));
    graphics.fill(page);
    draw(new Canvas(graphics, scale, scene.theme(), Optional.of(transcript)));
  }

  private List<Rectangle2D> draw(Canvas canvas) {
    // Java clears an interrupt that it meets while it reads a font.
    Progress.checkCancelled();
    double width = bounds().getWidth() - 2 * MARGIN;
    double bottom = bounds().getHeight() - MARGIN + 4;
    double top = MARGIN - 2;
    Heading heading = new Heading(scene.layout(), canvas, width, bottom - top, true);
    heading.draw(MARGIN, top);
    top += heading.height();
    return GridPainter.draw(
        scene.layout(), painters, canvas, new Rectangle2D.Double(MARGIN, top, width, bottom - top));
  }
}
