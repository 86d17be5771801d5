package org.symplot.mark;

import java.util.function.DoubleUnaryOperator;

/** What a function of one coordinate does to the orientation and the normals of a mesh. */
record Stretch(Values before, Values after, DoubleUnaryOperator function) {
  private static final double STEP = 1e-6;

  /** Reverses the triangles that the function mirrors. */
  int[] keepingFronts(int[] corners) {
    int[] kept = corners.clone();
    for (int i = 0; i < kept.length; i += 3) {
      if (slope(corners[i]) < 0) {
        kept[i + 1] = corners[i + 2];
        kept[i + 2] = corners[i + 1];
      }
    }
    return kept;
  }

  /** Normals transform by the inverse transpose, which divides one component by the slope. */
  Coordinates normals(Coordinates normals, int axis) {
    double[] turned = normals.along(axis).toArray();
    for (int i = 0; i < turned.length; i++) {
      double quotient = turned[i] / slope(i);
      turned[i] = Double.isFinite(quotient) ? quotient : turned[i];
    }
    return normals.with(axis, new Values(turned));
  }

  /** A one-sided difference towards the middle of the mesh, where the function has values. */
  private double slope(int vertex) {
    double at = before.get(vertex);
    double span = before.max() - before.min();
    double reach = at == 0 ? (span > 0 ? span : 1) : Math.abs(at);
    double step = Math.max(16 * Math.ulp(at), STEP * (span > 0 ? Math.min(span, reach) : reach));
    double beside = at - before.min() > span / 2 ? at - step : at + step;
    return (function.applyAsDouble(beside) - after.get(vertex)) / (beside - at);
  }
}
