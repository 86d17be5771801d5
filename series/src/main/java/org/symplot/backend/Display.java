package org.symplot.backend;

import java.util.List;
import org.symplot.scene.Scene;

/** A figure on the screen. Its methods may be called from any thread. */
public interface Display extends AutoCloseable {
  /** The warnings of the scene that is shown, and what the back end has to add. */
  List<String> warnings();

  /** The scene as it now stands, with the limits, cameras and values that the user has set. */
  Scene scene();

  /** Waits until it has been closed, by the user or by {@link #close}. */
  void await() throws InterruptedException;

  /** Takes it off the screen and frees what it holds. */
  @Override
  void close();
}
