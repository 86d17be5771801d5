package org.symplot.numeric.kernel.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.symplot.numeric.kernel.internal.interval.Logic;
import org.symplot.numeric.kernel.internal.interval.Opaque;
import org.symplot.numeric.kernel.internal.interval.Pointwise;
import org.symplot.numeric.kernel.internal.interval.Rule;
import org.symplot.numeric.kernel.internal.interval.Step;

/**
 * Steps that make one of the kernel's complex calls where their operands are numbers, as they are
 * for parameters, and follow an interval rule elsewhere.
 */
final class CallSteps {
  /** The most results of one external function that are kept. */
  private static final int MAX_REMEMBERED = 4096;

  /** Picks the real part, 0, if the imaginary part, 1, is zero. */
  private static final int REAL_ONLY = 2;

  private final RealSteps steps;
  private final ComplexSteps complex;
  private final Map<Action.Call, Map<List<Double>, double[]>> remembered = new HashMap<>();

  CallSteps(RealSteps steps, ComplexSteps complex) {
    this.steps = steps;
    this.complex = complex;
  }

  Parts constant(Action.Call call, List<Parts> args) {
    double[] value = caller(call).apply(parts(args).stream().mapToDouble(Step::constant).toArray());
    return complex.constant(value[0], value[1]);
  }

  /** A call of which nothing is known but the poles that an external function declares. */
  Parts opaque(Action.Call call, List<Parts> args) {
    ExternalFunction external = call.external();
    Rule rule = external == null ? Opaque.ANYTHING : new Opaque(external::hasPoleBetween);
    Parts last = args.get(args.size() - 1);
    List<Step> leading = List.of(last.re(), last.im());
    return complex.of(part(call, 0, rule, leading, args), part(call, 1, rule, leading, args));
  }

  /**
   * The same as {@code form}, a formula for the call that suits intervals, but the kernel's own
   * value where the arguments are numbers. An absent part stays so.
   */
  Parts exactAtNumbers(Action.Call call, List<Parts> args, Parts form) {
    List<Step> exact = new ArrayList<>();
    for (Step part : List.of(form.re(), form.im())) {
      exact.add(
          part.constant() == 0 ? part : part(call, exact.size(), Logic.FIRST, List.of(part), args));
    }
    Parts result = complex.of(exact.get(0), exact.get(1));
    boolean plain = form.modulus().equals(steps.hypot(form.re(), form.im()));
    return plain ? result : result.withModulus(form.modulus());
  }

  /** Like {@link #exactAtNumbers} for a real form, and NaN where the call's value is not real. */
  Step exactIfReal(Action.Call call, List<Parts> args, Step form) {
    return part(call, REAL_ONLY, Logic.FIRST, List.of(form), args);
  }

  /** The value of a call whose last argument is (x[0], x[1]), with real parameters after them. */
  Pointwise family(Action.Call call, int parameters, int part) {
    UnaryOperator<double[]> caller = caller(call);
    return x -> {
      double[] parts = new double[2 * parameters + 2];
      for (int k = 0; k < parameters; k++) {
        parts[2 * k] = x[k + 2];
      }
      System.arraycopy(x, 0, parts, 2 * parameters, 2);
      return caller.apply(parts)[part];
    };
  }

  /** Like {@link #family} for a real argument, and NaN where the value is not real. */
  Pointwise realFamily(Op op, Action.Call call) {
    int last = op.arity() - 1;
    Pointwise re = family(call, last, 0);
    Pointwise im = family(call, last, 1);
    return x -> {
      double value =
          RealFunctions.apply(op, x[2], last > 1 ? x[3] : x[0], last > 2 ? x[4] : x[0], x[0]);
      return Double.isNaN(value) && im.at(x) == 0 ? re.at(x) : value;
    };
  }

  private Step part(Action.Call call, int part, Rule rule, List<Step> leading, List<Parts> args) {
    List<Step> operands = new ArrayList<>(leading);
    operands.addAll(parts(args));
    int from = leading.size();
    int to = operands.size();
    UnaryOperator<double[]> caller = caller(call);
    return steps.listing.apply(
        rule,
        x -> pick(caller.apply(Arrays.copyOfRange(x, from, to)), part),
        operands.toArray(Step[]::new));
  }

  private static double pick(double[] value, int part) {
    return part != REAL_ONLY ? value[part] : value[1] == 0 ? value[0] : Double.NaN;
  }

  /** External calls are slow, and the terms of a sum would repeat them for every box. */
  private UnaryOperator<double[]> caller(Action.Call call) {
    if (call.external() == null) {
      return parts -> Calls.at(call, parts);
    }
    Map<List<Double>, double[]> known =
        remembered.computeIfAbsent(call, key -> new ConcurrentHashMap<>());
    return parts -> {
      List<Double> key = Arrays.stream(parts).boxed().toList();
      double[] value = known.get(key);
      if (value == null) {
        value = Calls.at(call, parts);
        if (known.size() >= MAX_REMEMBERED) {
          known.clear();
        }
        known.put(key, value);
      }
      return value;
    };
  }

  private static List<Step> parts(List<Parts> args) {
    return args.stream().flatMap(arg -> List.of(arg.re(), arg.im()).stream()).toList();
  }
}
