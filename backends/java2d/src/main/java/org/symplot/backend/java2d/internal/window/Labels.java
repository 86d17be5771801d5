package org.symplot.backend.java2d.internal.window;

import javax.swing.JButton;
import javax.swing.JLabel;

/** Swing's labels and buttons, with names by which programs can find them. */
final class Labels {
  private Labels() {}

  /** Swing would read text that starts with an HTML tag as markup. */
  static JLabel plain(String name) {
    JLabel label = new JLabel();
    label.putClientProperty("html.disable", true);
    label.setName(name);
    return label;
  }

  static JButton button(String name, Runnable action) {
    JButton button = new JButton(name);
    button.setName(name);
    button.addActionListener(event -> action.run());
    return button;
  }
}
