package org.symplot.scene;

import java.util.List;
import java.util.stream.IntStream;
import org.symplot.mark.Colour;

/** The colours and type sizes of everything that is not data. Sizes are in points. */
public final class Theme {
  private static final List<Colour> OKABE_ITO =
      colours(0x0072b2, 0xe69f00, 0x009e73, 0xd55e00, 0xcc79a7, 0x56b4e9, 0x333333);

  /** Dark grey on white. */
  public static final Theme LIGHT =
      new Theme(
          "light",
          OKABE_ITO,
          colours(0xffffff, 0x1f2430, 0x565d6b, 0x8d94a1, 0xe4e7ec, 0xf0f2f5, 0xf8f9fb));

  /** Light grey on near black, with brighter series. */
  public static final Theme DARK =
      new Theme(
          "dark",
          colours(0x56b4e9, 0xf0a926, 0x2cc49a, 0xf2793a, 0xdd8fbb, 0xf0e442, 0xd8dbe0),
          colours(0x16191f, 0xe8eaee, 0xaab1bd, 0x6e7683, 0x2e333d, 0x21252d, 0x1b1f26));

  /** Black on white, with series that also differ in dash and marker, so that grey copies read. */
  public static final Theme PRINT =
      new Theme(
          "print",
          colours(0x000000, 0x0072b2, 0xd55e00, 0x009e73, 0xa2508a, 0x777777, 0xb07800),
          colours(0xffffff, 0x000000, 0x000000, 0x000000, 0xd4d4d4, 0xebebeb, 0xffffff));

  private final String name;
  private final List<Colour> palette;

  /** In the order of the methods from background to pane. */
  private final List<Colour> page;

  private Theme(String name, List<Colour> palette, List<Colour> page) {
    this.name = name;
    this.palette = palette;
    this.page = page;
  }

  private static List<Colour> colours(int... rgb) {
    return IntStream.of(rgb).mapToObj(Colour::new).toList();
  }

  /** The colours of series, after Okabe and Ito's, which colour-blind readers can tell apart. */
  public List<Colour> palette() {
    return palette;
  }

  /** How many successive series share a dash and a marker. */
  public int seriesPerDash() {
    return this == PRINT ? 1 : palette.size();
  }

  /** The page. */
  public Colour background() {
    return page.get(0);
  }

  /** Titles, names and text marks. */
  public Colour ink() {
    return page.get(1);
  }

  /** Tick labels and guides. */
  public Colour quietInk() {
    return page.get(2);
  }

  /** Axis lines and ticks. */
  public Colour axis() {
    return page.get(3);
  }

  /** Grid lines. */
  public Colour grid() {
    return page.get(4);
  }

  /** The grid lines of minor ticks. */
  public Colour minorGrid() {
    return page.get(5);
  }

  /** The back walls of a 3D panel. */
  public Colour pane() {
    return page.get(6);
  }

  /** The type size of the title. */
  public double titleSize() {
    return 17;
  }

  /** The type size of titles within a grid. */
  public double subtitleSize() {
    return 14;
  }

  /** The type size of axis names, legends and text marks. */
  public double labelSize() {
    return 13;
  }

  /** The type size of tick labels. */
  public double tickSize() {
    return 12;
  }

  @Override
  public String toString() {
    return name;
  }
}
