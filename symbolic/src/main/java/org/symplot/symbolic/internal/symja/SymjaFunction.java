package org.symplot.symbolic.internal.symja;

import java.util.ArrayList;
import java.util.List;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.INumber;
import org.symplot.numeric.kernel.internal.ExternalFunction;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;

/**
 * The fallback: a function that Symja evaluates point by point. Where Symja gives no number, the
 * value is NaN.
 *
 * @param shape the call with the names 0, 1, ... for its arguments, also for those inside lists
 */
public record SymjaFunction(Call shape) implements ExternalFunction {
  /** The points that share one deadline. */
  private static final int BATCH = 64;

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

  @Override
  public void evaluate(double[][] re, double[][] im, int count, double[] outRe, double[] outIm) {
    IExpr template = new Translator().toSymja(shape);
    for (int start = 0; start < count; start += BATCH) {
      int from = start;
      int size = Math.min(BATCH, count - start);
      double[][] values =
          Symja.evaluate(
              "Evaluating " + shape.head().text(),
              Symja.DEADLINE,
              engine -> {
                double[][] batch = new double[size][];
                for (int k = 0; k < size; k++) {
                  Symja.checkInterrupt();
                  batch[k] = valueAt(engine, template, re, im, from + k);
                }
                return batch;
              });
      for (int k = 0; k < size; k++) {
        outRe[from + k] = values[k][0];
        outIm[from + k] = values[k][1];
      }
    }
  }

  private static double[] valueAt(
      EvalEngine engine, IExpr template, double[][] re, double[][] im, int point) {
    double[] none = {Double.NaN, Double.NaN};
    IExpr[] numbers = new IExpr[re.length];
    for (int i = 0; i < numbers.length; i++) {
      double x = re[i][point];
      double y = im[i][point];
      if (!Double.isFinite(x) || !Double.isFinite(y)) {
        return none;
      }
      numbers[i] = y != 0 ? F.complexNum(x, y) : x == (int) x ? F.ZZ((int) x) : F.num(x);
    }
    IExpr question = fill(template, numbers);
    try {
      IExpr answer = engine.evalN(question);
      if (answer instanceof INumber number) {
        return new double[] {number.reDoubleValue(), number.imDoubleValue()};
      }
      if (answer.isInfinity() || answer.isNegativeInfinity()) {
        return new double[] {
          answer.isInfinity() ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY, 0
        };
      }
      return none;
    } catch (RuntimeException outsideItsDomain) {
      Symja.checkInterrupt();
      return none;
    }
  }

  private static IExpr fill(IExpr template, IExpr[] numbers) {
    return template instanceof IAST ast
        ? ast.map(arg -> fill(arg, numbers), 1)
        : numbers[Integer.parseInt(template.toString())];
  }
}
