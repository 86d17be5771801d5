package org.symplot.numeric.kernel.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.symplot.numeric.kernel.Kernel;

/** A graph in x, with short names for what the tests build in it. */
final class Formulas {
  final Graph graph;
  final Node x;
  final Node i;

  Formulas(String... inputs) {
    graph = new Graph(List.of(inputs));
    x = graph.input(0);
    i = graph.constant(0, 1);
  }

  Node number(double value) {
    return graph.constant(value, 0);
  }

  Node of(Op op, Node... args) {
    return graph.apply(op, args);
  }

  /** exp(i angle). */
  Node turn(Node angle) {
    return of(Op.EXP, of(Op.MUL, i, angle));
  }

  Kernel compile(Node... outputs) {
    return graph.compile(List.of(outputs));
  }

  static double[] evenlySpaced(double from, double to, int count) {
    return IntStream.range(0, count)
        .mapToDouble(k -> from + (to - from) * k / (count - 1))
        .toArray();
  }
}
