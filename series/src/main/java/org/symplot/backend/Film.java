package org.symplot.backend;

import org.symplot.scene.Scene;

/**
 * Scenes of one size to be shown in turn. Each is made when it is asked for. Symplot alone
 * implements it.
 */
public interface Film {
  /** The number of frames. */
  int length();

  /** How many are shown in a second. */
  double rate();

  /**
   * A frame, counted from 0.
   *
   * @throws java.util.concurrent.CancellationException if the thread has been interrupted
   */
  Scene frame(int index);

  /** What tells a frame from the others, such as "K = 2". */
  String caption(int index);
}
