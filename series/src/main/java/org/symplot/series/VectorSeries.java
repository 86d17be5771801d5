package org.symplot.series;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.symplot.figure.Frame;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.mark.Limits;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.mark.Style;
import org.symplot.numeric.InputException;
import org.symplot.series.internal.data.Arrowheads;
import org.symplot.series.internal.data.Picture;
import org.symplot.series.internal.data.Points;
import org.symplot.series.internal.data.Vectors;
import org.symplot.series.internal.field.Region;
import org.symplot.series.internal.field.Shafts;
import org.symplot.series.internal.field.Sites;
import org.symplot.series.internal.field.Survey;
import org.symplot.series.internal.source.Definition;
import org.symplot.series.internal.source.Sampling;
import org.symplot.series.internal.source.Source;
import org.symplot.series.internal.source.Span;
import org.symplot.symbolic.Expr;

/**
 * A vector field in the plane or in space, as arrows that are coloured by its magnitude. The
 * longest arrow nearly fills its cell, and those beside a pole are cut to that length. Immutable:
 * each option returns a new series.
 */
public final class VectorSeries extends ColouredSeries<VectorSeries> {
  /** The part of an arrow that lies on the point it belongs to. */
  public enum Pivot {
    TAIL,
    MIDDLE,
    TIP
  }

  private static final int MOST_ARROWS = 100_000;
  private static final Style THIN = Style.DEFAULT.withWidth(1.3);

  /** The automatic distance between arrows, in points. */
  private static final double PLANE_CELL = 23;

  private static final double SPACE_CELL = 38;

  private record Shape(boolean normalised, double scale, Pivot pivot) {}

  private final VectorField field;
  private final List<Integer> counts;
  private final Shape shape;

  private VectorSeries(VectorField field, List<Integer> counts, Shape shape, Look look) {
    super(look);
    this.field = field;
    this.counts = counts;
    this.shape = shape;
  }

  /** The field of two or three formulas. A range that is left out runs from -10 to 10. */
  public static VectorSeries of(List<Expr> components, Range... ranges) {
    return of(VectorField.of(components, List.of(ranges)));
  }

  /** The field of two Java functions. They return NaN where they have no value. */
  public static VectorSeries of(DoubleBinaryOperator u, DoubleBinaryOperator v, Range x, Range y) {
    return of(
        new VectorField(Definition.ofLambdas(x.variable(), y.variable(), u, v), List.of(x, y)));
  }

  /** The field of three Java functions. They return NaN where they have no value. */
  public static VectorSeries of(
      DoubleTernaryOperator u,
      DoubleTernaryOperator v,
      DoubleTernaryOperator w,
      Range x,
      Range y,
      Range z) {
    List<ToDoubleFunction<double[]>> components =
        Stream.of(u, v, w)
            .<ToDoubleFunction<double[]>>map(f -> p -> f.applyAsDouble(p[0], p[1], p[2]))
            .toList();
    List<String> variables = List.of(x.variable(), y.variable(), z.variable());
    return of(new VectorField(Definition.ofLambdas(variables, components), List.of(x, y, z)));
  }

  private static VectorSeries of(VectorField field) {
    return new VectorSeries(
        field,
        List.of(),
        new Shape(false, 1, Pivot.MIDDLE),
        Look.of(field.components().label(), THIN));
  }

  /**
   * With exactly this many arrows along each range, from end to end: one count for all ranges, or
   * one for each. At most 100,000 arrows are drawn.
   */
  public VectorSeries samples(int... counts) {
    int dimensions = field.dimensions();
    if (counts.length != 1 && counts.length != dimensions) {
      throw new InputException(
          ("The field has " + dimensions + " ranges but " + counts.length + " counts. ")
              + "Give one count for all ranges, or one for each.");
    }
    int[] all = new int[dimensions];
    Arrays.setAll(all, i -> counts[i % counts.length]);
    if (Arrays.stream(all).asDoubleStream().reduce(1, (a, b) -> a * b) > MOST_ARROWS) {
      throw new InputException(
          "That makes more arrows than the limit of " + MOST_ARROWS + ". Give fewer samples.");
    }
    Sampling.checkCounts(all);
    return new VectorSeries(field, Arrays.stream(all).boxed().toList(), shape, look);
  }

