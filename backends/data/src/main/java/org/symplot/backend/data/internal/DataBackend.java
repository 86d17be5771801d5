package org.symplot.backend.data.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Set;
import org.symplot.backend.Backend;
import org.symplot.scene.Scene;

/**
 * Writes JSON, CSV and meshes. It is public for the service loader; use it through {@code
 * Figure.save}.
 */
public final class DataBackend implements Backend {
  @Override
  public String name() {
    return "data";
  }

  @Override
  public Set<String> extensions() {
    return Set.of("json", "csv", "stl", "obj", "ply");
  }

  @Override
  public void write(Scene scene, String extension, OutputStream out) throws IOException {
    OutputStream buffered = new BufferedOutputStream(out);
    switch (extension) {
      case "json" -> JsonFormat.write(scene, buffered);
      case "csv" -> CsvFormat.write(scene, buffered);
      case "stl" -> MeshFormats.stl(Solid.of(scene, extension), buffered);
      case "obj" -> MeshFormats.obj(Solid.of(scene, extension), buffered);
      default -> MeshFormats.ply(Solid.of(scene, extension), buffered);
    }
    buffered.flush();
  }
}
