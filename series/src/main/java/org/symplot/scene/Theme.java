package org.symplot.scene;

import java.util.List;
import java.util.stream.IntStream;
import org.symplot.mark.Colour;

/** The colours and type sizes of everything that is not data. Sizes are in points. */
public final class Theme {
  /** Dark grey on white. */
  public static final Theme LIGHT = new Theme();

  private static final List<Colour> PALETTE =
      IntStream.of(0x0072b2, 0xe69f00, 0x009e73, 0xd55e00, 0xcc79a7, 0x56b4e9, 0x333333)
          .mapToObj(Colour::new)
          .toList();

  private Theme() {}

  /**
   * The colours of series: Okabe and Ito's, which colour-blind readers can tell apart, less the
   * yellow.
   */
  public List<Colour> palette() {
    return PALETTE;
  }

  /** The page. */
  public Colour background() {
    return new Colour(0xffffff);
  }

  /** Titles, names and text marks. */
  public Colour ink() {
    return new Colour(0x1f2430);
  }

  /** Tick labels and guides. */
  public Colour quietInk() {
    return new Colour(0x565d6b);
  }

  /** Axis lines and ticks. */
  public Colour axis() {
    return new Colour(0x8d94a1);
  }

  /** Grid lines. */
  public Colour grid() {
    return new Colour(0xe4e7ec);
  }

  /** The grid lines of minor ticks. */
  public Colour minorGrid() {
    return new Colour(0xf0f2f5);
  }

  /** The back walls of a 3D panel. */
  public Colour pane() {
    return new Colour(0xf8f9fb);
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
}
