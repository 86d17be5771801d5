package org.symplot.series.internal.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.symplot.mark.LineMark;

/**
 * The lines on which u or v is constant. They are sections of the triangles, so they lie on the
 * mesh and end where it is cut.
 */
final class Wires {
  private static final double SAME = 1e-9;

  private final Patch patch;
  private final Mesh mesh;
  private final Window window;
  private final int direction;
  private final List<List<Spot>> runs = new ArrayList<>();

  private record Segment(Spot from, Spot to) {}

  private Wires(Patch patch, Mesh mesh, Window window, int direction) {
    this.patch = patch;
    this.mesh = mesh;
    this.window = window;
    this.direction = direction;
  }

  /** All lines as one, with gaps between them. */
  static LineMark trace(Patch patch, Mesh mesh, Window window, Wiring wiring, boolean... seams) {
    List<List<Spot>> runs = new ArrayList<>();
    for (int direction = 0; direction < 2; direction++) {
      Wires wires = new Wires(patch, mesh, window, direction);
      wires.trace(direction == 0 ? wiring.first() : wiring.second(), seams[direction]);
      wires.runs.forEach(
          run -> runs.add(wiring.points() > 0 ? wires.thinned(run, wiring.points()) : run));
    }
    int size = Math.max(0, runs.stream().mapToInt(run -> run.size() + 1).sum() - 1);
    double[][] columns = new double[patch.components()][size];
    for (int k = 0; k < columns.length; k++) {
      Arrays.fill(columns[k], Double.NaN);
      int at = 0;
      for (List<Spot> run : runs) {
        for (Spot spot : run) {
          columns[k][at++] = patch.shown(k, spot.values[k]);
        }
        at++;
      }
    }
    LineMark line = LineMark.of(columns[0], columns[1], columns[Patch.Z]);
    return wiring.alone() && columns.length > Patch.COLOUR
        ? line.colouredBy(columns[Patch.COLOUR])
        : line;
  }

  private void trace(int count, boolean seam) {
    if (count == 0) {
      return;
    }
    double[] levels =
        count == 1 ? new double[] {patch.axis(direction, 3)[1]} : patch.axis(direction, count);
    List<List<Segment>> lines = new ArrayList<>();
    IntStream.range(0, seam && count > 1 ? count - 1 : count)
        .forEach(line -> lines.add(new ArrayList<>()));
    double[] across = direction == 0 ? mesh.u : mesh.v;
    double end = patch.high(direction);
    for (int i = 0; i < 3 * mesh.triangles; i += 3) {
      double a = across[mesh.corners[i]];
      double b = across[mesh.corners[i + 1]];
      double c = across[mesh.corners[i + 2]];
      double high = Math.max(a, Math.max(b, c));
      int found = Arrays.binarySearch(levels, Math.min(a, Math.min(b, c)));
      for (int line = found < 0 ? -found - 1 : found;
          line < lines.size() && levels[line] <= high;
          line++) {
        // A line along edges belongs to the triangles above it, and the last to those below.
        double threshold = levels[line] == end ? Math.nextDown(end) : levels[line];
        section(i, across, levels[line], threshold, lines.get(line));
      }
    }
    lines.forEach(this::chain);
  }

  private void section(
      int start, double[] across, double level, double threshold, List<Segment> into) {
    List<Spot> ends = new ArrayList<>();
    for (int side = 0; side < 3; side++) {
      int a = mesh.corners[start + side];
      int b = mesh.corners[start + (side + 1) % 3];
      if (across[a] > threshold != across[b] > threshold) {
        int low = across[a] < across[b] ? a : b;
        int high = a + b - low;
        ends.add(
            mesh.spot(low)
                .towards(mesh.spot(high), (level - across[low]) / (across[high] - across[low])));
      }
    }
    if (ends.size() == 2 && along(ends.get(0)) != along(ends.get(1))) {
      ends.sort(Comparator.comparingDouble(this::along));
      into.add(new Segment(ends.get(0), ends.get(1)));
    }
  }

  private void chain(List<Segment> segments) {
    segments.sort(Comparator.comparingDouble(segment -> along(segment.from)));
    List<Spot> run = new ArrayList<>();
    for (Segment segment : segments) {
      if (run.isEmpty() || !continues(run.get(run.size() - 1), segment.from)) {
        keep(run);
        run = new ArrayList<>(List.of(segment.from));
      }
      if (!meet(run.get(run.size() - 1), segment.to)) {
        run.add(segment.to);
      }
    }
    keep(run);
  }

  /** A line that has shrunk to a point, as at the pole of a sphere, is not drawn. */
  private void keep(List<Spot> run) {
    if (run.stream().anyMatch(spot -> !meet(spot, run.get(0)))) {
      runs.add(run);
    }
  }

  /** A jump of the colour ends a run too, or the colours between would show. */
  private boolean continues(Spot a, Spot b) {
    int last = a.values.length - 1;
    return meet(a, b) && Math.abs(a.values[last] - b.values[last]) <= 0.01 * window.size(last);
  }

  private boolean meet(Spot a, Spot b) {
    return IntStream.rangeClosed(0, Patch.Z)
        .allMatch(
            k ->
                Math.abs(a.values[k] - b.values[k])
                    <= SAME * window.size(k) + 4 * Math.ulp(a.values[k]));
  }

  /** The ends of a run, and between them its points at evenly spaced values of the parameter. */
  private List<Spot> thinned(List<Spot> run, int points) {
    Spot last = run.get(run.size() - 1);
    List<Spot> kept = new ArrayList<>(List.of(run.get(0)));
    int next = 1;
    for (double level : patch.axis(1 - direction, points)) {
      if (level > along(run.get(0)) && level < along(last)) {
        while (along(run.get(next)) < level) {
          next++;
        }
        Spot before = run.get(next - 1);
        Spot after = run.get(next);
        kept.add(before.towards(after, (level - along(before)) / (along(after) - along(before))));
      }
    }
    kept.add(last);
    return kept;
  }

  private double along(Spot spot) {
    return direction == 0 ? spot.v : spot.u;
  }
}
