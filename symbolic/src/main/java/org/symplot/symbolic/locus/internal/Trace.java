package org.symplot.symbolic.locus.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;

/**
 * Ascending slices whose roots are in the order of their branches.
 *
 * @param jumps the slices that are not joined to the one before
 * @param far the distance from the origin beyond which branches were not followed
 */
record Trace(List<Slice> slices, BitSet jumps, Sheet sheet, double far) {
  /** One branch over the slices from first to last, inclusive. */
  record Run(int branch, int first, int last) {}

  int branches() {
    return slices.get(0).roots.length;
  }

  Complex pole(int slice, int branch) {
    return sheet.place(slices.get(slice).roots[branch]);
  }

  /** Whether a branch runs straight to a slice from the one before. */
  boolean isJoined(int slice, int branch) {
    return !jumps.get(slice)
        && sheet.holds(slices.get(slice - 1).roots[branch])
        && sheet.holds(slices.get(slice).roots[branch])
        && (pole(slice - 1, branch).abs() <= far || pole(slice, branch).abs() <= far);
  }

  /** The unbroken parts of all branches. */
  List<Run> runs() {
    List<Run> runs = new ArrayList<>();
    for (int branch = 0; branch < branches(); branch++) {
      int first = 0;
      for (int k = 1; k <= slices.size(); k++) {
        if (k == slices.size() || !isJoined(k, branch)) {
          if (k - 1 > first) {
            runs.add(new Run(branch, first, k - 1));
          }
          first = k;
        }
      }
    }
    return runs;
  }
}
