package org.symplot.symbolic.algebra.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.internal.Progress;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.numeric.kernel.Kernel;
import org.symplot.numeric.kernel.Points;
import org.symplot.symbolic.internal.compile.Lowering;
import org.symplot.symbolic.internal.compile.PreciseValue;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Const;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/**
 * The values of one path of a system at complex points.
 *
 * <p>Every rational part of the formula is evaluated from its roots, and the parts are combined in
 * doubles. A point at which a sum cancels, or a part overflows, is done again in high precision.
 */
public final class PathValues {
  /** A sum that is this much smaller than its terms keeps fewer than 12 digits. */
  private static final double CANCELLED = 1e-4;

  private static final Complex UNKNOWN = Complex.ofCartesian(Double.NaN, Double.NaN);

  private final Sym variable;
  private final int origin;
  private final Shape shape;
  private final Optional<RootProduct> rational;
  private final Function<Complex[], Complex[]> formula;

  /** Prepares a term whose shape is known. Call it under a deadline. */
  public PathValues(Term term, Shape shape, Sym variable) {
    this.variable = variable;
    this.shape = shape;
    origin = variable.name().equals("z") ? 1 : 0;
    rational = RootProduct.of(shape, origin);
    formula =
        rational
            .map(product -> each(product::at))
            .orElseGet(() -> compiled(Names.withConstants(term, List.of())));
  }

  /** The values at the given offsets from s = 0, or from z = 1. At a pole a value is infinite. */
  public Complex[] at(Complex[] offsets) {
    Complex[] values = formula.apply(offsets);
    for (int k = 0; k < values.length; k++) {
      if (rational.isEmpty() && !values[k].isFinite()) {
        Progress.checkCancelled();
        values[k] = precise(offsets[k]);
      }
    }
    return values;
  }

  private static Function<Complex[], Complex[]> each(UnaryOperator<Complex> function) {
    return points -> Arrays.stream(points).map(function).toArray(Complex[]::new);
  }

  private Function<Complex[], Complex[]> compiled(Term term) {
    if (Names.free(term).isEmpty()) {
      Complex constant = value(term);
      return each(point -> constant);
    }
    if (isRational(term)) {
      return each(RootProduct.of(Shape.of(term, variable), origin).orElseThrow()::at);
    }
    Call call = (Call) term;
    if (call.is(Fn.PLUS) || call.is(Fn.TIMES) || call.is(Fn.POWER) || call.is(Fn.EXP)) {
      List<Function<Complex[], Complex[]>> args =
          gathered(call).stream().map(this::compiled).toList();
      return points -> {
        List<Complex[]> columns = args.stream().map(arg -> arg.apply(points)).toList();
        return IntStream.range(0, points.length)
            .mapToObj(k -> combined(call, columns.stream().map(column -> column[k]).toList()))
            .toArray(Complex[]::new);
      };
    }
    Term point = Terms.plus(Num.of(origin), new Sym("x"), Terms.times(Const.I, new Sym("y")));
    Kernel kernel =
        Lowering.compile(
            List.of(Names.substitute(call, Map.of(variable.name(), point))), List.of("x", "y"));
    return points -> {
      double[] x = Arrays.stream(points).mapToDouble(Complex::getReal).toArray();
      double[] y = Arrays.stream(points).mapToDouble(Complex::getImaginary).toArray();
      ComplexArray values = kernel.complex(Points.columns(x, y)).get(0);
      return IntStream.range(0, x.length).mapToObj(values::get).toArray(Complex[]::new);
    };
  }

  /** The arguments, with the rational ones of a sum or product joined into one. */
  private List<Term> gathered(Call call) {
    if (!call.is(Fn.PLUS) && !call.is(Fn.TIMES)) {
      return call.args();
    }
    List<Term> parts =
        new ArrayList<>(call.args().stream().filter(arg -> !isRational(arg)).toList());
    parts.add(Terms.call(call.head(), call.args().stream().filter(this::isRational).toList()));
    return parts;
  }

  private boolean isRational(Term term) {
    return ShapeReader.isWrittenRational(term, variable, constant -> true);
  }

  private static Complex combined(Call call, List<Complex> args) {
    if (!args.stream().allMatch(Complex::isFinite)) {
      return UNKNOWN;
    }
    Complex first = args.get(0);
    if (call.is(Fn.PLUS)) {
      Complex sum = args.stream().reduce(Complex::add).orElseThrow();
      return sum.abs() < CANCELLED * args.stream().mapToDouble(Complex::abs).sum() ? UNKNOWN : sum;
    }
    if (call.is(Fn.POWER)) {
      // Adding zero turns -0 into 0, which keeps the negative axis on the principal branch.
      return call.arg(1).equals(Num.MINUS_ONE)
          ? Complex.ONE.divide(first)
          : first.add(Complex.ZERO).pow(args.get(1));
    }
    return call.is(Fn.EXP) ? first.exp() : args.stream().reduce(Complex::multiply).orElseThrow();
  }

  private Complex precise(Complex offset) {
    if (shape instanceof Shape.Delayed delayed) {
      return DelayedValue.at(delayed, offset);
    }
    Term point =
        Terms.plus(
            Num.of(origin),
            Terms.number(offset.getReal()),
            Terms.times(Const.I, Terms.number(offset.getImaginary())));
    return value(Names.substitute(shape.toTerm(variable), Map.of(variable.name(), point)));
  }

  private static Complex value(Term constant) {
    PreciseValue value = PreciseValue.of(constant);
    return Complex.ofCartesian(value.re(), value.im());
  }
}
