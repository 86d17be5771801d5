package org.symplot.mark;

import java.util.Optional;

/** Words on a figure: plain text, and optionally the same in LaTeX for back ends that typeset. */
public record Label(String text, Optional<String> latex) {
  /** No label. */
  public static final Label NONE = of("");

  /** Plain text, never read as markup. */
  public static Label of(String text) {
    return new Label(text, Optional.empty());
  }

  /** A formula in both forms. */
  public static Label of(String text, String latex) {
    return new Label(text, Optional.of(latex));
  }

  /** Whether there is nothing to show. */
  public boolean isEmpty() {
    return text.isBlank();
  }
}
