package org.symplot.series;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.mark.Label;
import org.symplot.numeric.InputException;
import org.symplot.series.internal.source.Definition;
import org.symplot.series.internal.source.Source;
import org.symplot.series.internal.source.Span;
import org.symplot.series.internal.surface.Facing;
import org.symplot.series.internal.surface.Meshed;
import org.symplot.series.internal.surface.Patch;

/**
 * The part of a plane inside a box. It is the graph of one coordinate over the other two, chosen so
 * that it is least steep in the box, which suits vertical planes too.
 *
 * @param functions of x, y and z: an expression that is zero on the plane, and its three slopes
 */
record PlaneShape(Definition functions, List<Range> ranges) implements Shape {
  /** Points in step with nothing, as shares of the box, at which the slopes must be the same. */
  private static final double[][] PROBES = {
    {0.137, 0.911, 0.443}, {0.829, 0.251, 0.057}, {0.313, 0.079, 0.967}
  };

  @Override
  public Patch patch(View view, boolean whole) {
    List<Span> spans = spans(view);
    Source source = functions.bind(view.parameters());
    double[][] probes = new double[3][];
    for (int axis = 0; axis < 3; axis++) {
      probes[axis] = Arrays.stream(PROBES[axis]).map(spans.get(axis)::at).toArray();
    }
    double[][] values = source.at(probes);
    double[] normal = {values[1][0], values[2][0], values[3][0]};
    int solved = 0;
    double[] rises = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      rises[axis] = Math.abs(normal[axis]) * (spans.get(axis).high() - spans.get(axis).low());
      solved = rises[axis] >= rises[solved] ? axis : solved;
    }
    requirePlane(values, probes, normal, rises[solved]);
    // The point of the box that is nearest the origin keeps round numbers exact.
    double[] base =
        spans.stream()
            .mapToDouble(span -> Math.max(span.low(), Math.min(span.high(), 0)))
            .toArray();
    double offset =
        source.at(new double[] {base[0]}, new double[] {base[1]}, new double[] {base[2]})[0][0];
    int third = solved;
    int first = third == 0 ? 1 : 0;
    int second = third == 2 ? 1 : 2;
    DoubleBinaryOperator[] point = new DoubleBinaryOperator[3];
    point[first] = (u, v) -> u;
    point[second] = (u, v) -> v;
    point[third] =
        (u, v) ->
            base[third]
                - (offset + normal[first] * (u - base[first]) + normal[second] * (v - base[second]))
                    / normal[third];
    Span u = spans.get(first);
    Span v = spans.get(second);
    return Patch.parametric(
            Definition.ofLambdas(u.variable(), v.variable(), point).bind(Map.of()),
            u,
            v,
            view,
            Facing.AS_GIVEN)
        .within(spans.stream().map(Span::limits).toList());
  }

  private static void requirePlane(
      double[][] values, double[][] probes, double[] normal, double rise) {
    for (int probe = 0; probe < PROBES.length; probe++) {
      double change = values[0][probe] - values[0][0];
      for (int axis = 0; axis < 3; axis++) {
        change -= normal[axis] * (probes[axis][probe] - probes[axis][0]);
      }
      if (!(Math.abs(change) <= 1e-6 * rise + 1e-12 * Math.abs(values[0][0]))) {
        throw new InputException(
            "This is not a plane, because its equation is not linear or not real. "
                + "Give one such as x + 2y - z = 1, or plot it as an implicit surface.");
      }
    }
    if (rise == 0) {
      throw new InputException(
          "The plane has no direction, because its normal is zero. Give a normal that is not, "
              + "three points that are not in line, or an equation in the ranges' variables.");
    }
  }

  @Override
  public Layer frame(Layer layer, Meshed meshed, View view, Label label) {
    Layer framed = layer;
    List<Span> spans = spans(view);
    for (int axis = 0; axis < 3; axis++) {
      framed = StyledSeries.along(framed, AXES.get(axis), spans.get(axis));
    }
    return meshed.mesh().triangleCount() > 0
        ? framed
        : framed.withWarnings(
            List.of(
                "The plane does not pass through the box "
                    + ranges
                    + ". Widen or move the ranges."));
  }

  private List<Span> spans(View view) {
    return IntStream.range(0, 3)
        .mapToObj(axis -> ranges.get(axis).span(view, AXES.get(axis)))
        .toList();
  }
}
