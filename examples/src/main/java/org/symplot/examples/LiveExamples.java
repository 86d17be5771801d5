package org.symplot.examples;

import static org.symplot.Symplot.control;
import static org.symplot.Symplot.designView;
import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.hline;
import static org.symplot.Symplot.interact;
import static org.symplot.Symplot.line;
import static org.symplot.Symplot.polar;
import static org.symplot.Symplot.range;
import static org.symplot.Symplot.rootLocus;
import static org.symplot.Symplot.sGrid;
import static org.symplot.Symplot.surface;
import static org.symplot.Symplot.tf;
import static org.symplot.Symplot.vector;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.symplot.backend.Backends;
import org.symplot.figure.Control;
import org.symplot.figure.Figure;
import org.symplot.figure.Interaction;
import org.symplot.mark.Limits;
import org.symplot.scene.Dashboard;
import org.symplot.scene.Scene;

/** Figures and functions with controls. */
public final class LiveExamples {
  private LiveExamples() {}

  /** Opens the example that the first argument names; with a second, in a browser. */
  public static void main(String[] args) {
    Supplier<Scene> example = scenes().get(args.length == 0 ? "" : args[0]);
    if (example == null) {
      System.err.println("Name one of " + scenes().keySet() + ".");
    } else if (args.length > 1) {
      System.out.println(Backends.AUTOMATIC.serve(example.get(), 0).address());
    } else {
      Backends.AUTOMATIC.show(example.get());
    }
  }

  static Map<String, Supplier<Scene>> scenes() {
    Map<String, Supplier<Scene>> all = new TreeMap<>();
    all.put("oscillation", () -> oscillation().scene());
    all.put("surface", () -> waves().scene());
    all.put("field", () -> field().scene());
    all.put("guilloche", () -> guilloche().scene());
    all.put("design", () -> design().scene());
    all.put("specification", () -> specification().scene());
    all.put("fourier", () -> fourier().scene());
    all.put("margins", () -> margins().scene());
    return all;
  }

  /** Every kind of widget, with a live figure and a static one added up. */
  static Figure oscillation() {
    var t = range("t", "from", "to");
    return figure(line("A exp(-d t) cos(w t + phi) + offset", t).label("Signal"))
        .control(Control.spinner("A", 1, 0, 5).step(0.25).label("Amplitude"))
        .control(Control.logSlider("w", 4, 0.5, 50).format("%.1f rad/s").label("Frequency"))
        .control(
            Control.dropdown("d", List.of(Map.entry("Light", 0.2), Map.entry("Heavy", 1.0)))
                .label("Damping"))
        .control(control("phi", "pi/4").label("Phase"))
        .control(
            Control.rangeSlider("from", "to", new Limits(0, 10), new Limits(0, 30)).label("Time"))
        .control(control("offset", false).label("Offset"))
        .plus(figure(hline(0).label("Rest")))
        .title("An oscillation at {w} rad/s");
  }

  static Figure waves() {
    return figure(
            surface(
                "a cos(n x) cos(n y) exp(-(x^2 + y^2)/s)", range("x", -3, 3), range("y", -3, 3)))
        .slider("a", 1, 0.1, 2)
        .control(Control.integerSlider("n", 2, 1, 6))
        .control(Control.fixed("s", 4))
        .zLimits(-2, 2)
        .controlsAt(Dashboard.Side.LEFT, 1);
  }

  static Figure field() {
    return figure(vector("y", "-sin(x) - c y", range("x", -6, 6), range("y", -3, 3)).streamlines())
        .slider("c", 0.3, 0, 2)
        .update(Dashboard.Update.ON_RELEASE);
  }

  static Figure guilloche() {
    return figure(polar("4 + a sin(n t/7) + sin(6t)/2", range("t", "0", "14pi")).width(1))
        .slider("a", 1.2, 0, 2)
        .control(control("n", 10, 90))
        .controlsAt(Dashboard.Side.BOTTOM, 2);
  }

  /** A click on the locus moves the slider. */
  static Figure design() {
    return designView("(s+2)/(s(s+1)(s+3)(s+6))", 15)
        .control(Control.logSlider("gain", 15, 0.1, 200));
  }

  static Figure specification() {
    return figure(rootLocus("(s + z0)/(s(s+1)(s+4))"), sGrid().damping("zeta"))
        .slider("z0", 6, 1.5, 10)
        .slider("zeta", 0.5, 0.05, 0.95);
  }

  /** The formula itself depends on the control. */
  static Interaction<Figure> fourier() {
    return interact(
        control("terms", 1, 40),
        terms -> {
          String sum =
              IntStream.range(0, terms)
                  .mapToObj(k -> "sin(" + (2 * k + 1) + "x)/" + (2 * k + 1))
                  .collect(Collectors.joining(" + "));
          return figure(line(sum, range("x", -4, 4)).label("Partial sum"));
        });
  }

  static Interaction<String> margins() {
    return interact(
            control("plant", "1/(s(s+1)(s+2))"),
            control("K", 0.1, 8.0),
            (plant, gain) -> String.valueOf(tf(gain + "*(" + plant + ")").margins()))
        .update(Dashboard.Update.ON_REQUEST);
  }
}
