package org.symplot.backend.java2d.internal.window;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javax.swing.SwingUtilities;
import org.symplot.numeric.InputException;
import org.symplot.scene.Scene;

/**
 * Revises and draws a scene on a thread of its own. A change replaces a waiting one of its kind, so
 * the newest always wins.
 */
final class Frames {
  /** A drawn scene, with the plot area of each panel in points. */
  record Frame(Scene scene, Easel.Picture picture) {}

  private final Map<String, UnaryOperator<Scene>> waiting = new LinkedHashMap<>();
  private final Object changing = new Object();
  private final Easel easel;
  private final Consumer<Frame> drawn;
  private final Consumer<String> failed;
  private volatile Scene scene;
  private boolean running;

  /** The two listeners are called on Swing's thread. */
  Frames(Scene scene, Easel easel, Consumer<Frame> drawn, Consumer<String> failed) {
    this.scene = scene;
    this.easel = easel;
    this.drawn = drawn;
    this.failed = failed;
  }

  Scene scene() {
    return scene;
  }

  synchronized void change(String kind, UnaryOperator<Scene> change) {
    waiting.remove(kind);
    waiting.put(kind, change);
    if (!running) {
      running = true;
      Thread worker = new Thread(this::work, "symplot-frames");
      worker.setDaemon(true);
      worker.start();
    }
  }

  /** Changes the scene on the caller's thread. */
  void apply(UnaryOperator<Scene> change) {
    synchronized (changing) {
      scene = change.apply(scene);
    }
  }

  private synchronized List<UnaryOperator<Scene>> take() {
    List<UnaryOperator<Scene>> changes = List.copyOf(waiting.values());
    waiting.clear();
    running = !changes.isEmpty();
    return changes;
  }

  private void work() {
    for (List<UnaryOperator<Scene>> changes = take(); !changes.isEmpty(); changes = take()) {
      Optional<String> refusal = Optional.empty();
      for (UnaryOperator<Scene> change : changes) {
        Optional<String> own = attempt(() -> apply(change));
        refusal = refusal.or(() -> own);
      }
      Optional<String> undrawn =
          attempt(
              () -> {
                Scene now = scene;
                Frame frame = new Frame(now, easel.draw(now));
                SwingUtilities.invokeLater(() -> drawn.accept(frame));
              });
      refusal
          .or(() -> undrawn)
          .ifPresent(why -> SwingUtilities.invokeLater(() -> failed.accept(why)));
    }
  }

  /** What went wrong, if anything did. The window must outlive it. */
  private static Optional<String> attempt(Runnable work) {
    try {
      work.run();
      return Optional.empty();
    } catch (InputException refused) {
      return Optional.of(String.valueOf(refused.getMessage()));
    } catch (RuntimeException | OutOfMemoryError failure) {
      return Optional.of("The figure could not be drawn: " + failure);
    }
  }
}
