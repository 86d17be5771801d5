package org.symplot.series;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.symplot.figure.Channel;
import org.symplot.figure.Frame;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.mark.Limits;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.numeric.InputException;
import org.symplot.series.internal.data.Darts;
import org.symplot.series.internal.data.Picture;
import org.symplot.series.internal.data.Points;
import org.symplot.series.internal.data.Vectors;
import org.symplot.series.internal.field.Region;
import org.symplot.series.internal.field.Shafts;
import org.symplot.series.internal.field.Sites;
import org.symplot.series.internal.field.Slice;
import org.symplot.series.internal.field.Slices;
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
    /** The arrow starts at its point. */
    TAIL,
    /** The arrow is centred on its point. */
    MIDDLE,
    /** The arrow ends at its point. */
    TIP
  }

  private static final int MOST_ARROWS = 100_000;
  private static final int MOST_SLICES = 100;

  /** The automatic distance between arrows, in points. */
  private static final double PLANE_CELL = 23;

  private static final double SPACE_CELL = 38;

  private static final double SLICE_CELL = 22;

  private record Arrow(boolean normalised, double scale, Pivot pivot) {}

  /** No counts stand for automatic ones, and no slices for the whole box. */
  private record Grid(List<Integer> counts, List<MeshedSeries<?>> slices) {}

  private final VectorField field;
  private final Grid grid;
  private final Arrow arrow;

  private VectorSeries(VectorField field, Grid grid, Arrow arrow, Look look) {
    super(look);
    this.field = field;
    this.grid = grid;
    this.arrow = arrow;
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
        field, new Grid(List.of(), List.of()), new Arrow(false, 1, Pivot.MIDDLE), field.look());
  }

  /**
   * With exactly this many arrows along each range, from end to end: one count for all ranges, or
   * one for each. On slices the ranges are those of each slice. At most 100,000 arrows are drawn.
   */
  public VectorSeries samples(int... counts) {
    if (counts.length == 0) {
      throw new InputException("No number of samples is given. Give one, or one for each range.");
    }
    Arrays.stream(counts).forEach(Sampling::checkCounts);
    return new VectorSeries(
        field, new Grid(Arrays.stream(counts).boxed().toList(), grid.slices()), arrow, look);
  }

  /** With all arrows equally long on the picture. Their colours still show the magnitude. */
  public VectorSeries normalized() {
    return shaped(new Arrow(true, arrow.scale(), arrow.pivot()));
  }

  /** With arrows this many times as long as the automatic ones, up to 100. */
  public VectorSeries scale(double factor) {
    if (!(factor > 0 && factor <= 100)) {
      throw new InputException(
          "Arrows cannot be scaled by " + factor + ". Give a factor above 0 and up to 100.");
    }
    return shaped(new Arrow(arrow.normalised(), factor, arrow.pivot()));
  }

  /** With another part of each arrow on its point. The default is the middle. */
  public VectorSeries pivot(Pivot pivot) {
    return shaped(new Arrow(arrow.normalised(), arrow.scale(), pivot));
  }

  /** In the plane, as dark arrows over an image of the magnitude, which takes the colour map. */
  public VectorSeries background() {
    return new VectorSeries(field.withBackground(), grid, arrow, look);
  }

  /**
   * In space, with arrows only on these planes or surfaces, as far as they lie within the field's
   * ranges. They add to earlier slices, and are not drawn themselves.
   */
  public VectorSeries on(MeshedSeries<?>... slices) {
    requireSpace(slices.length);
    List<MeshedSeries<?>> all = Stream.concat(grid.slices().stream(), Stream.of(slices)).toList();
    return new VectorSeries(field, new Grid(grid.counts(), all), arrow, look);
  }

  /** In space, with arrows only on the planes on which x, y or z has one of these values. */
  public VectorSeries on(Channel axis, double... values) {
    requireSpace(values.length);
    if (axis == Channel.COLOUR) {
      throw new InputException("A slice cannot be placed on COLOUR. Use X, Y or Z.");
    }
    Expr coordinate = Expr.symbol(field.ranges().get(Picture.AXES.indexOf(axis)).variable());
    return on(
        Arrays.stream(values)
            .mapToObj(
                value ->
                    PlaneSeries.of(coordinate.minus(Numbers.finite(value)), field.rangeArray()))
            .toArray(PlaneSeries[]::new));
  }

  private void requireSpace(int slices) {
    if (field.dimensions() != 3) {
      throw new InputException("A field in the plane has no slices. Give it a third component.");
    }
    if (slices == 0 || slices + grid.slices().size() > MOST_SLICES) {
      throw new InputException(
          "There cannot be "
              + (slices + grid.slices().size())
              + " slices. Give from 1 to "
              + MOST_SLICES
              + ".");
    }
  }

  /** The same field as streamlines. Label, colours, background and transforms carry over. */
  public StreamlineSeries streamlines() {
    return StreamlineSeries.of(field, look);
  }

  @Override
  public Set<String> parameters() {
    Set<String> names = new LinkedHashSet<>(parameters(field.components(), field.rangeArray()));
    grid.slices().forEach(slice -> names.addAll(slice.parameters()));
    return Collections.unmodifiableSet(names);
  }

  @Override
  VectorSeries with(Look changed) {
    return new VectorSeries(field, grid, arrow, changed);
  }

  private VectorSeries shaped(Arrow changed) {
    return new VectorSeries(field, grid, changed, look);
  }

  @Override
  Layer draw(View view) {
    Source source = field.components().bind(view.parameters());
    boolean automatic = grid.counts().isEmpty();
    Region region = field.region(view, !automatic);
    Sites sites = sites(view, region);
    Survey survey = new Survey(source, region, sites);
    double pivot =
        switch (arrow.pivot()) {
          case TAIL -> 0;
          case MIDDLE -> 0.5;
          case TIP -> 1;
        };
    Shafts shafts = new Shafts(region, sites, survey, arrow.normalised(), arrow.scale(), pivot);
    Look strokes = field.strokes(look);
    double[][] ends = shafts.columns();
    Optional<double[]> colours =
        field.colours(strokes, view, source, sites.columns()).map(shafts::spread);
    LineMark line = Points.line(ends);
    Layer layer =
        Layer.of(strokes.dress(colours.map(line::colouredBy).orElse(line)))
            .withOverlay(frame -> heads(frame, ends, colours));
    layer = field.framed(layer, strokes, view, region, survey);
    double reach = Math.max(pivot, 1 - pivot) * arrow.scale() - (automatic ? 0.5 : 0);
    if (sites.size() == 0) {
      layer =
          layer.withWarnings(
              List.of(
                  "No arrow is drawn, because no sampled point of a slice lies within the field's ranges."
                      + " Give the slices ranges like the field's."));
    }
    return reach > 0 ? widened(layer, region, reach * sites.room()) : layer;
  }

  private Sites sites(View view, Region region) {
    if (grid.slices().isEmpty()) {
      return grid.counts().isEmpty()
          ? Sites.cells(region, field.dimensions() == 2 ? PLANE_CELL : SPACE_CELL)
          : Sites.grid(region, counts(field.dimensions(), 1));
    }
    List<Slice> slices =
        grid.slices().stream()
            .<Slice>map(slice -> (first, second) -> slice.points(view, first, second))
            .toList();
    if (grid.counts().isEmpty()) {
      return Slices.cells(region, slices, SLICE_CELL);
    }
    List<Integer> counts = counts(2, slices.size());
    return Slices.grid(region, slices, counts.get(0), counts.get(1));
  }

  /** A count for each range, of each of some grids. */
  private List<Integer> counts(int ranges, int grids) {
    List<Integer> given = grid.counts();
    if (given.size() != 1 && given.size() != ranges) {
      throw new InputException(
          ("There are " + given.size() + " counts for a grid over " + ranges + " ranges. ")
              + "Give one count for all ranges, or one for each.");
    }
    List<Integer> all = given.size() == 1 ? Collections.nCopies(ranges, given.get(0)) : given;
    if (all.stream().mapToDouble(count -> count).reduce(grids, (a, b) -> a * b) > MOST_ARROWS) {
      throw new InputException(
          "That makes more arrows than the limit of " + MOST_ARROWS + ". Give fewer samples.");
    }
    return all;
  }

  private List<Mark> heads(Frame frame, double[][] ends, Optional<double[]> colours) {
    Darts heads = new Darts(frame, field.strokes(look).style());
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
