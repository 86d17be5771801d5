package org.symplot.backend.jogl.internal;

import com.jogamp.opengl.GL3;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.symplot.mark.Coordinates;
import org.symplot.mark.MeshMark;
import org.symplot.mark.Values;
import org.symplot.scene.ColourScale;
import org.symplot.scene.Panel3D;

/** Keeps the meshes of the latest pictures on the card, so that turning uploads nothing. */
final class Meshes {
  /** A mesh stays for this many pictures after its last, since panels take turns. */
  private static final int PICTURES = 12;

  /** Points, normals and values are told apart by identity. */
  private record Key(
      Coordinates points, Optional<Coordinates> normals, Optional<Values> values, String placing) {}

  private record Kept(Batch batch, long used) {}

  private final Map<Key, Kept> kept = new HashMap<>();
  private long picture;

  Batch of(GL3 gl, MeshMark mesh, Panel3D panel) {
    String placing =
        Stream.concat(
                    panel.axes().stream(), panel.colourScale(mesh).map(ColourScale::axis).stream())
                .map(axis -> axis.limits() + " " + axis.scale())
                .toList()
            + (panel.boxLength(0) + " " + panel.boxLength(1) + " " + panel.boxLength(2));
    Key key = new Key(mesh.points(), mesh.normals(), mesh.colourValues(), placing);
    Kept known = kept.get(key);
    Batch batch = known == null ? new Batch(gl, Geometry.of(mesh, panel), false) : known.batch;
    kept.put(key, new Kept(batch, picture));
    return batch;
  }

  void nextPicture() {
    picture++;
    kept.values().stream().filter(this::isStale).forEach(stale -> stale.batch.delete());
    kept.values().removeIf(this::isStale);
  }

  private boolean isStale(Kept mesh) {
    return picture - mesh.used > PICTURES;
  }
}
