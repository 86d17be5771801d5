package org.symplot.series.internal.surface;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.symplot.figure.Channel;
import org.symplot.mark.Limits;
import org.symplot.mark.LineMark;
import org.symplot.mark.MeshMark;
import org.symplot.series.internal.source.Sampling;

/** Turns a mesh that has been cut into marks, in the user's units. */
final class Assembly {
  private static final double MARGIN = 0.04;

  private final Patch patch;
  private final Mesh mesh;
  private final Window window;

  /** The vertices that are kept, in order. */
  private int[] kept = {};

  Assembly(Patch patch, Mesh mesh, Window window) {
    this.patch = patch;
    this.mesh = mesh;
    this.window = window;
  }

  /**
   * Finishes the mesh.
   *
   * @param pinned how many of the first vertices stay even if no triangle uses them
   */
  Meshed finish(Wiring wiring, boolean[] seams, int pinned, List<String> warnings) {
    Optional<LineMark> wires =
        wiring.isEmpty()
            ? Optional.empty()
            : Optional.of(Wires.trace(patch, mesh, window, wiring, seams));
    patch.facing().turn(mesh);
    Optional<double[][]> normals =
        wiring.alone() ? Optional.empty() : Normals.of(patch, mesh, window);
    if (!patch.isGraph()) {
      Welding.weld(patch, mesh, window, seams);
    }
    int[] corners = renumber(pinned);
    MeshMark mark = MeshMark.of(shown(0), shown(1), shown(Patch.Z), corners);
    if (patch.components() > Patch.COLOUR) {
      mark = mark.colouredBy(shown(Patch.COLOUR));
    }
    if (normals.isPresent()) {
      for (double[] component : normals.get()) {
        mesh.welded.stream().forEach(vertex -> component[vertex] = Double.NaN);
      }
      mark =
          mark.withNormals(
              select(normals.get()[0]), select(normals.get()[1]), select(normals.get()[2]));
    }
    return new Meshed(mark, wires, limits(corners), warnings);
  }

  private int[] renumber(int pinned) {
    int[] corners = mesh.corners.length == 3 * mesh.triangles ? mesh.corners : mesh.takeTriangles();
    int[] numbers = new int[mesh.vertices];
    Arrays.fill(numbers, 0, pinned, 1);
    for (int i = 0; i < corners.length && pinned < mesh.vertices; i++) {
      numbers[corners[i]] = 1;
    }
    kept = new int[mesh.vertices];
    int count = 0;
    for (int vertex = 0; vertex < numbers.length; vertex++) {
      if (numbers[vertex] == 1) {
        kept[count] = vertex;
        numbers[vertex] = count++;
      }
    }
    if (count < mesh.vertices) {
      kept = Arrays.copyOf(kept, count);
      Arrays.setAll(corners, i -> numbers[corners[i]]);
    }
    return corners;
  }

  private double[] select(double[] column) {
    if (kept.length == column.length) {
      return column;
    }
    double[] chosen = new double[kept.length];
    Arrays.setAll(chosen, i -> column[kept[i]]);
    return chosen;
  }

  private double[] shown(int component) {
    return patch.shown(component, select(mesh.values[component]));
  }

  /** Where a pole is cut off, the axis ends with the surface. */
  private Map<Channel, Limits> limits(int[] corners) {
    Map<Channel, Limits> limits = new EnumMap<>(Channel.class);
    for (int component = 0; component < patch.components(); component++) {
      int k = component;
      if (window.isCut(k, 0) || window.isCut(k, 1)) {
        double[] column = select(mesh.values[k]);
        double margin = k == Patch.COLOUR ? 0 : MARGIN;
        Sampling.extent(
                Arrays.stream(corners)
                    .mapToDouble(vertex -> window.clamp(k, column[vertex]))
                    .toArray())
            .flatMap(
                extent ->
                    Sampling.extent(
                        new double[] {
                          patch.shown(
                              k, window.isCut(k, 0) ? window.end(k, 0) : extent.at(-margin)),
                          patch.shown(
                              k, window.isCut(k, 1) ? window.end(k, 1) : extent.at(1 + margin))
                        }))
            .ifPresent(found -> limits.put(Patch.CHANNELS.get(k), found));
      }
    }
    return limits;
  }
}
