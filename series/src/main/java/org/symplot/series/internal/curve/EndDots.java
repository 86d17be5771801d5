package org.symplot.series.internal.curve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.symplot.mark.Mark;
import org.symplot.mark.Marker;
import org.symplot.mark.PointsMark;
import org.symplot.mark.Role;
import org.symplot.mark.Style;
import org.symplot.numeric.InputException;
import org.symplot.series.internal.source.Definition;
import org.symplot.series.internal.source.Sampling;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.Value;

/**
 * The dots at the jumps and isolated points of a graph: hollow at a limit that is not the value,
 * and filled at the value. A place that cannot be named exactly gets none.
 */
public final class EndDots {
  /** More places than this would be clutter. */
  private static final int MOST_PLACES = 24;

  /** The dots of a jump of less than this share of the height would cover each other. */
  private static final double LEAST_JUMP = 0.012;

  private record Dot(double x, double y) {}

  private final Definition function;
  private final Map<String, Double> parameters;
  private final Curve curve;
  private final Gauge gauge;
  private final double least;
  private final List<Dot> hollow = new ArrayList<>();
  private final List<Dot> filled = new ArrayList<>();

  /** For the automatic samples of a function with one output. */
  public EndDots(Definition function, Map<String, Double> parameters, Curve curve, Gauge gauge) {
    this.function = function;
    this.parameters = parameters;
    this.curve = curve;
    this.gauge = gauge;
    this.least =
        gauge
            .fixed()
            .or(() -> curve.limits().get(0))
            .or(() -> Sampling.extent(curve.values()[0]))
            .map(view -> LEAST_JUMP * (gauge.place(view.high()) - gauge.place(view.low())))
            .orElse(1e-9 * Math.abs(gauge.place(curve.values()[0][0])));
    for (Break.Kind kind : List.of(Break.Kind.JUMP, Break.Kind.SEAM)) {
      List<Break> places = curve.breaks().stream().filter(cut -> cut.kind() == kind).toList();
      if (places.size() <= MOST_PLACES) {
        places.forEach(this::mark);
      }
    }
  }

  /** The heights of the filled dots, which may lie beyond the line. */
  public double[] values() {
    return filled.stream().mapToDouble(Dot::y).toArray();
  }

  /** Guides to go with a line of this style. */
  public List<Mark> marks(Style line) {
    Style dot =
        line.withSlot(line.slot().orElse(0)).withMarkerSize(Math.min(100, 4 + 1.75 * line.width()));
    List<Mark> marks = new ArrayList<>();
    add(marks, hollow, dot.withMarker(Marker.HOLLOW_CIRCLE).withBackgroundFill());
    add(marks, filled, dot);
    return marks;
  }

  private static void add(List<Mark> marks, List<Dot> dots, Style style) {
    if (!dots.isEmpty()) {
      double[] x = dots.stream().mapToDouble(Dot::x).toArray();
      double[] y = dots.stream().mapToDouble(Dot::y).toArray();
      marks.add(PointsMark.of(x, y).withStyle(style).withRole(Role.GUIDE));
    }
  }

  private void mark(Break cut) {
    double before = curve.values()[0][cut.before()];
    double after = curve.values()[0][cut.after()];
    boolean jump = differ(before, after);
    if (jump != (cut.kind() == Break.Kind.JUMP)) {
      return;
    }
    Landmark.within(curve.variable()[cut.before()], curve.variable()[cut.after()])
        .ifPresent(
            place -> valueAt(place).ifPresent(value -> mark(place.value(), before, value, after)));
  }

  private void mark(double x, double before, double value, double after) {
    boolean exists = Double.isFinite(gauge.place(value));
    boolean jump = differ(before, after);
    if (!jump && !(exists && differ(before, value))) {
      return;
    }
    for (double limit : jump ? List.of(before, after) : List.of(before)) {
      if (!exists || differ(limit, value)) {
        hollow.add(new Dot(x, limit));
      }
    }
    if (exists) {
      filled.add(new Dot(x, value));
    }
  }

  private boolean differ(double a, double b) {
    return Math.abs(gauge.place(a) - gauge.place(b)) > least;
  }

  /** NaN if the function has no real value there, and empty if that cannot be told. */
  private OptionalDouble valueAt(Landmark place) {
    if (function.formulas().isEmpty()) {
      return place.rational()
          ? OptionalDouble.of(function.bind(parameters).at(new double[] {place.value()})[0][0])
          : OptionalDouble.empty();
    }
    Map<String, Expr> values = new HashMap<>();
    function.parameters().stream()
        .filter(parameters::containsKey)
        .forEach(name -> values.put(name, Expr.number(parameters.getOrDefault(name, 0.0))));
    values.put(function.variables().get(0), place.exact());
    try {
      Value value = function.formulas().orElseThrow().get(0).substitute(values).evaluate();
      if (value.isReal() && Double.isFinite(value.re())) {
        return value.warnings().isEmpty() ? OptionalDouble.of(value.re()) : OptionalDouble.empty();
      }
      return OptionalDouble.of(Double.NaN);
    } catch (InputException tooLargeToHoldExactly) {
      return OptionalDouble.empty();
    }
  }
}
