package org.symplot.series;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.symplot.figure.Frame;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.mark.Label;
import org.symplot.mark.Mark;
import org.symplot.mark.Role;
import org.symplot.mark.Style;
import org.symplot.mark.TextMark;
import org.symplot.mark.TextMark.Placement;
import org.symplot.numeric.InputException;
import org.symplot.series.internal.data.Darts;
import org.symplot.series.internal.data.Picture;
import org.symplot.series.internal.data.Points;
import org.symplot.series.internal.data.Vectors;

/**
 * Text, an arrow, or text with an arrow, in the plane or in space. The axes make room for its
 * points. Immutable: each option returns a new series.
 */
public final class AnnotationSeries extends StrokedSeries<AnnotationSeries> {
  /** How far an arrow from text stops short of its target, in points. */
  private static final double CLEARANCE = 6;

  private record Words(Label text, Optional<Placement> placement, double degrees) {}

  private final int dimensions;
  private final Numbers points;
  private final Words words;

  private AnnotationSeries(int dimensions, Numbers points, Words words, Look look) {
    super(look);
    this.dimensions = dimensions;
    this.points = points;
    this.words = words;
  }

  /**
   * Text that is centred on a point, or beside it if it would leave the panel or hit other text.
   */
  public static AnnotationSeries text(Position at, Label text) {
    return of(List.of(at), text, Style.DEFAULT);
  }

  /** Text at a point, with an arrow from there to a target. */
  public static AnnotationSeries text(Position at, Label text, Position target) {
    return of(List.of(at, target), text, Style.DEFAULT.withWidth(1.1));
  }

  /** An arrow, which takes a colour and may have a label as other series do. */
  public static AnnotationSeries arrow(Position from, Position to) {
    return of(List.of(from, to), Label.NONE, Style.DEFAULT);
  }

  private static AnnotationSeries of(List<Position> points, Label text, Style style) {
    if (points.size() == 1 && text.isEmpty()) {
      throw new InputException("The text at " + points.get(0) + " is empty. Give some words.");
    }
    return new AnnotationSeries(
        points.get(0).dimensions(),
        Numbers.of(Position.flatten(points)),
        new Words(text, Optional.empty(), 0),
        Look.of(Label.NONE, style));
  }

  /** With the text on this side of its point. */
  public AnnotationSeries placed(Placement placement) {
    return worded(new Words(words.text(), Optional.of(placement), words.degrees()));
  }

  /** With the text turned anticlockwise on the picture, by an angle in degrees. */
  public AnnotationSeries tilted(double degrees) {
    double checked = TextMark.of(0, 0, words.text()).rotated(degrees).rotation();
    return worded(new Words(words.text(), words.placement(), checked));
  }

  /** With another type size, in points. */
  public AnnotationSeries textSize(double size) {
    return styled(look.style().withTextSize(size));
  }

  @Override
  public Set<String> parameters() {
    return parameters(points.definition());
  }

  @Override
  AnnotationSeries with(Look changed) {
    return new AnnotationSeries(dimensions, points, words, changed);
  }

  private AnnotationSeries worded(Words changed) {
    return new AnnotationSeries(dimensions, points, changed, look);
  }

  @Override
  Layer draw(View view) {
    return points.layer(
        view,
        words.text().isEmpty() ? "arrow" : "text",
        values -> {
          double[][] ends = Position.columns(values, dimensions);
          Layer layer = words.text().isEmpty() ? arrow(ends) : text(ends);
          for (int k = 0; k < values.length; k++) {
            layer = layer.including(Picture.AXES.get(k % dimensions), values[k]);
          }
          return layer;
        });
  }

  private Layer arrow(double[][] ends) {
    return Layer.of(look.dress(Points.line(ends)))
        .withOverlay(
            frame ->
                new Darts(frame, look.style())
                    .atEnd(Vectors.row(ends, 0), Vectors.row(ends, 1), Double.NaN)
                    .marks());
  }

  private Layer text(double[][] ends) {
    double[] at = Vectors.row(ends, 0);
    boolean points = ends[0].length == 2;
    Layer layer;
    if (dimensions == 3) {
      Placement away = points && ends[2][1] > at[2] ? Placement.BELOW : Placement.ABOVE;
      TextMark text = dressed(TextMark.of(at[0], at[1], at[2], words.text()));
      layer = Layer.of(text.placed(words.placement().orElse(points ? away : Placement.CENTRE)));
    } else {
      layer =
          Layer.of()
              .withOverlay(frame -> List.of(fitted(Picture.ofPlane(frame, "The text"), ends)));
    }
    return points ? layer.withOverlay(frame -> pointer(frame, ends)) : layer;
  }

  /** The text on the first side that is free. An arrow should leave from the opposite one. */
  private TextMark fitted(Picture picture, double[][] ends) {
    double[] at = Vectors.row(ends, 0);
    TextMark text = dressed(TextMark.of(at[0], at[1], words.text()));
    double[] way =
        Vectors.minus(picture.place(Vectors.row(ends, ends[0].length - 1)), picture.place(at));
    Placement sideways = way[0] > 0 ? Placement.LEFT : Placement.RIGHT;
    Placement upright = way[1] > 0 ? Placement.BELOW : Placement.ABOVE;
    List<Placement> sides =
        ends[0].length == 1
            ? List.of(
                Placement.CENTRE, Placement.RIGHT, Placement.LEFT, Placement.ABOVE, Placement.BELOW)
            : Math.abs(way[0]) > Math.abs(way[1])
                ? List.of(sideways, upright)
                : List.of(upright, sideways);
    List<TextMark> choices =
        words.placement().map(List::of).orElse(sides).stream().map(text::placed).toList();
    return choices.stream().filter(picture.frame()::claim).findFirst().orElse(choices.get(0));
  }

  private TextMark dressed(TextMark text) {
    return text.rotated(words.degrees()).withHalo().withStyle(look.style());
  }

  private List<Mark> pointer(Frame frame, double[][] ends) {
    Picture picture = new Picture(frame);
    double[] tail = Vectors.row(ends, 0);
    double[] target = picture.place(Vectors.row(ends, 1));
    double[] way = Vectors.minus(target, picture.place(tail));
    if (!(Vectors.length(way) > CLEARANCE)) {
      return List.of();
    }
    double[] tip = picture.point(Vectors.plus(target, -CLEARANCE, Vectors.unit(way)));
    Mark shaft = Points.line(new Points(dimensions).add(tail).add(tip).columns());
    List<Mark> head = new Darts(frame, look.style()).atEnd(tail, tip, Double.NaN).marks();
    // The series' own style asks for no colour from the palette, so these are drawn as guides.
    return Stream.concat(Stream.of(shaft), head.stream())
        .map(mark -> mark.withStyle(look.style()).withRole(Role.GUIDE))
        .toList();
  }
}
