package org.symplot.numeric.kernel.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes the values of one program, sharing equal ones and folding constants. */
final class Values {
  private record Key(Action action, List<Value> operands) {}

  /**
   * The missing part of a real or purely imaginary number. It reads as 0, but unlike a computed
   * zero it annihilates infinity and NaN.
   */
  final Value absent = new Value(0, new Action.Constant(0), List.of());

  private final Map<Key, Value> known = new HashMap<>();

  Value of(Action action, List<Value> operands) {
    return known.computeIfAbsent(
        new Key(action, operands), key -> new Value(known.size() + 1, action, operands));
  }

  Value constant(double value) {
    return of(new Action.Constant(value), List.of());
  }

  Value part(Value value, int result) {
    return of(new Action.Part(result), List.of(value));
  }

  Value real(Op op, Value... operands) {
    double[] numbers = new double[4];
    boolean constant = true;
    for (int k = 0; k < operands.length; k++) {
      constant &= operands[k].isConstant();
      numbers[k] = operands[k].constant();
    }
    if (constant) {
      return constant(RealFunctions.apply(op, numbers[0], numbers[1], numbers[2], numbers[3]));
    }
    if (op == Op.RE || op == Op.CONJ) {
      return operands[0];
    }
    if (op == Op.MUL || op == Op.ADD) {
      // A fixed order lets a b and b a be shared.
      int first = operands[0].id <= operands[1].id ? 0 : 1;
      Value a = operands[first];
      Value b = operands[1 - first];
      if (op == Op.MUL && (a.constant() == 1 || b.constant() == 1)) {
        return a.constant() == 1 ? b : a;
      }
      return of(new Action.Real(op), List.of(a, b));
    }
    return of(new Action.Real(op), List.of(operands));
  }

  Value plus(Value a, Value b) {
    return isAbsent(a) ? b : isAbsent(b) ? a : real(Op.ADD, a, b);
  }

  Value minus(Value a, Value b) {
    return isAbsent(b) ? a : isAbsent(a) ? real(Op.NEG, b) : real(Op.SUB, a, b);
  }

  Value times(Value a, Value b) {
    return isAbsent(a) || isAbsent(b) ? absent : real(Op.MUL, a, b);
  }

  Value over(Value a, Value b) {
    return isAbsent(a) ? absent : real(Op.DIV, a, b);
  }

  /** The same as {@code value}, but NaN where {@code witness} is. */
  Value unlessNaN(Value value, Value witness) {
    return real(Op.SUB, value, real(Op.IM, witness));
  }

  boolean isAbsent(Value value) {
    return value.equals(absent);
  }

  /** A loop whose body holds only what depends on its index; the rest become its operands. */
  Value loop(Node.Loop loop, Value from, Value to, List<Value> term) {
    List<Value> invariants = Value.frontier(term, v -> v.freeIndices >>> loop.depth() == 0);
    List<Value> leaves = new ArrayList<>(invariants);
    leaves.add(0, of(new Action.Index(loop.depth()), List.of()));
    List<Value> operands = new ArrayList<>(List.of(from, to));
    operands.addAll(invariants);
    return of(new Action.Loop(loop.product(), Tape.of(leaves, term)), List.copyOf(operands));
  }
}
