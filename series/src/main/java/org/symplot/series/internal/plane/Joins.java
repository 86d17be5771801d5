package org.symplot.series.internal.plane;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.symplot.series.internal.plane.Crossing.Chord;

/**
 * Joins the crossings around a cell in pairs. Only chords that run side by side are tried, as those
 * of close curves do; any other pattern comes apart when the cell is split.
 */
final class Joins {
  /**
   * @param faithful false if the chords were checked and stray from the border
   */
  record Joined(List<Chord> chords, boolean faithful) {}

  /** How far the middle of a chord may lie from the border, in pixels. */
  private static final double TOLERANCE = 0.04;

  private static final double SLOW_TOLERANCE = 0.7;
  private static final Joined NOTHING = new Joined(List.of(), true);

  private final Locus locus;
  private final double pixel;
  private final double tolerance;

  Joins(Locus locus, double pixel, boolean slow) {
    this.locus = locus;
    this.pixel = pixel;
    this.tolerance = pixel * (slow ? SLOW_TOLERANCE : TOLERANCE);
  }

  /** Every crossing ends one chord, or two if it counts twice. */
  Joined join(List<Crossing> around, boolean checked) {
    if (around.isEmpty()) {
      return NOTHING;
    }
    List<Crossing> ends = new ArrayList<>();
    for (Crossing crossing : around) {
      ends.add(crossing);
      if (crossing.twice) {
        ends.add(crossing);
      }
    }
    int count = ends.size();
    List<List<Chord>> options = new ArrayList<>();
    for (int start = 0; start < count / 2; start++) {
      List<Chord> chords = new ArrayList<>();
      for (int k = 0; k < count / 2; k++) {
        chords.add(new Chord(ends.get(start + k), ends.get((start - 1 - k + count) % count)));
      }
      options.add(chords);
    }
    // The longest chords carry close curves through the cell, and the shortest would turn them
    // back.
    options.sort(Comparator.comparingDouble(chords -> -total(chords)));
    for (List<Chord> chords : options) {
      if (!checked || follow(chords)) {
        return new Joined(chords, true);
      }
    }
    return new Joined(options.get(0), false);
  }

  private static double total(List<Chord> chords) {
    double sum = 0;
    for (Chord chord : chords) {
      sum += chord.length();
    }
    return sum;
  }

  private boolean follow(List<Chord> chords) {
    for (int k = 0; k < chords.size(); k++) {
      if ((k == 0 || !chords.get(k).equals(chords.get(k - 1))) && !follows(chords.get(k))) {
        return false;
      }
    }
    return true;
  }

  /** Whether the border crosses a short line that stands across the middle of the chord. */
  private boolean follows(Chord chord) {
    Crossing from = chord.from();
    Crossing to = chord.to();
    if (from.function != to.function || from.stroke != to.stroke || from.twice != to.twice) {
      return false;
    }
    double length = chord.length();
    if (length == 0) {
      return false;
    }
    double u = (from.u + to.u) / 2;
    double v = (from.v + to.v) / 2;
    // A chord across the mouth of a thin spike must not find the spike's own walls.
    double reach = Math.min(tolerance / length, 0.25);
    double du = reach * (to.v - from.v);
    double dv = reach * (from.u - to.u);
    Site left = locus.at(u - du, v - dv);
    Site right = locus.at(u + du, v + dv);
    return Sign.of(left.values[from.function]) != Sign.of(right.values[from.function])
        || !new Scan(locus, from.function, left, right, pixel).changes(true).isEmpty();
  }
}
