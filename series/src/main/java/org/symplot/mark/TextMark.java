package org.symplot.mark;

import java.util.function.DoubleUnaryOperator;
import org.symplot.numeric.InputException;

/** Words at one point. In space they are drawn in front of everything else. */
public final class TextMark extends Mark {
  /** Where the words stand relative to their point. */
  public enum Placement {
    /** Centred on it. */
    CENTRE,
    /** Just above it, centred from side to side. */
    ABOVE,
    /** Just below it, centred from side to side. */
    BELOW,
    /** Ending just before it. */
    LEFT,
    /** Starting just after it. */
    RIGHT;

    /** How far the centre of words of this width stands to the right of their point, in points. */
    public double shiftRight(double width) {
      return (this == RIGHT ? 1 : this == LEFT ? -1 : 0) * (width / 2 + 7);
    }

    /** How far the centre of words of this height stands above their point, in points. */
    public double shiftUp(double height) {
      return (this == ABOVE ? 1 : this == BELOW ? -1 : 0) * (height / 2 + 4);
    }
  }

  private final Label text;
  private final Placement placement;
  private final double rotation;
  private final boolean halo;

  private TextMark(
      Coordinates point,
      Label text,
      Placement placement,
      double rotation,
      boolean halo,
      Traits traits) {
    super(point, traits);
    this.text = text;
    this.placement = placement;
    this.rotation = rotation;
    this.halo = halo;
  }

  /** Words centred on a point in the plane. */
  public static TextMark of(double x, double y, Label text) {
    return new TextMark(
        Coordinates.copyOf(new double[] {x}, new double[] {y}),
        text,
        Placement.CENTRE,
        0,
        false,
        Traits.DEFAULT);
  }

  /** Words centred on a point in space. */
  public static TextMark of(double x, double y, double z, Label text) {
    return new TextMark(
        Coordinates.copyOf(new double[] {x}, new double[] {y}, new double[] {z}),
        text,
        Placement.CENTRE,
        0,
        false,
        Traits.DEFAULT);
  }

  /** The same words beside their point. */
  public TextMark placed(Placement placement) {
    return new TextMark(points(), text, placement, rotation, halo, traits);
  }

  /**
   * Turned anticlockwise about their point by an angle on the picture, in degrees. The placement
   * turns with them.
   */
  public TextMark rotated(double degrees) {
    if (!Double.isFinite(degrees)) {
      throw new InputException(
          "Text cannot be turned by " + degrees + " degrees. Give a finite angle.");
    }
    return new TextMark(points(), text, placement, degrees, halo, traits);
  }

  /** With a rim in the background colour, which keeps the words legible over lines and fills. */
  public TextMark withHalo() {
    return new TextMark(points(), text, placement, rotation, true, traits);
  }

  /** The anticlockwise angle on the picture, in degrees. */
  public double rotation() {
    return rotation;
  }

  /** Whether the words have a rim in the background colour. */
  public boolean hasHalo() {
    return halo;
  }

  /** The words. */
  public Label text() {
    return text;
  }

  /** Where the words stand. */
  public Placement placement() {
    return placement;
  }

  @Override
  public TextMark withStyle(Style style) {
    return with(new Traits(label(), role(), style));
  }

  @Override
  TextMark with(Traits traits) {
    return new TextMark(points(), text, placement, rotation, halo, traits);
  }

  @Override
  Mark mapped(int axis, DoubleUnaryOperator function) {
    return new TextMark(points().map(axis, function), text, placement, rotation, halo, traits);
  }
}
