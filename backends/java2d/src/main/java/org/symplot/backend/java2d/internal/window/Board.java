package org.symplot.backend.java2d.internal.window;

import java.awt.BorderLayout;
import java.awt.Color;
import java.io.File;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import org.symplot.backend.Output;
import org.symplot.numeric.InputException;
import org.symplot.scene.Dashboard;
import org.symplot.scene.Scene;
import org.symplot.scene.Size;

/** A scene's view over a bar with its readings, its warnings and buttons to restore and save. */
@SuppressWarnings("serial") // It holds a live scene, and is never serialised.
public final class Board extends JPanel {
  private final SceneView view;
  private final JLabel reading = Labels.plain("reading");
  private final Knobs knobs;

  /** The states that the widgets themselves asked for last. */
  private final AtomicReference<Map<String, String>> byHand = new AtomicReference<>(Map.of());

  private final JTextArea warnings = new JTextArea();

  /** The notes are shown with the scene's warnings. */
  public Board(Scene scene, Easel easel, List<String> notes) {
    super(new BorderLayout());
    view = new SceneView(scene, easel, reading::setText);
    view.setName("figure");
    knobs = new Knobs(scene.dashboard(), this::move);
    view.addPropertyChangeListener(
        "scene",
        event -> {
          warn(notes);
          Dashboard now = scene().dashboard();
          knobs.follow(now, !now.states().equals(byHand.get()));
          firePropertyChange("scene", null, event.getNewValue());
        });
    warnings.setName("warnings");
    warnings.setEditable(false);
    warnings.setLineWrap(true);
    warnings.setWrapStyleWord(true);
    warnings.setBackground(new Color(0xfff4d6));
    warn(notes);
    JPanel buttons = new JPanel();
    buttons.add(Labels.button("Restore", () -> view.change("view", Scene::restored)));
    buttons.add(Labels.button("Save…", this::chooseFile));
    JPanel bar = new JPanel(new BorderLayout());
    reading.setBorder(BorderFactory.createEmptyBorder(0, 8, 0, 8));
    bar.add(warnings, BorderLayout.NORTH);
    bar.add(reading, BorderLayout.CENTER);
    bar.add(buttons, BorderLayout.EAST);
    JPanel middle = new JPanel(new BorderLayout());
    middle.add(view, BorderLayout.CENTER);
    middle.add(
        knobs,
        switch (scene.dashboard().side()) {
          case TOP -> BorderLayout.NORTH;
          case BOTTOM -> BorderLayout.SOUTH;
          case LEFT -> BorderLayout.WEST;
          case RIGHT -> BorderLayout.EAST;
        });
    add(middle, BorderLayout.CENTER);
    add(bar, BorderLayout.SOUTH);
  }

  private void move(Map<String, String> states) {
    view.change(
        "states",
        scene -> {
          Scene moved = scene.moved(states);
          byHand.set(moved.dashboard().states());
          return moved;
        });
  }

  /** Moves a widget, and returns once the scene has its new state. */
  public void set(String name, String state) {
    view.changeNow(scene -> scene.moved(Map.of(name, state)));
  }

  private void warn(List<String> notes) {
    List<String> all = Stream.concat(notes.stream(), scene().warnings().stream()).toList();
    warnings.setText(String.join("\n", all.subList(0, Math.min(3, all.size()))));
    warnings.setVisible(!all.isEmpty());
  }

  /** The scene as it now stands. */
  public Scene scene() {
    return view.scene();
  }

  /** Shows another scene at the view's size. */
  public void show(Scene other) {
    if (!other.dashboard().states().keySet().equals(scene().dashboard().states().keySet())) {
      throw new InputException(
          "The scene has other controls than this panel. Make a new panel for it.");
    }
    view.change("scene", shown -> other.resized(shown.size(), shown.scale()));
  }

  /** Saves what is shown, with at least two pixels to the point. */
  public void save(Path file) {
    Output output = Output.to(file);
    Scene scene = scene();
    int factor = scene.scale() < 2 ? 2 : 1;
    Size size = new Size(factor * scene.size().width(), factor * scene.size().height());
    output.write(scene.resized(size, factor * scene.scale()));
  }

  private void chooseFile() {
    JFileChooser chooser = new JFileChooser(".");
    chooser.setSelectedFile(new File("figure.png"));
    if (chooser.showSaveDialog(this) != JFileChooser.APPROVE_OPTION) {
      return;
    }
    File file = chooser.getSelectedFile();
    if (file.exists()
        && JOptionPane.showConfirmDialog(this, "Replace " + file.getName() + "?")
            != JOptionPane.YES_OPTION) {
      return;
    }
    Runnable saving =
        () -> {
          try {
            save(file.toPath());
            SwingUtilities.invokeLater(() -> reading.setText("Saved " + file));
          } catch (InputException | UncheckedIOException failure) {
            SwingUtilities.invokeLater(
                () -> JOptionPane.showMessageDialog(this, "Not saved. " + failure.getMessage()));
          }
        };
    new Thread(saving, "symplot-save").start();
  }
}
