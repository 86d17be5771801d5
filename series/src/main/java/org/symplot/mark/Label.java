package org.symplot.mark;

import java.util.Optional;
import org.symplot.numeric.InputException;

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

  /**
   * Words with LaTeX between dollar signs, as in {@code Gain $|G(j\\omega)|$ in dB}. Where that
   * cannot be typeset, the text is shown as it is written.
   *
   * @throws InputException if a dollar sign has no partner
   */
  public static Label typeset(String text) {
    String[] parts = text.split("(?<!\\\\)\\$", -1);
    if (parts.length % 2 == 0) {
      throw new InputException(
          "The label '"
              + text
              + "' has a $ without a partner. Close it, or write \\$ for the sign.");
    }
    StringBuilder latex = new StringBuilder();
    for (int k = 0; k < parts.length; k++) {
      String words =
          parts[k].replace("\\$", "$").replaceAll("[{}]", "\\\\$0").replaceAll("\\\\(?![{}])", "∖");
      latex.append(k % 2 == 1 ? parts[k] : words.isEmpty() ? "" : "\\text{" + words + "}");
    }
    return parts.length == 1 ? of(text.replace("\\$", "$")) : of(text, latex.toString());
  }

  /** Whether there is nothing to show. */
  public boolean isEmpty() {
    return text.isBlank();
  }
}
