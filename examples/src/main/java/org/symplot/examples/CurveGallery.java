package org.symplot.examples;

import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.line;
import static org.symplot.Symplot.range;

import java.util.Map;
import java.util.function.Supplier;
import org.symplot.figure.Figure;
import org.symplot.mark.Dash;

/** Graphs, and parametric and polar curves. */
final class CurveGallery {
  private CurveGallery() {}

  static Map<String, Supplier<Figure>> figures() {
    return Map.ofEntries(Map.entry("poles", CurveGallery::poles));
  }

  /** Lines that break at their poles and jumps. */
  static Figure poles() {
    var x = range("x", -4.5, 4);
    return figure(line("gamma(x)", x), line("1/gamma(x)", x).dash(Dash.DASHED), line("floor(x)", x))
        .yLimits(-6, 6);
  }
}
