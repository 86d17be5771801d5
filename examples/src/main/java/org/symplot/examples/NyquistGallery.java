package org.symplot.examples;

import static org.symplot.Symplot.mCircles;
import static org.symplot.Symplot.nGrid;
import static org.symplot.Symplot.nichols;
import static org.symplot.Symplot.nyquist;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.symplot.figure.Figure;
import org.symplot.mark.Colour;

/** Nyquist plots, Nichols charts and their grids. */
final class NyquistGallery {
  private NyquistGallery() {}

  static Map<String, Supplier<Figure>> figures() {
    Map<String, Supplier<Figure>> all = new LinkedHashMap<>();
    all.put("nyquist-integrator", NyquistGallery::nyquistIntegratorFigure);
    all.put("nyquist-delay", NyquistGallery::nyquistDelayFigure);
    all.put("nyquist-detours", NyquistGallery::nyquistDetoursFigure);
    all.put("m-circles", NyquistGallery::mCirclesFigure);
    all.put("nichols", NyquistGallery::nicholsFigure);
    all.put("n-grid", NyquistGallery::nGridFigure);
    return all;
  }

  private static Figure nyquistIntegratorFigure() {
    return Figure.of(nyquist("10/(s(s+1)(s+2))"))
        .title("An integrator closes the curve at infinity");
  }

  private static Figure nyquistDelayFigure() {
    return Figure.of(nyquist("2 exp(-s)/(3s+1)").magnitudeCircles())
        .title("A delay, over M-circles");
  }

  private static Figure nyquistDetoursFigure() {
    return Figure.of(nyquist("(2s+1)/((s^2+1)(s+4))")).title("Detours round poles on the axis");
  }

  private static Figure mCirclesFigure() {
    return Figure.of(mCircles().colour(new Colour(0x0072b2)).opacity(0.9)).title("M-circles");
  }

  private static Figure nicholsFigure() {
    return Figure.of(
            nichols("2/(s(s+1)(s+2))").label("Plant"),
            nichols("10/(s(s+2)(s+6))").label("A faster plant"))
        .yLimits(-45, 40)
        .title("A Nichols chart");
  }

  private static Figure nGridFigure() {
    return Figure.of(nGrid().colour(new Colour(0x0072b2)).opacity(0.9)).title("The N-grid");
  }
}
