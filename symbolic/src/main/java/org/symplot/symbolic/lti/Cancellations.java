package org.symplot.symbolic.lti;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.InputException;

/** Finds a zero of one block on a growing pole of another, which lowest terms would hide. */
final class Cancellations {
  private static final double SAME = 1e-12;

  private Cancellations() {}

  static List<String> warnings(List<Block> blocks) {
    List<List<Complex>> zeros =
        blocks.stream().map(block -> growing(block, block.system()::zeros)).toList();
    List<String> warnings = new ArrayList<>();
    for (Block unstable : blocks) {
      List<Complex> poles = growing(unstable, unstable.system()::poles);
      for (int k = 0; k < blocks.size(); k++) {
        if (zeros.get(k).stream()
            .anyMatch(
                zero ->
                    poles.stream()
                        .anyMatch(pole -> pole.subtract(zero).abs() <= SAME * pole.abs()))) {
          warnings.add(
              ("A zero of "
                      + blocks.get(k).name()
                      + " lies on an unstable pole of "
                      + unstable.name())
                  + ". If they are in series it cancels from the result, though the mode still grows."
                  + " Stabilise that pole by feedback instead.");
        }
      }
    }
    return warnings;
  }

  /** None, for a block whose roots cannot be listed. */
  private static List<Complex> growing(Block block, Supplier<List<Complex>> roots) {
    boolean discrete = block.system().timeBase().isDiscrete();
    try {
      return roots.get().stream()
          .filter(root -> discrete ? root.abs() > 1 + SAME : root.getReal() > 0)
          .toList();
    } catch (InputException unlisted) {
      return List.of();
    }
  }
}
