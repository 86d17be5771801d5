package org.symplot.numeric.kernel.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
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
  /** The loop for one set of uniform slots. It is absent if they all are. */
  private record Variant(BitSet uniform, @Nullable VectorLoop loop) {}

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

  private Variant variant(BitSet uniformInputs) {
    BitSet uniform = (BitSet) uniformInputs.clone();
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
    Recipe recipe =
        new Recipe(
            IntStream.range(0, registerOf.length).mapToObj(uniform::get).toList(),
            List.copyOf(steps),
            Arrays.stream(outputs).filter(slot -> !uniform.get(slot)).boxed().toList());
    return new Variant(uniform, steps.isEmpty() ? null : VectorLoop.of(recipe, plainNanos));
  }

  /** Connects the run to one evaluator's registers. */
  final class Caller {
    private final Register[] registers;
    private final Engine engine;
    private final double[][] lanes = new double[registerOf.length][];
    private final int[] offsets = new int[lanes.length];
    private final double[] numbers = new double[lanes.length];
    private @Nullable Variant last;

    Caller(Register[] registers, Engine engine) {
      this.registers = registers;
      this.engine = engine;
    }

    /** Runs the instructions on {@code n} points, or returns false if the loop is not ready. */
    boolean call(int n) {
      Variant variant = last != null && fits(last) ? last : choose();
      VectorLoop candidate = variant.loop();
      FusedLoop loop =
          candidate == null
              ? null
              : engine == Engine.FORCED ? candidate.force() : candidate.ifReady(n);
      if (loop == null) {
        return false;
      }
      BitSet uniform = variant.uniform();
      connect(uniform, n);
      int point = loop.run(lanes, offsets, numbers, 0, n);
      while (point < n) {
        for (int end = Math.min(n, point + VectorLoop.LENGTH); point < end; point++) {
          atOnePoint(uniform, point);
        }
        point = loop.run(lanes, offsets, numbers, point, n);
      }
      return true;
    }

    int end() {
      return start + code.length;
    }

    private boolean fits(Variant variant) {
      for (int slot = code.length; slot < lanes.length; slot++) {
        if (registers[registerOf[slot]].isUniform() != variant.uniform().get(slot)) {
          return false;
        }
      }
      return true;
    }

    private Variant choose() {
      BitSet uniform = new BitSet();
      for (int slot = code.length; slot < lanes.length; slot++) {
        uniform.set(slot, registers[registerOf[slot]].isUniform());
      }
      last = variants.computeIfAbsent(uniform, FusedRun.this::variant);
      return last;
    }

    /** Inputs come first, since an output may take the place of one. */
    private void connect(BitSet uniform, int n) {
      for (int slot = code.length; slot < lanes.length; slot++) {
        Register input = registers[registerOf[slot]];
        numbers[slot] = input.value();
        lanes[slot] = input.array();
        offsets[slot] = input.offset();
      }
      compute(uniform, true);
      for (int slot : outputs) {
        Register output = registers[registerOf[slot]];
        if (uniform.get(slot)) {
          output.set(numbers[slot]);
        } else if (n % VectorLoop.LENGTH == 0) {
          output.writeAtDestination(n);
        } else {
          // In the caller's result, an overrun would spoil another thread's block.
          output.write();
        }
        lanes[slot] = output.array();
        offsets[slot] = output.offset();
      }
    }

    private void atOnePoint(BitSet uniform, int point) {
      for (int slot = code.length; slot < lanes.length; slot++) {
        if (!uniform.get(slot)) {
          numbers[slot] = lanes[slot][offsets[slot] + point];
        }
      }
      compute(uniform, false);
      for (int slot : outputs) {
        if (!uniform.get(slot)) {
          lanes[slot][offsets[slot] + point] = numbers[slot];
        }
      }
    }

    /** Computes the uniform results as numbers, or else the others. */
    private void compute(BitSet uniform, boolean uniformOnes) {
      for (int k = 0; k < code.length; k++) {
        if (uniform.get(k) == uniformOnes) {
          Op op = Objects.requireNonNull(code[k].op);
          numbers[k] = RealFunctions.apply(op, numbers[code[k].a], numbers[code[k].b], 0, 0);
        }
      }
    }
  }
}
