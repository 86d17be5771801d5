package org.symplot.symbolic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.symplot.numeric.kernel.internal.Intervals;
import org.symplot.numeric.kernel.internal.interval.Enclosure;
import org.symplot.numeric.kernel.internal.interval.IntervalEvaluator;

/** Encloses a formula and its two parts at each reference point, and on boxes that hold it. */
final class IntervalPaths {
  /** Of the value's modulus, as for the other paths. */
  private static final double TOLERANCE = 2e-13;

  /** How far the boxes reach below and above the point, relative to its size. */
  private static final double[][] REACHES = {{0, 0}, {1e-9, 1e-9}, {0, 0.01}, {0.7, 0}, {3, 2}};

  private IntervalPaths() {}

  static List<String> disagreements(String formula, List<Reference> references) {
    int inputs = references.get(0).point().size();
    List<Expr> outputs =
        List.of("%s", "re(%s)", "im(%s)").stream()
            .map(form -> Expr.parse(form.formatted(formula)))
            .toList();
    String[] names = Arrays.copyOf(new String[] {"a", "b", "c", "d"}, inputs);
    IntervalEvaluator evaluator = Intervals.of(Expr.lambdify(outputs, names)).evaluator();
    List<String> disagreements = new ArrayList<>();
    for (Reference reference : references) {
      if (reference.point().stream().allMatch(Double::isFinite)) {
        disagreements.addAll(around(evaluator, formula, reference).stream().limit(1).toList());
      }
    }
    return disagreements;
  }

  private static List<String> around(
      IntervalEvaluator evaluator, String formula, Reference reference) {
    List<Double> point = reference.point();
    List<String> disagreements = new ArrayList<>();
    for (double[] reach : REACHES) {
      // The first inputs may be orders, which have a rule only while they do not vary.
      for (int firstWide = 0; firstWide < point.size(); firstWide++) {
        double[] low = point.stream().mapToDouble(x -> x).toArray();
        double[] high = low.clone();
        for (int k = firstWide; k < low.length; k++) {
          double size = low[k] == 0 ? 1 : Math.abs(low[k]);
          low[k] -= reach[0] * size;
          high[k] += reach[1] * size;
        }
        evaluator.bound(low, high);
        boolean agrees = agrees(evaluator, reference);
        evaluator.boundWithSlopes(low, high);
        if (!(agrees && agrees(evaluator, reference))) {
          disagreements.add(
              "%s: %s, but not on the box %s..%s\n"
                  .formatted(formula, reference, Arrays.toString(low), Arrays.toString(high)));
        }
      }
    }
    return disagreements;
  }

  private static boolean agrees(IntervalEvaluator evaluator, Reference reference) {
    double size = Math.hypot(reference.re(), reference.im());
    Enclosure value = evaluator.output(0);
    if (!Double.isFinite(size)) {
      return !value.isDefined();
    }
    boolean real = Math.abs(reference.im()) <= 0x1p-40 * Math.abs(reference.re());
    return (real ? holds(value, reference.re(), size) : !value.isDefined())
        && holds(evaluator.output(1), reference.re(), size)
        && holds(evaluator.output(2), reference.im(), size);
  }

  private static boolean holds(Enclosure enclosure, double value, double size) {
    double slack = TOLERANCE * size + Double.MIN_NORMAL;
    return enclosure.low() - slack <= value && value <= enclosure.high() + slack;
  }
}
