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
    /** Above the figure. */
    TOP,
    /** Below the figure. */
    BOTTOM,
    /** To the left of the figure. */
    LEFT,
    /** To the right of the figure. */
    RIGHT
  }

  /** When a change takes effect. */
  enum Update {
    /** At once, as a slider moves. */
    WHILE_DRAGGING,
    /** When a slider is let go. */
    ON_RELEASE,
    /** When a button is pressed. */
    ON_REQUEST
  }

  /** The state of each widget, by name. */
  default Map<String, String> states() {
    return widgets().stream().collect(Collectors.toUnmodifiableMap(Widget::name, Widget::state));
  }
}
