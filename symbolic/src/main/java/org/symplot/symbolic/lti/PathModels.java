package org.symplot.symbolic.lti;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.symplot.numeric.lti.StateSpace;
import org.symplot.numeric.lti.TimeBase;
import org.symplot.symbolic.algebra.internal.DelayChain;
import org.symplot.symbolic.algebra.internal.Shape;

/** Builds a numeric state-space model from a model of each path from an input to an output. */
final class PathModels {
  private final int inputs;
  private final int outputs;

  /** The matrix [D C; B A], with the delay channels between the ports and the states. */
  private final double[][] whole;

  private final double[] delays;
  private int channels;
  private int states;

  private PathModels(int outputs, int inputs, List<StateSpace> paths) {
    this.outputs = outputs;
    this.inputs = inputs;
    delays = paths.stream().flatMapToDouble(path -> Arrays.stream(path.delays())).toArray();
    int inner = delays.length + paths.stream().mapToInt(StateSpace::order).sum();
    whole = new double[outputs + inner][inputs + inner];
    for (int k = 0; k < paths.size(); k++) {
      place(paths.get(k), k / inputs, k % inputs);
    }
  }

  static StateSpace of(TransferFunction system) {
    List<StateSpace> paths = new ArrayList<>();
    for (int i = 0; i < system.outputs(); i++) {
      for (int j = 0; j < system.inputs(); j++) {
        paths.add(path(system.select(i, j).shape(), system.timeBase()));
      }
    }
    return paths.size() == 1
        ? paths.get(0)
        : new PathModels(system.outputs(), system.inputs(), paths).model(system.timeBase());
  }

  private static StateSpace path(Shape shape, TimeBase timeBase) {
    if (shape instanceof Shape.Rational rational) {
      return NumericModels.roots(rational.function(), timeBase).toStateSpace();
    }
    if (!(shape instanceof Shape.Delayed delayed)) {
      throw NumericModels.unfit(shape, "a numeric state-space model");
    }
    if (delayed.rationalPart().isEmpty()) {
      return TimeLimit.on("Finding the roots", () -> DelayChain.realise(delayed));
    }
    StateSpace plain = NumericModels.roots(delayed.rationalPart().get(), timeBase).toStateSpace();
    double[][] b =
        Arrays.stream(plain.b()).map(row -> new double[] {0, row[0]}).toArray(double[][]::new);
    double[][] c = {plain.c()[0], new double[plain.order()]};
    double[][] d = {{0, plain.d()[0][0]}, {1, 0}};
    return StateSpace.withDelays(
        StateSpace.of(plain.a(), b, c, d), DelayChain.rounded(delayed.delay()));
  }

  private void place(StateSpace path, int output, int input) {
    StateSpace core = path.core();
    int own = path.delays().length;
    int[] rows =
        IntStream.rangeClosed(0, own)
            .map(k -> k == 0 ? output : outputs + channels + k - 1)
            .toArray();
    int[] columns =
        IntStream.rangeClosed(0, own)
            .map(k -> k == 0 ? input : inputs + channels + k - 1)
            .toArray();
    int[] stateRows =
        IntStream.range(0, core.order()).map(k -> outputs + delays.length + states + k).toArray();
    int[] stateColumns = Arrays.stream(stateRows).map(row -> row - outputs + inputs).toArray();
    put(core.a(), stateRows, stateColumns);
    put(core.b(), stateRows, columns);
    put(core.c(), rows, stateColumns);
    put(core.d(), rows, columns);
    channels += own;
    states += core.order();
  }

  private void put(double[][] block, int[] rows, int[] columns) {
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < columns.length; j++) {
        whole[rows[i]][columns[j]] = block[i][j];
      }
    }
  }

  private StateSpace model(TimeBase timeBase) {
    int p = outputs + channels;
    int m = inputs + channels;
    StateSpace core =
        StateSpace.of(
            block(p, m, states, states),
            block(p, 0, states, m),
            block(0, m, p, states),
            block(0, 0, p, m),
            timeBase);
    return channels == 0 ? core : StateSpace.withDelays(core, delays);
  }

  private double[][] block(int top, int left, int height, int width) {
    return Arrays.stream(whole, top, top + height)
        .map(row -> Arrays.copyOfRange(row, left, left + width))
        .toArray(double[][]::new);
  }
}
