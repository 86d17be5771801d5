package org.symplot.series.internal.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.symplot.mark.Limits;

/** Lays knots out as rows, with one row without values at each break. */
final class Pieces {
  /** A gap of less than this share of the span is a single point without a value. */
  static final double LONE = 1e-9;

  private final Ruler ruler;
  private final int drawn;
  private final List<Knot> rows = new ArrayList<>();
  private final List<Break> breaks = new ArrayList<>();

  /** The bits of {@code drawn} are the outputs whose jumps break the line. */
  Pieces(Ruler ruler, List<Knot> knots, int drawn) {
    this.ruler = ruler;
    this.drawn = drawn;
    int last = -1;
    for (int i = 0; i < knots.size(); i++) {
      if (knots.get(i).defined && !isStray(knots.get(i))) {
        if (last >= 0) {
          connect(knots.get(last), knots.subList(last + 1, i), knots.get(i));
        }
        rows.add(knots.get(i));
        last = i;
      }
    }
    if (rows.isEmpty()) {
      rows.addAll(List.of(blank(ruler.course.span.low()), blank(ruler.course.span.high())));
    }
  }

  Curve curve(List<Optional<Limits>> limits) {
    double[][] values = new double[ruler.course.outputs][];
    Arrays.setAll(values, k -> rows.stream().mapToDouble(row -> row.values[k]).toArray());
    return new Curve(
        rows.stream().mapToDouble(row -> row.t).toArray(),
        values,
        List.copyOf(breaks),
        limits,
        List.of());
  }

  /** Rounding can make two poles of one, with a single sample between them. */
  private static boolean isStray(Knot knot) {
    return knot.link == Break.Kind.POLE
        && knot.previous.link == Break.Kind.POLE
        && knot.previous != knot;
  }

  private void connect(Knot before, List<Knot> gap, Knot after) {
    if (gap.isEmpty() && before.link == null) {
      return;
    }
    boolean lone =
        gap.isEmpty() || ruler.course.share(gap.get(0).t, gap.get(gap.size() - 1).t) < LONE;
    Break.Kind kind;
    if (((before.poles | after.poles) & drawn) != 0) {
      kind = Break.Kind.POLE;
    } else if (!lone || (gap.isEmpty() && before.link == Break.Kind.GAP)) {
      kind = Break.Kind.GAP;
    } else {
      int jumps = gap.isEmpty() ? before.jumps : differences(before, after);
      kind = (jumps & drawn) != 0 ? Break.Kind.JUMP : Break.Kind.SEAM;
    }
    int index = rows.size() - 1;
    if (kind != Break.Kind.SEAM) {
      rows.add(blank(before.t + (after.t - before.t) / 2));
    }
    breaks.add(new Break(kind, index, rows.size()));
  }

  private int differences(Knot before, Knot after) {
    int jumps = 0;
    for (int k = 0; k < before.places.length; k++) {
      jumps |= Math.abs(after.places[k] - before.places[k]) > 2 * ruler.unit(k) ? 1 << k : 0;
    }
    return jumps;
  }

  private Knot blank(double t) {
    double[] none = new double[ruler.course.outputs];
    Arrays.fill(none, Double.NaN);
    return new Knot(t, none, none);
  }
}
