package org.symplot.series.internal.volume;

import static org.symplot.series.internal.data.Vectors.distance;
import static org.symplot.series.internal.data.Vectors.dot;
import static org.symplot.series.internal.data.Vectors.minus;
import static org.symplot.series.internal.data.Vectors.plus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Restores the sharp edges and corners that marching cubes bevels. An edge of the mesh whose ends
 * face different ways is bent through the line where their tangent planes meet, if that lies on the
 * surface. It gets two vertices there, a hair apart, so that each side keeps its own normal and the
 * mesh stays closed.
 */
final class Creases {
  /** The cosine of the least turn between two normals that counts as a crease. */
  private static final double SHARP = Math.cos(Math.toRadians(20));

  /** How far, in cells, a new vertex may lie from its edge, and from the surface. */
  private static final double REACH = 2.5;

  private static final double MISS = 0.05;
  private static final double HAIR = 1e-3;

  private final Field field;
  private final Grid grid;
  private final Mesh mesh;

  /** The new vertex beside the first end of each directed edge. */
  private final Map<Long, Integer> bends = new HashMap<>();

  private final BitSet bentEnds = new BitSet();

  private Creases(Field field, Grid grid, Mesh mesh) {
    this.field = field;
    this.grid = grid;
    this.mesh = mesh;
  }

  /** Changes the mesh in place. */
  static void sharpen(Field field, Grid grid, Mesh mesh) {
    Creases creases = new Creases(field, grid, mesh);
    creases.bendEdges();
    if (!creases.bends.isEmpty()) {
      creases.splitTriangles();
    }
  }

  private void bendEdges() {
    float[] facing = new float[3 * mesh.vertices];
    for (int vertex = 0; vertex < mesh.vertices; vertex++) {
      double[] normal = normal(vertex);
      for (int axis = 0; axis < 3; axis++) {
        facing[3 * vertex + axis] = (float) normal[axis];
      }
    }
    Map<Long, double[]> candidates = new LinkedHashMap<>();
    for (int k = 0; k < 3 * mesh.triangles; k++) {
      int a = Math.min(mesh.corners[k], following(k));
      int b = Math.max(mesh.corners[k], following(k));
      double cosine = 0;
      for (int axis = 0; axis < 3; axis++) {
        cosine += facing[3 * a + axis] * facing[3 * b + axis];
      }
      if (cosine < SHARP) {
        candidates.computeIfAbsent(key(a, b), edge -> meeting(a, b));
      }
    }
    onSurface(candidates)
        .forEach(
            (edge, point) -> {
              int a = (int) (edge / Integer.MAX_VALUE);
              int b = (int) (edge % Integer.MAX_VALUE);
              bentEnds.set(a);
              bentEnds.set(b);
              bends.put(key(a, b), beside(point, a));
              bends.put(key(b, a), beside(point, b));
            });
  }

  private void splitTriangles() {
    int count = mesh.triangles;
    Map<Integer, double[]> candidates = new LinkedHashMap<>();
    for (int triangle = 0; triangle < count; triangle++) {
      if (bentEdges(triangle).size() == 3) {
        candidates.put(triangle, corner(triangle));
      }
    }
    Map<Integer, double[]> tips = onSurface(candidates);
    List<int[]> polygons = new ArrayList<>();
    mesh.triangles = 0;
    for (int triangle = 0; triangle < count; triangle++) {
      List<Integer> bent = bentEdges(triangle);
      int turn = bent.size() == 2 && bent.get(0) + 1 == bent.get(1) ? bent.get(1) : 0;
      turn = bent.size() == 1 ? bent.get(0) : turn;
      int a = mesh.corners[3 * triangle + turn];
      int b = mesh.corners[3 * triangle + (turn + 1) % 3];
      int c = mesh.corners[3 * triangle + (turn + 2) % 3];
      switch (bent.size()) {
        case 0 -> mesh.triangle(a, b, c);
        case 1 -> polygons.add(new int[] {c, a, bend(a, b), bend(b, a), b});
        case 2 -> {
          polygons.add(new int[] {a, bend(a, b), bend(a, c)});
          polygons.add(new int[] {bend(a, b), bend(b, a), bend(c, a), bend(a, c)});
          polygons.add(new int[] {b, c, bend(c, a), bend(b, a)});
        }
        default ->
            splitCorner(new int[] {a, b, c}, tips.getOrDefault(triangle, nowhere()), polygons);
      }
    }
    polygons.forEach(polygon -> mesh.polygon(polygon, polygon.length));
  }

