package org.symplot.numeric.kernel.internal.interval;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** The steps that some outputs need, in order, each in the outermost loop that can hold it. */
public final class Routine {
  final List<Step> inputs;
  final List<Step> outputs;
  final int idLimit;

  /** Every step, in or out of a loop. */
  final List<Step> all;

  /** What is run outside all loops. */
  final List<Step> main = new ArrayList<>();

  /** What is run for each term of a loop. */
  final Map<Step, List<Step>> bodies = new HashMap<>();

  Routine(List<Step> inputs, List<Step> outputs, int idLimit) {
    this.inputs = List.copyOf(inputs);
    this.outputs = List.copyOf(outputs);
    this.idLimit = idLimit;
    List<Step> roots = new ArrayList<>(outputs);
    roots.addAll(inputs);
    all = needed(roots, 0);
    schedule(all, 0, main);
  }

  List<Step> body(Step loop) {
    return Objects.requireNonNull(bodies.get(loop));
  }

  private void schedule(List<Step> candidates, int depth, List<Step> into) {
    for (Step step : candidates) {
      int level = Long.SIZE - Long.numberOfLeadingZeros(step.sources >>> Step.INPUT_BITS);
      if (level == depth && (step.kind == Step.Kind.RULE || step.kind == Step.Kind.LOOP)) {
        into.add(step);
        Step.Body body = step.body;
        if (body != null) {
          List<Step> steps = new ArrayList<>();
          int own = Long.numberOfTrailingZeros(body.index().sources >>> Step.INPUT_BITS);
          schedule(needed(body.next(), body.index().id), own + 1, steps);
          bodies.put(step, steps);
        }
      }
    }
  }

  /** What the terms of a loop depend on, apart from running totals. */
  static long sourcesOfTerms(List<Step> next, Step index) {
    long sources = 0;
    for (Step step : needed(next, index.id)) {
      boolean earlier = step.id < index.id;
      if (earlier || step.kind == Step.Kind.LOOP) {
        sources |= step.sources;
      }
    }
    return sources;
  }

  /** The roots and what they need, in order, without looking into steps before {@code firstId}. */
  private static List<Step> needed(List<Step> roots, int firstId) {
    Set<Step> found = new TreeSet<>(Comparator.comparingInt(step -> step.id));
    Deque<Step> waiting = new ArrayDeque<>(roots);
    while (!waiting.isEmpty()) {
      Step step = waiting.pop();
      if (found.add(step) && step.id >= firstId) {
        waiting.addAll(step.operands);
        Step.Body body = step.body;
        if (body != null) {
          waiting.add(body.index());
          List.of(body.starts(), body.totals(), body.next(), body.results())
              .forEach(waiting::addAll);
        }
      }
    }
    return List.copyOf(found);
  }
}
