package org.symplot.mark;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.InputException;

/**
 * Triangles that share vertices. Their front is the side from which the corners run anticlockwise.
 * A triangle with a gap at a corner is left out.
 */
public final class MeshMark extends Mark {
  private final int[] corners;
  private final @Nullable Values values;
  private final @Nullable Coordinates normals;

  private MeshMark(
      Coordinates vertices,
      int[] corners,
      @Nullable Values values,
      @Nullable Coordinates normals,
      Traits traits) {
    super(vertices, traits);
    this.corners = corners;
    this.values = values;
    this.normals = normals;
  }

  /** A mesh in the plane, with three vertex indices for each triangle. */
  public static MeshMark of(double[] x, double[] y, int[] triangles) {
    return of(Coordinates.copyOf(x, y), triangles);
  }

  /** A mesh in space, with three vertex indices for each triangle. */
  public static MeshMark of(double[] x, double[] y, double[] z, int[] triangles) {
    return of(Coordinates.copyOf(x, y, z), triangles);
  }

  private static MeshMark of(Coordinates vertices, int[] triangles) {
    return new MeshMark(
        vertices, Triangles.withoutGaps(vertices, triangles), null, null, Traits.DEFAULT);
  }

  /** Takes over arrays that nobody will change, with indices that are known to be in range. */
  static MeshMark adopt(double[][] points, double[][] normals, int[] triangles) {
    Values[] all =
        IntStream.range(0, 6)
            .parallel()
            .mapToObj(k -> new Values((k < 3 ? points : normals)[k % 3]))
            .toArray(Values[]::new);
    Coordinates vertices = new Coordinates(all[0], all[1], all[2]);
    return new MeshMark(
        vertices,
        vertices.isWhole() ? triangles : Triangles.withoutGaps(vertices, triangles),
        null,
        new Coordinates(all[3], all[4], all[5]),
        Traits.DEFAULT);
  }

  /** The surface whose height over {@code (x[i], y[j])} is {@code z[j * x.length + i]}. */
  public static MeshMark grid(double[] x, double[] y, double[] z) {
    if ((long) x.length * y.length != z.length) {
      throw new InputException(
          "A grid of "
              + x.length
              + " by "
              + y.length
              + " points cannot have "
              + z.length
              + " heights. Give one for each point.");
    }
    double[] allX = new double[z.length];
    double[] allY = new double[z.length];
    for (int row = 0; row < y.length; row++) {
      System.arraycopy(x, 0, allX, row * x.length, x.length);
      Arrays.fill(allY, row * x.length, (row + 1) * x.length, y[row]);
    }
    Coordinates vertices =
        new Coordinates(new Values(allX), new Values(allY), new Values(z.clone()));
    return new MeshMark(
        vertices, Triangles.ofGrid(vertices, x.length, y.length), null, null, Traits.DEFAULT);
  }

  /** Coloured by a value at each vertex. Triangles at a value that is a gap are left out. */
  public MeshMark colouredBy(double[] values) {
    Values copy = Values.copyOf(values, points().size(), "the colour");
    return new MeshMark(
        points(),
        Triangles.withoutGaps(new Coordinates(copy, copy), corners),
        copy,
        normals,
        traits);
  }

  /** Coloured by z, on a scale that ends where the z axis cuts the mesh off. */
  public MeshMark colouredByHeight() {
    requireSpace("a height");
    return new MeshMark(points(), corners, points().z(), normals, traits);
  }

  /** Lit by these vertex normals, of any length, in place of those that the triangles suggest. */
  public MeshMark withNormals(double[] x, double[] y, double[] z) {
    requireSpace("normals");
    int size = points().size();
    Coordinates given =
        new Coordinates(
            Values.copyOf(x, size, "the normals' x"),
            Values.copyOf(y, size, "the normals' y"),
            Values.copyOf(z, size, "the normals' z"));
    return new MeshMark(points(), corners, values, given, traits);
  }

  private void requireSpace(String what) {
    if (points().dimensions() != 3) {
      throw new InputException(
          "A mesh in the plane cannot have " + what + ". Give it z coordinates.");
    }
  }

  /** The number of triangles. */
  public int triangleCount() {
    return corners.length / 3;
  }

  /** The index of the vertex at corner 0, 1 or 2 of a triangle. */
  public int vertex(int triangle, int corner) {
    return corners[3 * triangle + corner];
  }

  /** The vertex normals in data coordinates, if any were given. */
  public Optional<Coordinates> normals() {
    return Optional.ofNullable(normals);
  }

  /** Whether the colour values are the z coordinates. */
  @SuppressWarnings("ReferenceEquality") // The heights are shared, never copied.
  public boolean isColouredByHeight() {
    return points().dimensions() == 3 && values == points().z();
  }

  @Override
  public Optional<Values> colourValues() {
    return Optional.ofNullable(values);
  }

  @Override
  Mark mapped(int axis, DoubleUnaryOperator function) {
    Coordinates moved = points().map(axis, function);
    Stretch stretch = new Stretch(points().along(axis), moved.along(axis), function);
    return new MeshMark(
        moved,
        Triangles.withoutGaps(moved, stretch.keepingFronts(corners)),
        isColouredByHeight() ? moved.z() : values,
        normals == null ? null : stretch.normals(normals, axis),
        traits);
  }

  @Override
  Mark with(Traits traits) {
    return new MeshMark(points(), corners, values, normals, traits);
  }
}
