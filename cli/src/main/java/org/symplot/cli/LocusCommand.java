package org.symplot.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.symplot.Symplot;
import org.symplot.figure.Figure;
import org.symplot.series.Range;
import org.symplot.series.RootLocusSeries;
import org.symplot.symbolic.lti.LocusPoint;
import org.symplot.symbolic.lti.RootLocus;
import org.symplot.symbolic.lti.TransferFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Draws root loci, and lists their break points and crossings. */
@Command(
    customSynopsis = "symplot rlocus SYSTEM... [PARAMETER=LOW..HIGH] [options]",
    description =
        "Draw the closed-loop poles as the gain grows, or a system's poles as a parameter does.",
    footer = {
      "  symplot rlocus \"1/(s(s+1)(s+2))\" --asymptotes --gain 1 -o locus.png",
      "  symplot rlocus \"1/(s^3 + a s^2 + 4s + 3)\" a=0..6 --grid -o damping.png",
      "  symplot rlocus \"1/(s(s+1)(s+2))\" --gain 1 --design -o design.png"
    })
final class LocusCommand extends PlotCommand {
  @Mixin SystemOptions options = new SystemOptions();

  @Option(names = "--gain", paramLabel = "K", description = "Mark the poles at this gain.")
  List<String> gains = new ArrayList<>();

  @Option(names = "--asymptotes", description = "Add the asymptotes.")
  boolean asymptotes;

  @Option(names = "--grid", description = SystemOptions.DAMPING)
  boolean grid;

  @Option(names = "--negative", description = "Negative gains, which is positive feedback.")
  boolean negative;

  @Option(names = "--design", description = "With the Bode plot and closed-loop step at one gain.")
  boolean design;

  private final List<RootLocus> loci = new ArrayList<>();

  @Override
  Figure figure(Inputs inputs) {
    Optional<Range> range = inputs.ranges(0, 1, "it as a=0..10").stream().findFirst();
    Inputs.refuseUnless(!negative || range.isEmpty(), "--negative", "a range");
    if (design) {
      Inputs.refuseUnless(
          range.isEmpty() && !negative && !grid && !asymptotes && gains.size() <= 1,
          "--design",
          "a range, several gains, --negative, --grid or --asymptotes");
      return Symplot.designView(
          options.read(inputs, inputs.formulas(1).get(0)),
          gains.isEmpty() ? 1 : inputs.number(gains.get(0)));
    }
    List<String> texts = inputs.formulas(MOST_FORMULAS);
    List<RootLocusSeries> all =
        styled(
            texts,
            k -> {
              TransferFunction system = options.read(inputs, texts.get(k));
              RootLocusSeries locus =
                  range.isPresent()
                      ? RootLocusSeries.over(system, range.get())
                      : RootLocusSeries.of(system);
              locus = negative ? locus.negativeGains() : locus;
              locus = asymptotes ? locus.asymptotes() : locus;
              for (String gain : gains) {
                locus = locus.markGain(inputs.read(gain));
              }
              loci.addAll(live.leavesParametersOpen() ? List.of() : locus.loci());
              return grid && k == 0 ? locus.dampingGrid() : locus;
            });
    return all.size() > 1
        ? Figure.of(all)
        : headed(Figure.of(all.get(0).label("")), typeset("Root locus of ", texts.get(0)));
  }

  @Override
  void report(Terminal terminal) {
    for (int k = 0; k < loci.size(); k++) {
      RootLocus locus = loci.get(k);
      String start = loci.size() > 1 ? "locus " + (k + 1) + ": " : "";
      locus
          .breakPoints()
          .forEach(p -> terminal.out().println(start + "break point" + at(locus, p)));
      locus.crossings().forEach(p -> terminal.out().println(start + "crossing" + at(locus, p)));
    }
  }

  private static String at(RootLocus locus, LocusPoint point) {
    double im = point.position().getImaginary();
    return (" at " + locus.timeBase().variable() + " = " + Numbers.text(point.position().getReal()))
        + (im == 0 ? "" : (im > 0 ? " + " : " - ") + Numbers.text(Math.abs(im)) + "i")
        + (" for " + locus.parameter() + " = " + Numbers.text(point.gain()));
  }

  @Override
  boolean takesSamples() {
    return false;
  }
}
