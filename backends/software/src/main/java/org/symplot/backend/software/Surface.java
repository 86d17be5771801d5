package org.symplot.backend.software;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.symplot.backend.java2d.internal.Outline;
import org.symplot.backend.java2d.internal.Pens;
import org.symplot.backend.java2d.internal.ScanConverter;
import org.symplot.mark.Coordinates;
import org.symplot.mark.MeshMark;
import org.symplot.mark.Values;
import org.symplot.scene.ColourScale;
import org.symplot.scene.Panel3D;

/** A mesh, with its normal and its colour value interpolated at every sample. */
final class Surface implements Drawable {
  private static final int NORMAL = 3;
  private static final int VALUE = 6;

  private final MeshMark mesh;
  private final Projection projection;
  private final double[] positions;
  private final double[] fractions;
  private final Normals normals;
  private final Shader front;
  private final Shader back;
  private final @Nullable ColourScale scale;
  private final int colour;

  /** For each triangle, the first and the last row that it may cover. */
  private final int[] rows;

  Surface(MeshMark mesh, Panel3D panel, Projection projection) {
    this.mesh = mesh;
    this.projection = projection;
    Coordinates points = mesh.points();
    positions = new double[3 * points.size()];
    Arrays.setAll(
        positions, i -> Outline.fraction(panel.axes().get(i % 3), points.along(i % 3).get(i / 3)));
    fractions = new double[points.size()];
    ColourScale scale = panel.colourScale(mesh).orElse(null);
    if (scale != null) {
      Values values = mesh.colourValues().orElseThrow();
      Arrays.setAll(fractions, vertex -> Outline.fraction(scale.axis(), values.get(vertex)));
    }
    this.scale = scale;
    colour = Pens.argb(mesh.style());
    normals = new Normals(mesh, positions, panel);
    front = new Shader(panel.lighting(), true);
    back = new Shader(panel.lighting(), false);
    rows = new int[2 * mesh.triangleCount()];
    Outline polygon = new Outline(3, 0);
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      findRows(triangle, polygon);
    }
  }

  private void findRows(int triangle, Outline polygon) {
    int first = Integer.MAX_VALUE;
    int last = Integer.MIN_VALUE;
    load(triangle, polygon);
    if (polygon.clipPolygon()) {
      for (int vertex = 0; vertex < polygon.size(); vertex++) {
        int row =
            (int)
                projection.project(
                    Projection.Y,
                    polygon.get(vertex, 0),
                    polygon.get(vertex, 1),
                    polygon.get(vertex, 2));
        first = Math.min(first, row);
        last = Math.max(last, row);
      }
    }
    rows[2 * triangle] = first;
    rows[2 * triangle + 1] = last;
  }

  private void load(int triangle, Outline polygon) {
    polygon.clear();
    for (int corner = 0; corner < 3; corner++) {
      polygon.add();
      for (int axis = 0; axis < 3; axis++) {
        polygon.set(corner, axis, positions[3 * mesh.vertex(triangle, corner) + axis]);
      }
    }
  }

  @Override
  public void draw(Band band) {
    Pass pass = new Pass(band);
    int count = mesh.triangleCount();
    // Starting at the nearer end spares the shading of most hidden samples.
    boolean backwards = count > 0 && depth(count - 1) > depth(0);
    for (int i = 0; i < count; i++) {
      int triangle = backwards ? count - 1 - i : i;
      if (rows[2 * triangle] < band.bottom() && rows[2 * triangle + 1] >= band.top()) {
        pass.draw(triangle);
      }
    }
  }

  private double depth(int triangle) {
    int at = 3 * mesh.vertex(triangle, 0);
    return projection.project(
        Projection.DEPTH, positions[at], positions[at + 1], positions[at + 2]);
  }

  /** One thread's scratch for one band. */
  private final class Pass implements ScanConverter.Spans {
    private final Band band;
    private final Outline polygon = new Outline(3, 4);
    private final ScanConverter converter;
    private float slope;
    private Shader shader = front;

    Pass(Band band) {
      this.band = band;
      this.converter = new ScanConverter(band.width, polygon.stride());
    }

    void draw(int triangle) {
      load(triangle, polygon);
      for (int corner = 0; corner < 3; corner++) {
        int vertex = mesh.vertex(triangle, corner);
        normals.set(polygon, corner, NORMAL, triangle, vertex);
        polygon.set(corner, VALUE, fractions[vertex]);
      }
      polygon.clipPolygon();
      projection.apply(polygon);
      slope = normals.slope(triangle);
      shader = normals.showsFront(triangle) ? front : back;
      converter.scan(polygon, band.top(), band.bottom(), this);
    }

    @Override
    public void fill(int row, int from, int to, double[] fields, double[] steps) {
      int start = band.index(from, row);
      for (int i = 0; i < to - from; i++) {
        float depth = (float) (fields[Projection.DEPTH] + i * steps[Projection.DEPTH]);
        if (!band.isHidden(start + i, depth)) {
          int lit =
              shader.shade(
                  scale == null ? colour : scale.rgb(fields[VALUE] + i * steps[VALUE]),
                  fields[NORMAL] + i * steps[NORMAL],
                  fields[NORMAL + 1] + i * steps[NORMAL + 1],
                  fields[NORMAL + 2] + i * steps[NORMAL + 2]);
          band.addSurface(start + i, depth, slope, (colour & 0xff000000) | lit);
        }
      }
    }
  }
}
