package org.symplot.series;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.figure.Layer;
import org.symplot.mark.BandMark;
import org.symplot.mark.Coordinates;
import org.symplot.mark.Label;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.mark.Marker;
import org.symplot.mark.PointsMark;
import org.symplot.mark.Role;
import org.symplot.mark.Style;
import org.symplot.numeric.uncertainty.Estimate;
import org.symplot.numeric.uncertainty.Tolerances;
import org.symplot.symbolic.lti.TransferFunction;

/** How the uncertainty of a series is drawn: as bands of ±2u, or as a scatter of random draws. */
final class Bands {
  private static final double OPACITY = 0.25;
  private static final int LEAST_POINTS = 400;

  private Bands() {}

  /** With the ends passed through a rising function, to the unit that is shown. */
  static Mark around(double[] x, Estimate y, DoubleUnaryOperator shown) {
    double[] values = y.values();
    double[] u = y.uncertainties();
    IntFunction<double[]> edge =
        side ->
            IntStream.range(0, u.length)
                .mapToDouble(i -> values[i] + 2 * side * u[i])
                .map(shown)
                .toArray();
    return BandMark.between(x, edge.apply(-1), edge.apply(1));
  }

  static Mark dressed(Mark band, Label label, Style line) {
    return band.withLabel(label).withStyle(line.withOpacity(OPACITY * line.opacity()));
  }

  /** The lines of a layer that are data. */
  static List<LineMark> lines(Layer layer) {
    return layer.marks().stream()
        .filter(m -> m.role() == Role.DATA && m instanceof LineMark)
        .map(LineMark.class::cast)
        .toList();
  }

  /**
   * The band of a line, broken where that is.
   *
   * @param filling whether to add places, since a band may bend where its line is straight
   * @param model for some places, the heights there as a function of the parameters
   */
  static Layer along(
      LineMark line,
      boolean filling,
      Tolerances tolerances,
      Function<double[], Tolerances.Model> model,
      DoubleUnaryOperator shown) {
    Coordinates points = line.samples();
    double step = (points.x().max() - points.x().min()) / LEAST_POINTS;
    DoubleStream.Builder places = DoubleStream.builder();
    for (int i = 0; i < points.size(); i++) {
      double x = points.isGap(i) ? Double.NaN : points.x().get(i);
      double before = i == 0 || points.isGap(i - 1) ? Double.NaN : points.x().get(i - 1);
      int pieces = filling && !line.isStairs() ? (int) Math.ceil((x - before) / step) : 0;
      IntStream.range(1, pieces).forEach(k -> places.add(before + (x - before) * k / pieces));
      places.add(x);
    }
    double[] all = places.build().toArray();
    double[] finite = Arrays.stream(all).filter(Double::isFinite).toArray();
    if (finite.length == 0) {
      return Layer.of();
    }
    Estimate heights = tolerances.propagate(model.apply(finite));
    double[] values = heights.values();
    double[] u = heights.uncertainties();
    int repeats = line.isStairs() ? 2 : 1;
    double[][] band = new double[3][repeats * all.length];
    for (int i = 0, next = 0; i < all.length; next += Double.isFinite(all[i++]) ? 1 : 0) {
      for (int k = 0; k < repeats; k++) {
        band[0][repeats * i + k] = all[Math.min(all.length - 1, i + k)];
        for (int side = 1; side <= 2; side++) {
          band[side][repeats * i + k] =
              Double.isFinite(all[i])
                  ? shown.applyAsDouble(values[next] + (4 * side - 6) * u[next])
                  : Double.NaN;
        }
      }
    }
    long missing =
        IntStream.range(0, u.length).filter(i -> !Double.isFinite(values[i] + u[i])).count();
    return Layer.of(
            dressed(BandMark.between(band[0], band[1], band[2]), line.label(), line.style()))
        .withWarnings(
            missing == 0
                ? List.of()
                : List.of(
                    "The band has a gap at "
                        + missing
                        + " points, where the curve or its slope has no value within the tolerances. Narrow the range."));
  }

  /** The points that each of some seeded draws gives. */
  static Layer scatter(
      Tolerances tolerances, Style style, Function<Map<String, Double>, List<Complex>> points) {
    List<Complex> all = tolerances.draws().stream().flatMap(points.andThen(List::stream)).toList();
    return Layer.of(
        PointsMark.of(
                all.stream().mapToDouble(Complex::getReal).toArray(),
                all.stream().mapToDouble(Complex::getImaginary).toArray())
            .withStyle(
                style
                    .withSlot(0)
                    .withMarker(Marker.CIRCLE)
                    .withMarkerSize(3)
                    .withOpacity(0.35 * style.opacity())));
  }

  /** The figure's values, under those of the uncertain parameters. */
  static Map<String, Double> joined(Map<String, Double> figure, Map<String, Double> uncertain) {
    Map<String, Double> both = new HashMap<>(figure);
    both.putAll(uncertain);
    return both;
  }

  /** The system whose formulas are the derivatives of another's by a parameter. */
  static TransferFunction derivative(TransferFunction system, String name) {
    return TransferFunction.of(system.toExpr().derivative(name), system.timeBase());
  }
}
