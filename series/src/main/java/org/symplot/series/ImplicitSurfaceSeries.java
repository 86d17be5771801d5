package org.symplot.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.symplot.figure.Channel;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.mark.Label;
import org.symplot.mark.Mark;
import org.symplot.mark.MeshMark;
import org.symplot.numeric.InputException;
import org.symplot.series.internal.source.Definition;
import org.symplot.series.internal.source.Span;
import org.symplot.series.internal.volume.Isosurface;
import org.symplot.series.internal.volume.Mesh;
import org.symplot.series.internal.volume.Shape;
import org.symplot.symbolic.Expr;

/**
 * The surface on which an equation in three variables holds, or the boundary of the solid in which
 * a condition holds. A bare expression stands for its zeros. The mesh is closed wherever the
 * surface is, and faces greater values of the left side less the right, or out of the solid.
 * Immutable: each option returns a new series.
 */
public final class ImplicitSurfaceSeries extends ColouredSeries<ImplicitSurfaceSeries> {
  private static final int MOST_LEVELS = 64;
  private static final double VEIL_OPACITY = 0.25;

  /** Ranges whose widths differ by more than this factor are taken to be in different units. */
  private static final double MOST_UNEQUAL = 20;

  private static final List<Channel> AXES = List.of(Channel.X, Channel.Y, Channel.Z);

  /** What is plotted where. The axes fit the surface, and not the ranges, if those are defaults. */
  private record Subject(Definition definition, Shape shape, List<Range> ranges, boolean fitted) {}

  private final Subject subject;
  private final List<Integer> counts;
  private final List<Double> levels;

  private ImplicitSurfaceSeries(
      Subject subject, List<Integer> counts, List<Double> levels, Look look) {
    super(look);
    this.subject = subject;
    this.counts = counts;
    this.levels = levels;
  }

  /**
   * The surface of an equation, a condition or an expression, with up to three ranges. A variable
   * without one runs from -10 to 10.
   */
  public static ImplicitSurfaceSeries of(Expr relation, Range... ranges) {
    if (ranges.length > 3) {
      throw new InputException(
          "An implicit surface cannot have " + ranges.length + " ranges. Give three at most.");
    }
    List<Range> all = Range.complete(List.of(relation), List.of(ranges), "x", "y", "z");
    String[] variables = all.stream().map(Range::variable).toArray(String[]::new);
    return of(Definition.of(List.of(relation), variables), all, ranges.length == 0);
  }

  /** The zeros of a Java function. It returns NaN where it has no value. */
  public static ImplicitSurfaceSeries of(
      DoubleTernaryOperator function, Range x, Range y, Range z) {
    Definition definition =
        Definition.ofLambdas(
            List.of(x.variable(), y.variable(), z.variable()),
            List.of(point -> function.applyAsDouble(point[0], point[1], point[2])));
    return of(definition, List.of(x, y, z), false);
  }

  private static ImplicitSurfaceSeries of(
      Definition definition, List<Range> ranges, boolean fitted) {
    Subject subject = new Subject(definition, new Shape(definition), ranges, fitted);
    return new ImplicitSurfaceSeries(subject, List.of(), List.of(0.0), Look.of(definition.label()));
  }

  /** On a grid with exactly this many evenly spaced points in each range, from 2 to 1290. */
  public ImplicitSurfaceSeries samples(int count) {
    return samples(count, count, count);
  }

  /** On a grid with exactly these numbers of points: 100,000 at most for one, and 2³¹ in all. */
  public ImplicitSurfaceSeries samples(int xCount, int yCount, int zCount) {
    Isosurface.checkCounts(xCount, yCount, zCount);
    return new ImplicitSurfaceSeries(subject, List.of(xCount, yCount, zCount), levels, look);
  }

