package org.symplot.examples;

import static org.symplot.Symplot.annotation;
import static org.symplot.Symplot.arc;
import static org.symplot.Symplot.arrow;
import static org.symplot.Symplot.at;
import static org.symplot.Symplot.band;
import static org.symplot.Symplot.bars;
import static org.symplot.Symplot.circle;
import static org.symplot.Symplot.ellipse;
import static org.symplot.Symplot.expr;
import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.histogram;
import static org.symplot.Symplot.hline;
import static org.symplot.Symplot.line;
import static org.symplot.Symplot.list;
import static org.symplot.Symplot.point;
import static org.symplot.Symplot.polygon;
import static org.symplot.Symplot.range;
import static org.symplot.Symplot.regularPolygon;
import static org.symplot.Symplot.scatter;
import static org.symplot.Symplot.text;
import static org.symplot.Symplot.vspan;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.symplot.figure.Channel;
import org.symplot.figure.Figure;
import org.symplot.mark.Dash;
import org.symplot.mark.Marker;
import org.symplot.mark.TextMark.Placement;
import org.symplot.series.ListSeries.Step;

/** Lists, annotations and shapes. The numbers are made up. */
final class DataGallery {
  private DataGallery() {}

  static Map<String, Supplier<Figure>> figures() {
    return Map.ofEntries(
        Map.entry("error-bars", DataGallery::errorBars),
        Map.entry("steps-and-stems", DataGallery::stepsAndStems),
        Map.entry("scatter", DataGallery::cloud),
        Map.entry("list-3d", DataGallery::path),
        Map.entry("histogram", DataGallery::distribution),
        Map.entry("bars", DataGallery::budget),
        Map.entry("annotations", DataGallery::resonance),
        Map.entry("shapes", DataGallery::ellipseAndFoci));
  }

  /** Readings with their errors, over the band that a model allows. */
  static Figure errorBars() {
    double[] t = IntStream.rangeClosed(0, 100).mapToDouble(k -> k / 10.0).toArray();
    double[] low = Arrays.stream(t).map(v -> 20 + 58 * Math.exp(-v / 3.1)).toArray();
    double[] high = Arrays.stream(t).map(v -> 21 + 62 * Math.exp(-v / 3.7)).toArray();
    double[] time = {0.5, 1.5, 2.5, 4, 5.5, 7, 9};
    double[] reading = {73.1, 57.9, 50.4, 38.2, 33.5, 27.4, 25.1};
    return figure(
            band(t, low, high).label("Model"),
            scatter(time, reading)
                .errors(Channel.Y, 3.5, 3, 3, 2.5, 2, 2, 1.5)
                .errors(Channel.X, 0.2)
                .markers(Marker.HOLLOW_CIRCLE)
                .label("Readings"),
            hline(20).dash(Dash.DASHED).label("Room"))
        .xLabel("Time (min)")
        .yLabel("Temperature (°C)");
  }

  /** A signal, its samples, and what a zero-order hold makes of them. */
  static Figure stepsAndStems() {
    double[] t = IntStream.rangeClosed(0, 24).mapToDouble(k -> k / 2.0).toArray();
    double[] y = expr("exp(-t/6) sin(t)").lambdify("t").apply(t);
    return figure(
            line("exp(-t/6) sin(t)", range("t", 0, 12)).width(1).dash(Dash.DASHED),
            list(t, y).steps(Step.AFTER).label("Held"),
            list(t, y).stems().label("Samples"),
            hline(0).width(0.8))
        .yLabel("Signal");
  }

  /** Many points, coloured by a formula. */
  static Figure cloud() {
    Random random = new Random(7);
    double[] x = DoubleStream.generate(random::nextGaussian).limit(3000).toArray();
    double[] y = Arrays.stream(x).map(v -> 0.4 * v * v + 0.5 * random.nextGaussian()).toArray();
    return figure(scatter(x, y).colourBy("abs(y - 0.4x^2)").opacity(0.8)).xLabel("x").yLabel("y");
  }

  /** A path in space, with a point on it that a parameter moves. */
  static Figure path() {
    double[] z = IntStream.rangeClosed(0, 400).mapToDouble(k -> k / 20.0).toArray();
    double[] x = Arrays.stream(z).map(t -> t * Math.cos(t)).toArray();
    double[] y = Arrays.stream(z).map(t -> t * Math.sin(t)).toArray();
    var here = at("t cos(t)", "t sin(t)", "t");
    return figure(
            list(x, y, z).label("Path"),
            point(here).stems().markerSize(10).label("Position"),
            arrow(here, at("(t + 1) cos(t) - t sin(t)", "(t + 1) sin(t) + t cos(t)", "t + 1"))
                .label("Velocity"),
            text(at(0, 0, 0), "Start").placed(Placement.BELOW))
        .with("t", 12)
        .xLabel("x")
        .yLabel("y")
        .zLabel("z");
  }

  /** A sample beside the density that it was drawn from. */
  static Figure distribution() {
    Random random = new Random(3);
    double[] speeds =
        DoubleStream.generate(() -> Math.hypot(random.nextGaussian(), random.nextGaussian()))
            .limit(5000)
            .toArray();
    return figure(
            histogram(speeds).density().label("5000 draws"),
            line("v exp(-v^2/2)", range("v", 0, 4.5)))
        .yLabel("Density");
  }

  /** Two sets of bars over named categories. */
  static Figure budget() {
    var sources = List.of("Reference", "Repeatability", "Temperature", "Drift", "Resolution");
    return figure(
            bars(sources, 12, 9.5, 7.2, 4.1, 2.9)
                .label("Before")
                .and("After", 5, 6.1, 2.4, 3.8, 2.9)
                .horizontal())
        .xLabel("Standard uncertainty (µV)");
  }

  /** A span, lines, text and an arrow, placed by formulas in a parameter. */
  static Figure resonance() {
    var peak = at("sqrt(1 - 2d^2)", "1/(2d sqrt(1 - d^2))");
    return figure(
            line("1/sqrt((1 - w^2)^2 + (2 d w)^2)", range("w", 0, 2.5)).label("Gain"),
            vspan("sqrt(1 - 2d^2 - 2d sqrt(1 - d^2))", "sqrt(1 - 2d^2 + 2d sqrt(1 - d^2))")
                .label("Bandwidth"),
            hline("1/(2d sqrt(2 - 2d^2))").dash(Dash.DASHED),
            text(at("2.2", "1/(2d sqrt(2 - 2d^2))"), "Half power").placed(Placement.ABOVE),
            point(peak),
            annotation(at(1.45, 3.1), "Resonance", peak))
        .with("d", 0.15);
  }

  /** An ellipse, with the two distances whose sum is constant. */
  static Figure ellipseAndFoci() {
    var origin = at(0, 0);
    var left = at("-4cos(r)", "-4sin(r)");
    var right = at("4cos(r)", "4sin(r)");
    var rim = at("3cos(r) - 2.4sin(r)", "3sin(r) + 2.4cos(r)");
    return figure(
            ellipse(origin, 5, 3).rotated("r").filled(0.12).label("Ellipse"),
            circle(origin, 3).width(1).dash(Dash.DASHED).label("Inscribed circle"),
            polygon(left, rim, right).filled().label("Foci and a point"),
            arc(origin, "2", "0", "r").filled().width(1).label("Rotation"),
            regularPolygon(origin, 3, 6).width(1).label("Hexagon"))
        .with("r", 0.45)
        .xLabel("x")
        .yLabel("y");
  }
}
