package org.symplot.series.internal.frequency;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.mark.LineMark;

/**
 * Draws all of a Nyquist curve in a bounded disc. Inside a radius it is true. Outside, angles are
 * kept and distances shrink into a rim, which changes no encirclement of −1.
 */
public record Compression(double radius) {
  /** The largest gain that is drawn truly unless the user says otherwise. */
  private static final double WIDEST = 20;

  /** The width of the rim, as a share of the radius. */
  private static final double RIM = 0.25;

  /** A curve that runs to infinity is cut nearer, though not before it has crossed left of −1. */
  public static Compression fitting(Contour contour) {
    boolean bounded = true;
    double crossing = 0;
    for (Contour.Stretch stretch : contour.stretches()) {
      List<Contour.Node> nodes = stretch.nodes();
      bounded &= stretch.part() != Contour.Part.DETOUR;
      for (int i = 1; i < nodes.size() && stretch.part() != Contour.Part.DETOUR; i++) {
        double angle = nodes.get(i).angle();
        boolean crosses = Math.sin(angle) * Math.sin(nodes.get(i - 1).angle()) < -1e-20;
        if (crosses && Math.cos(angle) < 0) {
          crossing = Math.max(crossing, nodes.get(i).gain());
        }
      }
    }
    return new Compression(bounded ? WIDEST : Math.max(5, Math.min(WIDEST, 1.5 * crossing)));
  }

  /**
   * The pieces of some stretches that lie inside the radius, or those outside, with gaps between.
   */
  public Optional<LineMark> line(List<Contour.Stretch> stretches, boolean outside) {
    List<Complex> points = new ArrayList<>();
    for (Contour.Stretch stretch : stretches) {
      List<Contour.Node> nodes = stretch.nodes();
      boolean drawing = false;
      for (int i = 1; i < nodes.size(); i++) {
        boolean wanted = Math.max(nodes.get(i - 1).gain(), nodes.get(i).gain()) > radius == outside;
        if (wanted && !drawing) {
          points.addAll(points.isEmpty() ? List.of() : List.of(Complex.ofCis(Double.NaN)));
          points.add(place(nodes, i - 1));
        }
        points.addAll(wanted ? List.of(place(nodes, i)) : List.of());
        drawing = wanted;
      }
    }
    return points.isEmpty()
        ? Optional.empty()
        : Optional.of(
            LineMark.of(
                points.stream().mapToDouble(Complex::getReal).toArray(),
                points.stream().mapToDouble(Complex::getImaginary).toArray()));
  }

  /** Where one node of a stretch is drawn. */
  public Complex place(List<Contour.Node> nodes, int index) {
    Contour.Node node = nodes.get(index);
    double gain = node.gain();
    double shown = gain <= radius ? gain : radius * (1 + RIM * (1 - radius / gain));
    if (Double.isInfinite(gain)
        && Math.abs(nodes.get(nodes.size() - 2).angle() - nodes.get(1).angle()) > 2.1 * Math.PI) {
      // An arc of more than a turn swells, so that it does not lie on itself.
      shown *= 1 + 0.12 * Math.sin(Math.PI * (index - 1) / (nodes.size() - 3));
    }
    return Complex.ofPolar(shown, node.angle());
  }
}
