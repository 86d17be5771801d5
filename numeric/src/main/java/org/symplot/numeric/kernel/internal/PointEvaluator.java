package org.symplot.numeric.kernel.internal;

/** Runs a tape at one point, on one small array of registers. */
final class PointEvaluator {
  private PointEvaluator() {}

  /** The tape's first output for the given leaves. */
  static double first(Tape tape, double[] leaves) {
    double[] registers = tape.initial.clone();
    System.arraycopy(leaves, 0, registers, 0, tape.leaves);
    run(tape, registers, 1);
    return registers[tape.outputs[0]];
  }

  private static void run(Tape tape, double[] r, double repeats) {
    for (Instruction step : tape.code) {
      Op op = step.op;
      if (op == Op.MUL) {
        r[step.result] = r[step.a] * r[step.b];
      } else if (op == Op.ADD) {
        r[step.result] = r[step.a] + r[step.b];
      } else if (op != null) {
        r[step.result] = RealFunctions.apply(op, r[step.a], r[step.b], r[step.c], r[step.d]);
      } else if (step.action instanceof Action.Call call) {
        call(call, step, r);
      } else {
        loop((Action.Loop) step.action, step, r, repeats);
      }
    }
  }

  private static void call(Action.Call call, Instruction step, double[] r) {
    double[] parts = new double[step.operands.length];
    for (int k = 0; k < parts.length; k++) {
      parts[k] = r[step.operands[k]];
    }
    double[] value = Calls.at(call, parts);
    r[step.results[0]] = value[0];
    r[step.results[1]] = value[1];
  }

  private static void loop(Action.Loop loop, Instruction step, double[] r, double repeats) {
    Tape body = loop.body();
    double[] inner = body.initial.clone();
    for (int leaf = 1; leaf < body.leaves; leaf++) {
      inner[leaf] = r[step.operands[leaf + 1]];
    }
    Accumulation accumulation = new Accumulation(loop, 1);
    Cancellation cancellation = new Cancellation();
    int terms = accumulation.begin(0, r[step.a], r[step.b], repeats);
    for (int k = 0; k < terms; k++) {
      cancellation.check();
      inner[0] = r[step.a] + k;
      run(body, inner, repeats * terms);
      accumulation.include(0, inner[body.outputs[0]], inner[body.outputs[body.outputs.length - 1]]);
    }
    for (int k = 0; k < step.results.length; k++) {
      r[step.results[k]] = accumulation.totals[k][0];
    }
  }
}
