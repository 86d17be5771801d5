package org.symplot.backend;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.symplot.backend.internal.AtomicFile;
import org.symplot.numeric.InputException;
import org.symplot.scene.Scene;

/** The back ends on the class path, and which of them serves a figure. Immutable. */
public final class Backends {
  /** No choice: each job goes to the first back end that takes it. */
  public static final Backends AUTOMATIC = new Backends(Optional.empty());

  private final Optional<Backend> chosen;

  private Backends(Optional<Backend> chosen) {
    this.chosen = chosen;
  }

  /**
   * This back end serves the formats that it writes, and windows if it has any. Other jobs go to
   * their usual back ends.
   */
  public static Backends preferring(Backend backend) {
    return new Backends(Optional.of(backend));
  }

  /**
   * The back end on the class path with this {@link Backend#name}, in any case.
   *
   * @throws InputException that names the dependency to add, if there is none
   */
  public static Backend named(String name) {
    String wanted = name.toLowerCase(Locale.ROOT);
    Set<String> known = new TreeSet<>();
    for (Backend backend : installed()) {
      if (backend.name().equals(wanted)) {
        return backend;
      }
      known.add(backend.name());
    }
    for (Artifact artifact : Artifact.values()) {
      if (artifact.backend().equals(wanted)) {
        throw new InputException(
            "The back end "
                + wanted
                + " is not on the class path. Add the dependency "
                + artifact.coordinates()
                + ".");
      }
      known.add(artifact.backend());
    }
    throw new InputException(
        "No back end is named '" + name + "'. Choose one of " + String.join(", ", known) + ".");
  }

  /** Every back end on the class path. */
  public static List<Backend> installed() {
    return Providers.ALL.stream().map(ServiceLoader.Provider::get).toList();
  }

  /**
   * Opens a window on a scene, and returns at once.
   *
   * @throws InputException if there is no display, or no back end shows the scene
   */
  public Display show(Scene scene) {
    return windowOf(scene).show(scene);
  }

  /**
   * The back end that shows a scene.
   *
   * @throws InputException if there is none
   */
  public Backend windowOf(Scene scene) {
    return candidates(Backend::hasWindow)
        .sorted(Comparator.comparing(backend -> !backend.isAccelerated()))
        .filter(backend -> backend.accepts(scene))
        .findFirst()
        .orElseThrow(() -> refusal(scene, "show this figure", Backend::hasWindow, "png"));
  }

  /**
   * The back end that writes a scene in a format such as {@code "png"}.
   *
   * @throws InputException if there is none
   */
  public Backend writerOf(Scene scene, String extension) {
    return format(extension).writerOf(scene);
  }

  private Format format(String extension) {
    return Format.of(extension, "'" + extension + "' is not a known format. Give", this);
  }

  /**
   * A scene as the bytes of a file in a format such as {@code "png"} or {@code "svg"}.
   *
   * @throws InputException if no back end writes the scene in that format
   */
  public byte[] bytes(Scene scene, String extension) {
    return format(extension).bytes(scene);
  }

  /**
   * Serves a scene to browsers on this machine at a port, or at any for 0, and returns at once.
   *
   * @throws InputException if the port cannot be used, or no back end has a server
   */
  public Server serve(Scene scene, int port) {
    for (Backend backend : Stream.concat(chosen.stream(), installed().stream()).toList()) {
      Optional<Server> server = backend.serve(scene, port);
      if (server.isPresent()) {
        return server.get();
      }
    }
    throw Artifact.missing("serve this figure", "html");
  }

  /**
   * What saves a film to a file, which is checked now. If that fails, an existing file stays.
   *
   * @throws InputException if the name ends neither in .gif nor in .html
   */
  public Consumer<Film> filmTo(Path path) {
    String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    Predicate<Backend> able =
        b -> b.filmExtension().filter(end -> name.endsWith("." + end)).isPresent();
    List<Backend> writers =
        candidates(able).sorted(Comparator.comparing(Backend::isAccelerated)).toList();
    if (writers.isEmpty() && !name.matches(".*\\.(gif|html)")) {
      throw new InputException(
          "An animation cannot be saved as " + path + ". End the name in .gif or .html.");
    }
    AtomicFile file = AtomicFile.at(path);
    return film -> {
      Scene first = film.frame(0);
      Backend writer =
          writers.stream()
              .filter(backend -> backend.accepts(first))
              .findFirst()
              .orElseThrow(
                  () ->
                      refusal(
                          first,
                          "write this animation",
                          able,
                          name.endsWith("gif") ? "png" : "html"));
      file.write(out -> writer.write(film, out));
    };
  }

  /** Those that may be asked to do a job: the chosen one alone, if it does such jobs. */
  Stream<Backend> candidates(Predicate<Backend> able) {
    return chosen.filter(able).map(Stream::of).orElseGet(() -> installed().stream().filter(able));
  }

  /** Why none of the candidates takes a scene, and what to add for a format like this one. */
  InputException refusal(Scene scene, String job, Predicate<Backend> able, String extension) {
    Optional<Backend> unfit = chosen.filter(able);
    if (unfit.isPresent()) {
      return new InputException(
          "The back end "
              + unfit.get().name()
              + " cannot "
              + job
              + ". Choose another, or leave the choice open.");
    }
    return Artifact.missing(job, extension, scene, candidates(able).toList());
  }

  /** The class path is searched once, since that opens every jar. */
  private static final class Providers {
    static final List<ServiceLoader.Provider<Backend>> ALL =
        ServiceLoader.load(Backend.class, Backend.class.getClassLoader()).stream().toList();
  }
}
