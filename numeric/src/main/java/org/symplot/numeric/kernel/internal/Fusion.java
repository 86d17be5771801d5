package org.symplot.numeric.kernel.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.kernel.internal.elementary.Angles;
import org.symplot.numeric.kernel.internal.elementary.Basics;
import org.symplot.numeric.kernel.internal.elementary.Erf;
import org.symplot.numeric.kernel.internal.elementary.Exponentials;
import org.symplot.numeric.kernel.internal.elementary.Logarithms;
import org.symplot.numeric.kernel.internal.elementary.Trigonometry;
import org.symplot.numeric.kernel.internal.vector.Recipe;
import org.symplot.numeric.kernel.internal.vector.VectorLoop;

/** Decides which instructions of a tape become vector loops. */
final class Fusion {
  /** In vector operations. It bounds the time and the nodes that C2 needs to inline one loop. */
  private static final int MAX_WEIGHT = 64;

  /** What a cosine adds to the sine of the same angle. */
  private static final int TWIN_WEIGHT = 8;

  /** More loops than this would take the JIT compiler longer than they save. */
  private static final int MAX_RUNS = 16;

  private static final Map<Op, Integer> WEIGHTS = new ConcurrentHashMap<>();

  private Fusion() {}

  /**
   * The longest runs, and after them each function alone. A function's loop serves all formulas, so
   * it is often ready when a run's is not.
   */
  static List<FusedRun> runsOf(Tape tape) {
    List<FusedRun> runs = new ArrayList<>();
    List<FusedRun> functions = new ArrayList<>();
    List<Instruction> code = List.of(tape.code);
    BitSet live = new BitSet();
    Arrays.stream(tape.outputs).forEach(live::set);
    int end = code.size();
    while (end > 0) {
      int start = end - 1;
      int weight = weight(code.get(start));
      while (start > 0) {
        Instruction step = code.get(start - 1);
        weight += hasTwin(step, code.subList(start, end)) ? TWIN_WEIGHT : weight(step);
        if (weight > MAX_WEIGHT) {
          break;
        }
        start--;
      }
      if (end - start > 1) {
        runs.add(new FusedRun(start, code.subList(start, end), live));
      }
      while (end > start) {
        Instruction step = code.get(--end);
        if (step.op != null && owner(step.op) != null && owner(step.op) != Basics.class) {
          functions.add(new FusedRun(end, List.of(step), live));
        }
        Arrays.stream(step.results).forEach(live::clear);
        Arrays.stream(step.operands).forEach(live::set);
      }
    }
    functions.addAll(0, runs.size() <= MAX_RUNS ? runs : List.of());
    return List.copyOf(functions);
  }

  /** Each operation has a method of its own name. */
  static Recipe.Step step(Op op, List<Integer> operands, int result) {
    String method = op.name().toLowerCase(Locale.ROOT);
    return new Recipe.Step(Objects.requireNonNull(owner(op)), method, operands, result);
  }

  private static boolean hasTwin(Instruction step, List<Instruction> run) {
    Op twin = step.op == Op.SIN ? Op.COS : Op.SIN;
    return (step.op == Op.SIN || step.op == Op.COS)
        && run.stream().anyMatch(other -> other.op == twin && other.a == step.a);
  }

  /** Too much for any loop, if the instruction has no vector form. */
  private static int weight(Instruction step) {
    return step.op == null || owner(step.op) == null
        ? MAX_WEIGHT + 1
        : WEIGHTS.computeIfAbsent(step.op, Fusion::weigh);
  }

  private static int weigh(Op op) {
    int arity = op.arity();
    Recipe.Step step = step(op, IntStream.range(0, arity).boxed().toList(), arity);
    return VectorLoop.weight(
        new Recipe(Collections.nCopies(arity + 1, false), List.of(step), List.of(arity)));
  }

  private static @Nullable Class<?> owner(Op op) {
    return switch (op) {
      case ADD, SUB, MUL, DIV, NEG, ABS, SQRT -> Basics.class;
      case EXP, EXPM1, SINH, COSH, TANH -> Exponentials.class;
      case LOG, LOG1P, LOG10, POW, CBRT -> Logarithms.class;
      case SIN, COS, TAN, SINC -> Trigonometry.class;
      case ASIN, ACOS, ATAN, ATAN2 -> Angles.class;
      case ERF -> Erf.class;
      default -> null;
    };
  }
}
