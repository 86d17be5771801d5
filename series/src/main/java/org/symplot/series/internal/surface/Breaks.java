package org.symplot.series.internal.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.symplot.series.internal.surface.Cutter.Edge;

/**
 * Finds the first and the last jump, pole or domain edge along edges of a mesh.
 *
 * <p>Intervals, if there are any, rule out most of each edge. What is left is sampled at nine
 * points and narrowed to the part with the greatest second difference, again and again. That
 * difference ignores slopes, and dies away for anything continuous, however steep or kinked.
 */
final class Breaks {
  private static final int PARTS = 8;

  /** A second difference below this share of the size is no break that could be seen. */
  private static final double INVISIBLE = 1e-4;

  /** Intervals narrow an edge down to this share of the ranges. */
  private static final double BRACKET = 1.0 / 2048;

  private static final int INTERVAL_CALLS = 500_000;

  private final Patch patch;
  private final Mesh mesh;
  private final Window window;
  private final @Nullable Bounds bounds;
  private final boolean slow;
  private final long lastCall;
  private long samples;
  private @Nullable Spot skipped;

  /** An edge, with the outermost points beside a break that have been found on it. */
  private static final class Track {
    final Edge edge;
    final Spot from;
    final Spot to;
    @Nullable Spot first;
    @Nullable Spot last;
    double firstAt = 2;
    double lastAt = -1;

    Track(Edge edge, Mesh mesh) {
      this.edge = edge;
      from = mesh.spot(edge.from);
      to = mesh.spot(edge.to);
    }

    double u(double at) {
      return Spot.between(from.u, to.u, at);
    }

    double v(double at) {
      return Spot.between(from.v, to.v, at);
    }
  }

  /**
   * A part of an edge.
   *
   * @param asides how many more times the parts beside the most likely one are searched too
   * @param forks whether it may still split, to follow both ends of a gap
   */
  private record Bracket(Track track, double low, double high, int asides, boolean forks) {
    double at(int point) {
      return Spot.between(low, high, (double) point / PARTS);
    }

    Bracket part(int from, int to, boolean mayFork) {
      return new Bracket(track, at(from), at(to), Math.max(0, asides - 1), forks && mayFork);
    }
  }

  Breaks(Patch patch, Mesh mesh, Window window, @Nullable Bounds bounds) {
    this.patch = patch;
    this.mesh = mesh;
    this.window = window;
    this.bounds = patch.hasTint() ? null : bounds;
    slow = patch.source().isSlow();
    samples = slow ? 12_000 : 30_000_000;
    lastCall = bounds == null ? 0 : bounds.calls() + INTERVAL_CALLS;
  }

  /** A place where the budget left an edge unexamined. */
  Optional<Spot> skipped() {
    return Optional.ofNullable(skipped);
  }

  void search(List<Edge> edges) {
    int batch = slow ? 16 : 1024;
    for (int start = 0; start < edges.size(); start += batch) {
      if (samples <= 0) {
        skipped = mesh.spot(edges.get(start).from);
        return;
      }
      List<Track> tracks = new ArrayList<>();
      List<Bracket> open = new ArrayList<>();
      for (Edge edge : edges.subList(start, Math.min(edges.size(), start + batch))) {
        Track track = new Track(edge, mesh);
        tracks.add(track);
        bracket(track, 0, 1, open);
      }
      while (!open.isEmpty()) {
        open = narrow(open);
      }
      tracks.forEach(this::finish);
    }
  }

  private void bracket(Track track, double low, double high, List<Bracket> into) {
    double length =
        Math.max(
            Math.abs(track.u(high) - track.u(low)) / patch.length(0),
            Math.abs(track.v(high) - track.v(low)) / patch.length(1));
    if (bounds == null || bounds.calls() > lastCall) {
      into.add(new Bracket(track, low, high, slow || length < 2 * BRACKET ? 0 : 2, true));
    } else if (!bounds.isWhole(track.u(low), track.u(high), track.v(low), track.v(high))) {
      if (length <= 2 * BRACKET || high - low < 0x1p-9) {
        into.add(new Bracket(track, low, high, 0, true));
      } else {
        bracket(track, low, (low + high) / 2, into);
        bracket(track, (low + high) / 2, high, into);
      }
    }
  }

  private List<Bracket> narrow(List<Bracket> open) {
    int count = PARTS + 1;
    double[] u = new double[count * open.size()];
    double[] v = new double[u.length];
    for (int i = 0; i < u.length; i++) {
      Bracket bracket = open.get(i / count);
      double at = bracket.at(i % count);
      u[i] = bracket.track.u(at);
      v[i] = bracket.track.v(at);
    }
    samples -= u.length;
    double[][] values = patch.at(u, v);
    Holes.fill(patch, u, v, values, i -> !open.get(i / count).track.edge.broken);
    List<Bracket> next = new ArrayList<>();
    for (int index = 0; index < open.size(); index++) {
      Bracket bracket = open.get(index);
      int start = index * count;
      for (int k = 0; k < values.length; k++) {
        // The ends are vertices, whose holes have been filled.
        if (bracket.low == 0) {
          values[k][start] = bracket.track.from.values[k];
        }
        if (bracket.high == 1) {
          values[k][start + PARTS] = bracket.track.to.values[k];
        }
      }
      if (!followGaps(bracket, values, start, next)) {
        followBend(bracket, values, start, next);
      }
    }
    return next;
  }

