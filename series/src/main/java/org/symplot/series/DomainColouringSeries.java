package org.symplot.series;

import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.figure.Channel;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.series.internal.plane.PhasePalette;
import org.symplot.series.internal.plane.PhasePicture;
import org.symplot.series.internal.plane.Raster;
import org.symplot.series.internal.source.ComplexPlane;
import org.symplot.series.internal.source.Source;
import org.symplot.series.internal.source.Span;
import org.symplot.symbolic.Expr;

/**
 * A complex function as an image whose hue is its phase. The colours run around a zero in the order
 * of the legend, and around a pole in reverse. Immutable: each option returns a new series.
 */
public final class DomainColouringSeries extends StyledSeries<DomainColouringSeries> {
  private final ComplexPlane function;
  private final PlaneDomain domain;
  private final Shading shading;

  private DomainColouringSeries(
      ComplexPlane function, PlaneDomain domain, Shading shading, Look look) {
    super(look);
    this.function = function;
    this.domain = domain;
    this.shading = shading;
  }

  /**
   * A formula in the ranges' variables, or in one complex variable whose real and imaginary parts
   * they are. That one is z, s or w, or else the formula's only variable.
   */
  public static DomainColouringSeries of(Expr formula, Range real, Range imaginary) {
    return of(ComplexPlane.of(formula, real.variable(), imaginary.variable()), real, imaginary);
  }

  /** A Java function of a complex number. */
  public static DomainColouringSeries of(
      UnaryOperator<Complex> function, Range real, Range imaginary) {
    return of(ComplexPlane.of(function, real.variable(), imaginary.variable()), real, imaginary);
  }

  private static DomainColouringSeries of(ComplexPlane function, Range real, Range imaginary) {
    return new DomainColouringSeries(
        function,
        PlaneDomain.of(real, imaginary),
        Shading.MODULUS_CONTOURS,
        Look.of(function.label()));
  }

  /** With another shading. The default is {@link Shading#MODULUS_CONTOURS}. */
  public DomainColouringSeries shading(Shading chosen) {
    return new DomainColouringSeries(function, domain, chosen, look);
  }

  /** With exactly this many cells along each range, each sampled once, at its centre. */
  public DomainColouringSeries samples(int count) {
    return samples(count, count);
  }

  /** With exactly these numbers of cells, at most 10,000,000 in all. */
  public DomainColouringSeries samples(int alongReal, int alongImaginary) {
    return new DomainColouringSeries(
        function, domain.withSamples(alongReal, alongImaginary), shading, look);
  }

  @Override
  public Set<String> parameters() {
    return parameters(function.parts(), domain.first(), domain.second());
  }

  @Override
  DomainColouringSeries with(Look changed) {
    return new DomainColouringSeries(function, domain, shading, changed);
  }

  @Override
  Layer draw(View view) {
    Source source = function.parts().bind(view.parameters());
    Span x = domain.across(view);
    Span y = domain.up(view);
    boolean rays = shading == Shading.MODULUS_AND_PHASE_CONTOURS;
    PhasePalette palette =
        new PhasePalette(
            rays || shading == Shading.MODULUS_CONTOURS, rays, shading == Shading.BRIGHTNESS);
    PhasePicture picture = new PhasePicture(source, x, y, palette);
    Raster raster = domain.raster(view, 1);
    int[] colours =
        domain.isAutomatic()
            ? picture.smooth(raster.columns(), raster.rows())
            : picture.plain(raster.columns(), raster.rows());
    return domain
        .framed(Layer.of(raster.image(x, y, colours).withStyle(look.style())), view)
        .withLabel(Channel.X, function.xLabel())
        .withLabel(Channel.Y, function.yLabel())
        .withLabel(Channel.COLOUR, "Phase")
        .withTitle(look.label())
        .withPhaseLegend()
        .withWarnings(picture.warnings(colours));
  }
}
