package org.symplot.numeric.kernel.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.InputException;
import org.symplot.numeric.kernel.Kernel;

/** Builds an expression graph in which equal subexpressions are shared. Not thread-safe. */
public final class Graph {
  private static final int MAX_LOOP_DEPTH = 16;

  private record Key(Node.Kind kind, List<Node> operands) {}

  private final List<String> inputs;
  private final List<Node> nodes = new ArrayList<>();
  private final Map<Key, Node> known = new HashMap<>();
  private int loopDepth;

  public Graph(List<String> inputs) {
    this.inputs = List.copyOf(inputs);
  }

  public Node input(int index) {
    return node(new Node.Input(Objects.checkIndex(index, inputs.size())));
  }

  public Node constant(double re, double im) {
    return node(new Node.Constant(re, im + 0.0));
  }

  public Node apply(Op op, Node... args) {
    return call(op, null, args);
  }

  /**
   * Applies {@code op}, and consults {@code otherwise} at the points where every argument is finite
   * and the native value is NaN.
   */
  public Node apply(Op op, ExternalFunction otherwise, Node... args) {
    return call(op, otherwise, args);
  }

  public Node power(Node base, int exponent) {
    return node(new Node.Power(exponent), base);
  }

  /**
   * Sums {@code body} over the integers from {@code from} to {@code to} inclusive. The sum is 0 if
   * there are none, and NaN if a bound is not an integer. More than a million terms at one point,
   * counted through nested loops, are refused: here if the bounds are constants, else on
   * evaluation.
   */
  public Node sum(Node from, Node to, UnaryOperator<Node> body) {
    return loop(false, from, to, body);
  }

  /** Like {@link #sum}; the empty product is 1. */
  public Node product(Node from, Node to, UnaryOperator<Node> body) {
    return loop(true, from, to, body);
  }

  public Node external(ExternalFunction function, Node... args) {
    return node(new Node.External(function), args);
  }

  /** The kernel of {@code outputs}. The graph can be extended and compiled again afterwards. */
  public Kernel compile(List<Node> outputs) {
    if (outputs.isEmpty()) {
      throw new InputException("There is nothing to compile. Give at least one expression.");
    }
    boolean[] used = new boolean[nodes.size()];
    for (Node output : outputs) {
      requireOwn(output);
      if (output.freeIndices != 0) {
        throw new IllegalArgumentException("A loop index is used outside its loop");
      }
      used[output.id] = true;
    }
    for (int id = nodes.size() - 1; id >= 0; id--) {
      if (used[id]) {
        nodes.get(id).operands.forEach(operand -> used[operand.id] = true);
      }
    }
    List<Node> needed = nodes.stream().filter(node -> used[node.id]).toList();
    return new CompiledKernel(new Formula(inputs, needed, List.copyOf(outputs)), Route.AUTOMATIC);
  }

  private Node call(Op op, @Nullable ExternalFunction otherwise, Node... args) {
    if (args.length != op.arity()) {
      throw new IllegalArgumentException(op + " takes " + op.arity() + ", not " + args.length);
    }
    return node(new Node.Apply(op, otherwise), args);
  }

  private Node loop(boolean product, Node from, Node to, UnaryOperator<Node> body) {
    if (loopDepth == MAX_LOOP_DEPTH) {
      throw new InputException(
          "Sums and products are nested deeper than the limit of "
              + MAX_LOOP_DEPTH
              + ". Write the expression with fewer of them.");
    }
    if (from.kind instanceof Node.Constant first && to.kind instanceof Node.Constant last) {
      Accumulation.requireWithinLimit(last.re() - first.re() + 1);
    }
    Node index = node(new Node.Index(loopDepth));
    Node term;
    loopDepth++;
    try {
      term = body.apply(index);
    } finally {
      loopDepth--;
    }
    return node(new Node.Loop(product, loopDepth), from, to, term);
  }

  private Node node(Node.Kind kind, Node... operands) {
    for (Node operand : operands) {
      requireOwn(operand);
    }
    return known.computeIfAbsent(
        new Key(kind, List.of(operands)),
        key -> {
          Node node = new Node(nodes.size(), kind, key.operands());
          nodes.add(node);
          return node;
        });
  }

  private void requireOwn(Node node) {
    if (node.id >= nodes.size() || !nodes.get(node.id).equals(node)) {
      throw new IllegalArgumentException("The node belongs to another graph");
    }
  }
}
