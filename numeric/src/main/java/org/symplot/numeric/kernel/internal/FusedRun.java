package org.symplot.numeric.kernel.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive arithmetic instructions that run as one loop, which keeps their intermediate values
 * in the processor's registers. It rounds exactly as the separate instructions do.
 */
final class FusedRun {
  /** Bounds the time and the number of nodes that C2 needs to inline one loop. */
  private static final int MAX_LENGTH = 48;

  /** More loops than this would take the JIT compiler longer than they save. */
  private static final int MAX_RUNS = 16;

  /** The loop for one set of uniform inputs. The sets have a bit for each input or output. */
  private record Variant(long uniformInputs, long uniformOutputs, FusedLoop loop, Trial trial) {}

  /** The position of the first instruction in the tape. */
  final int start;

  final List<Instruction> code;

  /** The registers that are read before they are written. */
  final int[] inputs;

  /** The registers that are written here and read afterwards. */
  final int[] outputs;

  private final Map<Long, Variant> variants = new ConcurrentHashMap<>();

  private FusedRun(int start, List<Instruction> code, BitSet liveAfter) {
    this.start = start;
    this.code = code;
    BitSet read = new BitSet();
    BitSet written = new BitSet();
    for (Instruction step : code) {
      Arrays.stream(step.operands).filter(operand -> !written.get(operand)).forEach(read::set);
      written.set(step.result);
    }
    written.and(liveAfter);
    inputs = read.stream().toArray();
    outputs = written.stream().toArray();
  }

  /** Walks the tape backwards, to know which registers are still needed after each run. */
  static List<FusedRun> findIn(Tape tape) {
    List<FusedRun> runs = new ArrayList<>();
    List<Instruction> code = List.of(tape.code);
    BitSet live = new BitSet();
    Arrays.stream(tape.outputs).forEach(live::set);
    int end = code.size();
    while (end > 0) {
      int start = end - 1;
      while (start > 0
          && end - start < MAX_LENGTH
          && LoopWriter.canWrite(code.get(start))
          && LoopWriter.canWrite(code.get(start - 1))) {
        start--;
      }
      if (end - start > 1) {
        runs.add(new FusedRun(start, code.subList(start, end), live));
      }
      while (end > start) {
        Instruction step = code.get(--end);
        Arrays.stream(step.results).forEach(live::clear);
        Arrays.stream(step.operands).forEach(live::set);
      }
    }
    runs.removeIf(run -> run.inputs.length > Long.SIZE);
    return runs.size() <= MAX_RUNS ? List.copyOf(runs) : List.of();
  }

  private Variant variant(long uniformInputs) {
    LoopWriter.Result written = LoopWriter.write(this, uniformInputs);
    double[][] lanes = new double[inputs.length + outputs.length][];
    Arrays.setAll(lanes, k -> Trial.sample());
    int[] offsets = new int[lanes.length];
    double[] numbers = Trial.sample();
    double plainNanos =
        code.stream().mapToDouble(step -> step.op == null ? 0 : step.op.cost()).sum();
    Trial trial =
        new Trial(() -> written.loop().run(lanes, offsets, numbers, Trial.POINTS), 2 * plainNanos);
    return new Variant(uniformInputs, written.uniformOutputs(), written.loop(), trial);
  }

  /** Connects the run to one evaluator's registers. */
  final class Caller {
    private final Register[] registers;
    private final int step;
    private final double[][] lanes = new double[inputs.length + outputs.length][];
    private final int[] offsets = new int[lanes.length];
    private final double[] numbers = new double[lanes.length];
    private @Nullable Variant last;

    /** For vectors of {@code step} lanes. */
    Caller(Register[] registers, int step) {
      this.step = step;
      this.registers = registers;
    }

    /** Runs the instructions on {@code n} points, or returns false if the loop is not ready. */
    boolean call(int n, boolean forced) {
      long uniform = 0;
      for (int k = 0; k < inputs.length; k++) {
        Register input = registers[inputs[k]];
        if (input.isUniform()) {
          uniform |= 1L << k;
          numbers[k] = input.value();
        } else {
          connect(k, input);
        }
      }
      if (last == null || uniform != last.uniformInputs()) {
        last = variants.computeIfAbsent(uniform, FusedRun.this::variant);
      }
      if (!forced && !last.trial().admits()) {
        return false;
      }
      long uniformOutputs = last.uniformOutputs();
      for (int k = 0; k < outputs.length; k++) {
        if ((uniformOutputs >> k & 1) == 0) {
          Register output = registers[outputs[k]];
          // In the caller's result, an overrun would spoil another thread's block.
          if (n % step == 0) {
            output.writeAtDestination(n);
          } else {
            output.write();
          }
          connect(inputs.length + k, output);
        }
      }
      last.loop().run(lanes, offsets, numbers, n);
      for (int k = 0; k < outputs.length; k++) {
        if ((uniformOutputs >> k & 1) != 0) {
          registers[outputs[k]].set(numbers[inputs.length + k]);
        }
      }
      return true;
    }

    private void connect(int entry, Register register) {
      lanes[entry] = register.array();
      offsets[entry] = register.offset();
    }

    int end() {
      return start + code.size();
    }
  }
}
