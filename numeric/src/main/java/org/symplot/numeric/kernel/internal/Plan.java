package org.symplot.numeric.kernel.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * A program split by what its values depend on. What depends on parameters alone is computed once,
 * what depends on one axis of a grid is tabulated along it, and only the rest runs at every point.
 */
final class Plan {
  private static final int SEVERAL_AXES = -2;

  /** A tape that tabulates its outputs along one axis, or computes them once. */
  private record Stage(int axis, List<Value> leaves, List<Value> outputs, Tape tape) {}

  /** What runs at every point. */
  final Tape main;

  private final List<Value> inputs;
  private final List<Value> mainLeaves;
  private final List<Stage> stages = new ArrayList<>();
  private final Map<Value, Integer> axes = new HashMap<>();

  Plan(List<Value> inputs, List<Value> outputs, List<Integer> axisOfInput) {
    this.inputs = inputs;
    for (Value value : Value.needed(outputs, unused -> false)) {
      int axis =
          value.action instanceof Action.Input in ? axisOfInput.get(in.index()) : Layout.FIXED;
      for (Value operand : value.operands) {
        axis = join(axis, axis(operand));
      }
      axes.put(value, axis);
    }
    int lastAxis = axisOfInput.stream().mapToInt(axis -> axis).max().orElse(Layout.FIXED);
    int everywhere = lastAxis == 0 ? 0 : SEVERAL_AXES;
    mainLeaves = leaves(outputs, everywhere);
    main = Tape.of(mainLeaves, outputs);
    Set<Value> wanted = new LinkedHashSet<>(mainLeaves);
    for (int axis = lastAxis; axis >= Layout.FIXED; axis--) {
      int along = axis;
      List<Value> table = wanted.stream().filter(v -> axis(v) == along && !isInput(v)).toList();
      if (!table.isEmpty()) {
        List<Value> leaves = leaves(table, axis);
        stages.add(0, new Stage(axis, leaves, table, Tape.of(leaves, table)));
        wanted.addAll(leaves);
      }
    }
  }

  /** Runs the hoisted stages, and returns the sources of the leaves of {@link #main}. */
  List<Source> prepare(Layout layout, Route route, Cancellation cancellation) {
    Map<Value, Source> sources = new HashMap<>();
    for (int k = 0; k < inputs.size(); k++) {
      double[] values = layout.points().values().get(k);
      sources.put(inputs.get(k), layout.source(values, layout.axisOfInput().get(k)));
    }
    for (Stage stage : stages) {
      int length = layout.length(stage.axis());
      List<Source> leaves = lookUp(stage.leaves(), sources);
      leaves.replaceAll(Source::alongAxis);
      double[][] table = Tables.allocate(stage.outputs().size(), length);
      new Sweep(new Sweep.Pass(stage.tape(), leaves), null, route, cancellation)
          .run(length, length, table);
      for (int k = 0; k < table.length; k++) {
        sources.put(stage.outputs().get(k), layout.source(table[k], stage.axis()));
      }
    }
    return lookUp(mainLeaves, sources);
  }

  private static List<Source> lookUp(List<Value> leaves, Map<Value, Source> sources) {
    List<Source> found = new ArrayList<>();
    for (Value leaf : leaves) {
      found.add(Objects.requireNonNull(sources.get(leaf)));
    }
    return found;
  }

  private List<Value> leaves(List<Value> outputs, int axis) {
    return Value.frontier(outputs, value -> axis(value) != axis || isInput(value));
  }

  private int axis(Value value) {
    return Objects.requireNonNull(axes.get(value));
  }

  private static int join(int a, int b) {
    return a == Layout.FIXED || a == b ? b : b == Layout.FIXED ? a : SEVERAL_AXES;
  }

  private static boolean isInput(Value value) {
    return value.action instanceof Action.Input;
  }
}
