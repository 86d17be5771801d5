package org.symplot.backend.java2d.internal;

import org.symplot.mark.Label;
import org.symplot.scene.Layout;
import org.symplot.scene.Theme;

/** The title and legend above a layout: flush left for the page, centred for a cell. */
final class Heading {
  private static final double GAP = 6;

  private final Canvas canvas;
  private final boolean ofPage;
  private final Words title;
  private final Legend legend;

  Heading(Layout layout, Canvas canvas, double width, double height, boolean ofPage) {
    this.canvas = canvas;
    this.ofPage = ofPage;
    Theme theme = canvas.theme();
    this.title =
        layout.title().isEmpty()
            ? Words.of(Label.NONE, Typefaces.regular(1))
            : Words.wrapped(
                layout.title(),
                Typefaces.semiBold(ofPage ? theme.titleSize() : theme.subtitleSize()),
                width,
                height < 334 ? 2 : 3);
    this.legend = new Legend(canvas, layout.legend(), width, 0.3 * (height - title.height()));
  }

  double width() {
    return Math.max(title.width(), legend.width());
  }

  double height() {
    return padded(title.height()) + padded(legend.height());
  }

  private double padded(double height) {
    return height > 0 ? height + (ofPage ? GAP : GAP / 2) : 0;
  }

  /** Draws from the left end, or about the centre. */
  void draw(double x, double top) {
    if (ofPage) {
      title.draw(canvas, x, top, canvas.theme().ink());
    } else {
      title.drawCentred(canvas, x, top + title.height() / 2, 0, canvas.theme().ink());
    }
    legend.draw(ofPage ? x : x - legend.width() / 2, top + padded(title.height()));
  }
}
