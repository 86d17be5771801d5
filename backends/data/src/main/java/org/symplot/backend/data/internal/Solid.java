package org.symplot.backend.data.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.symplot.mark.Mark;
import org.symplot.mark.MeshMark;
import org.symplot.mark.Role;
import org.symplot.numeric.InputException;
import org.symplot.scene.Panel;
import org.symplot.scene.Panel3D;
import org.symplot.scene.Scene;

/** The surfaces of a scene's panels in space, in data coordinates, for the mesh formats. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Solid(MeshMark mesh, IntUnaryOperator colours, int[] numbers, int vertices) {
  /** Guides, such as arrowheads, are left out. */
  static List<Solid> of(Scene scene, String extension) {
    List<Solid> solids = new ArrayList<>();
    for (Panel panel : scene.panels()) {
      for (Mark mark : panel.marks()) {
        if (panel instanceof Panel3D && mark instanceof MeshMark mesh && mark.role() == Role.DATA) {
          solids.add(of(mesh, panel));
        }
      }
    }
    if (solids.isEmpty()) {
      throw new InputException(
          "The figure has no surface to save as ." + extension + ". Save it as .csv or .json.");
    }
    return solids;
  }

  /** Vertices that no triangle uses may be gaps, so they get no number. */
  private static Solid of(MeshMark mesh, Panel panel) {
    int[] numbers = new int[mesh.points().size()];
    for (int i = 0; i < 3 * mesh.triangleCount(); i++) {
      numbers[mesh.vertex(i / 3, i % 3)] = 1;
    }
    int count = 0;
    for (int vertex = 0; vertex < numbers.length; vertex++) {
      numbers[vertex] = numbers[vertex] == 1 ? count++ : -1;
    }
    IntUnaryOperator colours =
        panel
            .colourScale(mesh)
            .<IntUnaryOperator>map(
                scale -> i -> scale.argb(mesh.colourValues().orElseThrow().get(i)))
            .orElse(i -> mesh.style().colour().orElseThrow().rgb());
    return new Solid(mesh, colours, numbers, count);
  }

  int[] used() {
    return IntStream.range(0, numbers.length).filter(vertex -> numbers[vertex] >= 0).toArray();
  }

  double at(int vertex, int axis) {
    return mesh.points().along(axis).get(vertex);
  }

  /** The number among the used vertices of one corner of a triangle. */
  int corner(int triangle, int corner) {
    return numbers[mesh.vertex(triangle, corner)];
  }
}
