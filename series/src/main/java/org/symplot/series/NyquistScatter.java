package org.symplot.series;

import java.util.stream.IntStream;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.mark.Dash;
import org.symplot.mark.Limits;
import org.symplot.mark.LineMark;
import org.symplot.mark.Style;
import org.symplot.numeric.uncertainty.Tolerances;
import org.symplot.series.internal.control.SystemPath;
import org.symplot.series.internal.source.Span;
import org.symplot.symbolic.lti.TransferFunction;

/** What tolerances do to a Nyquist curve: a cloud at each of some evenly spaced frequencies. */
final class NyquistScatter {
  private static final int CLOUDS = 25;

  private NyquistScatter() {}

  static Layer of(FrequencyPlan plan, View view, Layer drawn, Tolerances tolerances, Style style) {
    Limits natural = plan.source().naturalRange(view.parameters());
    double[] w =
        plan.given(view.parameters())
            .map(plan::inRadians)
            .orElse(new Span("w", natural.low(), natural.high(), true))
            .grid(CLOUDS);
    TransferFunction system = plan.source().system().orElseThrow();
    double reach = reach(drawn);
    return Bands.scatter(
        tolerances,
        style,
        values ->
            SystemPath.of(system.with(Bands.joined(view.parameters(), values))).stream()
                .map(path -> path.system().atFrequencies(w))
                .flatMap(g -> IntStream.range(0, w.length).mapToObj(g::get))
                .filter(point -> point.abs() <= reach)
                .toList());
  }

  /** How far from the origin the curve is true. Beyond that it is compressed and dotted. */
  private static double reach(Layer drawn) {
    if (drawn.marks().stream().noneMatch(mark -> mark.style().dash() == Dash.DOTTED)) {
      return Double.MAX_VALUE;
    }
    return Bands.lines(drawn).stream()
        .map(LineMark::points)
        .flatMapToDouble(
            p ->
                IntStream.range(0, p.size())
                    .filter(i -> !p.isGap(i))
                    .mapToDouble(i -> Math.hypot(p.x().get(i), p.y().get(i))))
        .max()
        .orElse(0);
  }
}
