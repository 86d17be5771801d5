package org.symplot.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.InputException;
import org.symplot.numeric.filter.Band;
import org.symplot.numeric.filter.Iir;
import org.symplot.numeric.filter.Prototypes;
import org.symplot.numeric.filter.Specification;
import org.symplot.numeric.lti.ZeroPoleGain;
import org.symplot.symbolic.lti.TransferFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Designs a recursive filter. */
@Command(
    customSynopsis = "symplot design butter|cheby1|cheby2|ellip|bessel --cutoff A[..B] [options]",
    description = "Design a filter: digital in Hz with --fs, and else analog in rad/s.",
    footer = {
      "  symplot design butter --order 5 --band pass --cutoff 1..2 --fs 200 -o filter.json",
      "  symplot design ellip --cutoff 100 --stop 120 --ripple 0.5 --attenuation 60 --fs 1000"
    })
final class DesignCommand extends ReportCommand {
  enum Kind {
    LOW,
    HIGH,
    PASS,
    STOP
  }

  private static final Map<String, Specification.Family> FAMILIES =
      Map.of(
          "butter",
          Specification.Family.BUTTERWORTH,
          "cheby1",
          Specification.Family.CHEBYSHEV1,
          "cheby2",
          Specification.Family.CHEBYSHEV2,
          "ellip",
          Specification.Family.ELLIPTIC);

  @Option(names = "--order", paramLabel = "N", description = "The order of the low-pass prototype.")
  @Nullable Integer order;

  @Option(
      names = "--cutoff",
      required = true,
      paramLabel = "A[..B]",
      description = "The edges; with --stop, of the passband.")
  String cutoff = "";

  @Option(
      names = "--stop",
      paramLabel = "A[..B]",
      description = "The edges of the stopband, in place of an order.")
  @Nullable String stop;

  @Option(
      names = "--band",
      paramLabel = "low|high|pass|stop",
      description = "By default low, or pass for two edges.")
  @Nullable Kind kind;

  @Option(names = "--ripple", paramLabel = "DB", description = "The greatest loss in the passband.")
  @Nullable String ripple;

  @Option(
      names = "--attenuation",
      paramLabel = "DB",
      description = "The least loss in the stopband.")
  @Nullable String attenuation;

  @Option(names = "--fs", paramLabel = "HZ", description = "The sampling rate.")
  @Nullable String rate;

  @Override
  void report(Inputs inputs, Report report) {
    inputs.ranges(0, 0, "--cutoff 1..2");
    String family = inputs.formulas(1).get(0).toLowerCase(Locale.ROOT);
    ZeroPoleGain filter = stop == null ? ofOrder(family, inputs) : meeting(family, stop, inputs);
    double[][] sections = filter.toSecondOrderSections().rows();
    report.print("zeros: " + shown(filter.zeros(), filter));
    report.print("poles: " + shown(filter.poles(), filter));
    report.print("gain: " + Numbers.text(filter.gain()));
    report.print("sections (b0, b1, b2, a0, a1, a2):");
    Stream.of(sections).forEach(row -> report.print("  " + Arrays.toString(row)));
    report.field("zeros", Json.array(filter.zeros(), Numbers::pair));
    report.field("poles", Json.array(filter.poles(), Numbers::pair));
    report.field("gain", Json.of(filter.gain()));
    report.field(
        "sos",
        Json.array(
            List.of(sections), row -> Json.array(Arrays.stream(row).boxed().toList(), Json::of)));
    report.field("text", Json.of(TransferFunction.of(filter).toString()));
  }

  /** A part of a root that is only rounding, beside the root or the unit circle, shows as 0. */
  private static String shown(List<Complex> roots, ZeroPoleGain filter) {
    List<Complex> clean = new ArrayList<>();
    for (Complex root : roots) {
      double noise = 1e-15 * Math.max(root.abs(), filter.timeBase().isDiscrete() ? 1 : 0);
      DoubleUnaryOperator kept = part -> Math.abs(part) < noise ? 0 : part;
      clean.add(
          Complex.ofCartesian(
              kept.applyAsDouble(root.getReal()), kept.applyAsDouble(root.getImaginary())));
    }
    return Numbers.roots(clean);
  }

  private ZeroPoleGain ofOrder(String family, Inputs inputs) {
    if (order == null) {
      throw new InputException(
          "The order is missing. Give --order, or --stop to have it worked out.");
    }
    Inputs.refuseUnless(
        ripple == null || family.matches("cheby1|ellip"), "--ripple", family + " of a given order");
    Inputs.refuseUnless(
        attenuation == null || family.matches("cheby2|ellip"),
        "--attenuation",
        family + " of a given order");
    ZeroPoleGain prototype =
        switch (family) {
          case "butter" -> Prototypes.butterworth(order);
          case "bessel" -> Prototypes.bessel(order);
          case "cheby1" -> Prototypes.chebyshev1(order, level("--ripple", ripple, inputs));
          case "cheby2" ->
              Prototypes.chebyshev2(order, level("--attenuation", attenuation, inputs));
          case "ellip" ->
              Prototypes.elliptic(
                  order,
                  level("--ripple", ripple, inputs),
                  level("--attenuation", attenuation, inputs));
          default ->
              throw new InputException(
                  "'"
                      + family
                      + "' is no family of filters. Give butter, cheby1, cheby2, ellip or bessel.");
        };
    return rate == null
        ? Iir.analog(prototype, band(cutoff, inputs))
        : Iir.digital(prototype, band(cutoff, inputs), inputs.number(rate));
  }

  private ZeroPoleGain meeting(String name, String edges, Inputs inputs) {
    Specification.Family family = FAMILIES.get(name);
    if (family == null || order != null) {
      throw new InputException(
          "--stop works out the order of butter, cheby1, cheby2 or ellip. Give one of those without --order.");
    }
    Specification wanted =
        new Specification(
            band(cutoff, inputs),
            band(edges, inputs),
            level("--ripple", ripple, inputs),
            level("--attenuation", attenuation, inputs));
    return rate == null ? wanted.analog(family) : wanted.digital(family, inputs.number(rate));
  }

  private static double level(String option, @Nullable String given, Inputs inputs) {
    if (given == null) {
      throw new InputException("This design needs " + option + ". Give it in dB.");
    }
    return inputs.number(given);
  }

  private Band band(String edges, Inputs inputs) {
    String[] ends = edges.split("\\.\\.", 2);
    Band.Kind chosen =
        switch (Objects.requireNonNullElse(kind, ends.length == 1 ? Kind.LOW : Kind.PASS)) {
          case LOW -> Band.Kind.LOW_PASS;
          case HIGH -> Band.Kind.HIGH_PASS;
          case PASS -> Band.Kind.BAND_PASS;
          case STOP -> Band.Kind.BAND_STOP;
        };
    return new Band(chosen, inputs.number(ends[0]), inputs.number(ends[ends.length - 1]));
  }
}
