package org.symplot.series;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.figure.Channel;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.mark.ColourMap;
import org.symplot.mark.Label;
import org.symplot.series.internal.source.ComplexPlane;
import org.symplot.series.internal.source.Definition;
import org.symplot.symbolic.Expr;

/**
 * A complex function over the plane. Unless an option chooses a part, it is an analytic landscape:
 * the modulus, coloured by the argument. Immutable: each option returns a new series.
 */
public final class ComplexSurfaceSeries extends MeshedSeries<ComplexSurfaceSeries> {
  /** The outputs, as templates of the real and the imaginary part. */
  private enum Showing {
    LANDSCAPE("abs(a + i*b)", "atan2(b, a)"),
    REAL_PART("a"),
    IMAGINARY_PART("b"),
    MODULUS("abs(a + i*b)"),
    ARGUMENT("atan2(b, a)");

    private final String height;
    private final String colour;

    Showing(String height) {
      this(height, "");
    }

    Showing(String height, String colour) {
      this.height = height;
      this.colour = colour;
    }

    List<Expr> of(List<Expr> parts) {
      return (colour.isEmpty() ? List.of(height) : List.of(height, colour))
          .stream().map(template -> Definition.fill(template, parts.get(0), parts.get(1))).toList();
    }
  }

  /** The function, with its parts as they are needed, so that each is compiled once. */
  private record Subject(ComplexPlane plane, Range x, Range y, Map<Showing, Definition> derived) {}

  private final Subject subject;
  private final Showing showing;

  private ComplexSurfaceSeries(Subject subject, Showing showing, Weave weave, Look look) {
    super(weave, look);
    this.subject = subject;
    this.showing = showing;
  }

  /**
   * Of a formula in z, s or w, or in the ranges' variables, which are the real and the imaginary
   * part. They are x and y from -10 to 10 by default.
   */
  public static ComplexSurfaceSeries of(Expr formula, Range... ranges) {
    List<Range> both = Range.complete(List.of(), List.of(ranges), "x", "y");
    Range x = both.get(0);
    Range y = both.get(1);
    return of(ComplexPlane.of(formula, x.variable(), y.variable()), x, y);
  }

  /** Of a Java function of x + iy. It returns NaN parts where it has no value. */
  public static ComplexSurfaceSeries of(UnaryOperator<Complex> function, Range x, Range y) {
    return of(ComplexPlane.of(function, x.variable(), y.variable()), x, y);
  }

  private static ComplexSurfaceSeries of(ComplexPlane plane, Range x, Range y) {
    Subject subject = new Subject(plane, x, y, new ConcurrentHashMap<>());
    return new ComplexSurfaceSeries(subject, Showing.LANDSCAPE, Weave.DEFAULT, look(plane.label()));
  }

  /** The real part. */
  public ComplexSurfaceSeries realPart() {
    return new ComplexSurfaceSeries(subject, Showing.REAL_PART, weave, look);
  }

  /** The imaginary part. */
  public ComplexSurfaceSeries imaginaryPart() {
    return new ComplexSurfaceSeries(subject, Showing.IMAGINARY_PART, weave, look);
  }

  /** The absolute value, coloured by height. */
  public ComplexSurfaceSeries modulus() {
    return new ComplexSurfaceSeries(subject, Showing.MODULUS, weave, look);
  }

  /** The principal argument in radians, cut where it jumps. */
  public ComplexSurfaceSeries argument() {
    return new ComplexSurfaceSeries(subject, Showing.ARGUMENT, weave, look);
  }

  @Override
  ComplexSurfaceSeries with(Weave changed, Look changedLook) {
    return new ComplexSurfaceSeries(subject, showing, changed, changedLook);
  }

  /** A landscape that is given other colours is a plain modulus. */
  private Showing shown() {
    boolean recoloured = look.style().colour().isPresent() || look.colouring().isPresent();
    return showing == Showing.LANDSCAPE && recoloured ? Showing.MODULUS : showing;
  }

  @Override
  Shape shape() {
    Definition functions =
        subject.derived.computeIfAbsent(shown(), part -> subject.plane.parts().then(part::of));
    return new Shape.Graph(functions, subject.x, subject.y);
  }

  @Override
  Layer draw(View view) {
    Label name =
        switch (shown()) {
          case LANDSCAPE, MODULUS -> PartLabels.absolute(look);
          case REAL_PART -> PartLabels.named(look, "Re");
          case IMAGINARY_PART -> PartLabels.named(look, "Im");
          case ARGUMENT -> PartLabels.named(look, "arg");
        };
    Look dress = look.withLabel(name);
    Layer layer =
        shown() == Showing.LANDSCAPE
            ? draw(view, dress.withStyle(look.style().withColourMap(ColourMap.PHASE)), false)
                .withLabel(Channel.COLOUR, PartLabels.named(look, "arg"))
                .withPhaseLegend()
            : draw(view, dress, look.style().colour().isEmpty());
    return layer
        .withLabel(Channel.X, subject.plane.xLabel())
        .withLabel(Channel.Y, subject.plane.yLabel());
  }
}
