package org.symplot.backend;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.Set;
import org.symplot.scene.Panel;
import org.symplot.scene.Scene;

/**
 * Turns scenes into files and windows. Implementations are found by {@link
 * java.util.ServiceLoader}, and all of them are constructed whenever a figure is saved, so they
 * load nothing heavy until they write.
 */
public interface Backend {
  /** What {@code Figure.backend} and {@code --backend} call it, in lower case. */
  String name();

  /** The file extensions it writes, in lower case and without the dot. */
  Set<String> extensions();

  /** Whether it draws this kind of panel itself. */
  default boolean draws(Panel panel) {
    return true;
  }

  /**
   * Whether it can write this scene: by default, if it draws every panel. A back end that leaves
   * some panels to others may accept more. One that accepts a scene writes every mark of it.
   */
  default boolean accepts(Scene scene) {
    return scene.panels().stream().allMatch(this::draws);
  }

  /** Loads ahead of time what {@link #write} will need, such as fonts. Calling it is optional. */
  default void prepare() {}

  /**
   * Writes an accepted scene in the format of one of its extensions, and leaves the stream open.
   */
  void write(Scene scene, String extension, OutputStream out) throws IOException;

  /**
   * Whether it draws with a graphics card. Such a back end comes first for windows, and last for
   * files, which should not depend on the machine.
   */
  default boolean isAccelerated() {
    return false;
  }

  /** Whether it can {@link #show} the scenes that it accepts. */
  default boolean hasWindow() {
    return false;
  }

  /**
   * Opens a window on an accepted scene, and returns at once.
   *
   * @throws org.symplot.numeric.InputException if there is no display
   */
  default Display show(Scene scene) {
    throw new UnsupportedOperationException("The back end " + name() + " has no window.");
  }

  /** The extension of the files that it writes films to, if it writes any. */
  default Optional<String> filmExtension() {
    return Optional.empty();
  }

  /** Writes a film whose frames it accepts, and leaves the stream open. */
  default void write(Film film, OutputStream out) throws IOException {
    throw new UnsupportedOperationException("The back end " + name() + " writes no films.");
  }

  /** Serves a scene at a port, or at any for 0. Nothing if it has no server. */
  default Optional<Server> serve(Scene scene, int port) {
    return Optional.empty();
  }
}
