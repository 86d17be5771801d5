package org.symplot.series;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.symplot.figure.Layer;
import org.symplot.figure.Series;
import org.symplot.figure.View;
import org.symplot.mark.MeshMark;
import org.symplot.scene.Size;

/** Measures the mesh of a surface. Points are x, y, z and the colour value. */
record MeshFacts(Layer layer, MeshMark mesh) {
  static final View VIEW = View.of(new Size(800, 600));

  static MeshFacts of(Series series) {
    return of(series, VIEW);
  }

  static MeshFacts of(Series series, View view) {
    Layer layer = series.sample(view);
    return new MeshFacts(layer, (MeshMark) layer.marks().get(0));
  }

  double[] corner(int triangle, int corner) {
    int vertex = mesh.vertex(triangle, corner);
    return new double[] {
      mesh.points().x().get(vertex),
      mesh.points().y().get(vertex),
      mesh.points().z().get(vertex),
      mesh.colourValues().map(values -> values.get(vertex)).orElse(0.0)
    };
  }

  double[] normal(int triangle) {
    double[] a = corner(triangle, 0);
    double[] b = corner(triangle, 1);
    double[] c = corner(triangle, 2);
    return IntStream.of(1, 2, 0)
        .mapToDouble(
            k ->
                ((b[k] - a[k]) * (c[(k + 1) % 3] - a[(k + 1) % 3])
                        - (c[k] - a[k]) * (b[(k + 1) % 3] - a[(k + 1) % 3]))
                    / 2)
        .toArray();
  }

  double area(int triangle) {
    double[] n = normal(triangle);
    return Math.sqrt(n[0] * n[0] + n[1] * n[1] + n[2] * n[2]);
  }

  IntStream triangles() {
    return IntStream.range(0, mesh.triangleCount());
  }

  double area() {
    return triangles().mapToDouble(this::area).sum();
  }

  double volume() {
    return triangles()
        .mapToDouble(t -> normal(t)[2] * (corner(t, 0)[2] + corner(t, 1)[2] + corner(t, 2)[2]) / 3)
        .sum();
  }

  double most(ToDoubleFunction<double[]> function) {
    return IntStream.range(0, 3 * mesh.triangleCount())
        .mapToDouble(i -> function.applyAsDouble(corner(i / 3, i % 3)))
        .max()
        .orElseThrow();
  }

  /** The most that a quantity changes within one triangle. */
  double greatestStep(ToDoubleFunction<double[]> function) {
    return IntStream.range(0, 3 * mesh.triangleCount())
        .mapToDouble(
            i ->
                function.applyAsDouble(corner(i / 3, i % 3))
                    - function.applyAsDouble(corner(i / 3, (i + 1) % 3)))
        .map(Math::abs)
        .max()
        .orElseThrow();
  }

  /** The first ends of the edges that no triangle runs along in the opposite direction. */
  List<double[]> rim() {
    Map<Long, Integer> open = new HashMap<>();
    long size = mesh.points().size();
    for (int i = 0; i < 3 * mesh.triangleCount(); i++) {
      int from = mesh.vertex(i / 3, i % 3);
      int to = mesh.vertex(i / 3, (i + 1) % 3);
      if (open.remove(to * size + from) == null) {
        open.put(from * size + to, i);
      }
    }
    List<double[]> ends = new ArrayList<>();
    open.values().forEach(i -> ends.add(corner(i / 3, i % 3)));
    return ends;
  }

  /** Of a closed mesh, which has three edges for every two triangles. */
  long eulerCharacteristic() {
    return IntStream.range(0, 3 * mesh.triangleCount())
            .map(i -> mesh.vertex(i / 3, i % 3))
            .distinct()
            .count()
        - mesh.triangleCount() / 2;
  }
}
