package org.symplot.backend.data;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Set;
import org.symplot.backend.Backend;
import org.symplot.scene.Scene;

/** Writes JSON and CSV. It is public for the service loader; use it through {@code Figure.save}. */
public final class DataBackend implements Backend {
  @Override
  public String name() {
    return "data";
  }

  @Override
  public Set<String> extensions() {
    return Set.of("json", "csv");
  }

  @Override
  public void write(Scene scene, String extension, OutputStream out) throws IOException {
    if (extension.equals("json")) {
      JsonFormat.write(scene, out);
    } else {
      CsvFormat.write(scene, out);
    }
  }
}
