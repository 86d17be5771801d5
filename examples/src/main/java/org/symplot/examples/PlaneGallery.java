package org.symplot.examples;

import static org.symplot.Symplot.contour;
import static org.symplot.Symplot.domainColouring;
import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.heatMap;
import static org.symplot.Symplot.implicit;
import static org.symplot.Symplot.range;

import java.util.Map;
import java.util.function.Supplier;
import org.symplot.figure.Figure;
import org.symplot.mark.ColourMap;
import org.symplot.series.DomainColouringSeries;
import org.symplot.series.Range;
import org.symplot.series.Shading;

/** Contours, heat maps, implicit curves and complex functions. */
final class PlaneGallery {
  private PlaneGallery() {}

  static Map<String, Supplier<Figure>> figures() {
    return Map.of(
        "implicit-curves", PlaneGallery::curves,
        "implicit-regions", PlaneGallery::regions,
        "contours", PlaneGallery::contours,
        "filled-contours", PlaneGallery::filledContours,
        "heat-maps", PlaneGallery::heatMaps,
        "domain-colouring", PlaneGallery::phases);
  }

  static Figure curves() {
    Range x = range("x", -3.2, 3.2);
    Range y = range("y", -2, 2);
    return figure(
        implicit("(x^2 + y^2)^2 = 8(x^2 - y^2)", x, y),
        implicit("x^3 + y^3 = 3x y", x, y),
        implicit("(y + 1.5)^2 = -(x + 1)^3/20 and x > -2.8", x, y));
  }

  static Figure regions() {
    Range x = range("x", -4, 4);
    Range y = range("y", -2.5, 2.5);
    return figure(
        implicit("1 < x^2 + y^2 <= 4 and not (x > abs(y))", x, y),
        implicit("abs(y) <= sin(3x)/2 + x/4 and x > 2", x, y));
  }

  static Figure contours() {
    String potential = "1/hypot(x + 1, y) - 2/hypot(x - 1, y)";
    return figure(
            contour(potential, range("x", -3.2, 3.2), range("y", -2, 2)).levelCount(14).labelled())
        .title("Potential of two charges")
        .colourLabel("Potential");
  }

  static Figure filledContours() {
    return Figure.row(
            figure(
                contour("sin(2x) + cos(x y)", range("x", -2, 2), range("y", -2, 2))
                    .filled()
                    .labelled()),
            figure(
                contour("besselj(2, 8.417r) cos(2t)", range("r", 0, 1), range("t", "0", "2pi"))
                    .polar()
                    .filled()
                    .colourMap(ColourMap.DIVERGING)))
        .size(1600, 760);
  }

  static Figure heatMaps() {
    double[][] hilbert = new double[6][6];
    for (int row = 0; row < 6; row++) {
      for (int column = 0; column < 6; column++) {
        hilbert[row][column] = 1.0 / (row + column + 1);
      }
    }
    return Figure.row(
            figure(
                    heatMap(
                            "1/hypot(1 - w^2, 2 d w)",
                            range("w", 0.1, 10).logarithmic(),
                            range("d", 0.02, 1))
                        .colourMap(ColourMap.MAGMA)
                        .label("Gain"))
                .logColour()
                .title("Resonance"),
            figure(heatMap(hilbert)).title("Hilbert matrix"))
        .size(1600, 760);
  }

  static Figure phases() {
    DomainColouringSeries f =
        domainColouring("(z - 1)^2/(z^2 + z + 1)", range("x", -2, 2), range("y", -2, 2));
    return Figure.row(
            figure(f.shading(Shading.MODULUS_AND_PHASE_CONTOURS)),
            figure(f.shading(Shading.BRIGHTNESS)))
        .size(1600, 760);
  }
}
