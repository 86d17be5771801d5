package org.symplot.series;

import org.symplot.mark.Label;

/** The names of the parts of a complex function, from the name of the whole. */
final class PartLabels {
  private PartLabels() {}

  /** Such as Re(f). */
  static Label named(Look look, String part) {
    return enclosed(
        look,
        Label.of(part + "(", "\\mathrm{" + part + "}\\left("),
        Label.of(")", "\\right)"),
        part);
  }

  static Label absolute(Look look) {
    return enclosed(look, Label.of("|", "\\left|"), Label.of("|", "\\right|"), "Modulus");
  }

  /** A name that was given as empty stays so. */
  private static Label enclosed(Look look, Label open, Label close, String bare) {
    Label whole = look.label();
    if (whole.isEmpty()) {
      return look.named() ? whole : Label.of(bare);
    }
    return new Label(
        open.text() + whole.text() + close.text(),
        whole.latex().map(tex -> open.latex().orElseThrow() + tex + close.latex().orElseThrow()));
  }
}
