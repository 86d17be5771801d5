package org.symplot.symbolic.internal.syntax;

import static org.symplot.symbolic.internal.tree.Terms.DEGREE;
import static org.symplot.symbolic.internal.tree.Terms.divide;
import static org.symplot.symbolic.internal.tree.Terms.minus;
import static org.symplot.symbolic.internal.tree.Terms.times;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Foreign;
import org.symplot.symbolic.internal.tree.Num;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/** Functions of MATLAB and SymPy that are written out in others as they are read. */
final class Shorthands {
  private static final Map<String, UnaryOperator<Term>> UNARY =
      Map.of(
          "sind", x -> Fn.SIN.of(times(x, DEGREE)),
          "cosd", x -> Fn.COS.of(times(x, DEGREE)),
          "tand", x -> Fn.TAN.of(times(x, DEGREE)),
          "asind", x -> divide(Fn.ASIN.of(x), DEGREE),
          "acosd", x -> divide(Fn.ACOS.of(x), DEGREE),
          "atand", x -> divide(Fn.ATAN.of(x), DEGREE),
          "deg2rad", x -> times(x, DEGREE),
          "rad2deg", x -> divide(x, DEGREE),
          "gammaln", x -> Fn.RE.of(Fn.LOG_GAMMA.of(x)));

  private static final Map<String, BinaryOperator<Term>> BINARY =
      Map.of(
          "rem",
          (x, y) -> minus(x, times(y, Fn.TRUNC.of(divide(x, y)))),
          "lowergamma",
          Shorthands::lowerGamma);

  private Shorthands() {}

  /** The number of arguments, or 0 if the name is not a shorthand. */
  static int arity(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return UNARY.containsKey(lower) ? 1 : BINARY.containsKey(lower) ? 2 : 0;
  }

  /** By Kummer's series, since gamma(a) minus the upper function cancels for small x. */
  private static Term lowerGamma(Term a, Term x) {
    Term series =
        Terms.call(
            new Foreign("Hypergeometric1F1"), List.of(a, Terms.plus(a, Num.ONE), Terms.negate(x)));
    return divide(times(Terms.power(x, a), series), a);
  }

  static @Nullable Term expand(String lower, List<Term> args) {
    UnaryOperator<Term> unary = UNARY.get(lower);
    BinaryOperator<Term> binary = BINARY.get(lower);
    if (unary != null && args.size() == 1) {
      return unary.apply(args.get(0));
    }
    return binary != null && args.size() == 2 ? binary.apply(args.get(0), args.get(1)) : null;
  }
}
