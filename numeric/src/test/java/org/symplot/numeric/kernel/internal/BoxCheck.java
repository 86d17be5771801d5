package org.symplot.numeric.kernel.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.symplot.numeric.kernel.Kernel;
import org.symplot.numeric.kernel.Points;
import org.symplot.numeric.kernel.internal.interval.Enclosure;
import org.symplot.numeric.kernel.internal.interval.IntervalEvaluator;

/** Holds what the interval evaluator claims about a box to the kernel's values at points in it. */
final class BoxCheck {
  /** Formulas for complex functions differ from the kernel's, and nesting magnifies that. */
  private static final double TOLERANCE = 1e-11;

  private final Kernel kernel;
  private final IntervalEvaluator evaluator;
  private final Random random;
  private final List<String> faults = new ArrayList<>();

  BoxCheck(Kernel kernel, Random random) {
    this.kernel = kernel;
    this.evaluator = Intervals.of(kernel).evaluator();
    this.random = random;
  }

  /** The claims that are false, with and without slopes. */
  List<String> faults(double[] low, double[] high) {
    faults.clear();
    evaluator.bound(low, high);
    check(low, high);
    evaluator.boundWithSlopes(low, high);
    check(low, high);
    return faults.stream().limit(1).toList();
  }

  private void check(double[] low, double[] high) {
    Enclosure y = evaluator.output(0);
    for (int sample = 0; sample < 12; sample++) {
      double[] point = point(low, high);
      double value = kernel.at(point);
      double slack = TOLERANCE * (1 + Math.abs(value));
      if (!Double.isFinite(value)) {
        require(!y.isDefined(), "is not defined", low, high, point);
      } else if (!(y.low() - slack <= value && value <= y.high() + slack)) {
        require(isThroughInfinity(point), "is outside", low, high, point);
      }
      for (int k = 0; k < low.length && y.isContinuous() && y.isDefined(); k++) {
        double[] other = point.clone();
        other[k] = point(low, high)[k];
        double rise = kernel.at(other) - value;
        double run = other[k] - point[k];
        double error = (slack + TOLERANCE * Math.abs(rise)) / Math.abs(run);
        boolean steeper = rise / run < y.slopeLow(k) - error || rise / run > y.slopeHigh(k) + error;
        require(
            !steeper,
            "has the slope "
                + rise / run
                + " by "
                + k
                + " outside "
                + y.slopeLow(k)
                + ".."
                + y.slopeHigh(k),
            low,
            high,
            point);
      }
    }
    // Finite slopes have ruled out a jump already.
    if (y.isContinuous()
        && y.isDefined()
        && Double.isInfinite(y.slopeHigh(0) - y.slopeLow(0) + y.slopeHigh(1) - y.slopeLow(1))) {
      double[] from = point(low, high);
      require(!jumps(from, point(low, high)), "jumps", low, high, from);
    }
  }

  /** The kernel's atan(1/x) at 0 depends on the sign of the zero, which intervals do not follow. */
  private boolean isThroughInfinity(double[] point) {
    Formula formula = ((CompiledKernel) kernel).formula();
    List<Node> outer = formula.nodes().stream().filter(node -> node.freeIndices == 0).toList();
    Kernel all =
        new CompiledKernel(new Formula(formula.inputs(), formula.nodes(), outer), Route.AUTOMATIC);
    boolean infinite =
        all.complex(Points.columns(new double[] {point[0]}, new double[] {point[1]})).stream()
            .anyMatch(z -> Double.isInfinite(Math.hypot(z.re()[0], z.im()[0])));
    IntervalEvaluator alone = Intervals.of(kernel).evaluator();
    alone.bound(point, point);
    boolean withinLoop = outer.size() < formula.nodes().size() && !alone.output(0).isDefined();
    return !evaluator.output(0).isDefined() && (infinite || withinLoop);
  }

  /** Bisects towards the greater change, which a jump survives. */
  private boolean jumps(double[] from, double[] to) {
    double[] a = from;
    double[] b = to;
    double before = 0;
    for (int step = 0; step < 40; step++) {
      double[] middle = new double[a.length];
      for (int k = 0; k < a.length; k++) {
        middle[k] = (a[k] + b[k]) / 2;
      }
      double value = kernel.at(middle);
      if (Math.abs(value - kernel.at(a)) > Math.abs(value - kernel.at(b))) {
        b = middle;
      } else {
        a = middle;
      }
      before = step == 20 ? Math.abs(kernel.at(a) - kernel.at(b)) : before;
    }
    double after = Math.abs(kernel.at(a) - kernel.at(b));
    return after > 1e-3 * (1 + Math.abs(kernel.at(a))) && Math.abs(after - before) < 0.01 * before;
  }

  /** Ends and whole numbers, where the rules have their cases, come up as often as other points. */
  private double[] point(double[] low, double[] high) {
    double[] point = new double[low.length];
    for (int k = 0; k < point.length; k++) {
      double inside = low[k] + random.nextDouble() * (high[k] - low[k]);
      double chosen =
          switch (random.nextInt(6)) {
            case 0 -> low[k];
            case 1 -> high[k];
            case 2 -> Math.rint(inside);
            default -> inside;
          };
      point[k] = Math.max(low[k], Math.min(high[k], chosen)) + 0.0;
    }
    return point;
  }

  private void require(boolean holds, String fault, double[] low, double[] high, double[] point) {
    if (!holds) {
      Enclosure y = evaluator.output(0);
      faults.add(
          "%s at %s %s; %s..%s gave %s..%s"
              .formatted(
                  kernel.at(point),
                  Arrays.toString(point),
                  fault,
                  Arrays.toString(low),
                  Arrays.toString(high),
                  y.low(),
                  y.high()));
    }
  }
}
