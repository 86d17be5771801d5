package org.symplot.examples;

import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.implicitSurface;
import static org.symplot.Symplot.range;

import java.util.Map;
import java.util.function.Supplier;
import org.symplot.figure.Figure;
import org.symplot.mark.Colour;
import org.symplot.mark.ColourMap;

/** Implicit surfaces. */
final class VolumeGallery {
  private VolumeGallery() {}

  static Map<String, Supplier<Figure>> figures() {
    return Map.ofEntries(
        Map.entry("implicit-quartic", VolumeGallery::quartic),
        Map.entry("implicit-levels", VolumeGallery::levels),
        Map.entry("implicit-solid", VolumeGallery::solid),
        Map.entry("implicit-gyroid", VolumeGallery::gyroid),
        Map.entry("implicit-breaks", VolumeGallery::breaks));
  }

  /** A closed surface of genus 5, with default ranges. */
  static Figure quartic() {
    return figure(implicitSurface("x^4 + y^4 + z^4 + 0.4 = x^2 + y^2 + z^2"));
  }

  /** Three equipotentials of two point charges. */
  static Figure levels() {
    return figure(
            implicitSurface(
                    "1/sqrt((x - 1)^2 + y^2 + z^2) + 1/sqrt((x + 1)^2 + y^2 + z^2)",
                    range("x", -2.5, 2.5),
                    range("y", -1.6, 1.6),
                    range("z", -1.6, 1.6))
                .levels(1.3, 1.9, 3)
                .colourMap(ColourMap.PLASMA)
                .label("Potential"))
        .title("Equipotentials of two charges");
  }

  /** A cube with rounded-off corners and three bores. */
  static Figure solid() {
    return figure(
        implicitSurface(
                "max(abs(x), abs(y), abs(z)) < 1 and x^2 + y^2 + z^2 < 1.8"
                    + " and not (x^2 + y^2 < 0.3 or y^2 + z^2 < 0.3 or x^2 + z^2 < 0.3)")
            .colour(new Colour(0xe69f00)));
  }

  /** An equation that a condition restricts, coloured by a formula. */
  static Figure gyroid() {
    return figure(
            implicitSurface(
                    "sin(x) cos(y) + sin(y) cos(z) + sin(z) cos(x) = 0 and x^2 + y^2 + z^2 < 49")
                .colourBy("sqrt(x^2 + y^2 + z^2)")
                .colourMap(ColourMap.PLASMA))
        .colourLabel("Distance from the origin");
  }

  /** No sheet is drawn across the jump of atan2, or across the poles of the quotients. */
  static Figure breaks() {
    return Figure.row(
            figure(
                    implicitSurface(
                        "atan2(y, x) = z",
                        range("x", -3, 3),
                        range("y", -3, 3),
                        range("z", -3.5, 3.5)))
                .title("atan2(y, x) = z"),
            figure(
                    implicitSurface(
                        "1/x^2 - 1/y^2 + 1/z^2 = 1",
                        range("x", -2, 2),
                        range("y", -2, 2),
                        range("z", -2, 2)))
                .title("1/x² − 1/y² + 1/z² = 1"))
        .size(1000, 500);
  }
}
