package org.symplot.numeric.kernel.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.kernel.internal.interval.Step;

/**
 * Chooses the steps for each operation. The optimistic form applies real rules to real arguments,
 * and they flag the boxes on which a value may not be real. The general form needs no such flag.
 */
final class OperationSteps {
  private final boolean optimistic;
  private final RealSteps steps;
  private final ComplexSteps complex;
  private final CallSteps calls;
  private final ElementarySteps elementary;
  private final SpecialSteps special;

  OperationSteps(boolean optimistic, RealSteps steps, ComplexSteps complex) {
    this.optimistic = optimistic;
    this.steps = steps;
    this.complex = complex;
    calls = new CallSteps(steps, complex);
    elementary = new ElementarySteps(steps, complex);
    special = new SpecialSteps(steps, complex, calls);
  }

  Parts external(ExternalFunction function, List<Parts> args) {
    Action.Call call = new Action.Call(null, function);
    return areConstant(args) ? calls.constant(call, args) : calls.opaque(call, args);
  }

  Parts power(Parts z, int exponent) {
    if (exponent == 0 || Math.abs((long) exponent) > Lowering.MAX_SQUARED_EXPONENT) {
      return apply(Op.POW, z, complex.constant(exponent, 0));
    }
    Parts power = complex.power(z, Math.abs(exponent));
    return exponent > 0 ? power : apply(Op.DIV, complex.real(steps.one), power);
  }

  Parts apply(Op op, Parts... args) {
    return apply(op, null, List.of(args));
  }

  Parts apply(Op op, @Nullable ExternalFunction otherwise, List<Parts> args) {
    if (op == Op.SELECT) {
      return complex.select(complex.realValue(args.get(0)), args.get(1), args.get(2));
    }
    if (op.needsRealArguments()) {
      return complex.real(
          steps.apply(op, args.stream().map(complex::realValue).toArray(Step[]::new)));
    }
    Action.Call call = new Action.Call(op, otherwise);
    if (areConstant(args)) {
      return calls.constant(call, args);
    }
    if (isFamily(op)) {
      return family(op, call, args);
    }
    Parts z = args.get(0);
    Parts w = args.get(args.size() - 1);
    boolean staysReal = !op.leavesTheReals() || (op == Op.POW && w.re().constant() % 1 == 0);
    if (z.isReal() && w.isReal() && (optimistic || staysReal)) {
      return complex.real(steps.apply(op, args.stream().map(Parts::re).toArray(Step[]::new)));
    }
    return switch (op) {
      case NEG -> complex.negate(z);
      case CONJ -> complex.conjugate(z);
      case RE -> complex.real(steps.guarded(z.re(), z.im()));
      case IM -> complex.real(steps.guarded(z.im(), z.re()));
      case ABS -> complex.real(z.modulus());
      case ARG -> complex.real(steps.apply(Op.ATAN2, z.im(), z.re()));
      case ADD -> complex.add(z, w);
      case SUB -> complex.add(z, complex.negate(w));
      case MUL -> complex.multiply(z, w);
      case DIV -> complex.divide(z, w);
      case EQUAL -> equal(z, w);
      case EXP, SIN, COS, SINH, COSH, SQRT, LOG -> elementary.apply(op, z);
      case POW ->
          w.isReal()
              ? elementary.power(z, w)
              : calls.exactAtNumbers(call, args, elementary.power(z, w));
      default -> unary(op, call, z);
    };
  }

  private Parts equal(Parts z, Parts w) {
    Step re = steps.apply(Op.EQUAL, z.re(), w.re());
    Step im = steps.apply(Op.EQUAL, complex.significantIm(z), complex.significantIm(w));
    return complex.real(steps.guarded(steps.guarded(steps.apply(Op.AND, re, im), re), im));
  }

