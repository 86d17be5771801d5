package org.symplot.backend;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.symplot.backend.internal.AtomicFile;
import org.symplot.numeric.InputException;
import org.symplot.scene.Panel3D;
import org.symplot.scene.Scene;

/** A file that a scene can be saved to, checked before any work is spent on the scene. */
public final class Output {
  private static final String PLANE = "org.symplot:symplot-backend-jfreechart";
  private static final String SPACE = "org.symplot:symplot-backend-software";
  private static final String DATA = "org.symplot:symplot-backend-data";
  private static final Map<String, String> DEPENDENCIES =
      Map.of("png", PLANE + " (2D) or " + SPACE + " (3D)", "json", DATA, "csv", DATA);

  private final AtomicFile file;
  private final String extension;
  private final List<Backend> backends;

  private Output(AtomicFile file, String extension, List<Backend> backends) {
    this.file = file;
    this.extension = extension;
    this.backends = backends;
  }

  /**
   * Chooses the format by the file's extension, in any case. Creates nothing.
   *
   * @throws InputException if no back end writes that format, or the file cannot be written
   */
  public static Output to(Path path) {
    String name = String.valueOf(path.getFileName());
    int dot = name.lastIndexOf('.');
    String extension = dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    Set<String> known = new TreeSet<>(DEPENDENCIES.keySet());
    List<Backend> backends = new ArrayList<>();
    for (Backend backend : ServiceLoader.load(Backend.class, Backend.class.getClassLoader())) {
      known.addAll(backend.extensions());
      if (backend.extensions().contains(extension)) {
        backends.add(backend);
      }
    }
    if (!known.contains(extension)) {
      throw new InputException(
          "Cannot tell a known format from the name "
              + path
              + ". End it in one of ."
              + String.join(", .", known)
              + ".");
    }
    if (backends.isEmpty()) {
      throw missing(extension, DEPENDENCIES.get(extension));
    }
    return new Output(AtomicFile.at(path), extension, List.copyOf(backends));
  }

  /** As {@link #to(Path)}, for a file name. */
  public static Output to(String path) {
    try {
      return to(Path.of(path));
    } catch (InvalidPathException e) {
      throw new InputException(
          "The file name is not valid (" + e.getReason() + "). Choose another.", e);
    }
  }

  /** Lets the back ends load what they need. Optional: run it on another thread while sampling. */
  public void prepare() {
    backends.forEach(Backend::prepare);
  }

  /**
   * Saves a scene. If that fails, an existing file stays as it was.
   *
   * @throws InputException if no back end for the format accepts the scene
   * @throws java.io.UncheckedIOException if writing fails
   */
  public void write(Scene scene) {
    for (Backend backend : backends) {
      if (backend.accepts(scene)) {
        file.write(out -> backend.write(scene, extension, out));
        return;
      }
    }
    String needed =
        scene.panels().stream()
            .filter(panel -> backends.stream().noneMatch(backend -> backend.draws(panel)))
            .map(panel -> panel instanceof Panel3D ? SPACE : PLANE)
            .distinct()
            .collect(Collectors.joining(" and "));
    throw missing(extension, extension.equals("png") && !needed.isEmpty() ? needed : null);
  }

  private static InputException missing(String extension, @Nullable String dependency) {
    return new InputException(
        "No back end on the class path writes this figure as ."
            + extension
            + ". "
            + (dependency == null ? "Choose another format" : "Add the dependency " + dependency)
            + ".");
  }
}
