package org.symplot.mark;

/** Upright words at one point. In space they are drawn in front of everything else. */
public final class TextMark extends Mark {
  /** Where the words stand relative to their point. */
  public enum Placement {
    CENTRE,
    ABOVE,
    BELOW,
    LEFT,
    RIGHT
  }

  private final Label text;
  private final Placement placement;

  private TextMark(Coordinates point, Label text, Placement placement, Traits traits) {
    super(point, traits);
    this.text = text;
    this.placement = placement;
  }

  /** Words centred on a point in the plane. */
  public static TextMark of(double x, double y, Label text) {
    return new TextMark(
        Coordinates.copyOf(new double[] {x}, new double[] {y}),
        text,
        Placement.CENTRE,
        Traits.DEFAULT);
  }

  /** Words centred on a point in space. */
  public static TextMark of(double x, double y, double z, Label text) {
    return new TextMark(
        Coordinates.copyOf(new double[] {x}, new double[] {y}, new double[] {z}),
        text,
        Placement.CENTRE,
        Traits.DEFAULT);
  }

  /** The same words beside their point. */
  public TextMark placed(Placement placement) {
    return new TextMark(points(), text, placement, traits);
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
  Mark with(Traits traits) {
    return new TextMark(points(), text, placement, traits);
  }
}
