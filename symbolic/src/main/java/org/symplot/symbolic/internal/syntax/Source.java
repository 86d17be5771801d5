package org.symplot.symbolic.internal.syntax;

import org.symplot.numeric.InputException;

/** The text of a formula, and errors that point into it. */
record Source(String text) {
  private static final int CONTEXT = 36;

  /** An error with its column, the text around it with a caret below, and the remedy. */
  InputException error(int at, String cause, String remedy) {
    int from = Math.max(0, at - CONTEXT);
    int to = Math.min(text.length(), at + CONTEXT);
    String before = (from > 0 ? "..." : "") + text.substring(from, at);
    String line = before + text.substring(at, to) + (to < text.length() ? "..." : "");
    return new InputException(
        "At column "
            + (text.codePointCount(0, at) + 1)
            + ", "
            + cause
            + ". "
            + remedy
            + "\n  "
            + line.replaceAll("\\p{Cc}", " ")
            + "\n  "
            + " ".repeat(before.codePointCount(0, before.length()))
            + "^");
  }

  /** The refusal of a form that people read in two ways. */
  InputException ambiguous(int at, String written, String oneReading, String otherReading) {
    return error(
        at, written + " is ambiguous", "Write " + oneReading + " or " + otherReading + ".");
  }

  /** A part of the text, with its middle left out if it is long. */
  String part(int from, int to) {
    return Spelling.shorten(text.substring(from, to).strip());
  }
}
