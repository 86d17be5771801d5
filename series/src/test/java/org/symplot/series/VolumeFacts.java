package org.symplot.series;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.symplot.Symplot;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.mark.Coordinates;
import org.symplot.mark.MeshMark;
import org.symplot.scene.Size;

/** Measurements of an implicit surface's mesh, made from its vertices and triangles alone. */
record VolumeFacts(MeshMark mesh, List<String> warnings) {
  static final View VIEW = View.of(new Size(600, 400));

  static ImplicitSurfaceSeries inCube(String relation, double reach) {
    return Symplot.implicitSurface(relation, side("x", reach), side("y", reach), side("z", reach));
  }

  static ImplicitSurfaceSeries inCube(DoubleTernaryOperator function, double reach) {
    return Symplot.implicitSurface(function, side("x", reach), side("y", reach), side("z", reach));
  }

  static Range side(String variable, double reach) {
    return Range.of(variable, -reach, reach);
  }

  static VolumeFacts of(ImplicitSurfaceSeries series) {
    return of(series.sample(VIEW), 0);
  }

  static VolumeFacts of(Layer layer, int mark) {
    return new VolumeFacts((MeshMark) layer.marks().get(mark), layer.warnings());
  }

  double area() {
    return IntStream.range(0, mesh.triangleCount())
        .mapToObj(this::doubleArea)
        .mapToDouble(n -> Math.sqrt(n[0] * n[0] + n[1] * n[1] + n[2] * n[2]) / 2)
        .sum();
  }

  /** By the divergence theorem: positive if the fronts face outwards. */
  double volume() {
    return IntStream.range(0, mesh.triangleCount())
        .mapToDouble(t -> dot(doubleArea(t), mesh.points(), mesh.vertex(t, 0)) / 6)
        .sum();
  }

  /** Whether every edge is run through once in each direction. */
  boolean isClosedAndOriented() {
    return isOriented() && openEdges().length == 0;
  }

  boolean isOriented() {
    long[] edges = edges();
    return IntStream.range(1, edges.length).noneMatch(k -> edges[k] == edges[k - 1]);
  }

  /** The first vertex of each edge that has only one triangle. */
  int[] openEdges() {
    long[] edges = edges();
    return Arrays.stream(edges)
        .filter(edge -> Arrays.binarySearch(edges, Long.rotateLeft(edge, 32)) < 0)
        .mapToInt(edge -> (int) (edge >> 32))
        .toArray();
  }

  int euler() {
    int triangles = mesh.triangleCount();
    return mesh.points().size() - (3 * triangles + openEdges().length) / 2 + triangles;
  }

  /** The greatest size of a function at the vertices. */
  double greatest(DoubleTernaryOperator function) {
    return greatest(function, IntStream.range(0, mesh.points().size()).toArray());
  }

  double greatest(DoubleTernaryOperator function, int[] vertices) {
    Coordinates p = mesh.points();
    return Arrays.stream(vertices)
        .mapToDouble(
            v -> Math.abs(function.applyAsDouble(p.x().get(v), p.y().get(v), p.z().get(v))))
        .max()
        .orElseThrow();
  }

  private long[] edges() {
    return IntStream.range(0, 3 * mesh.triangleCount())
        .mapToLong(k -> ((long) mesh.vertex(k / 3, k % 3) << 32) | mesh.vertex(k / 3, (k + 1) % 3))
        .sorted()
        .toArray();
  }

  private double[] doubleArea(int triangle) {
    double[][] sides = new double[2][3];
    for (int k = 0; k < 6; k++) {
      var values = mesh.points().along(k % 3);
      sides[k / 3][k % 3] =
          values.get(mesh.vertex(triangle, 1 + k / 3)) - values.get(mesh.vertex(triangle, 0));
    }
    return IntStream.range(0, 3)
        .mapToDouble(
            a ->
                sides[0][(a + 1) % 3] * sides[1][(a + 2) % 3]
                    - sides[0][(a + 2) % 3] * sides[1][(a + 1) % 3])
        .toArray();
  }

  private static double dot(double[] vector, Coordinates others, int index) {
    return IntStream.range(0, 3).mapToDouble(a -> vector[a] * others.along(a).get(index)).sum();
  }
}
