package org.symplot.mark;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.InputException;

/** How a mark looks. Lengths are in points, of which a figure of the default size is 800 wide. */
public final class Style {
  /** Solid, opaque, 2 points wide, with filled circles, viridis and the colour of the series. */
  public static final Style DEFAULT =
      new Style(
          null,
          -1,
          2,
          Dash.SOLID,
          Marker.CIRCLE,
          7,
          1,
          ColourMap.VIRIDIS,
          new Finish(OptionalDouble.empty(), false, false));

  private record Finish(OptionalDouble textSize, boolean backgroundFill, boolean behind) {}

  private final @Nullable Colour colour;
  private final int slot;
  private final double width;
  private final Dash dash;
  private final Marker marker;
  private final double markerSize;
  private final double opacity;
  private final ColourMap colourMap;
  private final Finish finish;

  private Style(
      @Nullable Colour colour,
      int slot,
      double width,
      Dash dash,
      Marker marker,
      double markerSize,
      double opacity,
      ColourMap colourMap,
      Finish finish) {
    this.colour = colour;
    this.slot = slot;
    this.width = width;
    this.dash = dash;
    this.marker = marker;
    this.markerSize = markerSize;
    this.opacity = opacity;
    this.colourMap = colourMap;
    this.finish = finish;
  }

  /** The fixed colour. Without one the figure chooses; every mark of a scene has one. */
  public Optional<Colour> colour() {
    return Optional.ofNullable(colour);
  }

  /** Which of its series' palette colours the mark asks for, if it asks. */
  public OptionalInt slot() {
    return slot < 0 ? OptionalInt.empty() : OptionalInt.of(slot);
  }

  /** The width of a line. The outline of a marker is three quarters of it. */
  public double width() {
    return width;
  }

  /** The pattern of a line. */
  public Dash dash() {
    return dash;
  }

  /** The symbol of points. */
  public Marker marker() {
    return marker;
  }

  /** The diameter of a marker. */
  public double markerSize() {
    return markerSize;
  }

  /** From 0, invisible, to 1, opaque. */
  public double opacity() {
    return opacity;
  }

  /** The colours of a mark that is coloured by value. */
  public ColourMap colourMap() {
    return colourMap;
  }

  /** With a fixed colour in place of one from the palette. */
  public Style withColour(Colour colour) {
    return new Style(colour, slot, width, dash, marker, markerSize, opacity, colourMap, finish);
  }

  /**
   * With the series' first (0), second (1) or later palette colour. Data without a slot take the
   * first; a guide without one takes a quiet colour.
   */
  public Style withSlot(int slot) {
    require("palette slot", slot, 0, 1_000_000);
    return new Style(colour, slot, width, dash, marker, markerSize, opacity, colourMap, finish);
  }

  /** With another line width, up to 100. */
  public Style withWidth(double width) {
    require("line width", width, 0.05, 100);
    return new Style(colour, slot, width, dash, marker, markerSize, opacity, colourMap, finish);
  }

  /** With another line pattern. */
  public Style withDash(Dash dash) {
    return new Style(colour, slot, width, dash, marker, markerSize, opacity, colourMap, finish);
  }

  /** With another symbol. */
  public Style withMarker(Marker marker) {
    return new Style(colour, slot, width, dash, marker, markerSize, opacity, colourMap, finish);
  }

  /** With another marker diameter, up to 100. */
  public Style withMarkerSize(double markerSize) {
    require("marker size", markerSize, 0.5, 100);
    return new Style(colour, slot, width, dash, marker, markerSize, opacity, colourMap, finish);
  }

  /** With another opacity, from 0 to 1. */
  public Style withOpacity(double opacity) {
    require("opacity", opacity, 0, 1);
    return new Style(colour, slot, width, dash, marker, markerSize, opacity, colourMap, finish);
  }

  /** With another colour map. */
  public Style withColourMap(ColourMap colourMap) {
    return new Style(colour, slot, width, dash, marker, markerSize, opacity, colourMap, finish);
  }

  /** The type size of text, if it is not the theme's size for labels. */
  public OptionalDouble textSize() {
    return finish.textSize();
  }

  /** With another type size, from 4 to 100. */
  public Style withTextSize(double size) {
    require("text size", size, 4, 100);
    return with(new Finish(OptionalDouble.of(size), finish.backgroundFill(), finish.behind()));
  }

  /** Whether hollow markers hide what is beneath them. */
  public boolean hasBackgroundFill() {
    return finish.backgroundFill();
  }

  /** With hollow markers filled in the background colour, as the open end of a curve needs. */
  public Style withBackgroundFill() {
    return with(new Finish(finish.textSize(), true, finish.behind()));
  }

  /** Whether the mark is drawn before those of all series that do not ask for it. */
  public boolean isBehind() {
    return finish.behind();
  }

  /** Drawn behind the marks of every series, as a grid should be. In space, depth decides. */
  public Style behind() {
    return with(new Finish(finish.textSize(), finish.backgroundFill(), true));
  }

  private Style with(Finish changed) {
    return new Style(colour, slot, width, dash, marker, markerSize, opacity, colourMap, changed);
  }

  private static void require(String name, double value, double least, int greatest) {
    if (!(value >= least && value <= greatest)) {
      throw new InputException(
          "The "
              + name
              + " "
              + value
              + " is out of range. Give one from "
              + least
              + " to "
              + greatest
              + ".");
    }
  }

  private List<?> parts() {
    return List.of(colour(), slot, width, dash, marker, markerSize, opacity, colourMap, finish);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Style that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  @Override
  public String toString() {
    return "Style["
        + (colour == null ? "palette" : colour)
        + ", "
        + dash
        + " "
        + width
        + ", "
        + marker
        + " "
        + markerSize
        + ", opacity "
        + opacity
        + ", "
        + colourMap
        + "]";
  }
}
