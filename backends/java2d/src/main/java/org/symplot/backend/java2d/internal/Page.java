package org.symplot.backend.java2d.internal;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import org.symplot.mark.Label;
import org.symplot.mark.Marker;
import org.symplot.mark.Style;
import org.symplot.numeric.InputException;
import org.symplot.scene.Panel;
import org.symplot.scene.Scene;
import org.symplot.scene.Size;
import org.symplot.scene.Theme;

/** Lays out a picture: the title and legend on top, then the panel with its colour bars. */
public final class Page {
  private static final double MARGIN = 18;

  private Page() {}

  /** Loads the font and the rasteriser by drawing on a scrap. */
  public static void prepare() {
    Canvas canvas =
        Canvas.on(new BufferedImage(32, 32, BufferedImage.TYPE_INT_RGB), 2, Theme.LIGHT);
    Words.of(Label.of("0"), Typefaces.regular(Theme.LIGHT.tickSize()))
        .draw(canvas, 0, 0, Theme.LIGHT.ink());
    canvas.graphics().fill(Pens.marker(Style.DEFAULT.withMarker(Marker.HOLLOW_CIRCLE)));
    canvas.graphics().dispose();
  }

  /** Writes a scene of one panel as PNG. */
  public static void writePng(Scene scene, PanelPainter painter, OutputStream out)
      throws IOException {
    Size size = scene.size();
    BufferedImage image =
        new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_INT_RGB);
    Arrays.fill(Canvas.raster(image), scene.theme().background().rgb());
    Canvas canvas = Canvas.on(image, size.scale(), scene.theme());
    try {
      draw(scene, painter, canvas);
    } finally {
      canvas.graphics().dispose();
    }
    Png.write(Canvas.raster(image), size, out);
  }

  private static void draw(Scene scene, PanelPainter painter, Canvas canvas) {
    Theme theme = scene.theme();
    Panel panel = scene.panels().get(0);
    double width = scene.size().width() / canvas.scale() - 2 * MARGIN;
    double bottom = scene.size().height() / canvas.scale() - MARGIN + 4;
    double top = MARGIN - 2;
    if (!scene.title().isEmpty()) {
      Words title =
          Words.wrapped(
              scene.title(), Typefaces.semiBold(theme.titleSize()), width, bottom < 350 ? 2 : 3);
      title.draw(canvas, MARGIN, top, theme.ink());
      top += title.height() + 6;
    }
    if (!panel.legend().isEmpty()) {
      top +=
          Legend.draw(
                  canvas,
                  panel.legend(),
                  new Rectangle2D.Double(MARGIN, top, width, 0.3 * (bottom - top)))
              + 6;
    }
    double height = bottom - top;
    List<ColourBar> bars =
        panel.colourBars().stream()
            .map(scale -> new ColourBar(scale, canvas, 0.6 * height))
            .toList();
    double barsWidth = bars.stream().mapToDouble(ColourBar::width).sum();
    if (width - barsWidth < 0.3 * width) {
      throw new InputException(
          "The colour bars leave no room for the plot. Make the figure wider, or hide them.");
    }
    Rectangle2D beside =
        painter.paint(
            panel, canvas, new Rectangle2D.Double(MARGIN, top, width - barsWidth, height));
    double left = beside.getMaxX();
    for (ColourBar bar : bars) {
      bar.draw(left, beside.getY(), beside.getHeight());
      left += bar.width();
    }
  }
}
