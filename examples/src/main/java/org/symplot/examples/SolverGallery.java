package org.symplot.examples;

import static org.symplot.Symplot.expr;
import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.line;
import static org.symplot.Symplot.phasePortrait;
import static org.symplot.Symplot.range;
import static org.symplot.Symplot.scatter;
import static org.symplot.Symplot.trajectory;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.symplot.figure.Figure;
import org.symplot.mark.Colour;
import org.symplot.numeric.signal.Noise;
import org.symplot.numeric.signal.Signal;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.solve.Fit;
import org.symplot.symbolic.solve.Ode;
import org.symplot.symbolic.solve.OdeSolution;

/** Fits and differential equations. */
final class SolverGallery {
  private SolverGallery() {}

  static Map<String, Supplier<Figure>> figures() {
    Map<String, Supplier<Figure>> all = new LinkedHashMap<>();
    all.put("fit", SolverGallery::fitFigure);
    all.put("phase-portrait", SolverGallery::phasePortraitFigure);
    all.put("lorenz", SolverGallery::lorenzFigure);
    return all;
  }

  private static Figure fitFigure() {
    Signal measured =
        Signal.of(t -> 2 * Math.exp(-0.4 * t) * Math.sin(3 * t), 0.15, 40)
            .plus(Noise.white(40, 0.15, 1));
    Expr model = expr("A exp(-k t) sin(w t)");
    Fit fit =
        Fit.of(model, measured.times(), measured.values(), Map.of("A", 1.0, "k", 1.0, "w", 2.8));
    return figure(
            scatter(measured.times(), measured.values()).label("Measured"),
            line(model, range("t", 0, 6)).uncertain(fit.tolerances()).label("Fit"))
        .yLabel("Voltage (V)")
        .title("A fit with its band");
  }

  private static Figure phasePortraitFigure() {
    Ode oscillator = Ode.parse("x' = v", "v' = (1 - x^2) v - x");
    OdeSolution orbit = oscillator.solve("t", 0, 30, Map.of("x", 0.1, "v", 0.0));
    return figure(
            phasePortrait(oscillator, range("x", -4, 4), range("v", -4, 4))
                .colour(new Colour(0xaaaaaa))
                .label(""),
            trajectory(orbit, "x", "v").colour(new Colour(0xd55e00)).label(""))
        .title("Van der Pol's oscillator");
  }

  private static Figure lorenzFigure() {
    Ode lorenz = Ode.parse("x' = 10(y - x)", "y' = x(28 - z) - y", "z' = x y - 8z/3");
    return figure(
            trajectory(
                    lorenz.solve("t", 0, 14, Map.of("x", -8.0, "y", 8.0, "z", 27.0)), "x", "y", "z")
                .width(1))
        .title("Lorenz's attractor");
  }
}
