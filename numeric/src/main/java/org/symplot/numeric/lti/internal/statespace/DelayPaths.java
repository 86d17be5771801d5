package org.symplot.numeric.lti.internal.statespace;

import static org.symplot.numeric.matrix.internal.Matrices.largest;
import static org.symplot.numeric.matrix.internal.Matrices.range;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.symplot.numeric.InputException;

/** A system whose delays are in no loop, as a sum of delayed systems with one input each. */
public final class DelayPaths {
  private static final int MAX_STEPS = 2000;

  private final Quadruple core;
  private final double[] delays;
  private final List<Path> paths = new ArrayList<>();
  private int steps;

  /** The system from one input to all outputs that acts after a delay. */
  public record Path(int input, double delay, Quadruple system) {}

  private DelayPaths(Quadruple core, double[] delays) {
    this.core = core;
    this.delays = delays;
  }

  /** The paths that are not zero, or nothing if a delay is in a loop. */
  public static Optional<List<Path>> of(Quadruple core, double[] delays) {
    DelayPaths search = new DelayPaths(core, delays);
    for (int input = 0; input < core.inputs() - delays.length; input++) {
      if (!search.follow(new Path(input, 0, Wiring.shift(0)), input, new BitSet())) {
        return Optional.empty();
      }
    }
    return Optional.of(search.paths);
  }

  /** Goes on from a path that has reached an input of the core, and tells whether it ends. */
  private boolean follow(Path path, int entry, BitSet passed) {
    if (++steps > MAX_STEPS) {
      throw new InputException(
          "More than " + MAX_STEPS + " paths lead through the delays. Replace them with pade().");
    }
    int outputs = core.outputs() - delays.length;
    Quadruple exit = core.select(range(0, outputs), new int[] {entry}).pruned();
    if (!isZero(exit)) {
      paths.add(new Path(path.input, path.delay, Wiring.series(path.system, exit)));
    }
    for (int k = 0; k < delays.length; k++) {
      Quadruple leg = core.select(new int[] {outputs + k}, new int[] {entry}).pruned();
      if (isZero(leg)) {
        continue;
      }
      if (passed.get(k)) {
        return false;
      }
      passed.set(k);
      Path longer = new Path(path.input, path.delay + delays[k], Wiring.series(path.system, leg));
      if (!follow(longer, core.inputs() - delays.length + k, passed)) {
        return false;
      }
      passed.clear(k);
    }
    return true;
  }

  private static boolean isZero(Quadruple system) {
    return system.order() == 0 && largest(system.d()) == 0;
  }
}
