package org.symplot.numeric.kernel.internal.interval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Collects steps, sharing equal ones and folding constants. Not thread-safe. */
public final class Listing {
  /** The body of a loop. */
  @FunctionalInterface
  public interface Iteration {
    /** The totals after one more term. */
    List<Step> next(Step index, List<Step> totals);
  }

  private record Key(Rule rule, Pointwise function, List<Step> operands) {}

  private final List<Step> inputs = new ArrayList<>();
  private final Map<Key, Step> known = new HashMap<>();
  private final Map<Double, Step> constants = new HashMap<>();
  private int count;
  private int depth;

  public Listing(int inputCount) {
    for (int k = 0; k < inputCount; k++) {
      inputs.add(new Step(count++, Step.Kind.INPUT, List.of(), Step.bit(k), k, null));
    }
  }

  public Step input(int index) {
    return inputs.get(index);
  }

  public Step constant(double value) {
    return constants.computeIfAbsent(
        value, key -> new Step(count++, Step.Kind.CONSTANT, List.of(), 0, value, null));
  }

  /** Applies {@code function}, which {@code rule} encloses. */
  public Step apply(Rule rule, Pointwise function, Step... operands) {
    if (Arrays.stream(operands).allMatch(Step::isConstant)) {
      double[] arguments = Arrays.stream(operands).mapToDouble(Step::constant).toArray();
      return constant(function.at(Arrays.copyOf(arguments, Math.max(4, operands.length))));
    }
    return known.computeIfAbsent(
        new Key(rule, function, List.of(operands)),
        key -> new Step(count++, rule, function, key.operands()));
  }

  /**
   * The totals after an iteration for each integer from the least {@code from} to the greatest
   * {@code to}. Where these vary in a box, the iteration must itself leave out what is not between.
   */
  public List<Step> loop(Step from, Step to, List<Step> starts, Iteration iteration) {
    long own = 1L << (Step.INPUT_BITS + depth);
    Step index = variable(List.of(), own);
    // A total depends on whatever its terms do, which is not known yet.
    List<Step> totals = starts.stream().map(start -> variable(List.of(), own | (own - 1))).toList();
    depth++;
    List<Step> next = iteration.next(index, totals);
    depth--;
    long sources = (from.sources | to.sources | Routine.sourcesOfTerms(next, index)) & (own - 1);
    List<Step> results = new ArrayList<>();
    Step.Body body = new Step.Body(index, starts, totals, next, results);
    Step loop = new Step(count++, Step.Kind.LOOP, List.of(from, to), sources, Double.NaN, body);
    starts.forEach(start -> results.add(variable(List.of(loop), sources)));
    return List.copyOf(results);
  }

  /** An index that belongs to no loop, with which a term can be examined. */
  public Step trialIndex() {
    return variable(List.of(), 0);
  }

  public Routine routine(List<Step> outputs) {
    return new Routine(inputs, outputs, count);
  }

  private Step variable(List<Step> operands, long sources) {
    return new Step(count++, Step.Kind.VARIABLE, operands, sources, Double.NaN, null);
  }
}
