package org.symplot.backend.java2d.internal;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.symplot.numeric.InputException;
import org.symplot.scene.Grid;
import org.symplot.scene.Layout;
import org.symplot.scene.Panel;
import org.symplot.scene.Panel2D;

/** Divides an area among the cells of a grid, and lines up their plot areas. */
final class GridPainter {
  private static final double GUTTER = 28;
  private static final double ROW_GUTTER = 18;
  private static final double JOINED_GUTTER = 8;

  /** A cell with what surrounds its plot area. Colour bars count as part of the right margin. */
  private record Cell(
      Layout layout,
      Optional<Heading> heading,
      List<ColourBar> bars,
      PanelPainter.Margins margins) {
    double barsWidth() {
      return bars.stream().mapToDouble(ColourBar::width).sum();
    }

    double headingHeight() {
      return heading.map(Heading::height).orElse(0.0);
    }

    /** Only plain rectangles have edges worth lining up. */
    boolean linesUp() {
      return layout instanceof Grid
          || (layout instanceof Panel2D panel && panel.polarGrid().isEmpty());
    }
  }

  /** A column or a row: where it starts, its size, and the margins that its plot areas share. */
  private record Track(double start, double size, double before, double after) {}

  private final Function<Panel, PanelPainter> painters;
  private final Canvas canvas;
  private final List<Rectangle2D> plots = new ArrayList<>();

  private GridPainter(Function<Panel, PanelPainter> painters, Canvas canvas) {
    this.painters = painters;
    this.canvas = canvas;
  }

  /** Draws a layout without its own heading, and returns the plot area of each panel. */
  static List<Rectangle2D> draw(
      Layout layout, Function<Panel, PanelPainter> painters, Canvas canvas, Rectangle2D area) {
    GridPainter painter = new GridPainter(painters, canvas);
    if (layout instanceof Grid grid) {
      painter.draw(grid, area, PanelPainter.Margins.NONE);
    } else {
      Cell cell = painter.measure(layout, false, area.getWidth(), area.getHeight());
      painter.draw(cell, area, cell.margins(), 0);
    }
    return List.copyOf(painter.plots);
  }

  /** The first and last columns take at least the side margins of the enclosing grid. */
  private void draw(Grid grid, Rectangle2D area, PanelPainter.Margins outer) {
    int columns = grid.widths().size();
    int rows = grid.heights().size();
    double gutter = grid.isJoined() ? JOINED_GUTTER : ROW_GUTTER;
    double width = area.getWidth() - (columns - 1) * GUTTER;
    double height = area.getHeight() - (rows - 1) * gutter;
    List<Cell> cells = measure(grid, area.getWidth(), area.getHeight());
    double[] left = new double[columns];
    double[] right = new double[columns];
    double[] headings = new double[rows];
    double[] top = new double[rows];
    double[] bottom = new double[rows];
    Arrays.setAll(
        left,
        column ->
            Math.max(
                column == 0 ? outer.left() : 0,
                widest(cells, columns, column, PanelPainter.Margins::left)));
    Arrays.setAll(
        right,
        column ->
            Math.max(
                column == columns - 1 ? outer.right() : 0,
                widest(cells, columns, column, PanelPainter.Margins::right)));
    for (int i = 0; i < cells.size(); i++) {
      Cell cell = cells.get(i);
      if (cell.linesUp() && cell.layout() instanceof Panel) {
        headings[i / columns] = Math.max(headings[i / columns], cell.headingHeight());
        top[i / columns] = Math.max(top[i / columns], cell.margins().top());
        bottom[i / columns] = Math.max(bottom[i / columns], cell.margins().bottom());
      }
    }
    Arrays.setAll(top, row -> top[row] + headings[row]);
    List<Track> across =
        tracks(area.getX(), width, GUTTER, grid.widths(), left, right, grid.isJoined());
    List<Track> down =
        tracks(area.getY(), height, gutter, grid.heights(), top, bottom, grid.isJoined());
    for (int i = 0; i < cells.size(); i++) {
      Cell cell = cells.get(i);
      Track column = across.get(i % columns);
      Track row = down.get(i / columns);
      boolean inRow = cell.linesUp() && cell.layout() instanceof Panel;
      double heading = inRow ? headings[i / columns] : cell.headingHeight();
      draw(
          cell,
          new Rectangle2D.Double(column.start(), row.start(), column.size(), row.size()),
          cell.linesUp()
              ? new PanelPainter.Margins(
                  column.before(),
                  inRow ? row.before() - heading : 0,
                  column.after(),
                  inRow ? row.after() : 0)
              : cell.margins(),
          heading);
    }
  }

