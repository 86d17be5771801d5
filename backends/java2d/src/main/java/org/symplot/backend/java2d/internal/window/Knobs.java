package org.symplot.backend.java2d.internal.window;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.GridLayout;
import java.awt.Insets;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JSpinner;
import javax.swing.JTextField;
import javax.swing.SpinnerNumberModel;
import org.symplot.mark.Limits;
import org.symplot.scene.Dashboard;
import org.symplot.scene.Widget;

/** The widgets of a dashboard in Swing. */
@SuppressWarnings("serial") // It holds listeners, and is never serialised.
final class Knobs extends JPanel {
  private final Dashboard.Update update;
  private final Consumer<Map<String, String>> moved;
  private final Map<String, String> states;
  private final Map<String, Consumer<Widget>> setters = new HashMap<>();
  private final Map<String, JLabel> readings = new HashMap<>();
  private Dashboard shown;

  /** Whether the program, and not the user, is moving a widget. */
  private boolean following;

  /** The listener is handed the states of all widgets. */
  Knobs(Dashboard dashboard, Consumer<Map<String, String>> moved) {
    super(new BorderLayout());
    this.update = dashboard.update();
    this.moved = moved;
    this.states = new HashMap<>(dashboard.states());
    this.shown = dashboard;
    JPanel grid = new JPanel(new GridBagLayout());
    GridBagConstraints cell = new GridBagConstraints();
    cell.fill = GridBagConstraints.HORIZONTAL;
    cell.insets = new Insets(3, 8, 3, 4);
    List<Widget> widgets =
        dashboard.widgets().stream().filter(w -> w.kind() != Widget.Kind.FIXED).toList();
    for (int k = 0; k < widgets.size(); k++) {
      Widget widget = widgets.get(k);
      JLabel label = Labels.plain(widget.name() + " label");
      label.setText(widget.label());
      JLabel reading = Labels.plain(widget.name() + " value");
      reading.setText(widget.shown());
      reading.setPreferredSize(new Dimension(reading.getPreferredSize().width + 30, 16));
      readings.put(widget.name(), reading);
      JComponent knob = knob(widget);
      knob.setName(widget.name());
      label.setLabelFor(knob);
      cell.gridy = k / dashboard.columns();
      cell.gridx = 3 * (k % dashboard.columns());
      for (JComponent part : List.of(label, knob, reading)) {
        cell.weightx = part.equals(knob) ? 1 : 0;
        grid.add(part, cell);
        cell.gridx++;
      }
    }
    if (update == Dashboard.Update.ON_REQUEST) {
      cell.gridy++;
      cell.gridx = 1;
      grid.add(Labels.button("Update", () -> moved.accept(Map.copyOf(states))), cell);
    }
    add(grid, BorderLayout.NORTH);
    widgets.forEach(this::place);
  }

  /** Shows the values of a new scene. Widgets move only if it was not they that asked for it. */
  void follow(Dashboard dashboard, boolean move) {
    for (Widget widget : dashboard.widgets()) {
      Optional.ofNullable(readings.get(widget.name())).ifPresent(r -> r.setText(widget.shown()));
      if (move && !widget.state().equals(shown.states().get(widget.name()))) {
        place(widget);
      }
    }
    shown = dashboard;
  }

  private void place(Widget widget) {
    following = true;
    states.put(widget.name(), widget.state());
    Optional.ofNullable(setters.get(widget.name())).ifPresent(setter -> setter.accept(widget));
    following = false;
  }

  private void report(Widget widget, String state, boolean dragging) {
    if (following) {
      return;
    }
    states.put(widget.name(), state);
    if (update == Dashboard.Update.WHILE_DRAGGING
        || (update == Dashboard.Update.ON_RELEASE && !dragging)) {
      moved.accept(Map.copyOf(states));
    } else if (!widget.shown().isEmpty()) {
      Objects.requireNonNull(readings.get(widget.name())).setText(state);
    }
  }

  private JComponent knob(Widget widget) {
    return switch (widget.kind()) {
      case SLIDER, RANGE -> sliders(widget);
      case SPINNER -> {
        Limits limits = widget.limits();
        SpinnerNumberModel model =
            new SpinnerNumberModel(
                limits.low(),
                limits.low(),
                limits.high(),
                (limits.high() - limits.low()) / widget.steps());
        JSpinner spinner = new JSpinner(model);
        spinner.setEditor(new JSpinner.NumberEditor(spinner, "0.############"));
        spinner.addChangeListener(event -> report(widget, model.getNumber().toString(), false));
        setters.put(widget.name(), now -> model.setValue(Double.valueOf(now.state())));
        yield spinner;
      }
      case CHECKBOX -> {
        JCheckBox box = new JCheckBox();
        box.addActionListener(event -> report(widget, String.valueOf(box.isSelected()), false));
        setters.put(widget.name(), now -> box.setSelected(Boolean.parseBoolean(now.state())));
        yield box;
      }
      case DROPDOWN -> {
        // The space keeps Swing from reading a choice as HTML.
        JComboBox<String> box =
            new JComboBox<>(widget.choices().stream().map(c -> " " + c).toArray(String[]::new));
        box.addActionListener(
            event -> report(widget, String.valueOf(box.getSelectedIndex()), false));
        setters.put(
            widget.name(), now -> box.setSelectedIndex((int) Double.parseDouble(now.state())));
        yield box;
      }
      case TEXT, FIXED -> {
        JTextField field = new JTextField(12);
        field.addActionListener(event -> report(widget, field.getText(), false));
        field.addFocusListener(
            new FocusAdapter() {
              @Override
              public void focusLost(FocusEvent event) {
                report(widget, field.getText(), false);
              }
            });
        setters.put(widget.name(), now -> field.setText(now.state()));
        yield field;
      }
    };
  }

  /** One slider, or one for each end of a range, which keep at least a step apart. */
  private JComponent sliders(Widget widget) {
    int count = widget.kind() == Widget.Kind.RANGE ? 2 : 1;
    List<JSlider> ends =
        Stream.generate(() -> new JSlider(0, widget.steps())).limit(count).toList();
    JPanel stack = new JPanel(new GridLayout(count, 1));
    for (JSlider slider : ends) {
      stack.add(slider);
      slider.addChangeListener(
          event -> {
            int overlap = ends.get(0).getValue() - ends.get(count - 1).getValue() + count - 1;
            if (overlap > 0 && !following) {
              slider.setValue(
                  slider.getValue() + (slider.equals(ends.get(0)) ? -overlap : overlap));
            }
            String state =
                ends.stream()
                    .map(end -> String.valueOf(widget.valueAt(end.getValue())))
                    .collect(Collectors.joining(","));
            report(widget, state, slider.getValueIsAdjusting());
          });
    }
    setters.put(
        widget.name(),
        now -> {
          String[] values = now.state().split(",", -1);
          IntStream.range(0, count)
              .forEach(k -> ends.get(k).setValue(now.stepOf(Double.parseDouble(values[k]))));
        });
    return stack;
  }
}
