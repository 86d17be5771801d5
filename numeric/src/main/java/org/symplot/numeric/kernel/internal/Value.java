package org.symplot.numeric.kernel.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** A real number in a lowered program, assigned once. */
final class Value {
  /** The order of creation, which is after every operand. */
  final int id;

  final Action action;
  final List<Value> operands;

  /** One bit for the depth of each loop index that occurs free. */
  final int freeIndices;

  /** Whether the value is known to be NaN or at least zero. */
  final boolean nonNegative;

  Value(int id, Action action, List<Value> operands) {
    this.id = id;
    this.action = action;
    this.operands = operands;
    int free = action instanceof Action.Index index ? 1 << index.depth() : 0;
    for (Value operand : operands) {
      free |= operand.freeIndices;
    }
    this.freeIndices = free;
    this.nonNegative = isNonNegative(action, operands);
  }

  private static boolean isNonNegative(Action action, List<Value> operands) {
    if (action instanceof Action.Real real) {
      boolean all = operands.get(0).nonNegative && operands.get(operands.size() - 1).nonNegative;
      return switch (real.op()) {
        case ABS, SQRT, EXP, COSH -> true;
        case ADD, DIV -> all;
        case MUL -> all || operands.get(0).equals(operands.get(1));
        default -> false;
      };
    }
    return action instanceof Action.Constant constant && Double.compare(constant.value(), 0) >= 0;
  }

  boolean isConstant() {
    return action instanceof Action.Constant;
  }

  /** The number if this is a constant, else NaN. */
  double constant() {
    return action instanceof Action.Constant constant ? constant.value() : Double.NaN;
  }

  /**
   * The roots and what they need, each after its operands. A value that is {@code given} is listed,
   * but its operands are not followed. It does not recurse, since long sums make deep graphs.
   */
  static List<Value> needed(List<Value> roots, Predicate<Value> given) {
    Set<Value> seen = new HashSet<>();
    Deque<Value> pending = new ArrayDeque<>(roots);
    while (!pending.isEmpty()) {
      Value value = pending.pop();
      if (seen.add(value) && !given.test(value)) {
        value.operands.forEach(pending::push);
      }
    }
    List<Value> sorted = new ArrayList<>(seen);
    sorted.sort(Comparator.comparingInt(value -> value.id));
    return sorted;
  }

  /** The {@code given} values that the roots read directly or through others, less constants. */
  static List<Value> frontier(List<Value> roots, Predicate<Value> given) {
    return needed(roots, given).stream().filter(v -> given.test(v) && !v.isConstant()).toList();
  }
}
