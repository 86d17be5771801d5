package org.symplot.examples;

import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.line;
import static org.symplot.Symplot.range;

import org.symplot.figure.Figure;
import org.symplot.mark.Dash;

/** Lines that break at their poles and jumps. */
final class Poles {
  private Poles() {}

  static Figure draw() {
    var x = range("x", -4.5, 4);
    return figure(line("gamma(x)", x), line("1/gamma(x)", x).dash(Dash.DASHED), line("floor(x)", x))
        .yLimits(-6, 6);
  }
}
