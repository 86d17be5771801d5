package org.symplot.examples;

import static org.symplot.Symplot.at;
import static org.symplot.Symplot.complexSurface;
import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.plane;
import static org.symplot.Symplot.planeThrough;
import static org.symplot.Symplot.polarSurface;
import static org.symplot.Symplot.range;
import static org.symplot.Symplot.revolution;
import static org.symplot.Symplot.spherical;
import static org.symplot.Symplot.surface;

import java.util.Map;
import java.util.function.Supplier;
import org.symplot.figure.Aspect;
import org.symplot.figure.Channel;
import org.symplot.figure.Figure;
import org.symplot.mark.Colour;
import org.symplot.mark.ColourMap;
import org.symplot.mark.Dash;
import org.symplot.series.Range;

/** Surfaces. */
final class SurfaceGallery {
  private static final Colour BLUE = new Colour(0x4c92d6);
  private static final Colour ORANGE = new Colour(0xf0a030);

  private SurfaceGallery() {}

  static Map<String, Supplier<Figure>> figures() {
    return Map.ofEntries(
        Map.entry("ripple", SurfaceGallery::ripple),
        Map.entry("surface-poles", SurfaceGallery::poles),
        Map.entry("surface-jumps", SurfaceGallery::jumps),
        Map.entry("surface-pair", SurfaceGallery::pair),
        Map.entry("surface-adaptive", SurfaceGallery::adaptive),
        Map.entry("surface-logarithmic", SurfaceGallery::logarithmic),
        Map.entry("surface-polar", SurfaceGallery::drum),
        Map.entry("surface-parametric", SurfaceGallery::shell),
        Map.entry("surface-riemann", SurfaceGallery::riemann),
        Map.entry("surface-lambda", SurfaceGallery::moebius),
        Map.entry("spherical-harmonic", SurfaceGallery::harmonic),
        Map.entry("spherical-shells", SurfaceGallery::shells),
        Map.entry("revolution-vase", SurfaceGallery::vase),
        Map.entry("revolution-offset", SurfaceGallery::elbow),
        Map.entry("revolution-skew", SurfaceGallery::skewLine),
        Map.entry("planes", SurfaceGallery::planes),
        Map.entry("wireframe", SurfaceGallery::wireframe),
        Map.entry("landscape", SurfaceGallery::landscape),
        Map.entry("complex-surface", SurfaceGallery::branchCuts));
  }

  /** A surface coloured by its height. */
  static Figure ripple() {
    return figure(surface("cos(x^2 + y^2)", range("x", -3, 3), range("y", -3, 3)))
        .zLabel("cos(x² + y²)");
  }

  /** Lines of poles, where the surface leaves the box. */
  static Figure poles() {
    return figure(surface("tan(x y)", range("x", -2, 2), range("y", -2, 2)));
  }

  /** Terraces, with no wall between them. */
  static Figure jumps() {
    return figure(
            surface(
                "floor(5 exp(-x^2 - y^2/2) + 1/2) + x/4", range("x", -2, 2), range("y", -2.5, 2.5)))
        .zLabel("z");
  }

  /** Two surfaces that cross, each over its own ranges. */
  static Figure pair() {
    return figure(
        surface("x^2 - y^2", range("x", -2, 2), range("y", -2, 2)).colour(BLUE).wireframe(9, 9),
        surface("2 - x^2 - y^2", range("x", -1.5, 1.5), range("y", -1.5, 1.5)).colour(ORANGE));
  }

  /** Two narrow peaks on a gentle slope, with triangles only where they are needed. */
  static Figure adaptive() {
    String peaks = "x/8 + exp(-60((x - 1)^2 + y^2)) + 0.7exp(-900((x + 0.8)^2 + (y + 0.6)^2))";
    return figure(surface(peaks, range("x", -2, 2), range("y", -2, 2)).adaptive(0.001).wireframe())
        .zLabel("z");
  }

  /** The gain of a resonator over frequency and damping, both sampled in equal ratios. */
  static Figure logarithmic() {
    Range frequency = range("omega", 0.1, 10).logarithmic();
    Range damping = range("zeta", 0.01, 1).logarithmic();
    return figure(
            surface("-10 log((1 - omega^2)^2 + (2 zeta omega)^2, 10)", frequency, damping)
                .wireframe(0, 9))
        .zLabel("Gain (dB)");
  }

  /** A mode of a drum, over a radius and an angle. */
  static Figure drum() {
    return figure(
        polarSurface("besselj(2, 8.417r) cos(2theta)", range("r", 0, 1))
            .colourMap(ColourMap.DIVERGING)
            .wireframe(11, 25));
  }

