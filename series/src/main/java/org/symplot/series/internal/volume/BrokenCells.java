package org.symplot.series.internal.volume;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.symplot.series.internal.volume.Breaks.Break;
import org.symplot.series.internal.volume.Breaks.Reach;
import org.symplot.series.internal.volume.Segments.Segment;

/**
 * Meshes the cells that a jump, a pole or the edge of the domain runs through. The breaks cut the
 * outline of each face into arcs, and a chord closes each arc. The surface is traced in each of
 * these polygons alone, so it never crosses a break, and it ends in a rim on the chords.
 */
final class BrokenCells {
  /** Kinds of vertex below this lie on an edge or on either part of a broken one. */
  private static final int FIRST_RIM_KIND = 9;

  private static final int NONE = -1;

  /**
   * A corner of a polygon: a grid point, or the place where the way from it along an edge breaks.
   */
  private record Node(int point, int edge, @Nullable Reach reach) {}

  private final Block block;
  private final Breaks breaks;
  private final Patch patch;
  private final IntUnaryOperator vertexOnEdge;
  private final Map<Long, Integer> vertices = new HashMap<>();
  private final Map<Integer, Integer> next = new LinkedHashMap<>();

  BrokenCells(Block block, Breaks breaks, Patch patch, IntUnaryOperator vertexOnEdge) {
    this.block = block;
    this.breaks = breaks;
    this.patch = patch;
    this.vertexOnEdge = vertexOnEdge;
  }

  void mesh(int cell) {
    for (int face = 0; face < Cube.FACES; face++) {
      traceFace(cell, face);
    }
    if (!next.isEmpty()) {
      patch.cut.add(block.cell(cell));
    }
    while (!next.isEmpty()) {
      Integer start =
          next.keySet().stream()
              .filter(vertex -> !next.containsValue(vertex))
              .findFirst()
              .orElse(next.keySet().iterator().next());
      int[] path = new int[next.size() + 1];
      int count = 0;
      for (Integer at = start; at != null && (count == 0 || !at.equals(start)); ) {
        path[count++] = at;
        at = next.remove(at);
      }
      patch.mesh.polygon(path, count);
    }
  }

  private void traceFace(int cell, int face) {
    int first = 0;
    while (first < 4 && breaks.on(block.edge(cell, Cube.edge(face, first))) == null) {
      first++;
    }
    List<Node> arc = new ArrayList<>();
    // The walk starts and ends within the first broken edge, so that no arc is cut in two.
    for (int step = first; step <= first + 4; step++) {
      int edge = block.edge(cell, Cube.edge(face, step));
      int from = block.corner(cell, Cube.corner(face, step));
      int to = block.corner(cell, Cube.corner(face, step + 1));
      Break broken = breaks.on(edge);
      if (step > first && Double.isFinite(block.values[from])) {
        arc.add(new Node(from, edge, null));
        if (broken != null) {
          arc.add(new Node(from, edge, from < to ? broken.fromStart() : broken.fromEnd()));
          trace(cell, face, arc);
          arc.clear();
        }
      }
      if (broken != null && step < first + 4 && Double.isFinite(block.values[to])) {
        arc.add(new Node(to, edge, from < to ? broken.fromEnd() : broken.fromStart()));
      }
    }
    if (first == 4 && arc.size() == 4) {
      trace(cell, face, arc);
    }
  }

  private void trace(int cell, int face, List<Node> polygon) {
    List<Integer> crossings = new ArrayList<>();
    int entering = 0;
    for (int k = 0; k < polygon.size(); k++) {
      Node from = polygon.get(k);
      Node to = polygon.get((k + 1) % polygon.size());
      if ((value(from) < 0) != (value(to) < 0)) {
        entering = value(to) < 0 ? crossings.size() % 2 : entering;
        boolean chord = from.reach != null && to.reach != null;
        crossings.add(chord ? onChord(cell, face, polygon) : onEdge(from, to));
      }
    }
    int count = crossings.size();
    boolean joined =
        count == 4
            && polygon.get(0).reach == null
            && Cube.joinsNegatives(
                value(polygon.get(0)),
                value(polygon.get(1)),
                value(polygon.get(2)),
                value(polygon.get(3)));
    for (int k = entering; k < count; k += 2) {
      int from = crossings.get(k);
      int to = crossings.get((k + (joined ? count - 1 : 1)) % count);
      if (from != NONE && to != NONE) {
        next.put(from, to);
      }
    }
  }

  private int onEdge(Node from, Node to) {
    if (from.reach == null && to.reach == null) {
      return vertexOnEdge.applyAsInt(from.edge);
    }
    Node end = from.reach == null ? to : from;
    int part = end.point == end.edge / 3 ? 1 : 2;
    return vertex(end.edge / 3, 3 * part + end.edge % 3, new Node(end.point, end.edge, null), end);
  }

  private int onChord(int cell, int face, List<Node> arc) {
    Node first = arc.get(0);
    Node last = arc.get(arc.size() - 1);
    int axis = face / 2;
    int origin = block.corner(cell, (face % 2) << axis);
    if (first.edge == last.edge) {
      return atTip(origin, axis, first.edge);
    }
    int lowest = arc.stream().mapToInt(Node::point).min().orElseThrow();
    int corner = 0;
    for (int turn = 1; turn <= 2; turn++) {
      int along = (axis + turn) % 3;
      corner += turn * (block.index(lowest, along) - block.index(origin, along));
    }
    return vertex(origin, FIRST_RIM_KIND + 4 * axis + corner, first, last);
  }

  /** Where a jump ends within a face, as on the axis of a helicoid, the surface runs to its tip. */
  private int atTip(int origin, int axis, int edge) {
    int inward = 3 - axis - edge % 3;
    int across = edge / 3 == origin ? block.strides[inward] : -block.strides[inward];
    return breaks
        .tip(edge, inward, across)
        .map(tip -> vertex(origin, FIRST_RIM_KIND + 4 * axis, v -> patch.mesh.move(v, tip)))
        .orElse(NONE);
  }

  private int vertex(int point, int kind, Node from, Node to) {
    List<Segment> open = kind < FIRST_RIM_KIND ? patch.unplaced : patch.rim;
    return vertex(
        point, kind, v -> open.add(new Segment(v, place(from), place(to), value(from), value(to))));
  }

  private int vertex(int point, int kind, IntConsumer placer) {
    long key = block.key(block.index(point, 0), block.index(point, 1), block.index(point, 2), kind);
    return vertices.computeIfAbsent(
        key,
        unused -> {
          int vertex = patch.mesh.vertex(0, 0, 0);
          patch.share(vertex, key);
          placer.accept(vertex);
          return vertex;
        });
  }

  private double value(Node node) {
    return node.reach == null ? block.values[node.point] : node.reach.value();
  }

  private double[] place(Node node) {
    if (node.reach == null) {
      return block.point(node.point);
    }
    double[] place = block.point(node.edge / 3);
    int axis = node.edge % 3;
    place[axis] += node.reach.fraction() * (block.point(block.end(node.edge))[axis] - place[axis]);
    return place;
  }
}
