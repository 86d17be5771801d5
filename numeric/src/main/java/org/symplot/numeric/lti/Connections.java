package org.symplot.numeric.lti;

import static org.symplot.numeric.matrix.internal.Matrices.above;
import static org.symplot.numeric.matrix.internal.Matrices.beside;
import static org.symplot.numeric.matrix.internal.Matrices.diagonal;
import static org.symplot.numeric.matrix.internal.Matrices.identity;
import static org.symplot.numeric.matrix.internal.Matrices.range;
import static org.symplot.numeric.matrix.internal.Matrices.times;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.symplot.numeric.InputException;
import org.symplot.numeric.lti.internal.statespace.Quadruple;
import org.symplot.numeric.lti.internal.statespace.Wiring;
import org.symplot.numeric.matrix.internal.Matrices;

/** Connects state-space models. Their delay channels pass through, and stay last. */
final class Connections {
  private Connections() {}

  static StateSpace append(StateSpace g, StateSpace h) {
    TimeBase timeBase = g.timeBase().sharedWith(h.timeBase());
    Quadruple both =
        g.matrices()
            .append(h.matrices())
            .select(
                channelsLast(g.outputs(), h.outputs(), g, h),
                channelsLast(g.inputs(), h.inputs(), g, h));
    return new StateSpace(
        both,
        timeBase,
        Stream.of(g.delays(), h.delays()).flatMapToDouble(Arrays::stream).toArray());
  }

  private static int[] channelsLast(int first, int second, StateSpace g, StateSpace h) {
    int middle = first + g.delays().length;
    int end = middle + second;
    return Stream.of(
            range(0, first),
            range(middle, end),
            range(first, middle),
            range(end, end + h.delays().length))
        .flatMapToInt(Arrays::stream)
        .toArray();
  }

  static StateSpace series(StateSpace g, StateSpace h) {
    requireSeries(g, h);
    StateSpace both = append(g, h);
    return wire(
        both,
        ones(both.inputs(), g.inputs(), 0),
        Matrices.of(both.inputs(), both.outputs(), (i, j) -> i == g.inputs() + j ? 1 : 0),
        ones(h.outputs(), both.outputs(), g.outputs()));
  }

  static StateSpace parallel(StateSpace g, StateSpace h) {
    requireParallel(g, h);
    StateSpace both = append(g, h);
    return wire(
        both,
        above(identity(g.inputs()), identity(g.inputs())),
        new DMatrixRMaj(both.inputs(), both.outputs()),
        beside(identity(g.outputs()), identity(g.outputs())));
  }

  static StateSpace feedback(StateSpace g, StateSpace h, int sign) {
    requireLoop(g, h);
    StateSpace both = append(g, h);
    return wire(
        both,
        ones(both.inputs(), g.inputs(), 0),
        above(
            times(sign, ones(g.inputs(), both.outputs(), g.outputs())),
            ones(h.inputs(), both.outputs(), 0)),
        ones(g.outputs(), both.outputs(), 0));
  }

  static StateSpace gain(DMatrixRMaj d, TimeBase timeBase) {
    return new StateSpace(Quadruple.gain(d), timeBase);
  }

  /** Signals that pass through, each with its own delay. */
  static StateSpace delays(double[] delays, int count, TimeBase timeBase) {
    if (delays.length != count) {
      throw new InputException(
          "There are " + delays.length + " delays for " + count + " signals. Give one for each.");
    }
    DMatrixRMaj swap =
        Matrices.of(2 * count, 2 * count, (i, j) -> Math.abs(i - j) == count ? 1 : 0);
    return withDelays(gain(swap, timeBase), delays);
  }

  /** Delays of zero are closed at once, and discrete ones become states. */
  static StateSpace withDelays(StateSpace core, double[] delays) {
    if (core.delays().length > 0) {
      throw new InputException(
          "The core has delays of its own. Give its core() and all the delays.");
    }
    Arrays.stream(delays).forEach(Samples::requireDelay);
    int m = core.inputs() - delays.length;
    int p = core.outputs() - delays.length;
    if (m < 1 || p < 1) {
      throw new InputException(
          "The "
              + delays.length
              + " delays leave the core no input or no output. Give it one of each for every"
              + " delay, after its own.");
    }
    TimeBase timeBase = core.timeBase();
    IntPredicate stays = k -> delays[k] > 0 && !timeBase.isDiscrete();
    int[] kept = IntStream.range(0, delays.length).filter(stays).toArray();
    int[] closed = IntStream.range(0, delays.length).filter(stays.negate()).toArray();
    IntFunction<int[]> order =
        ports ->
            IntStream.concat(
                    IntStream.range(0, ports),
                    Stream.of(kept, closed).flatMapToInt(Arrays::stream).map(k -> ports + k))
                .toArray();
    Quadruple sorted = core.matrices().select(order.apply(p), order.apply(m));
    List<Quadruple> shifts =
        Arrays.stream(closed)
            .mapToObj(k -> Wiring.shift(Samples.ofDelay(delays[k], Frequencies.interval(timeBase))))
            .toList();
    return new StateSpace(
        Wiring.close(sorted, shifts),
        timeBase,
        Arrays.stream(kept).mapToDouble(k -> delays[k]).toArray());
  }

  /** Ones on the diagonal that starts in this column. */
  private static DMatrixRMaj ones(int rows, int columns, int start) {
    return Matrices.of(rows, columns, (i, j) -> j == i + start ? 1 : 0);
  }

  private static StateSpace wire(StateSpace g, DMatrixRMaj in, DMatrixRMaj loop, DMatrixRMaj out) {
    int k = g.delays().length;
    Quadruple wired =
        Wiring.connect(
            g.matrices(),
            diagonal(in, identity(k)),
            diagonal(loop, new DMatrixRMaj(k, k)),
            diagonal(out, identity(k)));
    return new StateSpace(wired, g.timeBase(), g.delays());
  }

  static void requireSeries(LinearModel g, LinearModel h) {
    require(g.outputs() == h.inputs(), g, h, "the second as many inputs as the first has outputs");
  }

  static void requireParallel(LinearModel g, LinearModel h) {
    require(g.outputs() == h.outputs() && g.inputs() == h.inputs(), g, h, "both the same size");
  }

  static void requireLoop(LinearModel g, LinearModel h) {
    require(
        g.outputs() == h.inputs() && g.inputs() == h.outputs(),
        g,
        h,
        "each as many inputs as the other has outputs");
  }

  static void require(boolean fits, LinearModel g, LinearModel h, String remedy) {
    if (!fits) {
      throw new InputException(
          "The sizes do not fit: the first system has "
              + Notation.ports(g)
              + ", and the second has "
              + Notation.ports(h)
              + ". Give "
              + remedy
              + ".");
    }
  }

  /** Checks the indices of inputs or outputs. */
  static void requireIndices(int[] indices, int count, String kind) {
    if (indices.length == 0 || Arrays.stream(indices).anyMatch(k -> k < 0 || k >= count)) {
      throw new InputException(
          "There is no "
              + kind
              + " "
              + Arrays.toString(indices)
              + ". Give indices from 0 to "
              + (count - 1)
              + ".");
    }
  }
}
