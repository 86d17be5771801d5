package org.symplot.backend.jfreechart.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.symplot.backend.java2d.internal.Outline;
import org.symplot.mark.Mark;
import org.symplot.mark.Values;
import org.symplot.scene.Axis;
import org.symplot.scene.ColourScale;
import org.symplot.scene.Panel;

/**
 * A growing list of positions, as fractions of the axes, each with a place on a colour scale. NaN
 * lifts the pen.
 */
final class Trace {
  private static final int FIELDS = 3;
  private static final int PIECE = 1 << 13;

  private double[] positions = new double[8 * FIELDS];
  private int size;

  void add(double x, double y) {
    add(x, y, 0);
  }

  void add(double x, double y, double shade) {
    if (FIELDS * size == positions.length) {
      positions = Arrays.copyOf(positions, 2 * positions.length);
    }
    positions[FIELDS * size] = x;
    positions[FIELDS * size + 1] = y;
    positions[FIELDS * size++ + 2] = shade;
  }

  private void add(Trace other, int index) {
    add(other.x(index), other.y(index), other.shade(index));
  }

  /** The parts of a line that lie within the limits. */
  static Trace of(Mark line, Panel panel) {
    return of(line, panel, 1, line.points().size());
  }

  /** The same, {@link #thinned}. A long line goes in pieces, so that no whole copy is made. */
  static Trace thinned(Mark line, Panel panel, double columns) {
    int size = line.points().size();
    List<Trace> pieces =
        IntStream.range(0, (size + PIECE - 1) / PIECE)
            .parallel()
            .mapToObj(
                k ->
                    of(line, panel, Math.max(1, k * PIECE), Math.min(size, (k + 1) * PIECE))
                        .thinned(columns))
            .toList();
    Trace whole = new Trace();
    for (Trace piece : pieces) {
      boolean joins =
          whole.size > 0
              && piece.size > 1
              && whole.x(whole.size - 1) == piece.x(1)
              && whole.y(whole.size - 1) == piece.y(1);
      for (int i = joins ? 2 : 0; i < piece.size; i++) {
        whole.add(piece, i);
      }
    }
    return pieces.size() > 1 ? whole.thinned(columns) : whole;
  }

  /** The segments that end at these points. */
  private static Trace of(Mark line, Panel panel, int from, int to) {
    Trace trace = new Trace();
    trace.positions = new double[FIELDS * (to - from + 8)];
    Axis xAxis = panel.axes().get(0);
    Axis yAxis = panel.axes().get(1);
    Values xs = line.points().x();
    Values ys = line.points().y();
    boolean penAtLast = false;
    Outline segment = new Outline(2, 1);
    Axis colours = panel.colourScale(line).map(ColourScale::axis).orElse(null);
    Values values = line.colourValues().orElse(null);
    for (int i = from; i < to; i++) {
      double x = xAxis.fraction(xs.get(i));
      double y = yAxis.fraction(ys.get(i));
      boolean inside = x >= 0 && x <= 1 && y >= 0 && y <= 1 && values == null;
      if (inside && penAtLast) {
        trace.add(x, y);
        continue;
      }
      penAtLast = false;
      if (line.isGap(i - 1) || line.isGap(i)) {
        continue;
      }
      segment.clear();
      for (int index = i - 1; index <= i; index++) {
        segment.set(
            segment.add(line.points(), index, panel.axes()),
            2,
            colours == null || values == null ? 0 : Outline.fraction(colours, values.get(index)));
      }
      if (segment.clipSegment()) {
        int last = trace.size() - 1;
        if (last < 0
            || trace.x(last) != segment.get(0, 0)
            || trace.y(last) != segment.get(0, 1)
            || trace.shade(last) != segment.get(0, 2)) {
          trace.add(Double.NaN, Double.NaN);
          trace.add(segment.get(0, 0), segment.get(0, 1), segment.get(0, 2));
        }
        trace.add(segment.get(1, 0), segment.get(1, 1), segment.get(1, 2));
        penAtLast = inside;
      }
    }
    return trace;
  }

  double shade(int index) {
    return positions[FIELDS * index + 2];
  }

  int size() {
    return size;
  }

  double x(int index) {
    return positions[FIELDS * index];
  }

  double y(int index) {
    return positions[FIELDS * index + 1];
  }

  /**
   * Keeps the ends and the extremes of each stretch that stays within one pixel column (M4
   * aggregation), so that no spike is lost. Where stretches adjoin, the extremes alone suffice.
   */
  Trace thinned(double columns) {
    Trace kept = new Trace();
    int first = 0;
    while (first < size) {
      double column = Math.floor(x(first) * columns);
      int last = first;
      int lowest = first;
      int highest = first;
      double least = y(first);
      double most = least;
      while (last + 1 < size) {
        double place = x(last + 1) * columns;
        if (!(place >= column && place < column + 1)) {
          break;
        }
        double y = y(++last);
        if (y < least) {
          least = y;
          lowest = last;
        } else if (y > most) {
          most = y;
          highest = last;
        }
      }
      int early = Math.min(lowest, highest);
      int late = Math.max(lowest, highest);
      if (first < early && !adjoins(first - 1, column, columns)) {
        kept.add(this, first);
      }
      kept.add(this, early);
      if (late > early) {
        kept.add(this, late);
      }
      if (last > late && !adjoins(last + 1, column, columns)) {
        kept.add(this, last);
      }
      first = last + 1;
    }
    return kept;
  }

  private boolean adjoins(int index, double column, double columns) {
    return index >= 0 && index < size && Math.abs(Math.floor(x(index) * columns) - column) <= 1;
  }
}