  /** Goes on with the first and the last edge of a gap, and tells whether there was any gap. */
  private boolean followGaps(Bracket bracket, double[][] values, int start, List<Bracket> next) {
    double[] z = values[Patch.Z];
    int first = -1;
    int last = -1;
    for (int i = 0; i < PARTS; i++) {
      if (Double.isNaN(z[start + i]) != Double.isNaN(z[start + i + 1])) {
        first = first < 0 ? i : first;
        last = i;
      }
    }
    if (first < 0) {
      return Double.isNaN(z[start]);
    }
    boolean single = first == last;
    // Without a fork, a search that came from the far end stays with the edge nearest to that.
    if (bracket.forks || !Double.isNaN(z[start])) {
      follow(bracket, first, first + 1, single, values, start, next);
    }
    if (bracket.forks ? !single : Double.isNaN(z[start])) {
      follow(bracket, last, last + 1, single, values, start, next);
    }
    lookAside(bracket, first, last + 1, next);
    return true;
  }

  private void followBend(Bracket bracket, double[][] values, int start, List<Bracket> next) {
    int worst = -1;
    int component = 0;
    double most = slow ? 100 * INVISIBLE : INVISIBLE;
    for (int k = patch.firstOutput(); k < values.length; k++) {
      double[] f = values[k];
      for (int i = start + 1; i < start + PARTS; i++) {
        double bend = Math.abs(f[i - 1] - f[i] + (f[i + 1] - f[i]));
        if (bend > most * window.size(k) && bend > 1e-13 * Math.abs(f[i])) {
          most = bend / window.size(k);
          worst = i - start;
          component = k;
        }
      }
    }
    if (worst < 0) {
      return;
    }
    int step = loneStep(values[component], start);
    int from = step >= 0 ? step : Math.max(0, Math.min(PARTS / 2, worst - 2));
    int to = step >= 0 ? step + 1 : from + PARTS / 2;
    follow(bracket, from, to, true, values, start, next);
    lookAside(bracket, from, to, next);
  }

  /** The part that holds nearly all the change, as at a jump, or else -1. It narrows faster. */
  private static int loneStep(double[] f, int start) {
    double variation = 0;
    double most = 0;
    int steepest = 0;
    for (int i = 0; i < PARTS; i++) {
      double step = Math.abs(f[start + i + 1] - f[start + i]);
      variation += step;
      if (step > most) {
        most = step;
        steepest = i;
      }
    }
    return most > 0.9 * variation ? steepest : -1;
  }

  private static void lookAside(Bracket bracket, int from, int to, List<Bracket> next) {
    if (bracket.asides > 0 && from > 0) {
      next.add(bracket.part(0, from, true));
    }
    if (bracket.asides > 0 && to < PARTS) {
      next.add(bracket.part(to, PARTS, true));
    }
  }

  /** Narrows a bracket to a part, or records the part as a break once it is narrow enough. */
  private void follow(
      Bracket bracket,
      int from,
      int to,
      boolean mayFork,
      double[][] values,
      int start,
      List<Bracket> next) {
    Bracket part = bracket.part(from, to, mayFork);
    Track track = bracket.track;
    double u = track.u(part.high);
    double v = track.v(part.high);
    boolean resolvable =
        Math.abs(u - track.u(part.low)) > 16 * Math.ulp(u)
            || Math.abs(v - track.v(part.low)) > 16 * Math.ulp(v);
    if (resolvable && part.high - part.low > (slow ? 0x1p-12 : 0x1p-36)) {
      next.add(part);
      return;
    }
    Spot before = Spot.of(track.u(part.low), track.v(part.low), values, start + from);
    Spot after = Spot.of(u, v, values, start + to);
    if (!before.isGap() && part.low < track.firstAt) {
      track.first = before;
      track.firstAt = part.low;
    }
    if (!after.isGap() && part.high > track.lastAt) {
      track.last = after;
      track.lastAt = part.high;
    }
  }

  private void finish(Track track) {
    Edge edge = track.edge;
    edge.broken |= track.first != null || track.last != null;
    if (track.first != null && track.firstAt > 0 && !track.from.isGap()) {
      edge.afterFrom = mesh.add(track.first);
      mesh.exposed.set(edge.afterFrom);
    }
    if (track.last != null && track.lastAt < 1 && !track.to.isGap()) {
      edge.beforeTo = mesh.add(track.last);
      mesh.exposed.set(edge.beforeTo);
    }
  }
}
