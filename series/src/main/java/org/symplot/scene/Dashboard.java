package org.symplot.scene;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The controls of a live scene, and how they are laid out. */
public interface Dashboard {
  /** The controls in reading order; none if the scene is not live. */
  List<Widget> widgets();

  /** Where they stand. The default is the top. */
  Side side();

  /** In how many columns they stand, from 1 to 12. The default is 2. */
  int columns();

  /** When a change takes effect. By default it does while dragging. */
  Update update();

  /** Where the controls stand. */
  enum Side {
    TOP,
    BOTTOM,
    LEFT,
    RIGHT
  }

  /** When a change takes effect. */
  enum Update {
    WHILE_DRAGGING,
    ON_RELEASE,
    ON_REQUEST
  }

  /** The state of each widget, by name. */
  default Map<String, String> states() {
    return widgets().stream().collect(Collectors.toUnmodifiableMap(Widget::name, Widget::state));
  }
}
