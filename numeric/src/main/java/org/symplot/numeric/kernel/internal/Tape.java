package org.symplot.numeric.kernel.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Straight-line code on numbered registers. The first registers hold the leaves, which the caller
 * sets, and the next hold the constants; no instruction writes to either. The rest are reused as
 * soon as their value is dead, which keeps a block's working set in the first-level cache.
 */
final class Tape {
  private static final double CALL_COST = 50;
  private static final double EXTERNAL_COST = 20_000;
  private static final double GUESSED_TERMS = 20;

  final int leaves;
  final Instruction[] code;
  final int[] outputs;

  /** The registers before a run: the constants, and zero elsewhere. */
  final double[] initial;

  /** A rough time for one point on the scalar path, in nanoseconds. */
  final double cost;

  private final Memo<List<FusedRun>> fusedRuns = new Memo<>(() -> Fusion.runsOf(this));

  private Tape(int leaves, Instruction[] code, int[] outputs, double[] initial, double cost) {
    this.leaves = leaves;
    this.code = code;
    this.outputs = outputs;
    this.initial = initial;
    this.cost = cost;
  }

  List<FusedRun> fusedRuns() {
    return fusedRuns.get();
  }

  /** The tape that computes {@code outputs} from {@code leaves} and constants. */
  static Tape of(List<Value> leaves, List<Value> outputs) {
    Set<Value> given = new HashSet<>(leaves);
    List<Value> constants = new ArrayList<>();
    List<Value> steps = new ArrayList<>();
    for (Value value : Value.needed(outputs, given::contains)) {
      if (!given.contains(value) && !(value.action instanceof Action.Part)) {
        (value.isConstant() ? constants : steps).add(value);
      }
    }
    Allocation registers = new Allocation(given, steps, outputs);
    leaves.forEach(registers::reserve);
    constants.forEach(registers::reserve);
    Instruction[] code = new Instruction[steps.size()];
    double cost = 0;
    for (int k = 0; k < code.length; k++) {
      code[k] = registers.assign(steps.get(k));
      cost += cost(steps.get(k));
    }
    double[] initial = new double[registers.count];
    constants.forEach(constant -> initial[registers.of(constant)] = constant.constant());
    int[] results = outputs.stream().mapToInt(registers::of).toArray();
    return new Tape(leaves.size(), code, results, initial, cost);
  }

  private static double cost(Value step) {
    if (step.action instanceof Action.Real real) {
      return real.op().cost();
    } else if (step.action instanceof Action.Call call) {
      Op op = call.op();
      return op == null ? EXTERNAL_COST : CALL_COST + 2 * op.cost();
    } else if (step.action instanceof Action.Loop loop) {
      double terms = step.operands.get(1).constant() - step.operands.get(0).constant() + 1;
      return (1 + loop.body().cost) * (Double.isFinite(terms) ? Math.max(terms, 0) : GUESSED_TERMS);
    }
    return 1;
  }

  /** Linear-scan register allocation, which is optimal for straight-line code. */
  private static final class Allocation {
    /** One result of one value. */
    private record Slot(Value value, int result) {}

    private final Set<Value> leaves;
    private final Map<Slot, Integer> registers = new HashMap<>();
    private final Map<Slot, Value> lastReader = new HashMap<>();
    private final Set<Slot> kept = new HashSet<>();
    private final Deque<Integer> free = new ArrayDeque<>();
    private int count;

    Allocation(Set<Value> leaves, List<Value> steps, List<Value> outputs) {
      this.leaves = leaves;
      for (Value step : steps) {
        step.operands.forEach(operand -> lastReader.put(slot(operand), step));
      }
      outputs.forEach(output -> kept.add(slot(output)));
    }

    void reserve(Value value) {
      registers.put(slot(value), count++);
      kept.add(slot(value));
    }

    int of(Value value) {
      return Objects.requireNonNull(registers.get(slot(value)));
    }

    Instruction assign(Value step) {
      int[] operands = step.operands.stream().mapToInt(this::of).toArray();
      // Only what reads a point's operands before it writes may overwrite them.
      boolean inPlace = !(step.action instanceof Action.Loop || step.action instanceof Action.Call);
      if (inPlace) {
        releaseOperands(step);
      }
      int[] results = new int[step.action.results()];
      for (int k = 0; k < results.length; k++) {
        results[k] = free.isEmpty() ? count++ : free.pop();
        registers.put(new Slot(step, k), results[k]);
      }
      releaseOperands(step);
      for (int k = 0; k < results.length; k++) {
        Slot slot = new Slot(step, k);
        if (!kept.contains(slot) && !lastReader.containsKey(slot)) {
          free.push(results[k]);
        }
      }
      return new Instruction(step.action, operands, results);
    }

    private void releaseOperands(Value step) {
      for (Value operand : step.operands) {
        if (!kept.contains(slot(operand)) && lastReader.remove(slot(operand), step)) {
          free.push(of(operand));
        }
      }
    }

    private Slot slot(Value value) {
      return value.action instanceof Action.Part part && !leaves.contains(value)
          ? new Slot(value.operands.get(0), part.result())
          : new Slot(value, 0);
    }
  }
}
