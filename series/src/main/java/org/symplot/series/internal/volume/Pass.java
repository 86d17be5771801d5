package org.symplot.series.internal.volume;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.symplot.numeric.InputException;
import org.symplot.series.internal.volume.Octree.Kind;
import org.symplot.series.internal.volume.Octree.Leaf;

/**
 * The surface of a field on one grid.
 *
 * @param leaves the blocks that were not proven empty
 * @param barren those among them in which no sign changes
 * @param cut the cells in which a part of the surface was found beside a break
 */
record Pass(Grid grid, Mesh mesh, List<Leaf> leaves, List<Leaf> barren, Set<Box> cut) {
  /** Rows are meshed a few at a time, as long as that leaves enough jobs to share out evenly. */
  private static final int MOST_TOGETHER = 8;

  private static final int FEWEST_JOBS = 48;

  /** Meshes the surface, and refuses as soon as it has more triangles than there is room for. */
  static Pass over(Field field, Grid grid, long room) {
    Pass pass = march(field, grid, room);
    Mesh mesh = pass.mesh;
    if (pass.leaves.stream().anyMatch(leaf -> leaf.kind() != Kind.WHOLE)) {
      // A vertex beside a break may have found no triangle.
      mesh = new Mesh(mesh.vertices, mesh.triangles).add(mesh, triangle -> true);
    }
    mesh.completeNormals();
    return pass.with(mesh);
  }

  Pass with(Mesh other) {
    return new Pass(grid, other, leaves, barren, cut);
  }

  private static Pass march(Field field, Grid grid, long room) {
    List<Leaf> leaves = Octree.leaves(field, grid);
    List<Leaf> rows = Octree.rows(leaves);
    AtomicLong triangles = new AtomicLong();
    int together = Math.max(1, Math.min(MOST_TOGETHER, rows.size() / FEWEST_JOBS));
    List<List<Leaf>> jobs = new ArrayList<>();
    for (int first = 0; first < rows.size(); first += together) {
      jobs.add(rows.subList(first, Math.min(rows.size(), first + together)));
    }
    List<Patch> patches = new ArrayList<>();
    Tasks.map(
            jobs,
            field.source().isThreadSafe(),
            () -> new Marcher(field, grid).andThen(some -> counted(some, triangles, room)))
        .forEach(patches::addAll);
    List<Leaf> barren = new ArrayList<>();
    int next = 0;
    for (int row = 0; row < rows.size(); row++) {
      for (int k = 0; k * Octree.LEAF < rows.get(row).box().cells(0); k++) {
        Leaf leaf = leaves.get(next++);
        if ((patches.get(row).occupied & (1 << k)) == 0) {
          barren.add(leaf);
        }
      }
    }
    Set<Box> cut = new HashSet<>();
    patches.forEach(patch -> cut.addAll(patch.cut));
    return new Pass(grid, Patch.weld(patches), leaves, barren, cut);
  }

  private static List<Patch> counted(List<Patch> patches, AtomicLong triangles, long room) {
    if (triangles.addAndGet(patches.stream().mapToLong(each -> each.mesh.triangles).sum()) > room) {
      throw new InputException(
          ("The surface has more than " + Isosurface.mostTriangles() + " triangles, ")
              + "which is the limit for the memory that Java has. "
              + "Give fewer samples or narrower ranges, or raise -Xmx.");
    }
    return patches;
  }
}
