package org.symplot.examples;

import static org.symplot.Symplot.complexLine;
import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.line;
import static org.symplot.Symplot.parametric;
import static org.symplot.Symplot.polar;
import static org.symplot.Symplot.range;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.symplot.figure.Aspect;
import org.symplot.figure.Figure;
import org.symplot.mark.Dash;

/** Graphs, and parametric and polar curves. */
final class CurveGallery {
  private CurveGallery() {}

  static Map<String, Supplier<Figure>> figures() {
    Map<String, Supplier<Figure>> all = new LinkedHashMap<>();
    all.put("poles", CurveGallery::polesFigure);
    all.put("spikes", CurveGallery::spikesFigure);
    all.put("parametric", CurveGallery::parametricFigure);
    all.put("polar", CurveGallery::polarFigure);
    all.put("helix", CurveGallery::helixFigure);
    all.put("complex-line", CurveGallery::complexLineFigure);
    all.put("filled", CurveGallery::filledFigure);
    return all;
  }

  private static Figure polesFigure() {
    var x = range("x", -4.5, 4);
    return figure(line("gamma(x)", x), line("1/gamma(x)", x).dash(Dash.DASHED), line("floor(x)", x))
        .yLimits(-6, 6);
  }

  private static Figure spikesFigure() {
    var x = range("x", -4, 4);
    return figure(
            line("sin(x) + 2 exp(-1e8 (x - 1)^2)", x),
            line("atan(1000x)", x),
            line("abs(x + 2) - 3", x))
        .title("A spike, a steep rise and a kink");
  }

  private static Figure parametricFigure() {
    return figure(
            parametric("sin(3t)", "sin(4t)", range("t", 0, 2 * Math.PI)).colourBy("t").arrows(8))
        .aspect(Aspect.EQUAL);
  }

  private static Figure polarFigure() {
    return figure(
            polar("exp(sin(t)) - 2cos(4t) + sin((2t - pi)/24)^5", range("t", 0, 24 * Math.PI))
                .width(1))
        .title("A butterfly");
  }

  private static Figure helixFigure() {
    return figure(
        parametric("t cos(t)", "t sin(t)", "t", range("t", 0, 8 * Math.PI))
            .colourBy("t")
            .width(3)
            .arrows(5));
  }

  private static Figure complexLineFigure() {
    var x = range("x", -3, 3);
    return Figure.column(
        figure(complexLine("asin(x)", x)),
        figure(complexLine("1/(1 + 0.2 i x - x^2)", x).modulusAndArgument()));
  }

  private static Figure filledFigure() {
    var x = range("x", 0, 10);
    return figure(line("sin(x) exp(-x/5)", x).filled(), line("exp(-x/5)", x).steps(21));
  }
}
