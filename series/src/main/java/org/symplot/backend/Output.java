package org.symplot.backend;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.symplot.backend.internal.AtomicFile;
import org.symplot.numeric.InputException;
import org.symplot.scene.Scene;

/** A file that a scene can be saved to, checked before any work is spent on the scene. */
public final class Output {
  private final AtomicFile file;
  private final Format format;

  private Output(AtomicFile file, Format format) {
    this.file = file;
    this.format = format;
  }

  /**
   * Chooses the format by the file's extension, in any case. Creates nothing.
   *
   * @throws InputException if no back end writes that format, or the file cannot be written
   */
  public static Output to(Path path) {
    return to(path, Backends.AUTOMATIC);
  }

  /** As {@link #to(Path)}, for a file name. */
  public static Output to(String path) {
    return to(path, Backends.AUTOMATIC);
  }

  /** As {@link #to(Path)}, with a choice of back ends. */
  public static Output to(Path path, Backends backends) {
    String name = String.valueOf(path.getFileName());
    int dot = name.lastIndexOf('.');
    Format format =
        Format.of(
            dot < 0 ? "" : name.substring(dot + 1),
            "Cannot tell a known format from the name " + path + ". End it in",
            backends);
    return new Output(AtomicFile.at(path), format);
  }

  /** As {@link #to(Path, Backends)}, for a file name. */
  public static Output to(String path, Backends backends) {
    try {
      return to(Path.of(path), backends);
    } catch (InvalidPathException e) {
      throw new InputException(
          "The file name is not valid (" + e.getReason() + "). Choose another.", e);
    }
  }

  /** Lets the back ends load what they need. Optional: run it on another thread while sampling. */
  public void prepare() {
    format.writers().stream()
        .filter(backend -> !backend.isAccelerated() || format.writers().size() == 1)
        .forEach(Backend::prepare);
  }

  /**
   * Saves a scene. If that fails, an existing file stays as it was.
   *
   * @throws InputException if no back end for the format accepts the scene
   * @throws java.io.UncheckedIOException if writing fails
   */
  public void write(Scene scene) {
    Backend backend = format.writerOf(scene);
    file.write(out -> backend.write(scene, format.extension(), out));
  }
}
