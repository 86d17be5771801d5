package org.symplot.examples;

import static org.symplot.Symplot.designView;
import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.range;
import static org.symplot.Symplot.rootLocus;
import static org.symplot.Symplot.step;
import static org.symplot.Symplot.tf;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.symplot.figure.Figure;
import org.symplot.symbolic.lti.Controllers;
import org.symplot.symbolic.lti.TransferFunction;

/** Root loci. */
final class LocusGallery {
  private LocusGallery() {}

  static Map<String, Supplier<Figure>> figures() {
    Map<String, Supplier<Figure>> all = new LinkedHashMap<>();
    all.put("root-locus", LocusGallery::rootLocusFigure);
    all.put("root-locus-discrete", LocusGallery::rootLocusDiscreteFigure);
    all.put("root-locus-parameter", LocusGallery::rootLocusParameterFigure);
    all.put("root-locus-delay", LocusGallery::rootLocusDelayFigure);
    all.put("design-view", LocusGallery::designViewFigure);
    all.put("tutorial-design", () -> designView(heaterLoop(1).with("T", 1), 1.25));
    all.put("tutorial-robustness", LocusGallery::robustness);
    return all;
  }

  private static Figure rootLocusFigure() {
    return Figure.of(rootLocus("(s+3)/(s(s+1)(s+2)(s+6))").asymptotes().markGain(4))
        .title("Break points, crossings and a marked gain");
  }

  private static Figure rootLocusDiscreteFigure() {
    return Figure.of(rootLocus("(0.038z+0.031)/(9.11z^2-13.77z+5); dt = 0.2").dampingGrid())
        .title("A locus in the z plane");
  }

  private static Figure rootLocusParameterFigure() {
    return Figure.of(rootLocus("s^3 + a s^2 + 4s + 3", range("a", 0, 6)))
        .title("The roots of s³ + a s² + 4s + 3");
  }

  private static Figure rootLocusDelayFigure() {
    return Figure.of(rootLocus("exp(-s)/(s+1)"))
        .xLimits(-12, 12)
        .yLimits(-16, 16)
        .title("A delay has endless branches");
  }

  private static Figure designViewFigure() {
    return designView("(s+2)/(s(s+1)(s+3)(s+6))", 15);
  }

  private static TransferFunction heaterLoop(double gain) {
    return Controllers.standardPid(gain, 5, 0, 10).series(tf("2 exp(-T s)/(5s + 1)"));
  }

  private static Figure robustness() {
    var uncertain = heaterLoop(1.25).feedback();
    return figure(
        step(uncertain.with("T", 1)).label("As designed"),
        step(uncertain.with("T", 1.5)).label("1.5 s"),
        step(uncertain.with("T", 2)).label("2 s"));
  }
}
