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
  private static final int PARTS = Stretch.PARTS;

  /** A second difference below this share of the size is no break that could be seen. */
  private static final double INVISIBLE = 1e-4;

  /** Intervals narrow an edge down to this share of the ranges. */
  private static final double BRACKET = 1.0 / 2048;

  private static final int ASIDES = 3;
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
    @Nullable Spot afterFirst;
    @Nullable Spot beforeLast;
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
   * @param asides how many more times it may branch, which keeps noise from multiplying the work
   */
  private record Bracket(Track track, double low, double high, int asides) {
    double at(int point) {
      return Spot.between(low, high, (double) point / PARTS);
    }

    Bracket part(int from, int to) {
      return new Bracket(track, at(from), at(to), asides);
    }

    Bracket afterAside() {
      return new Bracket(track, low, high, Math.max(0, asides - 1));
    }
  }

  Breaks(Patch patch, Mesh mesh, Window window, @Nullable Bounds bounds) {
    this.patch = patch;
    this.mesh = mesh;
    this.window = window;
    this.bounds = patch.hasTint() ? null : bounds;
    slow = patch.source().isSlow();
    samples = slow ? 30_000 : 30_000_000;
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
      into.add(new Bracket(track, low, high, slow ? 0 : ASIDES));
    } else if (!bounds.isWhole(track.u(low), track.u(high), track.v(low), track.v(high))) {
      if (length <= 2 * BRACKET || high - low < 0x1p-9) {
        into.add(new Bracket(track, low, high, ASIDES));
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
      Stretch points = new Stretch(values, start);
      if (!followGaps(bracket, points, next)) {
        followBend(bracket, points, next);
      }
    }
    return next;
  }

  /** Goes on with the first and the last edge of a gap, and tells whether there was any gap. */
  private boolean followGaps(Bracket bracket, Stretch points, List<Bracket> next) {
    int first = -1;
    int last = -1;
    for (int i = 0; i < PARTS; i++) {
      if (points.isGap(i) != points.isGap(i + 1)) {
        first = first < 0 ? i : first;
        last = i;
      }
    }
    if (first < 0) {
      return points.isGap(0);
    }
    Bracket whole = bracket.afterAside();
    // Each end that has a value needs the edge nearest to it.
    if (!points.isGap(0)) {
      follow(whole.part(first, first + 1), points, first, first + 1, next);
      if (bracket.asides > 0 && first > 0) {
        next.add(whole.part(0, first));
      }
    }
    if (!points.isGap(PARTS)) {
      follow(whole.part(last, last + 1), points, last, last + 1, next);
      if (bracket.asides > 0 && last + 1 < PARTS) {
        next.add(whole.part(last + 1, PARTS));
      }
    }
    return true;
  }

  private void followBend(Bracket bracket, Stretch points, List<Bracket> next) {
    double[] bends = points.bends(patch.firstOutput(), window);
    double least = slow ? 100 * INVISIBLE : INVISIBLE;
    int worst = 0;
    for (int i = 1; i < PARTS; i++) {
      worst = bends[i] > bends[worst] ? i : worst;
    }
    if (bends[worst] <= least) {
      return;
    }
    int step = points.loneStep(patch.firstOutput(), window, least);
    if (step >= 0) {
      follow(bracket.part(step, step + 1), points, step, step + 1, next);
      return;
    }
    int from = Math.max(0, Math.min(PARTS / 2, worst - 2));
    int to = from + PARTS / 2;
    // Around one break the bends fade with the distance. If they do not, there is another.
    boolean before = false;
    boolean after = false;
    for (int i = 1; i < PARTS && bracket.asides > 0; i++) {
      before |= i <= from && bends[i] > Math.max(least, 0.95 * bends[i + 1]);
      after |= i >= to && bends[i] > Math.max(least, 0.95 * bends[i - 1]);
    }
    Bracket whole = before || after ? bracket.afterAside() : bracket;
    if (before) {
      next.add(whole.part(0, from));
    }
    if (after) {
      next.add(whole.part(to, PARTS));
    }
    if (points.straddlesPoleOutOfSight(from, to, window)) {
      record(whole.part(from, to), points, from, to);
    } else {
      follow(whole.part(from, to), points, from, to, next);
    }
  }

  /** Goes on with a part, or records it as a break once it is narrow enough. */
  private void follow(Bracket part, Stretch points, int from, int to, List<Bracket> next) {
    Track track = part.track;
    double u = track.u(part.high);
    double v = track.v(part.high);
    boolean resolvable =
        Math.abs(u - track.u(part.low)) > 16 * Math.ulp(u)
            || Math.abs(v - track.v(part.low)) > 16 * Math.ulp(v);
    if (resolvable && part.high - part.low > (slow ? 0x1p-9 : 0x1p-33)) {
      next.add(part);
    } else {
      record(part, points, from, to);
    }
  }

  private static void record(Bracket part, Stretch points, int from, int to) {
    Track track = part.track;
    if (!points.isGap(from) && part.low < track.firstAt) {
      track.first = points.spot(from, track.u(part.low), track.v(part.low));
      track.afterFirst = points.spot(to, track.u(part.high), track.v(part.high));
      track.firstAt = part.low;
    }
    if (!points.isGap(to) && part.high > track.lastAt) {
      track.last = points.spot(to, track.u(part.high), track.v(part.high));
      track.beforeLast = points.spot(from, track.u(part.low), track.v(part.low));
      track.lastAt = part.high;
    }
  }

  private void finish(Track track) {
    Edge edge = track.edge;
    edge.broken |= track.first != null || track.last != null;
    if (track.first != null
        && track.firstAt > 0
        && reaches(track.from, track.first, track.afterFirst)) {
      edge.afterFrom = mesh.add(track.first);
      mesh.exposed.set(edge.afterFrom);
    }
    if (track.last != null && track.lastAt < 1 && reaches(track.to, track.last, track.beforeLast)) {
      edge.beforeTo = mesh.add(track.last);
      mesh.exposed.set(edge.beforeTo);
    }
  }

  /**
   * Whether the surface runs from an end of an edge to the near side of a break. Along a jump,
   * rounding puts points on either side, and an end that belongs to the far one would get a wall.
   */
  private boolean reaches(Spot end, Spot near, @Nullable Spot far) {
    for (int k = patch.firstOutput(); far != null && k < end.values.length; k++) {
      double jump = Math.abs(near.values[k] - far.values[k]);
      if (jump > INVISIBLE * window.size(k)
          && jump < 2 * window.size(k)
          && Math.abs(end.values[k] - far.values[k]) < jump / 4) {
        return false;
      }
    }
    return !end.isGap();
  }
}
