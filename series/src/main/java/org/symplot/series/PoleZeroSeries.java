package org.symplot.series;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.mark.Colour;
import org.symplot.mark.Label;
import org.symplot.mark.Style;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.numeric.uncertainty.Tolerances;
import org.symplot.series.internal.control.SystemPath;
import org.symplot.series.internal.control.SystemSource;
import org.symplot.symbolic.lti.TransferFunction;

/**
 * The poles of a system as crosses and its zeros as rings, with a count beside multiple ones, over
 * the axes and, in discrete time, the unit circle. A matrix shows its poles and transmission zeros.
 */
public final class PoleZeroSeries extends StrokedSeries<PoleZeroSeries> {
  private enum Backdrop {
    NONE,
    AXES,
    GRID
  }

  private record Roots(String name, List<Complex> poles, List<Complex> zeros) {
    static Roots of(SystemPath path) {
      return new Roots(path.name(), path.system().poles(), path.system().zeros());
    }
  }

  /** How the zeros differ from the poles. */
  private record Rings(Optional<Colour> colour, double size) {}

  private final SystemSource<List<Roots>> source;
  private final Backdrop backdrop;
  private final Rings rings;

  private PoleZeroSeries(
      SystemSource<List<Roots>> source, Backdrop backdrop, Rings rings, Look look) {
    super(look);
    this.source = source;
    this.backdrop = backdrop;
    this.rings = rings;
  }

  /** The map of a system. */
  public static PoleZeroSeries of(TransferFunction system) {
    SystemSource<List<Roots>> source =
        new SystemSource<>(system, whole -> List.of(Roots.of(new SystemPath(whole, ""))));
    return new PoleZeroSeries(
        source,
        Backdrop.AXES,
        new Rings(Optional.empty(), 10),
        Look.of(source.label(), Style.DEFAULT.withMarkerSize(11).withWidth(2.4)));
  }

  /** With the poles and zeros of each path from an input to an output, in a colour for each. */
  public PoleZeroSeries paths() {
    return new PoleZeroSeries(
        new SystemSource<>(
            source.system(), whole -> SystemPath.of(whole).stream().map(Roots::of).toList()),
        backdrop,
        rings,
        look);
  }

  /** Over an automatic {@link DampingGrid}. */
  public PoleZeroSeries dampingGrid() {
    return new PoleZeroSeries(source, Backdrop.GRID, rings, look);
  }

  /** Without the axes through the origin and the unit circle. */
  public PoleZeroSeries withoutAxes() {
    return new PoleZeroSeries(source, Backdrop.NONE, rings, look);
  }

  /** With other diameters of the crosses and the rings, in points. The defaults are 11 and 10. */
  public PoleZeroSeries markerSizes(double poles, double zeros) {
    Rings sized = new Rings(rings.colour, look.style().withMarkerSize(zeros).markerSize());
    return new PoleZeroSeries(source, backdrop, sized, look)
        .styled(look.style().withMarkerSize(poles));
  }

  /** With the zeros in another colour than the poles. */
  public PoleZeroSeries zeroColour(Colour colour) {
    return new PoleZeroSeries(source, backdrop, new Rings(Optional.of(colour), rings.size), look);
  }

  @Override
  public Set<String> parameters() {
    return source.parameters();
  }

  @Override
  PoleZeroSeries with(Look changed) {
    return new PoleZeroSeries(source, backdrop, rings, changed);
  }

  @Override
  Layer draw(View view) {
    Layer layer = Layer.of();
    List<Roots> all = source.at(view.parameters());
    for (int k = 0; k < all.size(); k++) {
      Roots roots = all.get(k);
      Style style = look.style().withSlot(k);
      Style ring = rings.colour.map(style::withColour).orElse(style).withMarkerSize(rings.size);
      layer =
          layer
              .plus(RootPlane.poles(roots.poles, label("poles", roots), style))
              .plus(RootPlane.zeros(roots.zeros, label("zeros", roots), ring));
    }
    if (layer.marks().isEmpty()) {
      layer =
          layer.withWarnings(
              List.of(
                  "The system has no poles and no zeros, so its map is empty. Check its formula."));
    }
    TimeBase timeBase = source.system().timeBase();
    return switch (backdrop) {
      case NONE -> RootPlane.named(layer, timeBase);
      case AXES -> RootPlane.withBackdrop(layer, timeBase);
      case GRID -> layer.plus(DampingGrid.of(timeBase).sample(view));
    };
  }

  @Override
  Layer spread(View view, Layer drawn, Tolerances tolerances) {
    return Bands.scatter(
        tolerances,
        look.style(),
        values ->
            source.at(Bands.joined(view.parameters(), values)).stream()
                .flatMap(roots -> Stream.concat(roots.poles.stream(), roots.zeros.stream()))
                .toList());
  }

  private Label label(String kind, Roots roots) {
    return SystemPath.qualified(
        look.label(), roots.name.isEmpty() ? kind : kind + " of " + roots.name);
  }
}
