package org.symplot.numeric.kernel.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A complex-valued subexpression. Equal subexpressions of one {@link Graph} are the same node. */
public final class Node {
  /** What a node computes from its operands. */
  sealed interface Kind {}

  record Input(int index) implements Kind {}

  record Constant(double re, double im) implements Kind {}

  record Apply(Op op, @Nullable ExternalFunction otherwise) implements Kind {}

  record Power(int exponent) implements Kind {}

  record External(ExternalFunction function) implements Kind {}

  /** The index of the enclosing loop that has {@code depth} loops around it. */
  record Index(int depth) implements Kind {}

  /** A sum or product, whose operands are the first index, the last index and the term. */
  record Loop(boolean product, int depth) implements Kind {}

  /** The position in the graph, which is after that of every operand. */
  final int id;

  final Kind kind;
  final List<Node> operands;

  /** One bit for the depth of each loop index that occurs free. */
  final int freeIndices;

  Node(int id, Kind kind, List<Node> operands) {
    this.id = id;
    this.kind = kind;
    this.operands = operands;
    int free = kind instanceof Index index ? 1 << index.depth() : 0;
    for (Node operand : operands) {
      free |= operand.freeIndices;
    }
    this.freeIndices = kind instanceof Loop loop ? free & ~(1 << loop.depth()) : free;
  }
}
