package org.symplot.backend;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.symplot.numeric.InputException;
import org.symplot.scene.Scene;

/** A file format, with the back ends that may be asked to write it, in order. */
record Format(String extension, List<Backend> writers, Backends choice) {
  /**
   * Looks a format up.
   *
   * @param unknown the start of the message for a format that nobody knows; a list follows it
   */
  static Format of(String name, String unknown, Backends choice) {
    String extension = name.toLowerCase(Locale.ROOT);
    List<Backend> writers =
        choice
            .candidates(backend -> backend.extensions().contains(extension))
            .sorted(Comparator.comparing(Backend::isAccelerated))
            .toList();
    if (!writers.isEmpty()) {
      return new Format(extension, writers, choice);
    }
    Set<String> known = new TreeSet<>(Artifact.allExtensions().toList());
    if (known.contains(extension)) {
      throw Artifact.missing(job(extension), extension);
    }
    Backends.installed().forEach(backend -> known.addAll(backend.extensions()));
    throw new InputException(unknown + " one of ." + String.join(", .", known) + ".");
  }

  private static String job(String extension) {
    return "write this figure as ." + extension;
  }

  Backend writerOf(Scene scene) {
    return writers.stream()
        .filter(backend -> backend.accepts(scene))
        .findFirst()
        .orElseThrow(
            () ->
                choice.refusal(
                    scene,
                    job(extension),
                    backend -> backend.extensions().contains(extension),
                    extension));
  }

  byte[] bytes(Scene scene) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      writerOf(scene).write(scene, extension, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }
}