  private void splitCorner(int[] three, double[] tip, List<int[]> polygons) {
    double[] centre = tip;
    if (Double.isNaN(tip[0])) {
      centre = towards(point(bend(three[0], three[1])), 0.5, point(bend(three[1], three[2])));
      centre = towards(centre, 1.0 / 3, point(bend(three[2], three[0])));
    }
    int[] tips = {beside(centre, three[0]), beside(centre, three[1]), beside(centre, three[2])};
    polygons.add(tips);
    for (int k = 0; k < 3; k++) {
      int a = three[k];
      int b = three[(k + 1) % 3];
      polygons.add(new int[] {a, bend(a, b), tips[k], bend(a, three[(k + 2) % 3])});
      polygons.add(new int[] {bend(a, b), bend(b, a), tips[(k + 1) % 3], tips[k]});
    }
  }

  private List<Integer> bentEdges(int triangle) {
    List<Integer> bent = new ArrayList<>(0);
    for (int k = 0; k < 3; k++) {
      int from = mesh.corners[3 * triangle + k];
      if (bentEnds.get(from) && bends.containsKey(key(from, following(3 * triangle + k)))) {
        bent.add(k);
      }
    }
    return bent;
  }

  /** The point of both tangent planes that is nearest to the middle of the edge. */
  private double[] meeting(int a, int b) {
    double[] middle = towards(point(a), 0.5, point(b));
    double[] along = cross(normal(a), normal(b));
    return intersection(middle, a, b, along);
  }

  /** The point of all three tangent planes. */
  private double[] corner(int triangle) {
    int c = mesh.corners[3 * triangle + 2];
    return intersection(
        point(c), mesh.corners[3 * triangle], mesh.corners[3 * triangle + 1], normal(c));
  }

  /** Cramer's rule for two tangent planes and a third plane, which passes through the origin. */
  private double[] intersection(double[] origin, int a, int b, double[] third) {
    double[] first = normal(a);
    double[] second = normal(b);
    double volume = dot(first, cross(second, third));
    double[] point =
        plus(origin, dot(first, minus(point(a), origin)) / volume, cross(second, third));
    point = plus(point, dot(second, minus(point(b), origin)) / volume, cross(third, first));
    return distance(point, origin) <= REACH ? point : nowhere();
  }

  private <K> Map<K, double[]> onSurface(Map<K, double[]> candidates) {
    List<Map.Entry<K, double[]>> inside =
        candidates.entrySet().stream().filter(entry -> isInside(entry.getValue())).toList();
    double[][] columns = new double[3][inside.size()];
    for (int k = 0; k < inside.size(); k++) {
      double[] place = place(inside.get(k).getValue());
      for (int axis = 0; axis < 3; axis++) {
        columns[axis][k] = place[axis];
      }
    }
    Gradients ahead =
        new Gradients(field, grid, inside.size()).measure(columns, 0, inside.size(), 1);
    Gradients behind =
        new Gradients(field, grid, inside.size()).measure(columns, 0, inside.size(), -1);
    Map<K, double[]> confirmed = new LinkedHashMap<>();
    for (int k = 0; k < inside.size(); k++) {
      double rise = Math.max(ahead.rise(columns, k), behind.rise(columns, k));
      if (Math.abs(ahead.values[k]) <= MISS * rise) {
        confirmed.put(inside.get(k).getKey(), inside.get(k).getValue());
      }
    }
    return confirmed;
  }

  private boolean isInside(double[] cells) {
    for (int axis = 0; axis < 3; axis++) {
      if (!(cells[axis] >= -HAIR && cells[axis] <= grid.whole.cells(axis) + HAIR)) {
        return false;
      }
    }
    return true;
  }

  /** A new vertex, a hair from a point towards an old one, whose normal it takes. */
  private int beside(double[] point, int old) {
    int vertex = mesh.vertex(mesh, old);
    mesh.move(vertex, place(towards(point, HAIR, point(old))));
    return vertex;
  }

  private int bend(int from, int to) {
    return bends.getOrDefault(key(from, to), from);
  }

  private int following(int corner) {
    return mesh.corners[corner % 3 == 2 ? corner - 2 : corner + 1];
  }

  private static long key(int from, int to) {
    return (long) from * Integer.MAX_VALUE + to;
  }

  private double[] point(int vertex) {
    double[] point = mesh.point(vertex);
    Arrays.setAll(point, axis -> grid.position(axis, point[axis]));
    return point;
  }

  private static double[] towards(double[] from, double share, double[] to) {
    return plus(from, share, minus(to, from));
  }

  private static double[] cross(double[] a, double[] b) {
    return new double[] {
      a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
    };
  }

  private static double[] nowhere() {
    return new double[] {Double.NaN, Double.NaN, Double.NaN};
  }

  private double[] normal(int vertex) {
    return mesh.normalInCells(grid, vertex);
  }

  private double[] place(double[] point) {
    double[] place = point.clone();
    for (int axis = 0; axis < 3; axis++) {
      double fraction = Math.max(0, Math.min(1, place[axis] / grid.whole.cells(axis)));
      place[axis] = grid.spans.get(axis).at(fraction);
    }
    return place;
  }
}
