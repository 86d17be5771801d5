package org.symplot.scene;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.symplot.numeric.InputException;

/** The controls of a live scene, and how they are laid out. */
public record Dashboard(List<Widget> widgets, Side side, int columns, Update update) {
  /** That of a scene without controls. */
  public static final Dashboard NONE = new Dashboard(List.of(), Side.TOP, 2, Update.WHILE_DRAGGING);

  /** Where the controls stand. */
  public enum Side {
    TOP,
    BOTTOM,
    LEFT,
    RIGHT
  }

  /** When a change takes effect. */
  public enum Update {
    WHILE_DRAGGING,
    ON_RELEASE,
    ON_REQUEST
  }

  /** Copies the list, and refuses fewer than 1 or more than 12 columns. */
  public Dashboard {
    widgets = List.copyOf(widgets);
    if (columns < 1 || columns > 12) {
      throw new InputException("Controls cannot stand in " + columns + " columns. Give 1 to 12.");
    }
  }

  /** The state of each widget, by name. */
  public Map<String, String> states() {
    return widgets.stream().collect(Collectors.toUnmodifiableMap(Widget::name, Widget::state));
  }
}
