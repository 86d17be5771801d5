package org.symplot.series.internal.data;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.symplot.figure.Channel;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.mark.Dash;
import org.symplot.mark.Label;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.mark.PointsMark;
import org.symplot.mark.Role;
import org.symplot.mark.Style;
import org.symplot.scene.Scale;

/** The ways to draw a list of points, each as a layer. */
public final class ListMarks {
  /** The width of stems and error bars, as a share of that of the line. */
  private static final double THIN = 0.65;

  /** From this many points on, markers of the default size shrink. */
  private static final double CROWD = 200;

  /** Beyond this many points, caps would only blot one another out. */
  private static final int MOST_CAPPED = 2000;

  private final double[][] points;
  private final Optional<double[]> colours;
  private final Label label;
  private final Style style;

  /** The points as a column for each coordinate, and their colour values if they have any. */
  public ListMarks(double[][] points, Optional<double[]> colours, Label label, Style style) {
    this.points = points;
    this.colours = colours;
    this.label = label;
    this.style = style;
  }

  public Layer line() {
    return Layer.of(line(points, colours).withLabel(label).withStyle(style));
  }

  /** Steps that change this share of the way from one point to the next. */
  public Layer steps(double share) {
    double[][] corners = {Staircase.positions(points[0], share), Staircase.levels(points[1])};
    return Layer.of(
        line(corners, colours.map(Staircase::levels)).withLabel(label).withStyle(style));
  }

  /**
   * The markers.
   *
   * @param sized whether their size was chosen, and must stay
   */
  public Layer markers(boolean sized) {
    double shrink = Math.max(0.2, Math.min(1, Math.pow(CROWD / points[0].length, 0.22)));
    Style chosen = sized ? style : style.withMarkerSize(shrink * style.markerSize());
    PointsMark mark = Points.markers(points);
    return Layer.of(
        colours
            .map(mark::colouredBy)
            .orElse(mark)
            .withLabel(label)
            .withStyle(chosen.withBackgroundFill()));
  }

  /** Stems from zero, or from the bottom of a logarithmic axis. */
  public Layer stems(View view) {
    Channel upright = Picture.AXES.get(points.length - 1);
    return view.scale(upright) == Scale.LOG
        ? Layer.of().withOverlay(frame -> List.of(stems(frame.axis(upright).value(0))))
        : Layer.of(stems(0)).including(upright, 0);
  }

  public Layer errors(ErrorBars errors) {
    Mark bars = line(errors.bars(points), spread()).withStyle(thin().withDash(Dash.SOLID));
    Layer layer = Layer.of(bars).withWarnings(errors.warnings());
    return layer.withOverlay(
        frame ->
            (points[0].length > MOST_CAPPED
                    ? Stream.<double[][]>of(errors.bottomless(frame, points))
                    : Stream.of(errors.bottomless(frame, points), errors.caps(frame, points)))
                .filter(strokes -> strokes[0].length > 0)
                .map(strokes -> Points.line(strokes).withStyle(guide()).withRole(Role.GUIDE))
                .toList());
  }

  private Mark stems(double base) {
    Points stems = new Points(points.length);
    for (int k = 0; k < points[0].length; k++) {
      double[] point = Vectors.row(points, k);
      double[] foot = point.clone();
      foot[points.length - 1] = Vectors.isFinite(point) ? base : Double.NaN;
      stems.lift().add(foot).add(point);
    }
    return line(stems.columns(), spread()).withStyle(thin().withSlot(0)).withRole(Role.GUIDE);
  }

  private Style thin() {
    return style.withWidth(Math.max(0.05, THIN * style.width()));
  }

  private Style guide() {
    return (colours.isPresent() ? thin() : thin().withSlot(0)).withDash(Dash.SOLID);
  }

  /** The colour values for two ends and a gap to each point. */
  private Optional<double[]> spread() {
    return colours.map(
        values ->
            IntStream.range(0, 3 * values.length - 1).mapToDouble(k -> values[k / 3]).toArray());
  }

  private static LineMark line(double[][] columns, Optional<double[]> values) {
    LineMark line = Points.line(columns);
    return values.map(line::colouredBy).orElse(line);
  }
}
