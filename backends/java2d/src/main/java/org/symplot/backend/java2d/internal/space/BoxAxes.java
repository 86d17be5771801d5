package org.symplot.backend.java2d.internal.space;

import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.symplot.backend.java2d.internal.Canvas;
import org.symplot.backend.java2d.internal.Typefaces;
import org.symplot.backend.java2d.internal.Words;
import org.symplot.mark.Colour;
import org.symplot.mark.Label;
import org.symplot.scene.Axis;
import org.symplot.scene.Panel3D;
import org.symplot.scene.Theme;
import org.symplot.scene.Tick;

/** The three axes of a box, with labels placed so that none touches another. */
final class BoxAxes {
  private static final double TICK = 4;
  private static final double LABEL_GAP = 8;
  private static final double NAME_GAP = 9;

  /** An axis that looks shorter than this points at the viewer and is left out. */
  private static final double SHORTEST = 14;

  private record Placed(Words words, Point2D centre, double angle, Colour colour) {
    Shape shape() {
      Rectangle2D box = words.around(centre.getX(), centre.getY());
      box.setRect(box.getX() - 3, box.getY() + 1, box.getWidth() + 6, box.getHeight() - 2);
      return angle == 0
          ? box
          : AffineTransform.getRotateInstance(angle, centre.getX(), centre.getY())
              .createTransformedShape(box);
    }

    boolean touches(List<Placed> others) {
      Shape shape = shape();
      for (Placed other : others) {
        if (shape.intersects(other.shape().getBounds2D())
            && other.shape().intersects(shape.getBounds2D())) {
          return true;
        }
      }
      return false;
    }
  }

  private final Canvas canvas;
  private final Rectangle2D box;
  private final List<Line2D> rules = new ArrayList<>();
  private final List<Placed> labels = new ArrayList<>();

  BoxAxes(Panel3D panel, Projection projection, Canvas canvas) {
    this.canvas = canvas;
    this.box = projection.bounds();
    List<Runnable> names = new ArrayList<>();
    for (int index : new int[] {2, 0, 1}) {
      if (panel.showsAxes() && BoxEdge.length(BoxEdge.run(projection, index)) >= SHORTEST) {
        Axis axis = panel.axes().get(index);
        BoxEdge edge = BoxEdge.of(projection, index);
        double reach = addTicks(axis, edge);
        names.add(() -> addName(axis.label(), edge, reach));
      }
    }
    names.forEach(Runnable::run);
  }

  /**
   * Labels every tick, or every second or third where space is short. Returns how far they reach.
   */
  private double addTicks(Axis axis, BoxEdge edge) {
    Font font = Typefaces.regular(canvas.theme().tickSize());
    rules.add(new Line2D.Double(edge.beside(0, 0), edge.beside(1, 0)));
    for (double value : axis.minorTicks()) {
      rules.add(
          new Line2D.Double(
              edge.beside(axis.fraction(value), 0), edge.beside(axis.fraction(value), TICK / 2)));
    }
    List<Placed> all = new ArrayList<>();
    double reach = LABEL_GAP;
    int anchor = 0;
    for (Tick tick : axis.ticks()) {
      double fraction = axis.fraction(tick.value());
      Words words = Words.of(tick.label(), font);
      anchor = tick.value() == 0 ? all.size() : anchor;
      rules.add(new Line2D.Double(edge.beside(fraction, 0), edge.beside(fraction, TICK)));
      all.add(
          new Placed(
              words,
              edge.beside(fraction, LABEL_GAP + edge.thickness(words) / 2),
              0,
              canvas.theme().quietInk()));
      reach = Math.max(reach, LABEL_GAP + edge.thickness(words));
    }
    for (int stride = 1; stride <= all.size(); stride++) {
      List<Placed> chosen = new ArrayList<>();
      boolean crowded = false;
      // Zero keeps its label, unless it would be the only one and so give no scale.
      for (int i = anchor % stride + stride < all.size() ? anchor % stride : 0;
          i < all.size();
          i += stride) {
        crowded |= all.get(i).touches(chosen);
        chosen.add(all.get(i));
      }
      if (!crowded) {
        chosen.removeIf(label -> label.touches(labels));
        labels.addAll(chosen);
        break;
      }
    }
    return reach;
  }

  /** A short name stands level, a longer one along its edge. Either moves out until it is free. */
  private void addName(Label label, BoxEdge edge, double reach) {
    if (label.isEmpty()) {
      return;
    }
    Theme theme = canvas.theme();
    Words words =
        Words.wrapped(
            label,
            Typefaces.regular(theme.labelSize()),
            Math.max(Math.max(90, 0.6 * box.getHeight()), BoxEdge.length(edge.run())),
            box.getWidth() < 200 ? 1 : 2);
    boolean level = words.width() < 2.5 * theme.labelSize();
    double distance = reach + NAME_GAP + (level ? edge.thickness(words) : words.height()) / 2;
    Placed name;
    do {
      name = new Placed(words, edge.opposite(distance), level ? 0 : edge.angle(), theme.ink());
      distance += 3;
    } while (name.touches(labels));
    labels.add(name);
  }

  /** The rectangle around the box and all labels. */
  Rectangle2D bounds() {
    Rectangle2D bounds = box.getBounds2D();
    labels.forEach(label -> bounds.add(label.shape().getBounds2D()));
    return bounds;
  }

  /** The room that each label takes. */
  List<Shape> labelShapes() {
    return labels.stream().map(Placed::shape).toList();
  }

  void draw() {
    for (Line2D rule : rules) {
      canvas.rule(rule.getX1(), rule.getY1(), rule.getX2(), rule.getY2(), canvas.theme().axis());
    }
    for (Placed label : labels) {
      label
          .words()
          .drawCentred(
              canvas, label.centre().getX(), label.centre().getY(), label.angle(), label.colour());
    }
  }
}
