package org.symplot.backend.jogl.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.symplot.backend.internal.Triangulation;
import org.symplot.backend.java2d.internal.Outline;
import org.symplot.backend.java2d.internal.space.Projection;
import org.symplot.mark.BandMark;
import org.symplot.mark.Coordinates;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.mark.MeshMark;
import org.symplot.mark.Values;
import org.symplot.scene.ColourScale;
import org.symplot.scene.Panel;
import org.symplot.scene.Panel3D;

/**
 * The vertices of a mark, as floats in the unit box. A position is followed by its place on the
 * colour scale.
 *
 * @param indices three for each triangle; none if the vertices are instances of ink
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Geometry(float[] vertices, int[] indices) {
  /** A position and a shade, then a normal. */
  static final int CORNER = 7;

  /** Two positions with shades, then the length of the line before them. */
  static final int PIECE = 9;

  /** Floats lose the box if a vertex lies further out, in lengths of the box. */
  private static final double FAR = 1e3;

  private static void place(Mark mark, Panel panel, int point, float[] into, int at) {
    for (int axis = 0; axis < 3; axis++) {
      double fraction =
          Outline.fraction(panel.axes().get(axis), mark.points().along(axis).get(point));
      into[at + axis] = (float) Math.max(-FAR, Math.min(FAR, fraction));
    }
  }

  private static IntToDoubleFunction shades(Mark mark, Panel panel) {
    Optional<ColourScale> scale = panel.colourScale(mark);
    if (scale.isEmpty()) {
      return point -> 0;
    }
    Values values = mark.colourValues().orElseThrow();
    return point ->
        Math.max(-FAR, Math.min(FAR, Outline.fraction(scale.get().axis(), values.get(point))));
  }

  static Geometry of(MeshMark mesh, Panel3D panel) {
    float[] vertices = new float[CORNER * mesh.points().size()];
    IntToDoubleFunction shades = shades(mesh, panel);
    for (int vertex = 0; vertex < mesh.points().size(); vertex++) {
      place(mesh, panel, vertex, vertices, CORNER * vertex);
      vertices[CORNER * vertex + 3] = (float) shades.applyAsDouble(vertex);
    }
    int[] indices = new int[3 * mesh.triangleCount()];
    Arrays.setAll(indices, i -> mesh.vertex(i / 3, i % 3));
    for (int i = 0; i < indices.length; i += 3) {
      addFace(vertices, CORNER * indices[i], CORNER * indices[i + 1], CORNER * indices[i + 2]);
    }
    Coordinates given = mesh.normals().orElse(null);
    double[] normal = new double[3];
    for (int vertex = 0; vertex < mesh.points().size(); vertex++) {
      for (int axis = 0; axis < 3; axis++) {
        double own =
            given == null || given.isGap(vertex)
                ? vertices[CORNER * vertex + 4 + axis]
                : given.along(axis).get(vertex)
                    * Projection.halfSpan(
                        panel.axes().get(axis), mesh.points().along(axis).get(vertex));
        normal[axis] = own / panel.boxLength(axis);
      }
      double length =
          Math.sqrt(normal[0] * normal[0] + normal[1] * normal[1] + normal[2] * normal[2]);
      for (int axis = 0; axis < 3; axis++) {
        vertices[CORNER * vertex + 4 + axis] = length > 0 ? (float) (normal[axis] / length) : 0;
      }
    }
    return new Geometry(vertices, indices);
  }

  /** Adds a face's normal to its corners, weighted by its area up to that of the box. */
  private static void addFace(float[] v, int a, int b, int c) {
    double[] face = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      int p = (axis + 1) % 3;
      int q = (axis + 2) % 3;
      face[axis] =
          (double) (v[b + p] - v[a + p]) * (v[c + q] - v[a + q])
              - (double) (v[b + q] - v[a + q]) * (v[c + p] - v[a + p]);
    }
    double weight = 1 / Math.max(1, Math.abs(face[0]) + Math.abs(face[1]) + Math.abs(face[2]));
    for (int axis = 0; axis < 3; axis++) {
      float part = (float) (weight * face[axis]);
      v[a + 4 + axis] += part;
      v[b + 4 + axis] += part;
      v[c + 4 + axis] += part;
    }
  }

  static Geometry of(BandMark polygon, Panel panel) {
    double[] corners = Triangulation.of(polygon.points());
    float[] vertices = new float[corners.length / 3 * CORNER];
    for (int i = 0; i < corners.length; i++) {
      double fraction = Outline.fraction(panel.axes().get(i % 3), corners[i]);
      vertices[i / 3 * CORNER + i % 3] = (float) Math.max(-FAR, Math.min(FAR, fraction));
    }
    return new Geometry(vertices, IntStream.range(0, corners.length / 3).toArray());
  }

  /** The segments of a line that lie within the limits, with their lengths in a projection. */
  static Geometry segments(LineMark line, Panel panel, Projection projection) {
    float[] pieces = new float[PIECE * line.points().size()];
    IntToDoubleFunction shades = shades(line, panel);
    Outline segment = new Outline(3, 1);
    int end = 0;
    double travelled = 0;
    for (int i = 1; i < line.points().size(); i++) {
      segment.clear();
      for (int point = i - 1; point <= i; point++) {
        segment.set(
            segment.add(line.points(), point, panel.axes()), 3, shades.applyAsDouble(point));
      }
      if (!line.isGap(i - 1) && !line.isGap(i) && segment.clipSegment()) {
        for (int field = 0; field < 8; field++) {
          pieces[end++] = (float) segment.get(field / 4, field % 4);
        }
        pieces[end++] = (float) travelled;
        projection.apply(segment);
        travelled +=
            Math.hypot(
                segment.get(1, 0) - segment.get(0, 0), segment.get(1, 1) - segment.get(0, 1));
      }
    }
    return new Geometry(Arrays.copyOf(pieces, end), new int[0]);
  }

  /** The markers of a mark within the limits: all its points, or the isolated ones of a line. */
  static Geometry markers(Mark mark, Panel panel) {
    int[] chosen =
        IntStream.range(0, mark.points().size())
            .filter(i -> mark instanceof LineMark line ? line.isIsolated(i) : !mark.isGap(i))
            .toArray();
    float[] pieces = new float[PIECE * chosen.length];
    IntToDoubleFunction shades = shades(mark, panel);
    Outline point = new Outline(3, 0);
    int end = 0;
    for (int i : chosen) {
      point.clear();
      point.add(mark.points(), i, panel.axes());
      if (point.isInside()) {
        place(mark, panel, i, pieces, end);
        pieces[end + 3] = (float) shades.applyAsDouble(i);
        System.arraycopy(pieces, end, pieces, end + 4, 4);
        end += PIECE;
      }
    }
    return new Geometry(Arrays.copyOf(pieces, end), new int[0]);
  }
}