  /** In the general form an argument often turns out real, and then the real rule is tighter. */
  private Parts unary(Op op, Action.Call call, Parts z) {
    Parts form =
        switch (op) {
          case ERF, ERFC, SINC, GAMMA, LOG_GAMMA -> special.complex(op, call, List.of(), z);
          default -> calls.exactAtNumbers(call, List.of(z), elementary.apply(op, z));
        };
    if (optimistic) {
      return form;
    }
    Step outside =
        switch (op) {
          case ASIN, ACOS, ATANH -> shortfall(steps.minus(steps.one, steps.apply(Op.ABS, z.re())));
          case ACOSH -> shortfall(steps.minus(z.re(), steps.one));
          case LOG1P -> shortfall(steps.plus(z.re(), steps.one));
          default -> op.leavesTheReals() ? shortfall(z.re()) : steps.zero;
        };
    return complex.unlessZero(
        steps.hypot(outside, z.im()), form, complex.real(steps.apply(op, z.re())));
  }

  /** Zero on a box where {@code x} is nowhere negative. */
  private Step shortfall(Step x) {
    return steps.apply(Op.MIN, x, steps.zero);
  }

  /** The rules need real parameters, and a spherical harmonic real angles too. */
  private Parts family(Op op, Action.Call call, List<Parts> args) {
    Parts z = args.get(args.size() - 1);
    List<Parts> leading = args.subList(0, args.size() - 1);
    List<Step> parameters = leading.stream().map(Parts::re).toList();
    Step imaginary = op == Op.YNM ? z.im() : steps.zero;
    for (Parts parameter : leading) {
      imaginary = steps.hypot(imaginary, parameter.im());
    }
    Parts form =
        switch (op) {
          case YNM ->
              composed(
                  call,
                  args,
                  special.harmonic(
                      parameters.get(0), parameters.get(1), parameters.get(2), z.re()));
          case LEGENDRE -> composed(call, args, legendre(parameters.get(0), parameters.get(1), z));
          default -> simpleFamily(op, call, parameters, z);
        };
    return complex.unlessZero(imaginary, calls.opaque(call, args), form);
  }

  /** Outside the native limits the value may be any complex number, whatever the form says. */
  private Parts composed(Action.Call call, List<Parts> args, Parts form) {
    if (optimistic && form.isReal()) {
      return complex.real(calls.exactIfReal(call, args, form.re()));
    }
    Parts open =
        complex.of(steps.guarded(form.re(), form.im()), steps.guarded(form.im(), form.re()));
    return calls.exactAtNumbers(call, args, open);
  }

  private Parts simpleFamily(Op op, Action.Call call, List<Step> parameters, Parts z) {
    Step real = special.real(op, call, parameters, z.re());
    if (optimistic && z.isReal()) {
      return complex.real(real);
    }
    Parts general = special.complex(op, call, parameters, z);
    if (optimistic || !op.leavesTheReals()) {
      return general;
    }
    Parts tighter = complex.of(real, steps.guarded(steps.zero, real));
    return complex.unlessZero(steps.hypot(shortfall(z.re()), z.im()), general, tighter);
  }

  private Parts legendre(Step n, Step m, Parts z) {
    Step order = steps.apply(Op.ABS, m);
    Parts alpha = complex.real(steps.plus(order, steps.constant(0.5)));
    Parts polynomial = apply(Op.GEGENBAUER, complex.real(special.legendreDegree(n, m)), alpha, z);
    Parts scaled = complex.multiply(complex.real(special.legendreFactor(n, m)), polynomial);
    if (m.constant() == 0) {
      return scaled;
    }
    Parts square = apply(Op.SUB, complex.real(steps.one), power(z, 2));
    return complex.multiply(
        scaled, apply(Op.POW, square, complex.real(complex.scaled(order, 0.5))));
  }

  private static boolean isFamily(Op op) {
    return switch (op) {
      case BESSEL_J, BESSEL_Y, BESSEL_I, BESSEL_K, CHEBYSHEV_T, CHEBYSHEV_U, HERMITE -> true;
      case LEGENDRE, LAGUERRE, GEGENBAUER, JACOBI, YNM -> true;
      default -> false;
    };
  }

  private static boolean areConstant(List<Parts> args) {
    return args.stream().allMatch(Parts::isConstant);
  }
}
