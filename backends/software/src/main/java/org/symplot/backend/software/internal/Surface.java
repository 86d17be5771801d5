package org.symplot.backend.software.internal;

import java.util.Arrays;
import java.util.concurrent.ForkJoinTask;
import org.jspecify.annotations.Nullable;
import org.symplot.backend.java2d.internal.Outline;
import org.symplot.backend.java2d.internal.Pens;
import org.symplot.backend.java2d.internal.ScanConverter;
import org.symplot.backend.java2d.internal.space.Projection;
import org.symplot.mark.Coordinates;
import org.symplot.mark.MeshMark;
import org.symplot.mark.Values;
import org.symplot.scene.Axis;
import org.symplot.scene.ColourScale;
import org.symplot.scene.Panel3D;

/** A mesh, with its normal and its colour value interpolated at every pixel. */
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

  /** The samples across a pixel, which share one shading. */
  private final int samples;

  private final RowIndex rows;

  /** For each vertex, whether it lies within the limits. */
  private final boolean[] inside;

  Surface(MeshMark mesh, Panel3D panel, Projection projection, int samples) {
    this.samples = samples;
    this.mesh = mesh;
    this.projection = projection;
    Coordinates points = mesh.points();
    double[] positions = new double[3 * points.size()];
    this.positions = positions;
    inside = new boolean[points.size()];
    Arrays.fill(inside, true);
    for (int axis = 0; axis < 3; axis++) {
      place(axis, points.along(axis), panel.axes().get(axis));
    }
    ForkJoinTask<Normals> lighting =
        ForkJoinTask.adapt(() -> new Normals(mesh, positions, panel)).fork();
    fractions = new double[points.size()];
    ColourScale scale = panel.colourScale(mesh).orElse(null);
    if (scale != null) {
      Values values = mesh.colourValues().orElseThrow();
      Arrays.setAll(fractions, vertex -> Outline.fraction(scale.axis(), values.get(vertex)));
    }
    this.scale = scale;
    colour = Pens.argb(mesh.style());
    front = new Shader(panel.lighting(), true);
    back = new Shader(panel.lighting(), false);
    rows = new RowIndex(mesh.triangleCount());
    Outline polygon = new Outline(3, 0);
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      findRows(triangle, polygon);
    }
    normals = lighting.join();
  }

  private void place(int index, Values values, Axis axis) {
    for (int vertex = 0; vertex < inside.length; vertex++) {
      double fraction = Outline.fraction(axis, values.get(vertex));
      positions[3 * vertex + index] = fraction;
      inside[vertex] &= Outline.isInside(fraction);
    }
  }

  private boolean isWhole(int triangle) {
    return inside[mesh.vertex(triangle, 0)]
        && inside[mesh.vertex(triangle, 1)]
        && inside[mesh.vertex(triangle, 2)];
  }

  private double project(int row, int triangle, int corner) {
    int at = 3 * mesh.vertex(triangle, corner);
    return projection.project(row, positions[at], positions[at + 1], positions[at + 2]);
  }

  private void findRows(int triangle, Outline polygon) {
    int corners = 3;
    boolean whole = isWhole(triangle);
    if (!whole) {
      load(triangle, polygon);
      corners = polygon.clipPolygon() ? polygon.size() : 0;
      projection.apply(polygon);
    }
    double top = Double.MAX_VALUE;
    double bottom = 0;
    for (int corner = 0; corner < corners; corner++) {
      double y =
          whole ? project(Projection.Y, triangle, corner) : polygon.get(corner, Projection.Y);
      top = y < top ? y : top;
      bottom = y > bottom ? y : bottom;
    }
    if (corners > 0) {
      rows.add(triangle, top, bottom);
    }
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
    int count = mesh.triangleCount();
    // Starting at the nearer end spares the shading of most hidden samples.
    boolean backwards =
        count > 0 && project(Projection.DEPTH, count - 1, 0) > project(Projection.DEPTH, 0, 0);
    rows.visit(band, backwards, new Pass(band)::draw);
  }

  /** One thread's scratch for one band. */
  private final class Pass implements ScanConverter.Spans {
    private final Band band;
    private final Outline polygon = new Outline(3, 4);
    private final ScanConverter converter;

    /** For each column of pixels its last colour, and the triangle and row which that is for. */
    private final int[] lit;

    private final long[] litFor;

    /** The edges between the steps of a scale need a colour in each row of samples. */
    private final boolean stepped = scale != null && !scale.steps().isEmpty();

    private int triangle;
    private float slope;
    private Shader shader = front;

    Pass(Band band) {
      this.band = band;
      this.converter = new ScanConverter(band.width, polygon.stride());
      this.lit = new int[band.width / samples];
      this.litFor = new long[lit.length];
    }

    /**
     * In a fine mesh, most hidden triangles are found before any work is spent on their shading.
     */
    private boolean isHidden(int triangle) {
      double left = Double.MAX_VALUE;
      double right = 0;
      double nearest = -Double.MAX_VALUE;
      for (int corner = 0; corner < 3; corner++) {
        double x = project(Projection.X, triangle, corner);
        double depth = project(Projection.DEPTH, triangle, corner);
        left = x < left ? x : left;
        right = x > right ? x : right;
        nearest = depth > nearest ? depth : nearest;
      }
      return band.hides(
          (int) Math.ceil(left - 0.5),
          (int) (right + 0.5),
          rows.first(triangle),
          rows.end(triangle),
          (float) nearest);
    }

    void draw(int triangle) {
      boolean whole = isWhole(triangle);
      if (whole && isHidden(triangle)) {
        return;
      }
      load(triangle, polygon);
      for (int corner = 0; corner < 3; corner++) {
        int vertex = mesh.vertex(triangle, corner);
        normals.set(polygon, corner, NORMAL, triangle, vertex);
        polygon.set(corner, VALUE, fractions[vertex]);
      }
      if (!whole) {
        polygon.clipPolygon();
      }
      projection.apply(polygon);
      this.triangle = triangle;
      slope = normals.slope(triangle);
      shader = normals.showsFront(triangle) ? front : back;
      converter.scan(polygon, band.top(), band.bottom(), this);
    }

    @Override
    public void fill(int row, int from, int to, double[] fields, double[] steps) {
      int start = band.index(0, row);
      long stamp = ((long) triangle << Integer.SIZE) | (1 + (stepped ? row : row / samples));
      int column = from;
      for (int pixel = from / samples; column < to; pixel++) {
        int end = Math.min(to, (pixel + 1) * samples);
        for (; column < end; column++) {
          float depth =
              (float) (fields[Projection.DEPTH] + (column - from) * steps[Projection.DEPTH]);
          if (!band.isHidden(start + column, depth)) {
            if (litFor[pixel] != stamp) {
              litFor[pixel] = stamp;
              lit[pixel] = shade(fields, steps, (column + end - 1) * 0.5 - from);
            }
            band.addSurface(start + column, depth, slope, lit[pixel]);
          }
        }
      }
    }

    private int shade(double[] fields, double[] steps, double at) {
      return (colour & 0xff000000)
          | shader.shade(
              scale == null ? colour : scale.rgb(fields[VALUE] + at * steps[VALUE]),
              fields[NORMAL] + at * steps[NORMAL],
              fields[NORMAL + 1] + at * steps[NORMAL + 1],
              fields[NORMAL + 2] + at * steps[NORMAL + 2]);
    }
  }
}
