package org.symplot.backend.java2d;

import java.awt.BorderLayout;
import java.nio.file.Path;
import javax.swing.JPanel;
import org.symplot.backend.Backends;
import org.symplot.backend.java2d.internal.PictureBackend;
import org.symplot.backend.java2d.internal.window.Board;
import org.symplot.scene.Scene;

/**
 * A figure to embed in a Swing program, with what its window has: zoom, pan, orbit, readings under
 * the pointer, and saving. Sampling and drawing happen off Swing's thread. The bound property
 * {@code scene} changes whenever a new picture is shown.
 */
@SuppressWarnings("serial") // It holds a live scene, and is never serialised.
public final class FigurePanel extends JPanel {
  private final transient Board board;

  /** Drawn by the back ends that a window would use. */
  public FigurePanel(Scene scene) {
    this(scene, Backends.AUTOMATIC);
  }

  /** Drawn by a choice of back ends. */
  public FigurePanel(Scene scene, Backends backends) {
    super(new BorderLayout());
    PictureBackend backend = PictureBackend.from(backends.windowOf(scene));
    board = new Board(scene, backend::drawOnScreen, backend.screenNotes());
    board.addPropertyChangeListener(
        "scene", event -> firePropertyChange("scene", null, event.getNewValue()));
    add(board);
  }

  /** The scene as it now stands, with the user's limits and cameras. */
  public Scene scene() {
    return board.scene();
  }

  /** Shows another scene with the same controls in its place. It may be called from any thread. */
  public void setScene(Scene scene) {
    board.show(scene);
  }

  /** Moves a widget to a state, and returns once {@link #scene} has it. */
  public void set(String name, String state) {
    board.set(name, state);
  }

  /** Saves what is shown, in the format that the extension names. */
  public void save(Path file) {
    board.save(file);
  }
}