  /** With all arrows equally long on the picture. Their colours still show the magnitude. */
  public VectorSeries normalised() {
    return shaped(new Shape(true, shape.scale(), shape.pivot()));
  }

  /** With arrows this many times as long as the automatic ones, up to 100. */
  public VectorSeries scale(double factor) {
    if (!(factor > 0 && factor <= 100)) {
      throw new InputException(
          "Arrows cannot be scaled by " + factor + ". Give a factor above 0 and up to 100.");
    }
    return shaped(new Shape(shape.normalised(), factor, shape.pivot()));
  }

  /** With another part of each arrow on its point. The default is the middle. */
  public VectorSeries pivot(Pivot pivot) {
    return shaped(new Shape(shape.normalised(), shape.scale(), pivot));
  }

  /** The same field as streamlines. Label, colours and transforms carry over. */
  public StreamlineSeries streamlines() {
    return StreamlineSeries.of(field, look);
  }

  @Override
  public Set<String> parameters() {
    return parameters(field.components(), field.rangeArray());
  }

  @Override
  VectorSeries with(Look changed) {
    return new VectorSeries(field, counts, shape, changed);
  }

  private VectorSeries shaped(Shape changed) {
    return new VectorSeries(field, counts, changed, look);
  }

  @Override
  Layer draw(View view) {
    Source source = field.components().bind(view.parameters());
    Region region = field.region(view, !counts.isEmpty());
    Sites sites =
        counts.isEmpty()
            ? Sites.cells(region, field.dimensions() == 2 ? PLANE_CELL : SPACE_CELL)
            : Sites.grid(region, counts);
    Survey survey = new Survey(source, region, sites);
    double pivot =
        switch (shape.pivot()) {
          case TAIL -> 0;
          case MIDDLE -> 0.5;
          case TIP -> 1;
        };
    Shafts shafts = new Shafts(region, sites, survey, shape.normalised(), shape.scale(), pivot);
    double[][] ends = shafts.columns();
    Optional<double[]> colours =
        field.colours(look, view, source, sites.columns()).map(shafts::spread);
    LineMark line = Points.line(ends);
    Layer layer =
        Layer.of(look.dress(colours.map(line::colouredBy).orElse(line)))
            .withOverlay(frame -> heads(frame, ends, colours));
    layer = field.framed(layer, look, view, region, survey);
    double reach = Math.max(pivot, 1 - pivot) * shape.scale() - (counts.isEmpty() ? 0.5 : 0);
    return reach > 0 ? widened(layer, region, reach * sites.room()) : layer;
  }

  private List<Mark> heads(Frame frame, double[][] ends, Optional<double[]> colours) {
    Arrowheads heads = new Arrowheads(frame, look.style());
    for (int k = 0; k < ends[0].length; k += 3) {
      double value = colours.isPresent() ? colours.orElseThrow()[k] : Double.NaN;
      if (colours.isEmpty() || Double.isFinite(value)) {
        heads.atEnd(Vectors.row(ends, k), Vectors.row(ends, k + 1), value);
      }
    }
    return heads.marks();
  }

  /** With room for the arrows that reach this many points beyond the ranges. */
  private static Layer widened(Layer layer, Region region, double reach) {
    Layer wider = layer;
    for (int i = 0; i < region.dimensions(); i++) {
      Span span = region.spans().get(i);
      double share = reach / region.lengths()[i];
      wider =
          wider.withLimits(Picture.AXES.get(i), new Limits(span.at(-share), span.at(1 + share)));
    }
    return wider;
  }
}
