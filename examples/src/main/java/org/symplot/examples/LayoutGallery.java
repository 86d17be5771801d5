package org.symplot.examples;

import static org.symplot.Symplot.bode;
import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.line;
import static org.symplot.Symplot.parametric;
import static org.symplot.Symplot.polar;
import static org.symplot.Symplot.range;
import static org.symplot.Symplot.step;
import static org.symplot.Symplot.surface;

import java.util.Map;
import java.util.function.Supplier;
import org.symplot.figure.Aspect;
import org.symplot.figure.Figure;
import org.symplot.mark.Colour;
import org.symplot.mark.Dash;
import org.symplot.mark.Label;
import org.symplot.scene.Theme;

/** Axes and grids of panels. */
final class LayoutGallery {
  private LayoutGallery() {}

  private static Figure dark() {
    var x = range("x", 0, 20);
    return figure(
            line("besselj(0, x)", x),
            line("besselj(1, x)", x),
            line("sqrt(2/(pi x))", range("x", 0.6, 20)))
        .theme(Theme.DARK);
  }

  private static Figure print() {
    return figure(bode("1/(s^2 + 0.2s + 1)"), bode("1/(s^2 + s + 1)"))
        .title(Label.typeset("The gain $|G(j\\omega)|$"))
        .theme(Theme.PRINT)
        .millimetres(100, 110, 300);
  }

  static Map<String, Supplier<Figure>> figures() {
    return Map.ofEntries(
        Map.entry("theme-dark", LayoutGallery::dark),
        Map.entry("theme-print", LayoutGallery::print),
        Map.entry("log-axes", LayoutGallery::logAxes),
        Map.entry("figure-sum", LayoutGallery::sum),
        Map.entry("mixed-grid", LayoutGallery::mixedGrid),
        Map.entry("translucent-surfaces", LayoutGallery::translucentSurfaces));
  }

  static Figure logAxes() {
    var wavelength = range("w", 0.1, 100);
    return figure(
            line("3.742e8 / (w^5 (exp(14388/(5772w)) - 1))", wavelength).label("Sun, 5772 K"),
            line("3.742e8 / (w^5 (exp(14388/(2700w)) - 1))", wavelength).label("Lamp, 2700 K"),
            line("3.742e8 / (w^5 (exp(14388/(1000w)) - 1))", wavelength).label("Ember, 1000 K"))
        .logX()
        .logY()
        .yLimits(0.1, 3e8)
        .title("Planck's law")
        .xLabel("Wavelength (µm)")
        .yLabel("Spectral exitance (W/m² per µm)");
  }

  static Figure sum() {
    var t = range("t", 0, 12);
    var motion = figure(line("exp(-a t) cos(3t)", t)).with("a", 0.25).title("A damped oscillation");
    var envelope =
        figure(line("exp(-a t)", t).dash(Dash.DASHED), line("-exp(-a t)", t).dash(Dash.DASHED));
    return motion.plus(envelope);
  }

  static Figure mixedGrid() {
    var knot =
        parametric(
            "(2 + cos(3t)) cos(2t)", "(2 + cos(3t)) sin(2t)", "sin(3t)", range("t", "0", "2pi"));
    return Figure.row(
            figure(knot.colourBy("t").width(4)).aspect(Aspect.box(1, 1, 0.6)).title("Trefoil knot"),
            Figure.column(
                figure(polar("cos(3t)", range("t", "0", "2pi"))).title("Rose"),
                figure(step("1 / (s^2 + 0.4s + 1)")).title("Resonance")))
        .widths(3, 2)
        .title("Three kinds of axes");
  }

  static Figure translucentSurfaces() {
    var x = range("x", -2, 2);
    var y = range("y", -2, 2);
    return figure(
            surface("x^2 - y^2", x, y).colour(new Colour(0x0072b2)).opacity(0.75),
            surface("3 - x^2 - y^2", x, y).colour(new Colour(0xe69f00)).opacity(0.75))
        .zLabel("z")
        .title("A saddle through a paraboloid");
  }
}
