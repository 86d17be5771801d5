package org.symplot.backend.java2d.internal.space;

import java.awt.BasicStroke;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;
import org.symplot.backend.java2d.internal.Canvas;
import org.symplot.backend.java2d.internal.Outline;
import org.symplot.backend.java2d.internal.PanelPainter;
import org.symplot.backend.java2d.internal.Pens;
import org.symplot.backend.java2d.internal.Words;
import org.symplot.mark.Mark;
import org.symplot.mark.TextMark;
import org.symplot.numeric.InputException;
import org.symplot.scene.Axis;
import org.symplot.scene.Camera;
import org.symplot.scene.Panel;
import org.symplot.scene.Panel3D;
import org.symplot.scene.Theme;
import org.symplot.scene.Tick;
import org.symplot.symbolic.lti.Margins;

/** Fits the box and its labels into an area, then draws the walls, the marks and the words. */
public final class SpacePainter implements PanelPainter {
  private static final int FITTING_STEPS = 10;
  private static final double SMALLEST_BOX = 20;

  /** Room around the box for markers and thick lines, in points. */
  private static final double OVERHANG = 16;

  private final MarkRenderer renderer;

  public SpacePainter(MarkRenderer renderer) {
    this.renderer = renderer;
  }

  @Override
  public Margins margins(Panel panel, Canvas canvas, double width, double height) {
    return new Margins(0, 4, 0, 0);
  }

  @Override
  public Painted paint(Panel panel, Canvas canvas, Rectangle2D area, Margins margins) {
    Panel3D space = (Panel3D) panel;
    Projection unit = Projection.of(space);
    double fits = 0;
    double spills =
        Math.min(
            area.getWidth() / unit.bounds().getWidth(),
            area.getHeight() / unit.bounds().getHeight());
    for (int step = 0; step < FITTING_STEPS; step++) {
      double size = (fits + spills) / 2;
      Rectangle2D needed = new BoxAxes(space, unit.placed(size, 0, 0), canvas).bounds();
      if (needed.getWidth() <= area.getWidth() && needed.getHeight() <= area.getHeight()) {
        fits = size;
      } else {
        spills = size;
      }
    }
    if (fits < SMALLEST_BOX) {
      throw new InputException(
          "The labels leave no room for the axes in space. Make the figure larger.");
    }
    Rectangle2D needed = new BoxAxes(space, unit.placed(fits, 0, 0), canvas).bounds();
    Camera camera = space.camera();
    Projection projection =
        unit.placed(
            fits * camera.zoom(),
            area.getCenterX() - needed.getCenterX() + camera.shiftX() * area.getWidth(),
            area.getCenterY() - needed.getCenterY() - camera.shiftY() * area.getHeight());
    Shape clip = canvas.graphics().getClip();
    Rectangle2D seen = grown(area, OVERHANG);
    if (!camera.equals(new Camera(camera.azimuth(), camera.elevation()))) {
      seen = area;
      canvas.graphics().clip(area);
    }

    drawWalls(space, projection, canvas);
    new BoxAxes(space, projection, canvas).draw();
    Rectangle pixels = canvas.pixels(grown(projection.bounds(), OVERHANG).createIntersection(seen));
    if (!pixels.isEmpty()) {
      renderer.draw(space, projection, canvas, pixels);
    }
    for (Mark mark : panel.marks()) {
      if (mark instanceof TextMark text) {
        Outline point = new Outline(3, 0);
        point.add(text.points(), 0, panel.axes());
        if (point.isInside()) {
          projection.apply(point);
          Words.drawMark(
              canvas, text, point.get(0, Projection.X), point.get(0, Projection.Y), area);
        }
      }
    }
    canvas.graphics().setClip(clip);
    double barHeight = Math.max(Math.min(150, 0.62 * area.getHeight()), 0.62 * needed.getHeight());
    return new Painted(
        area,
        new Rectangle2D.Double(
            area.getCenterX() - needed.getWidth() / 2,
            area.getCenterY() - barHeight / 2,
            needed.getWidth(),
            barHeight),
        (area.getHeight() - needed.getHeight()) / 2);
  }

  private static Rectangle2D grown(Rectangle2D box, double margin) {
    return new Rectangle2D.Double(
        box.getX() - margin,
        box.getY() - margin,
        box.getWidth() + 2 * margin,
        box.getHeight() + 2 * margin);
  }

  /** The three faces of the box that lie behind its contents, with a grid line at each tick. */
  private static void drawWalls(Panel3D panel, Projection projection, Canvas canvas) {
    Theme theme = canvas.theme();
    for (int across = 0; across < 3; across++) {
      double[] position = new double[3];
      position[across] = projection.along(Projection.DEPTH, across) > 0 ? 0 : 1;
      int first = (across + 1) % 3;
      int second = (across + 2) % 3;
      Path2D wall = new Path2D.Double();
      Point2D start = projection.point(position);
      wall.moveTo(start.getX(), start.getY());
      for (int axis : new int[] {first, second, first}) {
        position[axis] = 1 - position[axis];
        Point2D corner = projection.point(position);
        wall.lineTo(corner.getX(), corner.getY());
      }
      wall.closePath();
      if (panel.showsAxes()) {
        canvas.graphics().setColor(Pens.colour(theme.pane()));
        canvas.graphics().fill(wall);
      }
      if (panel.showsGrid()) {
        drawGrid(panel.axes().get(first), first, second, position, projection, canvas);
        drawGrid(panel.axes().get(second), second, first, position, projection, canvas);
      }
      if (!panel.showsAxes()) {
        continue;
      }
      canvas.graphics().setColor(Pens.colour(theme.grid().towards(theme.axis(), 0.25)));
      canvas
          .graphics()
          .setStroke(
              new BasicStroke(
                  canvas.hairline().getLineWidth(), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
      canvas.graphics().draw(wall);
    }
  }

  private static void drawGrid(
      Axis axis, int ticked, int spanned, double[] position, Projection projection, Canvas canvas) {
    List<Double> values =
        Stream.concat(axis.minorTicks().stream(), axis.ticks().stream().map(Tick::value)).toList();
    for (int i = 0; i < values.size(); i++) {
      position[ticked] = axis.fraction(values.get(i));
      position[spanned] = 0;
      Point2D from = projection.point(position);
      position[spanned] = 1;
      Point2D to = projection.point(position);
      canvas.rule(
          from.getX(),
          from.getY(),
          to.getX(),
          to.getY(),
          i < axis.minorTicks().size() ? canvas.theme().minorGrid() : canvas.theme().grid());
    }
  }
}
