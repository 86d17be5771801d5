package org.symplot.mark;

import java.util.HexFormat;
import java.util.Locale;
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

  /**
   * Reads six hexadecimal digits, with or without a #, or one of CSS's names black, white, grey,
   * red, orange, yellow, green, cyan, blue, purple, magenta and brown, in any case.
   *
   * @throws InputException if the text is neither
   */
  public static Colour parse(String text) {
    String name = text.strip().toLowerCase(Locale.ROOT);
    return new Colour(
        switch (name) {
          case "black" -> 0x000000;
          case "white" -> 0xffffff;
          case "grey", "gray" -> 0x808080;
          case "red" -> 0xff0000;
          case "orange" -> 0xffa500;
          case "yellow" -> 0xffff00;
          case "green" -> 0x008000;
          case "cyan" -> 0x00ffff;
          case "blue" -> 0x0000ff;
          case "purple" -> 0x800080;
          case "magenta" -> 0xff00ff;
          case "brown" -> 0xa52a2a;
          default -> {
            if (!name.matches("#?[0-9a-f]{6}")) {
              throw new InputException(
                  "'"
                      + text
                      + "' is not a colour. Give six hexadecimal digits, such as d55e00, or a name such as red.");
            }
            yield HexFormat.fromHexDigits(name, name.length() - 6, name.length());
          }
        });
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
