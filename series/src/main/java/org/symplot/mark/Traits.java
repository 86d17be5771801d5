package org.symplot.mark;

/** What every mark has besides its numbers. */
record Traits(Label label, Role role, Style style) {
  static final Traits DEFAULT = new Traits(Label.NONE, Role.DATA, Style.DEFAULT);
}
