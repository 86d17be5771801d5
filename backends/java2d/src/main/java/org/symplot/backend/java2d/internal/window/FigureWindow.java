package org.symplot.backend.java2d.internal.window;

import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import org.symplot.backend.Display;
import org.symplot.numeric.InputException;
import org.symplot.scene.Scene;

/** A scene in a window of its own. */
public final class FigureWindow implements Display {
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Board board;
  private final JFrame frame;
  private final List<String> notes;

  private FigureWindow(Scene scene, Easel easel, List<String> notes) {
    this.notes = notes;
    board = new Board(scene, easel, notes);
    frame = new JFrame(scene.title().isEmpty() ? "Symplot" : scene.title().text());
    frame.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosed(WindowEvent event) {
            closed.countDown();
          }
        });
    frame.add(board);
    frame.pack();
    Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    frame.setSize(
        Math.min(frame.getWidth(), screen.width), Math.min(frame.getHeight(), screen.height));
    frame.setLocationByPlatform(true);
    frame.setVisible(true);
  }

  /** Refuses where there is no screen. */
  public static void requireDisplay() {
    try {
      if (!GraphicsEnvironment.isHeadless()) {
        GraphicsEnvironment.getLocalGraphicsEnvironment().getDefaultScreenDevice();
        return;
      }
    } catch (AWTError | LinkageError unreachable) {
      throw new InputException("The display cannot be reached. Save the figure to a file instead.");
    }
    throw new InputException(
        "There is no display for a window. Save the figure to a file instead.");
  }

  public static Display open(Scene scene, Easel easel, List<String> notes) {
    requireDisplay();
    return SwingUtilities.isEventDispatchThread()
        ? new FigureWindow(scene, easel, notes)
        : CompletableFuture.supplyAsync(
                () -> new FigureWindow(scene, easel, notes), SwingUtilities::invokeLater)
            .join();
  }

  @Override
  public List<String> warnings() {
    return Stream.concat(notes.stream(), board.scene().warnings().stream()).toList();
  }

  @Override
  public Scene scene() {
    return board.scene();
  }

  @Override
  public void set(String name, String state) {
    board.set(name, state);
  }

  @Override
  public void save(Path file) {
    board.save(file);
  }

  @Override
  public void await() throws InterruptedException {
    closed.await();
  }

  @Override
  public void close() {
    SwingUtilities.invokeLater(frame::dispose);
  }
}
