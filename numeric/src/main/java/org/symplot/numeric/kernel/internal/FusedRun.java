package org.symplot.numeric.kernel.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.kernel.internal.vector.FusedLoop;
import org.symplot.numeric.kernel.internal.vector.Recipe;
import org.symplot.numeric.kernel.internal.vector.VectorLoop;

/**
 * Consecutive instructions that run as one vector loop, which keeps their intermediate values in
 * the processor's registers. It rounds exactly as the separate instructions do.
 *
 * <p>Each result and each input has a slot of its own: first the results, in order.
 */
final class FusedRun {
  /** The position of the first instruction in the tape. */
  final int start;

  /** The instructions, on slots in place of registers. */
  private final Instruction[] code;

  /** The register that each slot stands for. */
  private final int[] registerOf;

  /** The slots of the results that are read afterwards. */
  private final int[] outputs;

  private final Map<BitSet, Variant> variants = new ConcurrentHashMap<>();

  FusedRun(int start, List<Instruction> steps, BitSet liveAfter) {
    this.start = start;
    List<Integer> registers = new ArrayList<>(steps.stream().map(step -> step.result).toList());
    Map<Integer, Integer> slots = new HashMap<>();
    code = new Instruction[steps.size()];
    for (int k = 0; k < code.length; k++) {
      int[] operands = steps.get(k).operands.clone();
      for (int i = 0; i < operands.length; i++) {
        if (slots.putIfAbsent(operands[i], registers.size()) == null) {
          registers.add(operands[i]);
        }
        operands[i] = Objects.requireNonNull(slots.get(operands[i]));
      }
      code[k] = new Instruction(steps.get(k).action, operands, new int[] {k});
      slots.put(steps.get(k).result, k);
    }
    registerOf = registers.stream().mapToInt(register -> register).toArray();
    outputs =
        IntStream.range(0, code.length)
            .filter(k -> liveAfter.get(registerOf[k]) && slots.getOrDefault(registerOf[k], -1) == k)
            .toArray();
  }

  /** The loop for one set of uniform inputs, and the slots sorted by whether they are uniform. */
  private final class Variant {
    final int[] uniformInputs;
    final int[] varyingInputs;
    final int[] uniformSteps;
    final int[] varyingSteps;
    final int[] uniformOutputs;
    final int[] varyingOutputs;

    /** Absent if all steps are uniform. */
    final @Nullable VectorLoop loop;

    Variant(BitSet inputs) {
      BitSet uniform = (BitSet) inputs.clone();
      List<Recipe.Step> steps = new ArrayList<>();
      double plainNanos = 0;
      for (Instruction step : code) {
        uniform.set(step.result, uniform.get(step.a) && uniform.get(step.b));
        if (!uniform.get(step.result)) {
          Op op = Objects.requireNonNull(step.op);
          steps.add(Fusion.step(op, Arrays.stream(step.operands).boxed().toList(), step.result));
          plainNanos += op.cost();
        }
      }
      IntPredicate same = uniform::get;
      uniformInputs = inputs.stream().toArray();
      varyingInputs =
          IntStream.range(code.length, registerOf.length).filter(same.negate()).toArray();
      uniformSteps = IntStream.range(0, code.length).filter(same).toArray();
      varyingSteps = IntStream.range(0, code.length).filter(same.negate()).toArray();
      uniformOutputs = Arrays.stream(outputs).filter(same).toArray();
      varyingOutputs = Arrays.stream(outputs).filter(same.negate()).toArray();
      Recipe recipe =
          new Recipe(
              IntStream.range(0, registerOf.length).mapToObj(uniform::get).toList(),
              List.copyOf(steps),
              Arrays.stream(varyingOutputs).boxed().toList());
      loop = steps.isEmpty() ? null : VectorLoop.of(recipe, plainNanos);
    }
  }

  /** Connects the run to one evaluator's registers. */
  final class Caller {
    /** The evaluator's own array, in which the body of a sum exchanges registers. */
    private final Register[] registers;

    private final Engine engine;
    private final double[][] lanes = new double[registerOf.length][];
    private final int[] offsets = new int[registerOf.length];
    private final double[] numbers = new double[registerOf.length];
    private @Nullable Variant last;

    Caller(Register[] registers, Engine engine) {
      this.registers = registers;
      this.engine = engine;
    }

    /** Runs the instructions on {@code n} points, or returns false if the loop is not ready. */
    boolean call(int n) {
      Variant variant = last != null && fits(last) ? last : choose();
      VectorLoop candidate = variant.loop;
      if (candidate == null) {
        return false;
      }
      FusedLoop loop = engine == Engine.FORCED ? candidate.force() : candidate.ifReady(n);
      if (loop == null) {
        return false;
      }
      connect(variant, n);
      int point = loop.run(lanes, offsets, numbers, 0, n);
      while (point < n) {
        for (int end = Math.min(n, point + VectorLoop.LENGTH); point < end; point++) {
          atOnePoint(variant, point);
        }
        point = loop.run(lanes, offsets, numbers, point, n);
      }
      return true;
    }

    int end() {
      return start + code.length;
    }

    private boolean fits(Variant variant) {
      boolean fits = true;
      for (int slot : variant.uniformInputs) {
        fits &= register(slot).isUniform();
      }
      for (int slot : variant.varyingInputs) {
        fits &= !register(slot).isUniform();
      }
      return fits;
    }

    private Variant choose() {
      BitSet uniform = new BitSet();
      for (int slot = code.length; slot < registerOf.length; slot++) {
        uniform.set(slot, register(slot).isUniform());
      }
      last = variants.computeIfAbsent(uniform, Variant::new);
      return last;
    }

    /** Inputs come first, since an output may take the place of one. */
    private void connect(Variant variant, int n) {
      for (int slot : variant.uniformInputs) {
        numbers[slot] = register(slot).value();
      }
      for (int slot : variant.varyingInputs) {
        locate(slot);
      }
      compute(variant.uniformSteps);
      for (int slot : variant.uniformOutputs) {
        register(slot).set(numbers[slot]);
      }
      for (int slot : variant.varyingOutputs) {
        // In the caller's result, an overrun would spoil another thread's block.
        if ((n & (VectorLoop.LENGTH - 1)) == 0) {
          register(slot).writeAtDestination(n);
        } else {
          register(slot).write();
        }
        locate(slot);
      }
    }

    private Register register(int slot) {
      return registers[registerOf[slot]];
    }

    private void locate(int slot) {
      lanes[slot] = register(slot).array();
      offsets[slot] = register(slot).offset();
    }

    private void atOnePoint(Variant variant, int point) {
      for (int slot : variant.varyingInputs) {
        numbers[slot] = lanes[slot][offsets[slot] + point];
      }
      compute(variant.varyingSteps);
      for (int slot : variant.varyingOutputs) {
        lanes[slot][offsets[slot] + point] = numbers[slot];
      }
    }

    private void compute(int[] steps) {
      for (int k : steps) {
        Op op = Objects.requireNonNull(code[k].op);
        numbers[k] = RealFunctions.apply(op, numbers[code[k].a], numbers[code[k].b], 0, 0);
      }
    }
  }
}
