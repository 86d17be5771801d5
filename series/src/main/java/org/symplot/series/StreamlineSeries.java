package org.symplot.series;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.symplot.figure.Frame;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.numeric.InputException;
import org.symplot.series.internal.data.Darts;
import org.symplot.series.internal.data.Points;
import org.symplot.series.internal.data.Vectors;
import org.symplot.series.internal.field.Region;
import org.symplot.series.internal.field.Sites;
import org.symplot.series.internal.field.Streamlines;
import org.symplot.series.internal.field.Survey;
import org.symplot.series.internal.source.Source;

/**
 * The streamlines of a vector field, from {@link VectorSeries#streamlines}. They are evenly spaced
 * unless seeds are given, close on closed orbits, and end at zeros, poles, jumps and the edge of
 * the field's domain. Immutable: each option returns a new series.
 */
public final class StreamlineSeries extends ColouredSeries<StreamlineSeries> {
  /** The automatic distance between lines, in points. */
  private static final double PLANE_SPACING = 17;

  private static final double SPACE_SPACING = 50;
  private static final double SURVEY_CELL = 25;
  private static final int MOST_SEEDS = 10_000;

  private record Tracing(double density, List<double[]> seeds, boolean forwards, double length) {}

  private final VectorField field;
  private final Tracing tracing;

  private StreamlineSeries(VectorField field, Tracing tracing, Look look) {
    super(look);
    this.field = field;
    this.tracing = tracing;
  }

  static StreamlineSeries of(VectorField field, Look look) {
    return new StreamlineSeries(
        field, new Tracing(1, List.of(), false, field.dimensions() == 2 ? 10 : 3), look);
  }

  /** With the automatic lines this many times as close together, from 0.1 to 5. */
  public StreamlineSeries density(double factor) {
    if (!(factor >= 0.1 && factor <= 5)) {
      throw new InputException(
          "The density of streamlines cannot be " + factor + ". Give one from 0.1 to 5.");
    }
    return traced(new Tracing(factor, tracing.seeds(), tracing.forwards(), tracing.length()));
  }

  /** With one line through each of these points, such as {@code new double[] {1, 0}}, only. */
  public StreamlineSeries through(double[]... seeds) {
    return seeded(seeds, false);
  }

  /** With one line from each of these points, downstream only, as the path of a particle runs. */
  public StreamlineSeries from(double[]... seeds) {
    return seeded(seeds, true);
  }

  /**
   * With lines that reach at most this many diagonals of the ranges' box from their seeds, up to
   * 1000. The default is 10 in the plane and 3 in space.
   */
  public StreamlineSeries length(double diagonals) {
    if (!(diagonals > 0 && diagonals <= 1000)) {
      throw new InputException(
          "Streamlines cannot be " + diagonals + " diagonals long. Give above 0 and up to 1000.");
    }
    return traced(new Tracing(tracing.density(), tracing.seeds(), tracing.forwards(), diagonals));
  }

  /** Over an image of the magnitude; see {@link VectorSeries#background}. */
  public StreamlineSeries background() {
    return new StreamlineSeries(field.withBackground(), tracing, look);
  }

  @Override
  public Set<String> parameters() {
    return parameters(field.components(), field.rangeArray());
  }

  @Override
  StreamlineSeries with(Look changed) {
    return new StreamlineSeries(field, tracing, changed);
  }

  private StreamlineSeries traced(Tracing changed) {
    return new StreamlineSeries(field, changed, look);
  }

  private StreamlineSeries seeded(double[][] seeds, boolean forwards) {
    if (seeds.length == 0 || seeds.length > MOST_SEEDS) {
      throw new InputException(
          "There are " + seeds.length + " seeds. Give from 1 to " + MOST_SEEDS + ".");
    }
    for (double[] seed : seeds) {
      if (seed.length != field.dimensions() || !Vectors.isFinite(seed)) {
        throw new InputException(
            (Arrays.toString(seed) + " is not a point of the field. ")
                + ("Give each seed " + field.dimensions() + " finite coordinates."));
      }
    }
    List<double[]> copies = Arrays.stream(seeds).map(double[]::clone).toList();
    return traced(new Tracing(tracing.density(), copies, forwards, tracing.length()));
  }

  @Override
  Layer draw(View view) {
    Source source = field.components().bind(view.parameters());
    // A line from a given seed may leave the figure's limits and come back.
    Region region = field.region(view, !tracing.seeds().isEmpty());
    Survey survey = new Survey(source, region, Sites.cells(region, SURVEY_CELL));
    Streamlines lines = new Streamlines(source, region, tracing.length());
    if (tracing.seeds().isEmpty()) {
      lines.fill((field.dimensions() == 2 ? PLANE_SPACING : SPACE_SPACING) / tracing.density());
    } else {
      lines.through(tracing.seeds(), !tracing.forwards());
    }
    Look strokes = field.strokes(look);
    double[][] points = lines.columns();
    int[] rows = lines.heads();
    Optional<double[]> colours = field.colours(strokes, view, source, points);
    LineMark line = Points.line(points);
    Layer layer =
        Layer.of(strokes.dress(colours.map(line::colouredBy).orElse(line)))
            .withOverlay(frame -> heads(frame, points, rows, colours))
            .withWarnings(lines.warnings());
    layer = field.framed(layer, strokes, view, region, survey);
    return lines.isEmpty() && layer.warnings().isEmpty()
        ? layer.withWarnings(
            List.of(
                "The field turns or jumps so often that no streamline is long enough to see."
                    + " Narrow the ranges."))
        : layer;
  }

  private List<Mark> heads(Frame frame, double[][] points, int[] rows, Optional<double[]> colours) {
    Darts heads = new Darts(frame, field.strokes(look).style());
    for (int row : rows) {
      double value = colours.isPresent() ? colours.orElseThrow()[row] : Double.NaN;
      if (colours.isEmpty() || Double.isFinite(value)) {
        heads.onCurve(Vectors.row(points, row - 1), Vectors.row(points, row), value);
      }
    }
    return heads.marks();
  }
}
