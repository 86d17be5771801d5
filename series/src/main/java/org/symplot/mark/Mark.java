package org.symplot.mark;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * Something to draw, in data coordinates. Marks are immutable: a factory copies its arrays once,
 * and every mark derived from the result shares them. A point with a coordinate that is not finite
 * is a gap.
 */
public abstract sealed class Mark
    permits LineMark, PointsMark, BandMark, MeshMark, ImageMark, TextMark {
  private final Coordinates points;
  final Traits traits;

  Mark(Coordinates points, Traits traits) {
    this.points = points;
    this.traits = traits;
  }

  abstract Mark with(Traits traits);

  abstract Mark mapped(int axis, DoubleUnaryOperator function);

  /**
   * The same mark with coordinate 0 (x), 1 (y) or 2 (z) of its points transformed; a mark in the
   * plane has no z and stays as it is. Points without a finite image become gaps. A mesh keeps its
   * front and has its normals turned with it, and colours by height follow the new heights.
   *
   * @throws org.symplot.numeric.InputException if the function folds an image over
   */
  public final Mark map(int axis, DoubleUnaryOperator function) {
    return axis < points.dimensions() ? mapped(axis, function) : this;
  }

  /** The points that the mark is made of, and that bound it. */
  public final Coordinates points() {
    return points;
  }

  /** The values that colour the mark through its style's colour map, if it is coloured that way. */
  public Optional<Values> colourValues() {
    return Optional.empty();
  }

  /** Whether a point is left out: because it is a gap, or because its own colour value is. */
  public boolean isGap(int index) {
    return points.isGap(index);
  }

  /** The name in the legend and in data files. */
  public final Label label() {
    return traits.label();
  }

  /** Data, unless the mark was made a guide. */
  public final Role role() {
    return traits.role();
  }

  /** How the mark looks. */
  public final Style style() {
    return traits.style();
  }

  /** With a name. Marks of one series with the same name and colour slot share a legend entry. */
  public final Mark withLabel(Label label) {
    return with(new Traits(label, role(), style()));
  }

  /** With a name in plain text. */
  public final Mark withLabel(String text) {
    return withLabel(Label.of(text));
  }

  /** With another role. */
  public final Mark withRole(Role role) {
    return with(new Traits(label(), role, style()));
  }

  /** With another look. */
  public Mark withStyle(Style style) {
    return with(new Traits(label(), role(), style));
  }

  /** The kind of mark, its label and its size. */
  @Override
  public String toString() {
    return getClass().getSimpleName()
        + "["
        + (label().isEmpty() ? "" : label().text() + ", ")
        + points
        + "]";
  }
}
