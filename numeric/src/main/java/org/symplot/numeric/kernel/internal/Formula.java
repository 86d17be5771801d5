package org.symplot.numeric.kernel.internal;

import java.util.List;

/**
 * The finished graph of a kernel, from which every evaluator starts.
 *
 * @param nodes what the outputs need, each after its operands
 */
record Formula(List<String> inputs, List<Node> nodes, List<Node> outputs) {
  boolean hasExternalCall() {
    return nodes.stream().anyMatch(node -> node.kind instanceof Node.External);
  }
}