  /** A parametric surface, coloured by a parameter, whose range ends at another. */
  static Figure shell() {
    return figure(
            surface(
                    "exp(u/9) (1 + 0.8cos(v)) cos(u)",
                    "exp(u/9) (1 + 0.8cos(v)) sin(u)",
                    "exp(u/9) (0.8sin(v) - 2.2)",
                    range("u", "-12", "2pi turns"),
                    range("v", "0", "2pi"))
                .colourBy("u")
                .colourMap(ColourMap.MAGMA))
        .with("turns", 1.6);
  }

  /** The three sheets of the cube root, with the imaginary part as colour. */
  static Figure riemann() {
    return figure(
            surface(
                    "r cos(t)",
                    "r sin(t)",
                    "cbrt(r) cos(t/3)",
                    range("r", 0, 1),
                    range("t", "0", "6pi"))
                .colourBy("cbrt(r) sin(t/3)"))
        .xLabel("Re z")
        .yLabel("Im z")
        .zLabel("Re ∛z");
  }

  /** A Möbius strip from Java functions. */
  static Figure moebius() {
    return figure(
        surface(
                (u, v) -> (1 + v * Math.cos(u / 2)) * Math.cos(u),
                (u, v) -> (1 + v * Math.cos(u / 2)) * Math.sin(u),
                (u, v) -> v * Math.sin(u / 2),
                range("u", 0, 2 * Math.PI),
                range("v", -0.4, 0.4))
            .colourBy(point -> Math.abs(point.get("v")))
            .wireframe(37, 2));
  }

  /** A spherical harmonic, with its sign as colour. */
  static Figure harmonic() {
    String harmonic = "re(ynm(4, 2, theta, phi))";
    return figure(
        spherical("abs(" + harmonic + ")").colourBy(harmonic).colourMap(ColourMap.DIVERGING));
  }

  /** A bumpy core inside part of a sphere. */
  static Figure shells() {
    return figure(
        spherical("1", range("theta", "pi/4", "pi"), range("phi", "0", "3pi/2"))
            .colour(BLUE)
            .wireframe(10, 19)
            .label("Shell"),
        spherical("0.6 + 0.1sin(theta)^2 cos(5theta) sin(5phi)").colour(ORANGE).label("Core"));
  }

  /** Three quarters of a turn, with the curve that is turned. */
  static Figure vase() {
    return figure(
        revolution("1 + 0.45sin(1.7t)", "t", range("t", 0, 4))
            .angle(range("phi", "0", "3pi/2"))
            .withCurve());
  }

  /** A pipe bend about a line parallel to y, coloured by its angle. */
  static Figure elbow() {
    return figure(
        revolution("cos(t)", "sin(t)", "0", range("t", "0", "2pi"))
            .about(Channel.Y)
            .through(at(2.5, 0, 0))
            .angle(range("phi", "0", "2pi/3"))
            .colourBy("phi")
            .wireframe(13, 9)
            .withCurve());
  }

  /** A straight line that misses the axis sweeps a hyperboloid. */
  static Figure skewLine() {
    return figure(
        revolution("t", "-1", "1.2t", range("t", -1.5, 1.5))
            .colour(BLUE)
            .wireframe(2, 25)
            .withCurve());
  }

  /** Planes from an equation, from a point and a normal, and from three points. */
  static Figure planes() {
    Range[] box = {range("x", -2, 2), range("y", -2, 2), range("z", -2, 2)};
    return figure(
            plane("x + y + 3z = 1", box).opacity(0.8),
            plane(at("a", "0", "0"), at("1", "0", "0"), box).opacity(0.8).label("x = a"),
            planeThrough(at(0, 1, 0), at(1, 1, 0), at(0, 1.5, 2), box)
                .opacity(0.8)
                .label("Through three points"))
        .with("a", -0.8)
        .aspect(Aspect.EQUAL);
  }

  /** Wireframes without their surfaces. */
  static Figure wireframe() {
    return figure(
        revolution("2 + 0.7cos(t)", "0.7sin(t)", range("t", "0", "2pi"))
            .wireframeOnly()
            .wireframe(13, 37)
            .label("Torus"),
        spherical("1.1")
            .wireframeOnly()
            .wireframe(9, 13)
            .dash(Dash.DASHED)
            .width(1)
            .label("Sphere"));
  }

  /** The modulus of the gamma function, coloured by its argument. */
  static Figure landscape() {
    return figure(complexSurface("gamma(z)", range("x", -4.5, 3.6), range("y", -2, 2)));
  }

  /** The imaginary part of the arcsine, with its two branch cuts. */
  static Figure branchCuts() {
    return figure(
        complexSurface("asin(z)", range("x", -3, 3), range("y", -3, 3))
            .imaginaryPart()
            .wireframe(13, 13));
  }
}
