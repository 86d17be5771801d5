package org.symplot.backend.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.symplot.mark.Coordinates;

/**
 * Fills a flat polygon with triangles, by the even-odd rule. It is cut into slabs at its corners,
 * and within a slab the edges pair up as the sides of trapezoids.
 */
public final class Triangulation {
  private Triangulation() {}

  /** The x, y and z of each corner of each triangle, for rings that gaps separate. */
  public static double[] of(Coordinates rings) {
    List<double[][]> edges = edges(rings);
    double[] normal = new double[3];
    for (double[][] edge : edges) {
      for (int k = 0; k < 3; k++) {
        // The extents of the edges serve where the signed areas of rings would cancel.
        double[] origin = edges.get(0)[0];
        int a = (k + 1) % 3;
        int b = (k + 2) % 3;
        normal[k] +=
            Math.abs(
                (edge[0][a] - origin[a]) * (edge[1][b] - origin[b])
                    - (edge[1][a] - origin[a]) * (edge[0][b] - origin[b]));
      }
    }
    int flat = normal[2] >= Math.max(normal[0], normal[1]) ? 2 : normal[1] >= normal[0] ? 1 : 0;
    int across = (flat + 1) % 3;
    int up = (flat + 2) % 3;
    double[] levels = edges.stream().mapToDouble(edge -> edge[0][up]).sorted().distinct().toArray();
    DoubleStream.Builder corners = DoubleStream.builder();
    for (int slab = 1; slab < levels.length; slab++) {
      double low = levels[slab - 1];
      double high = levels[slab];
      List<double[][]> sides =
          edges.stream()
              .filter(
                  e -> Math.min(e[0][up], e[1][up]) <= low && Math.max(e[0][up], e[1][up]) >= high)
              .map(e -> new double[][] {at(e, up, low), at(e, up, high)})
              .sorted(Comparator.comparingDouble(side -> side[0][across] + side[1][across]))
              .toList();
      for (int k = 0; k + 1 < sides.size(); k += 2) {
        double[][] left = sides.get(k);
        double[][] right = sides.get(k + 1);
        Stream.of(left[0], right[0], right[1], left[0], right[1], left[1])
            .flatMapToDouble(Arrays::stream)
            .forEach(corners);
      }
    }
    return corners.build().toArray();
  }

  private static double[] at(double[][] edge, int up, double level) {
    double share = (level - edge[0][up]) / (edge[1][up] - edge[0][up]);
    double[] point = new double[3];
    Arrays.setAll(point, k -> edge[0][k] + share * (edge[1][k] - edge[0][k]));
    return point;
  }

  private static List<double[][]> edges(Coordinates rings) {
    IntFunction<double[]> point =
        i -> new double[] {rings.x().get(i), rings.y().get(i), rings.z().get(i)};
    List<double[][]> edges = new ArrayList<>();
    int first = 0;
    for (int i = 0; i < rings.size(); i++) {
      if (rings.isGap(i)) {
        first = i + 1;
      } else {
        int next = i + 1 == rings.size() || rings.isGap(i + 1) ? first : i + 1;
        edges.add(new double[][] {point.apply(i), point.apply(next)});
      }
    }
    return edges;
  }
}
