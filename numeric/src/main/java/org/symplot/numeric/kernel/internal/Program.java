package org.symplot.numeric.kernel.internal;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Real outputs as functions of the inputs, with the tapes that have been made for them. */
final class Program {
  private final List<Value> inputs;
  private final List<Value> outputs;
  private final Memo<Tape> whole;
  private final Map<List<Integer>, Plan> plans = new ConcurrentHashMap<>();

  Program(List<Value> inputs, List<Value> outputs) {
    this.inputs = List.copyOf(inputs);
    this.outputs = List.copyOf(outputs);
    this.whole = new Memo<>(() -> Tape.of(inputs, outputs));
  }

  /** One tape from the inputs to the outputs, for single points. */
  Tape whole() {
    return whole.get();
  }

  Plan plan(Layout layout) {
    return plans.computeIfAbsent(layout.axisOfInput(), axes -> new Plan(inputs, outputs, axes));
  }
}
