package org.symplot.series;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.figure.Channel;
import org.symplot.figure.Layer;
import org.symplot.figure.View;
import org.symplot.mark.ColourMap;
import org.symplot.mark.Dash;
import org.symplot.mark.Label;
import org.symplot.mark.Limits;
import org.symplot.series.internal.curve.Curve;
import org.symplot.series.internal.curve.CurveSampler;
import org.symplot.series.internal.curve.Gauge;
import org.symplot.series.internal.source.Definition;
import org.symplot.symbolic.Expr;

/**
 * A complex function of a real variable. It shows the real and the imaginary part unless an option
 * chooses something else. Immutable: each option returns a new series.
 */
public final class ComplexLineSeries extends CurveSeries<ComplexLineSeries> {
  private static final Gauge HUES =
      new Gauge(false, Optional.of(new Limits(-Math.PI, Math.PI)), 64);

  private enum Showing {
    BOTH_PARTS,
    REAL_PART,
    IMAGINARY_PART,
    MODULUS,
    ARGUMENT,
    MODULUS_AND_ARGUMENT,
    PATH
  }

  private final Showing showing;

  /** Functions of the two parts, by their templates, so that each is compiled once. */
  private final Map<List<String>, Definition> derived;

  private ComplexLineSeries(
      Trace trace, Showing showing, Map<List<String>, Definition> derived, Look look) {
    super(trace, look);
    this.showing = showing;
    this.derived = derived;
  }

  /** Of a formula in the range's variable. */
  public static ComplexLineSeries of(Expr formula, Range range) {
    Definition whole = Definition.of(List.of(formula), range.variable());
    Definition parts =
        whole.then(
            f -> List.of(Definition.fill("re(a)", formula), Definition.fill("im(a)", formula)));
    return of(parts, range);
  }

  /** Of a Java function. It returns NaN parts where it has no value. */
  public static ComplexLineSeries of(DoubleFunction<Complex> function, Range range) {
    return of(
        Definition.ofLambdas(
            range.variable(),
            t -> function.apply(t).getReal(),
            t -> function.apply(t).getImaginary()),
        range);
  }

  private static ComplexLineSeries of(Definition parts, Range range) {
    return new ComplexLineSeries(
        Trace.of(parts, range),
        Showing.BOTH_PARTS,
        new ConcurrentHashMap<>(),
        Look.of(parts.label()));
  }

  /** The real part alone. */
  public ComplexLineSeries realPart() {
    return showing(Showing.REAL_PART);
  }

  /** The imaginary part alone. */
  public ComplexLineSeries imaginaryPart() {
    return showing(Showing.IMAGINARY_PART);
  }

  /** The absolute value. */
  public ComplexLineSeries modulus() {
    return showing(Showing.MODULUS);
  }

  /** The principal argument in radians, broken where it jumps. */
  public ComplexLineSeries argument() {
    return showing(Showing.ARGUMENT);
  }

  /** The absolute value, coloured by the argument, with a legend of phases. */
  public ComplexLineSeries modulusAndArgument() {
    return showing(Showing.MODULUS_AND_ARGUMENT);
  }

  /** The path of the value in the complex plane. */
  public ComplexLineSeries path() {
    return showing(Showing.PATH);
  }

  private ComplexLineSeries showing(Showing chosen) {
    return new ComplexLineSeries(trace, chosen, derived, look);
  }

  @Override
  ComplexLineSeries with(Trace changed, Look changedLook) {
    return new ComplexLineSeries(changed, showing, derived, changedLook);
  }

  @Override
  Layer draw(View view) {
    return switch (showing) {
      case BOTH_PARTS -> bothParts(view);
      case REAL_PART -> part(view, "a", look.withLabel(named("Re")));
      case IMAGINARY_PART -> part(view, "b", look.withLabel(named("Im")));
      case MODULUS -> part(view, "abs(a + i*b)", look.withLabel(absolute()));
      case ARGUMENT -> part(view, "atan2(b, a)", look.withLabel(named("arg")));
      case MODULUS_AND_ARGUMENT -> colouredModulus(view);
      case PATH ->
          pathLayer(view, trace.functions(), true)
              .withLabel(Channel.X, "Real part")
              .withLabel(Channel.Y, "Imaginary part")
              .withEqualAspect();
    };
  }

  private Layer part(View view, String template, Look dress) {
    return graphLayer(view, graph(view, derive(template)), dress);
  }

  private Layer bothParts(View view) {
    Look second = look.withLabel(named("Im"));
    boolean oneColour = look.style().colour().isPresent() || look.colouring().isPresent();
    second =
        second.withStyle(oneColour ? look.style().withDash(Dash.DASHED) : look.style().withSlot(1));
    Curve real = graph(view, derive("a"));
    Curve imaginary = graph(view, derive("b"));
    List<String> warnings =
        Stream.concat(real.warnings().stream(), imaginary.warnings().stream()).distinct().toList();
    Layer layer =
        graphLayer(view, real.withWarnings(warnings), look.withLabel(named("Re")))
            .plus(graphLayer(view, imaginary.withWarnings(List.of()), second))
            .withLabel(Channel.Y, look.label());
    return Curve.commonLimits(real, imaginary)
        .map(both -> layer.withLimits(Channel.Y, both))
        .orElse(layer);
  }

  /** The argument is sampled too, so that colours neither lag nor blend across its jumps. */
  private Layer colouredModulus(View view) {
    CurveSampler sampler =
        CurveSampler.graph(
            derive("abs(a + i*b)", "atan2(b, a)").bind(view.parameters()),
            sampled(view),
            view.size().width(),
            List.of(Gauge.of(view, Channel.Y), HUES));
    Curve curve = trace.detail().sample(sampler.colourLast(), look);
    Look dress = look.withLabel(absolute()).withStyle(look.style().withColourMap(ColourMap.PHASE));
    return graphLayer(view, curve, dress.withColouring(Optional.empty()))
        .withLabel(Channel.COLOUR, named("arg"))
        .withPhaseLegend();
  }

  private Definition derive(String... templates) {
    return derived.computeIfAbsent(
        List.of(templates),
        key ->
            trace
                .functions()
                .then(
                    parts ->
                        key.stream()
                            .map(template -> Definition.fill(template, parts.get(0), parts.get(1)))
                            .toList()));
  }

  private Label named(String part) {
    return around(part + "(", ")", "\\mathrm{" + part + "}\\left(", "\\right)", part);
  }

  private Label absolute() {
    return around("|", "|", "\\left|", "\\right|", "Modulus");
  }

  /** The label of a part of the function. A name that was given as empty stays so. */
  private Label around(String open, String close, String texOpen, String texClose, String bare) {
    Label whole = look.label();
    if (whole.isEmpty()) {
      return look.named() ? whole : Label.of(bare);
    }
    return new Label(
        open + whole.text() + close, whole.latex().map(tex -> texOpen + tex + texClose));
  }
}
