package org.symplot.backend;

import java.nio.file.Path;
import java.util.List;
import org.symplot.scene.Scene;

/** A figure on the screen. Its methods may be called from any thread. */
public interface Display extends AutoCloseable {
  /** The warnings of the scene that is shown, and what the back end has to add. */
  List<String> warnings();

  /** The scene as it now stands, with the limits, cameras and values that the user has set. */
  Scene scene();

  /**
   * Moves a widget to a state, and returns once {@link #scene} has it.
   *
   * @throws org.symplot.numeric.InputException if the state does not suit the control
   */
  void set(String name, String state);

  /** Moves a slider or a spinner. */
  default void set(String name, double value) {
    set(name, String.valueOf(value));
  }

  /** Saves what is shown, in the format that the extension names. */
  default void save(Path file) {
    Output.to(file).write(scene());
  }

  /** Waits until it has been closed, by the user or by {@link #close}. */
  void await() throws InterruptedException;

  /** Takes it off the screen and frees what it holds. */
  @Override
  void close();
}
