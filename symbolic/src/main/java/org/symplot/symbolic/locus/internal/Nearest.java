package org.symplot.symbolic.locus.internal;

import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/** The chord of a trace that is nearest to a point: that of a branch up to a slice. */
record Nearest(Trace trace, Complex point, int slice, int branch, double distance) {
  private static final int MAX_HALVINGS = 200;

  static Optional<Nearest> on(Trace trace, Complex point) {
    Nearest best = null;
    for (Trace.Run run : trace.runs()) {
      for (int k = run.first() + 1; k <= run.last(); k++) {
        double distance =
            Chord.distance(point, trace.pole(k - 1, run.branch()), trace.pole(k, run.branch()));
        if (best == null || distance < best.distance) {
          best = new Nearest(trace, point, k, run.branch(), distance);
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** The foot on the branch itself, by bisection. */
  Event refined(Family family) {
    Slice from = trace.slices().get(slice - 1);
    Slice to = trace.slices().get(slice);
    for (int k = 0; k < MAX_HALVINGS; k++) {
      double share = Chord.along(point, pole(from), pole(to));
      double parameter = family.between(from.parameter, to.parameter);
      if (Double.isNaN(parameter) || (k == 0 && (share <= 0 || share >= 1))) {
        break;
      }
      Slice middle = Matching.follow(from, family.solve(parameter, from.betterGuess(to)));
      if (share < Chord.along(pole(middle), pole(from), pole(to))) {
        to = middle;
      } else {
        from = middle;
      }
    }
    Slice best = Chord.along(point, pole(from), pole(to)) <= 0.5 ? from : to;
    return new Event(best.parameter, pole(best), best.multiplicity(branch));
  }

  private Complex pole(Slice at) {
    return trace.sheet().place(at.roots[branch]);
  }
}
