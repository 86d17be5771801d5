package org.symplot.numeric.kernel.internal;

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
import org.symplot.numeric.kernel.internal.interval.Listing;
import org.symplot.numeric.kernel.internal.interval.Routine;
import org.symplot.numeric.kernel.internal.interval.Step;

/** Lowers a complex-valued graph to a routine on real intervals. */
final class IntervalLowering {
  private final RealSteps steps;
  private final ComplexSteps complex;
  private final OperationSteps operations;

  /** A node with free indices is lowered again for each loop that holds it. */
  private final Map<Node, Parts> lowered = new HashMap<>();

  private IntervalLowering(int inputCount, boolean optimistic) {
    steps = new RealSteps(new Listing(inputCount));
    complex = new ComplexSteps(steps);
    operations = new OperationSteps(optimistic, steps, complex);
  }

  static Routine lower(Formula formula, boolean optimistic) {
    return new IntervalLowering(formula.inputs().size(), optimistic).lower(formula);
  }

  private Routine lower(Formula formula) {
    for (Node node : formula.nodes()) {
      if (node.freeIndices == 0) {
        lowered.put(node, lower(node));
      }
    }
    return steps.listing.routine(formula.outputs().stream().map(this::realValue).toList());
  }

  private Parts lower(Node node) {
    Node.Kind kind = node.kind;
    if (kind instanceof Node.Loop loop) {
      return loop(
          loop,
          realValue(node.operands.get(0)),
          realValue(node.operands.get(1)),
          node.operands.get(2));
    }
    List<Parts> args = node.operands.stream().map(this::parts).toList();
    if (kind instanceof Node.Apply apply) {
      return operations.apply(apply.op(), apply.otherwise(), args);
    } else if (kind instanceof Node.Constant constant) {
      return complex.constant(constant.re(), constant.im());
    } else if (kind instanceof Node.Input input) {
      return complex.real(steps.listing.input(input.index()));
    } else if (kind instanceof Node.Power power) {
      return operations.power(args.get(0), power.exponent());
    }
    return operations.external(((Node.External) kind).function(), args);
  }

  /** The totals are the two parts and, for a sum, the size. A real loop has just one. */
  private Parts loop(Node.Loop loop, Step from, Step to, Node term) {
    List<Node> body = body(term, loop.depth());
    List<Step> starts = new ArrayList<>(List.of(loop.product() ? steps.one : steps.zero));
    // A trial tells whether the term is real, and whether the terms are conjugate in pairs.
    Step trialIndex = steps.listing.trialIndex();
    Parts trial = term(body, term, trialIndex);
    boolean real = trial.isReal();
    boolean paired =
        !real
            && !loop.product()
            && RealSteps.cancels(
                from.isConstant()
                    ? steps.constant(from.constant() + to.constant())
                    : steps.plus(from, to))
            && RealSteps.cancels(
                steps.plus(trial.im(), term(body, term, steps.apply(Op.NEG, trialIndex)).im()));
    if (!real && !paired) {
      starts.addAll(List.of(steps.zero, steps.zero));
    }
    List<Step> results =
        steps.listing.loop(
            from,
            to,
            starts,
            (index, totals) -> {
              Parts value = term(body, term, index);
              List<Step> next =
                  next(
                      loop.product(),
                      totals,
                      paired ? complex.real(steps.guarded(value.re(), value.im())) : value);
              return from.isConstant() && to.isConstant()
                  ? next
                  : between(from, index, to, next, totals);
            });
    if (results.size() == 1) {
      return complex.real(results.get(0));
    }
    Parts total = complex.of(results.get(0), results.get(1));
    return loop.product() ? total : total.withSize(results.get(2));
  }

  private List<Step> next(boolean product, List<Step> totals, Parts term) {
    if (totals.size() == 1) {
      return List.of(steps.apply(product ? Op.MUL : Op.ADD, totals.get(0), term.re()));
    }
    if (product) {
      Parts next = complex.multiply(complex.of(totals.get(0), totals.get(1)), term);
      return List.of(next.re(), next.im(), totals.get(2));
    }
    return List.of(
        steps.plus(totals.get(0), term.re()),
        steps.plus(totals.get(1), term.im()),
        steps.plus(totals.get(2), complex.of(term.re(), term.im()).size()));
  }

  /** Keeps the totals as they were where the index is not between the bounds. */
  private List<Step> between(Step from, Step index, Step to, List<Step> next, List<Step> totals) {
    Step inside =
        steps.apply(
            Op.AND, steps.apply(Op.LESS_EQUAL, from, index), steps.apply(Op.LESS_EQUAL, index, to));
    List<Step> chosen = new ArrayList<>();
    for (int k = 0; k < next.size(); k++) {
      chosen.add(steps.apply(Op.SELECT, inside, next.get(k), totals.get(k)));
    }
    return chosen;
  }

  private Parts term(List<Node> body, Node term, Step index) {
    for (Node node : body) {
      lowered.put(node, node.kind instanceof Node.Index ? complex.real(index) : lower(node));
    }
    return parts(term);
  }

  /** The nodes of a term, in order, whose innermost free index is that of the given depth. */
  private static List<Node> body(Node term, int depth) {
    Set<Node> found = new TreeSet<>(Comparator.comparingInt(node -> node.id));
    Deque<Node> waiting = new ArrayDeque<>(List.of(term));
    while (!waiting.isEmpty()) {
      Node node = waiting.pop();
      if (node.freeIndices >>> depth != 0 && found.add(node)) {
        waiting.addAll(node.operands);
      }
    }
    return found.stream().filter(node -> node.freeIndices >>> depth == 1).toList();
  }

  private Step realValue(Node node) {
    return complex.realValue(parts(node));
  }

  private Parts parts(Node node) {
    return Objects.requireNonNull(lowered.get(node));
  }
}
