package org.symplot.series;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.matheclipse.core.interfaces.IExpr;
import org.symplot.mark.ColourMap;
import org.symplot.mark.Label;
import org.symplot.symbolic.Expr;

/**
 * The options of a series whose points can be coloured by a quantity. A colour bar shows its scale.
 *
 * @param <S> the series' own type
 */
public abstract class ColouredSeries<S extends ColouredSeries<S>> extends StrokedSeries<S> {
  ColouredSeries(Look look) {
    super(look);
  }

  /**
   * Coloured by a formula in the ranges' variables, the coordinates x, y and z, and parameters. A
   * range's variable wins over a coordinate of the same name.
   */
  public final S colourBy(String formula) {
    Expr parsed = Expr.parse(formula);
    return coloured(Colouring.of(parsed, Label.of(formula, parsed.toLatex())));
  }

  /** Coloured by a formula; see {@link #colourBy(String)}. */
  public final S colourBy(Expr formula) {
    return coloured(Colouring.of(formula, Label.of(formula.toString(), formula.toLatex())));
  }

  /** Coloured by one of Symja's expressions; see {@link #colourBy(String)}. */
  public final S colourBy(IExpr formula) {
    return colourBy(Expr.of(formula));
  }

  /** Coloured by a Java function of each point, as in {@code p -> p.get("t") * p.z()}. */
  public final S colourBy(ToDoubleFunction<Sample> function) {
    return coloured(Colouring.of(function));
  }

  /** With other colours for the quantity that colours it. The default is viridis. */
  public final S colourMap(ColourMap colours) {
    return styled(look.style().withColourMap(colours));
  }

  private S coloured(Colouring colouring) {
    return with(look.withColouring(Optional.of(colouring)));
  }
}