  private static double widest(
      List<Cell> cells, int columns, int column, ToDoubleFunction<PanelPainter.Margins> side) {
    return IntStream.iterate(column, i -> i < cells.size(), i -> i + columns)
        .mapToObj(cells::get)
        .filter(Cell::linesUp)
        .map(Cell::margins)
        .mapToDouble(side)
        .max()
        .orElse(0);
  }

  private List<Cell> measure(Grid grid, double width, double height) {
    int columns = grid.widths().size();
    return IntStream.range(0, grid.cells().size())
        .mapToObj(
            i ->
                measure(
                    grid.cells().get(i),
                    true,
                    (width - (columns - 1) * GUTTER) * grid.widths().get(i % columns),
                    height * grid.heights().get(i / columns)))
        .toList();
  }

  /** Shares out a length, or with {@code inner} what the margins leave of it. */
  private static List<Track> tracks(
      double start,
      double length,
      double gutter,
      List<Double> shares,
      double[] before,
      double[] after,
      boolean inner) {
    double shared = length - (inner ? Arrays.stream(before).sum() + Arrays.stream(after).sum() : 0);
    List<Track> tracks = new ArrayList<>();
    double at = start;
    for (int i = 0; i < shares.size(); i++) {
      double size = shared * shares.get(i) + (inner ? before[i] + after[i] : 0);
      tracks.add(new Track(at, size, before[i], after[i]));
      at += size + gutter;
    }
    return tracks;
  }

  private Cell measure(Layout layout, boolean headed, double width, double height) {
    Optional<Heading> heading =
        headed ? Optional.of(new Heading(layout, canvas, width, height, false)) : Optional.empty();
    if (!(layout instanceof Panel panel)) {
      int columns = ((Grid) layout).widths().size();
      List<Cell> cells = measure((Grid) layout, width, height);
      return new Cell(
          layout,
          heading,
          List.of(),
          new PanelPainter.Margins(
              widest(cells, columns, 0, PanelPainter.Margins::left),
              0,
              widest(cells, columns, columns - 1, PanelPainter.Margins::right),
              0));
    }
    Cell bare =
        new Cell(
            layout,
            heading,
            panel.colourBars().stream()
                .map(scale -> new ColourBar(scale, canvas, 0.6 * height))
                .toList(),
            PanelPainter.Margins.NONE);
    if (!bare.bars().isEmpty() && bare.barsWidth() > 0.7 * width) {
      throw new InputException(
          "The colour bars leave no room for the plot. Make the figure wider, or hide them.");
    }
    PanelPainter.Margins own =
        painters
            .apply(panel)
            .margins(panel, canvas, width - bare.barsWidth(), height - bare.headingHeight());
    return new Cell(
        layout,
        heading,
        bare.bars(),
        new PanelPainter.Margins(
            own.left(), own.top(), own.right() + bare.barsWidth(), own.bottom()));
  }

  private void draw(
      Cell cell, Rectangle2D area, PanelPainter.Margins margins, double headingHeight) {
    Rectangle2D plot =
        new Rectangle2D.Double(
            area.getX() + margins.left(),
            area.getY() + headingHeight + margins.top(),
            area.getWidth() - margins.left() - margins.right(),
            area.getHeight() - headingHeight - margins.top() - margins.bottom());
    double headingTop = area.getY();
    if (cell.layout() instanceof Panel panel) {
      PanelPainter.Painted painted = painters.apply(panel).paint(panel, canvas, plot, margins);
      plots.add(painted.plot());
      Rectangle2D beside = painted.beside();
      double left = beside.getMaxX();
      for (ColourBar bar : cell.bars()) {
        bar.draw(left, beside.getY(), beside.getHeight());
        left += bar.width();
      }
      // Headings keep to their row, unless their plots would be left far below them.
      headingTop += painted.slack() > GUTTER ? painted.slack() : 0;
    } else {
      draw(
          (Grid) cell.layout(),
          new Rectangle2D.Double(area.getX(), plot.getY(), area.getWidth(), plot.getHeight()),
          margins);
    }
    if (cell.heading().isPresent()) {
      Heading heading = cell.heading().orElseThrow();
      double half = heading.width() / 2;
      heading.draw(
          Math.max(area.getX() + half, Math.min(area.getMaxX() - half, plot.getCenterX())),
          headingTop);
    }
  }
}
