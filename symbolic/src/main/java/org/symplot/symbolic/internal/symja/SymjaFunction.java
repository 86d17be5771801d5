package org.symplot.symbolic.internal.symja;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.numbers.core.Sum;
import org.apfloat.Apcomplex;
import org.apfloat.ApfloatRuntimeException;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.INumber;
import org.matheclipse.core.interfaces.IRational;
import org.symplot.numeric.internal.Progress;
import org.symplot.numeric.kernel.internal.ExternalFunction;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/**
 * The fallback: a function that Symja evaluates point by point. Where Symja gives no number, the
 * value is NaN.
 *
 * @param shape the call with the names 0, 1, ... for its arguments, also for those inside lists
 */
public record SymjaFunction(Call shape) implements ExternalFunction {
  /** The points that share one deadline. */
  private static final int BATCH = 16;

  private static final double LARGEST_EXACT = 1000;
  private static final int MOST_SUMMED = 1_000_000;
  private static final Set<String> COARSE =
      Set.of("BesselJZero", "BesselYZero", "StruveL", "EllipticTheta");

  public static SymjaFunction of(Call call) {
    return new SymjaFunction(shape(call, new ArrayList<>()));
  }

  /** The arguments of a call, with those inside lists spread out. */
  public static List<Term> arguments(Call call) {
    List<Term> arguments = new ArrayList<>();
    shape(call, arguments);
    return arguments;
  }

  private static Call shape(Call call, List<Term> arguments) {
    return (Call)
        call.map(
            arg -> {
              if (arg instanceof Call list && list.is(Fn.LIST)) {
                return shape(list, arguments);
              }
              arguments.add(arg);
              return new Sym(Integer.toString(arguments.size() - 1));
            });
  }

  /** How far the values may be off, relative to their size. */
  public double accuracy() {
    return COARSE.contains(shape.head().text()) ? 1e-5 : 0x1p-53;
  }

  @Override
  public boolean hasPoleBetween(double low, double high) {
    double firstInteger = Math.ceil(low);
    return switch (shape.head().text() + "/" + shape.args().size()) {
      case "Zeta/1", "LogIntegral/1", "EllipticK/1" -> low <= 1 && high >= 1;
      case "ExpIntegralEi/1", "CosIntegral/1", "CoshIntegral/1" -> low <= 0 && high >= 0;
      case "PolyGamma/1", "PolyGamma/2" -> firstInteger <= Math.min(high, 0);
      case "HarmonicNumber/1" -> firstInteger <= Math.min(high, -1);
      default -> false;
    };
  }

  /** The value where it is too large or too small for a double, if it can be had. */
  public @Nullable Apcomplex valueBeyondDoubles(List<Complex> args) {
    String name = shape.head().text();
    try {
      return Symja.algebra(
              "Evaluating " + name,
              Symja.DEADLINE,
              () -> Optional.ofNullable(Corrections.wideValue(name, args)))
          .orElse(null);
    } catch (ArithmeticException | ApfloatRuntimeException | IllegalArgumentException none) {
      return null;
    }
  }

  @Override
  public void evaluate(double[][] re, double[][] im, int count, double[] outRe, double[] outIm) {
    IExpr template = new Translator().toSymja(shape);
    for (int start = 0; start < count; start += BATCH) {
      List<List<Complex>> batch = new ArrayList<>();
      for (int point = start; point < Math.min(count, start + BATCH); point++) {
        List<Complex> args = new ArrayList<>();
        for (int i = 0; i < re.length; i++) {
          args.add(new Complex(re[i][point], im[i][point]));
        }
        batch.add(args);
      }
      List<Complex> values =
          Symja.evaluate(
              "Evaluating " + shape.head().text(),
              Symja.DEADLINE,
              engine -> batch.stream().map(args -> valueAt(engine, template, args)).toList());
      for (int k = 0; k < values.size(); k++) {
        outRe[start + k] = values.get(k).getReal();
        outIm[start + k] = values.get(k).getImaginary();
      }
    }
  }

  private Complex valueAt(EvalEngine engine, IExpr template, List<Complex> args) {
    if (args.stream().anyMatch(z -> z.isNaN() || z.isInfinite())) {
      return Complex.NaN;
    }
    String name = Heads.name(template.topHead());
    ArgumentLimits.check(name, args);
    try {
      // Symja would add up the fractions of a harmonic number exactly, and could not be stopped.
      if (name.equals("HarmonicNumber") && args.size() == 2 && isCount(args.get(0))) {
        return harmonic((int) args.get(0).getReal(), args.get(1));
      }
      if (args.stream().allMatch(z -> z.isMathematicalInteger() && z.norm() < LARGEST_EXACT)) {
        IExpr counted = engine.evaluate(fill(template, args, SymjaFunction::exact));
        if (counted instanceof IRational) {
          return new Complex(((Num) Translator.fromSymja(counted)).toDouble());
        }
      }
      Complex value = args.isEmpty() ? null : Corrections.value(name, args);
      if (value == null) {
        value = number(engine.evalN(fill(template, args, SymjaFunction::inexact)));
      }
      if (value.isNaN()) {
        // Some functions are only known by rules for exact arguments.
        value = number(engine.evalN(engine.evaluate(fill(template, args, SymjaFunction::exact))));
      }
      // Symja's EllipticE takes the other side of its branch cut than EllipticK does.
      boolean onCut = name.equals("EllipticE") && args.size() == 1 && args.get(0).isReal();
      return onCut ? new Complex(value.getReal(), Math.abs(value.getImaginary())) : value;
    } catch (RuntimeException outsideItsDomain) {
      Progress.checkCancelled();
      return Complex.NaN;
    }
  }

  private static boolean isCount(Complex n) {
    return n.isMathematicalInteger() && n.getReal() >= 0 && n.getReal() <= MOST_SUMMED;
  }

  private static Complex harmonic(int count, Complex power) {
    Sum re = Sum.create();
    Sum im = Sum.create();
    for (int k = 1; k <= count; k++) {
      double size = Math.pow(k, -power.getReal());
      double angle = -power.getImaginary() * Math.log(k);
      re.add(size * Math.cos(angle));
      im.add(angle == 0 ? 0 : size * Math.sin(angle));
    }
    return new Complex(re.getAsDouble(), im.getAsDouble());
  }

  private static Complex number(IExpr answer) {
    if (answer.isInfinity() || answer.isNegativeInfinity()) {
      return new Complex(answer.isInfinity() ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
    }
    return answer instanceof INumber number
        ? new Complex(number.reDoubleValue(), number.imDoubleValue())
        : Complex.NaN;
  }

  private static IExpr inexact(Complex z) {
    double x = z.getReal();
    return !z.isReal() ? F.complexNum(z) : x == (int) x ? F.ZZ((int) x) : F.num(x);
  }

  private static IExpr exact(Complex z) {
    return z.isReal() && z.norm() < LARGEST_EXACT
        ? new Translator().toSymja(Terms.number(z.getReal()))
        : inexact(z);
  }

  private static IExpr fill(IExpr template, List<Complex> args, Function<Complex, IExpr> convert) {
    return template instanceof IAST ast
        ? ast.map(arg -> fill(arg, args, convert), 1)
        : convert.apply(args.get(Integer.parseInt(template.toString())));
  }
}