  /**
   * Where the expression, or the left side less the right, takes these values in place of 0.
   * Several levels, up to 64, are coloured by level. Unless an opacity below 1 is given, all but
   * the innermost are translucent.
   */
  public ImplicitSurfaceSeries levels(double... values) {
    if (!subject.shape.hasLevels()) {
      throw new InputException(
          "An inequality has one boundary, and no levels. Give an expression or an equation.");
    }
    if (values.length == 0
        || values.length > MOST_LEVELS
        || !Arrays.stream(values).allMatch(Double::isFinite)) {
      throw new InputException(
          "These levels cannot be drawn. Give from 1 to " + MOST_LEVELS + " finite numbers.");
    }
    List<Double> sorted =
        Arrays.stream(values).map(v -> v + 0.0).sorted().distinct().boxed().toList();
    return new ImplicitSurfaceSeries(subject, counts, sorted, look);
  }

  @Override
  public Set<String> parameters() {
    return parameters(subject.definition, subject.ranges.toArray(Range[]::new));
  }

  @Override
  ImplicitSurfaceSeries with(Look changed) {
    return new ImplicitSurfaceSeries(subject, counts, levels, changed);
  }

  @Override
  Layer draw(View view) {
    List<Span> whole = spans(view, false);
    List<Span> sampled = spans(view, counts.isEmpty());
    Isosurface surface =
        new Isosurface(subject.shape, view.parameters(), sampled, counts, levels.size());
    List<Mark> marks = new ArrayList<>();
    for (double level : levels) {
      marks.add(mark(surface.mesh(level), level, view));
    }
    Layer layer =
        Layer.of(look.style().opacity() < 1 ? marks : seeThrough(marks))
            .withWarnings(surface.warnings());
    boolean fitted = subject.fitted && marks.stream().anyMatch(mark -> mark.points().size() > 0);
    for (int axis = 0; axis < 3; axis++) {
      layer = along(layer, AXES.get(axis), whole.get(axis));
      layer = fitted ? layer.withoutLimits(AXES.get(axis)) : layer;
    }
    if (look.colouring().isPresent() || look.style().colour().isEmpty()) {
      Label usual = isColouredByLevel() ? look.label() : whole.get(2).label();
      layer = layer.withLabel(Channel.COLOUR, look.colouring().map(Colouring::label).orElse(usual));
    }
    return isAlike(whole) ? layer.withEqualAspect() : layer;
  }

  private List<Span> spans(View view, boolean seen) {
    return IntStream.range(0, 3)
        .mapToObj(
            axis -> {
              Range range = subject.ranges.get(axis);
              return seen ? range.seen(view, AXES.get(axis)) : range.span(view, AXES.get(axis));
            })
        .toList();
  }

  private Mark mark(Mesh mesh, double level, View view) {
    MeshMark mark = mesh.mark();

    if (look.colouring().isPresent()) {
      List<String> variables = subject.definition.variables();
      double[][] points = mesh.columns();
      mark = mark.colouredBy(look.colouring().get().values(view, variables, points, points));
    } else if (isColouredByLevel()) {
      double[] values = new double[mark.points().size()];
      Arrays.fill(values, level);
      mark = mark.colouredBy(values);
    } else if (look.style().colour().isEmpty()) {
      mark = mark.colouredByHeight();
    }
    return look.dress(mark);
  }

  /** Makes each mark translucent, unless all the others enclose it as a shell or a tube does. */
  private static List<Mark> seeThrough(List<Mark> marks) {
    List<Mark> drawn = marks.stream().filter(mark -> mark.points().size() > 0).toList();
    return marks.stream()
        .map(
            mark ->
                drawn.stream().allMatch(other -> other.equals(mark) || encloses(other, mark))
                    ? mark
                    : mark.withStyle(mark.style().withOpacity(VEIL_OPACITY)))
        .toList();
  }

  private static boolean encloses(Mark outer, Mark inner) {
    return IntStream.range(0, 3)
            .filter(
                axis ->
                    outer.points().along(axis).min() < inner.points().along(axis).min()
                        && inner.points().along(axis).max() < outer.points().along(axis).max())
            .count()
        >= 2;
  }

  private boolean isColouredByLevel() {
    return levels.size() > 1 && look.style().colour().isEmpty();
  }

  private boolean isAlike(List<Span> spans) {
    DoubleSummaryStatistics widths =
        spans.stream().mapToDouble(span -> span.high() - span.low()).summaryStatistics();
    return spans.stream().noneMatch(Span::logarithmic)
        && widths.getMax() <= MOST_UNEQUAL * widths.getMin();
  }
}
