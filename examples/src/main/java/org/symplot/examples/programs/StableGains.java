package org.symplot.examples.programs;

import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.rootLocus;
import static org.symplot.Symplot.tf;

import java.nio.file.Path;

/** Which gains keep a loop stable, by Routh and Hurwitz and by the root locus. */
final class StableGains {
  private StableGains() {}

  public static void main(String[] args) {
    Path folder = Path.of(args.length > 0 ? args[0] : ".");

    var loop = tf("K / (s(s + 1)(s + 2))");
    System.out.println(loop.feedback().routhTable());
    System.out.println("stable range: " + loop.feedback().stableRange("K"));

    var locus = rootLocus(loop.with("K", 1));
    var breakaway = locus.loci().get(0).breakPoints().get(0);
    System.out.println("breakaway at: " + breakaway.position().getReal());
    System.out.println("breakaway gain: " + breakaway.gain());

    figure(locus.markGain(1).asymptotes())
        .save(folder.resolve("stable-gains.png"))
        .forEach(System.err::println);
  }
}
