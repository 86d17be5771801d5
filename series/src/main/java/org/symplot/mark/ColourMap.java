package org.symplot.mark;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.InputException;

/**
 * A scale of colours for the numbers from 0 to 1. The tables of viridis, magma and plasma (Smith,
 * van der Walt and Firing) and of cividis (Nuñez, Anderton and Renslow) are Matplotlib's.
 */
public final class ColourMap {
  private static final int LEVELS = 256;

  /** Purple through green to yellow, perceptually uniform. The default. */
  public static final ColourMap VIRIDIS = load("viridis");

  /** Blue to yellow, nearly the same with and without red-green colour blindness. */
  public static final ColourMap CIVIDIS = load("cividis");

  /** Black through red to cream, perceptually uniform. */
  public static final ColourMap MAGMA = load("magma");

  /** Blue through pink to yellow, perceptually uniform. */
  public static final ColourMap PLASMA = load("plasma");

  /** Blue through near-white to red, for values on both sides of a centre. */
  public static final ColourMap DIVERGING =
      through("diverging", 0x17407f, 0x5f9bcf, 0xf4f3f1, 0xe08a63, 0x8c1a22);

  /** Near-black to near-white. */
  public static final ColourMap GREY = through("grey", 0x141414, 0xf0f0f0);

  /** A cycle for angles: cyan at both ends and red in the middle, in perceptually even steps. */
  public static final ColourMap PHASE = new ColourMap("phase", HueCircle.table(LEVELS));

  private final String name;
  private final int[] table;

  private ColourMap(String name, int[] table) {
    this.name = name;
    this.table = table;
  }

  /** A map that runs through two or more colours, evenly spaced. */
  public static ColourMap of(Colour... colours) {
    if (colours.length < 2) {
      throw new InputException(
          "A colour map cannot run through fewer than two colours. Give more.");
    }
    return through("custom", Arrays.stream(colours).mapToInt(Colour::rgb).toArray());
  }

  /** The same colours in the opposite order. */
  public ColourMap reversed() {
    int[] backwards = new int[LEVELS];
    Arrays.setAll(backwards, level -> table[LEVELS - 1 - level]);
    String suffix = "-reversed";
    return new ColourMap(
        name.endsWith(suffix) ? name.substring(0, name.length() - suffix.length()) : name + suffix,
        backwards);
  }

  private static ColourMap through(String name, int... stops) {
    int[] table = new int[LEVELS];
    for (int level = 0; level < LEVELS; level++) {
      double position = level * (stops.length - 1.0) / (LEVELS - 1);
      int stop = Math.min((int) position, stops.length - 2);
      table[level] =
          new Colour(stops[stop]).towards(new Colour(stops[stop + 1]), position - stop).rgb();
    }
    return new ColourMap(name, table);
  }

  private static ColourMap load(String name) {
    try (InputStream in =
        Objects.requireNonNull(ColourMap.class.getResourceAsStream(name + ".txt"), name)) {
      String[] words = new String(in.readAllBytes(), StandardCharsets.US_ASCII).split("\\s+", -1);
      int[] table = new int[LEVELS];
      for (int level = 0; level < LEVELS; level++) {
        table[level] = Integer.parseInt(words[level], 16);
      }
      return new ColourMap(name, table);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The colour at a fraction, as {@code 0xRRGGBB}. Beyond 0 and 1 the end colours hold. */
  public int rgb(double fraction) {
    return table[Math.max(0, Math.min(LEVELS - 1, (int) (fraction * LEVELS)))];
  }

  /** Maps are equal if their colours are. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ColourMap map && Arrays.equals(table, map.table);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(table);
  }

  /** The map's name, in lower case. */
  @Override
  public String toString() {
    return name;
  }
}
