package org.symplot.symbolic.locus.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;

/** Chooses the points that a view of a locus should hold. */
final class Landmarks {
  /** A turn of a branch counts up to this multiple of the distance of the other landmarks. */
  private static final double TURNS = 4;

  /** Of a delay's endless features, those count within this multiple of the first ones. */
  private static final double DELAYED = 2.5;

  private Landmarks() {}

  /** The ends, meetings and crossings of the branches, and the places where they turn back. */
  static List<Complex> of(Locus locus, Trace outline) {
    List<Slice> slices = outline.slices();
    double last = slices.get(slices.size() - 1).parameter;
    boolean delayed = Double.isFinite(outline.sheet().radius());
    List<Complex> points = new ArrayList<>(locus.fixed());
    for (double end : new double[] {slices.get(0).parameter, last}) {
      // Of the endless poles of a closed loop with a delay, the rightmost are those that matter.
      List<Complex> poles = locus.polesAt(end);
      points.addAll(delayed && Double.isFinite(last) ? rightmost(poles) : poles);
    }
    locus.crossings().stream().limit(1).forEach(event -> points.add(event.root()));
    double first = reach(points);
    double limit = delayed && first > 0 ? DELAYED * first : Double.POSITIVE_INFINITY;
    Stream.concat(locus.meetings().stream(), locus.crossings().stream())
        .map(Event::root)
        .filter(point -> point.abs() <= limit)
        .forEach(points::add);
    double turns = delayed ? reach(points) : TURNS * reach(points);
    boolean bounded =
        Double.isFinite(last) && !delayed && outline.runs().size() == outline.branches();
    for (Trace.Run run : outline.runs()) {
      boolean whole = bounded && run.first() == 0 && run.last() == slices.size() - 1;
      for (int k = run.first() + 1; k < run.last(); k++) {
        Complex pole = outline.pole(k, run.branch());
        Complex before = pole.subtract(outline.pole(k - 1, run.branch()));
        Complex after = outline.pole(k + 1, run.branch()).subtract(pole);
        double noise = 1e-9 * before.abs() * after.abs();
        boolean turning =
            before.getReal() * after.getReal() < -noise
                || before.getImaginary() * after.getImaginary() < -noise;
        if (whole || (turning && pole.abs() <= turns)) {
          points.add(pole);
        }
      }
    }
    return points;
  }

  private static List<Complex> rightmost(List<Complex> poles) {
    return poles.stream()
        .sorted(Comparator.comparingDouble(pole -> -pole.getReal()))
        .limit(2)
        .toList();
  }

  private static double reach(List<Complex> points) {
    return points.stream().mapToDouble(Complex::abs).max().orElse(0);
  }
}
