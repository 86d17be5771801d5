package org.symplot.mark;

import java.util.HexFormat;
import org.symplot.numeric.InputException;

/** An sRGB colour, as {@code 0xRRGGBB}. */
public record Colour(int rgb) {
  /** Refuses a number that is not of the form {@code 0xRRGGBB}. */
  public Colour {
    if (rgb >>> 24 != 0) {
      throw new InputException(
          "0x" + Integer.toHexString(rgb) + " is not a colour. Write it as 0xRRGGBB.");
    }
  }

  /** The colour that lies a fraction of the way to another. */
  public Colour towards(Colour other, double fraction) {
    int mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = (rgb >> shift) & 255;
      int to = (other.rgb >> shift) & 255;
      mixed |= (int) Math.round(from + fraction * (to - from)) << shift;
    }
    return new Colour(mixed);
  }

  /** The colour as {@code #rrggbb}. */
  @Override
  public String toString() {
    return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
  }
}
