package org.symplot.numeric.kernel.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.symplot.numeric.kernel.internal.special.Bessel;
import org.symplot.numeric.kernel.internal.vector.FusedLoop;

/** Runs a tape on a block of points at a time. It owns its registers and serves one thread. */
final class BlockEvaluator {
  private final Tape tape;
  private final int capacity;
  private final Engine engine;
  private final Cancellation cancellation;
  private final Register[] registers;

  /** For each instruction, the loops that begin with it, the longest first. */
  private final FusedRun.Caller[][] fused;

  private final Map<Instruction, BlockEvaluator> bodies = new HashMap<>();

  BlockEvaluator(Tape tape, int blockLength, Engine engine, Cancellation cancellation) {
    this.tape = tape;
    this.capacity = (blockLength + FusedLoop.PADDING - 1) / FusedLoop.PADDING * FusedLoop.PADDING;
    this.engine = engine;
    this.cancellation = cancellation;
    registers = new Register[tape.initial.length];
    for (int k = 0; k < registers.length; k++) {
      registers[k] = new Register(capacity, tape.initial[k]);
    }
    fused = new FusedRun.Caller[tape.code.length][0];
    for (FusedRun run : engine == Engine.PLAIN ? List.<FusedRun>of() : tape.fusedRuns()) {
      int known = fused[run.start].length;
      fused[run.start] = Arrays.copyOf(fused[run.start], known + 1);
      fused[run.start][known] = run.new Caller(registers, engine);
    }
  }

  Register leaf(int index) {
    return registers[index];
  }

  Register output(int index) {
    return registers[tape.outputs[index]];
  }

  /** Gives the registers' lanes back. The evaluator is not used afterwards. */
  void release() {
    for (Register register : registers) {
      register.release();
    }
    bodies.values().forEach(BlockEvaluator::release);
  }

  /** Computes the outputs at the first {@code n} points of the leaves. */
  void run(int n) {
    run(n, 1);
  }

  private void run(int n, double repeats) {
    cancellation.check();
    int position = 0;
    while (position < tape.code.length) {
      position = advance(position, n, repeats);
    }
  }

  /** Runs one or more instructions, and returns the position of the next. */
  private int advance(int position, int n, double repeats) {
    for (FusedRun.Caller run : fused[position]) {
      if (run.call(n)) {
        return run.end();
      }
    }
    execute(tape.code[position], n, repeats);
    return position + 1;
  }

  private void execute(Instruction step, int n, double repeats) {
    Op op = step.op;
    if (op != null) {
      real(op, step, n);
    } else if (step.action instanceof Action.Call call) {
      call(call, step, isUniform(step) ? 1 : n);
    } else {
      loop((Action.Loop) step.action, step, isUniform(step) ? 1 : n, repeats);
    }
  }

  private void real(Op op, Instruction step, int n) {
    Register a = registers[step.a];
    Register b = registers[step.b];
    Register c = registers[step.c];
    Register d = registers[step.d];
    Register out = registers[step.result];
    if (a.isUniform() && b.isUniform() && c.isUniform() && d.isUniform()) {
      out.set(RealFunctions.apply(op, a.value(), b.value(), c.value(), d.value()));
    } else if ((op == Op.ADD || op == Op.MUL) && (a.isUniform() || b.isUniform())) {
      double number = (a.isUniform() ? a : b).value();
      double[] lanes = (a.isUniform() ? b : a).read();
      if (op == Op.ADD) {
        PlainLoops.add(lanes, number, out.write(), n);
      } else {
        PlainLoops.multiply(lanes, number, out.write(), n);
      }
    } else if (op == Op.SUB && b.isUniform()) {
      PlainLoops.add(a.read(), -b.value(), out.write(), n);
    } else if (op == Op.BESSEL_J && a.isUniform()) {
      Bessel.j(a.value(), b.read(), out.write(), n);
    } else {
      PlainLoops.apply(op, a.read(), b.read(), c.read(), d.read(), out.write(), n);
    }
  }

  private void call(Action.Call call, Instruction step, int n) {
    double[][] columns = new double[step.operands.length][];
    Arrays.setAll(columns, k -> registers[step.operands[k]].read());
    Register re = registers[step.results[0]];
    Register im = registers[step.results[1]];
    Calls.onBlock(call, columns, n, re.write(), im.write(), cancellation);
    if (n == 1) {
      re.set(re.get(0));
      im.set(im.get(0));
    }
  }

  /** Runs all points in step. A point that has run out of terms gets the index NaN. */
  private void loop(Action.Loop loop, Instruction step, int n, double repeats) {
    BlockEvaluator body =
        bodies.computeIfAbsent(
            step, unused -> new BlockEvaluator(loop.body(), capacity, engine, cancellation));
    for (int leaf = 1; leaf < loop.body().leaves; leaf++) {
      body.registers[leaf] = registers[step.operands[leaf + 1]];
    }
    Register from = registers[step.a];
    Accumulation accumulation = new Accumulation(loop, n);
    int[] terms = new int[n];
    int fewest = Integer.MAX_VALUE;
    int most = 0;
    for (int i = 0; i < n; i++) {
      terms[i] = accumulation.begin(i, from.get(i), registers[step.b].get(i), repeats);
      fewest = Math.min(fewest, terms[i]);
      most = Math.max(most, terms[i]);
    }
    for (int k = 0; k < most; k++) {
      if (from.isUniform() && k < fewest) {
        body.leaf(0).set(from.value() + k);
      } else {
        double[] index = body.leaf(0).write();
        for (int i = 0; i < n; i++) {
          index[i] = k < terms[i] ? from.get(i) + k : Double.NaN;
        }
      }
      body.run(n, repeats * most);
      double[] re = body.output(0).read();
      double[] im = body.output(loop.body().outputs.length - 1).read();
      if (k < fewest && accumulation.isRealSum()) {
        PlainLoops.add(accumulation.totals[0], re, accumulation.totals[0], n);
        continue;
      }
      for (int i = 0; i < n; i++) {
        if (k < terms[i]) {
          accumulation.include(i, re[i], im[i]);
        }
      }
    }
    for (int k = 0; k < step.results.length; k++) {
      Register result = registers[step.results[k]];
      if (n == 1) {
        result.set(accumulation.totals[k][0]);
      } else {
        System.arraycopy(accumulation.totals[k], 0, result.write(), 0, n);
      }
    }
  }

  private boolean isUniform(Instruction step) {
    for (int operand : step.operands) {
      if (!registers[operand].isUniform()) {
        return false;
      }
    }
    return true;
  }
}
