package org.symplot.symbolic;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apfloat.Apcomplex;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.ApcomplexNum;
import org.matheclipse.core.expression.ApfloatNum;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.INumber;
import org.matheclipse.core.interfaces.IRational;
import org.matheclipse.core.interfaces.ISymbol;
import org.symplot.symbolic.internal.symja.Symja;

/** The true value of a formula at a point, rounded to doubles. Its inputs are a, b, c and so on. */
record Reference(List<Double> point, double re, double im) {
  private static final int DIGITS = 40;

  /** Symja's values at the points. A value in mere double precision is refused. */
  static List<Reference> fromSymja(String formula, List<List<Double>> points) {
    Symja.start();
    IExpr expression = Expr.parse(formula).toSymja();
    return Symja.evaluate(
        "Finding reference values",
        Duration.ofMinutes(2),
        engine -> {
          // This writes polynomials out; Symja's numeric forms of them fail at 0, 1 and -1.
          IExpr expanded = engine.evaluate(expression);
          List<Reference> values = new ArrayList<>();
          for (List<Double> point : points) {
            values.add(of(point, precisely(expanded, point, engine)));
          }
          return values;
        });
  }

  /** The lines of special-values.tsv that belong to the formula. */
  static List<Reference> fromTable(String formula) throws IOException {
    try (InputStream in = Reference.class.getResourceAsStream("special-values.tsv")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8)
          .lines()
          .filter(line -> line.startsWith(formula + "\t"))
          .map(line -> Arrays.stream(line.split("\t")).skip(1).map(Double::valueOf).toList())
          .map(
              n ->
                  new Reference(
                      n.subList(0, n.size() - 2), n.get(n.size() - 2), n.get(n.size() - 1)))
          .toList();
    }
  }

  /**
   * Evaluates at exact arguments, where Symja knows the poles and the cuts. What it then cannot
   * make a number of, such as acosh(3/10), it is asked to write with logarithms first.
   */
  private static IExpr precisely(IExpr formula, List<Double> point, EvalEngine engine) {
    // A huge or tiny argument needs more digits, as its exponent says.
    double exponent =
        point.stream()
            .mapToDouble(x -> x == 0 ? 0 : Math.abs(Math.log10(Math.abs(x))))
            .max()
            .orElse(0);
    int digits = DIGITS + (int) (2 * exponent);
    IExpr exact = engine.evaluate(substitute(formula, point));
    IExpr value = exact.isExactNumber() ? exact : engine.evaluate(F.N(exact, F.ZZ(digits)));
    if (value.isNumber() || value.isDirectedInfinity() || exact.isIndeterminate()) {
      return value;
    }
    return engine.evaluate(F.N(engine.evaluate(F.TrigToExp(exact)), F.ZZ(digits)));
  }

  private static IExpr substitute(IExpr formula, List<Double> point) {
    List<ISymbol> names = List.of(F.a, F.b, F.c, F.d);
    IExpr result = formula;
    for (int k = 0; k < point.size(); k++) {
      result = F.subs(result, names.get(k), exactly(point.get(k)));
    }
    return result;
  }

  private static Reference of(List<Double> point, IExpr value) {
    if (value.isTrue() || value.isFalse()) {
      return new Reference(point, value.isTrue() ? 1 : 0, 0);
    } else if (value.isComplexInfinity()) {
      return new Reference(point, Double.POSITIVE_INFINITY, Double.NaN);
    } else if (value.isDirectedInfinity() && value.first() instanceof INumber direction) {
      return new Reference(
          point, infinite(direction.reDoubleValue()), infinite(direction.imDoubleValue()));
    } else if (value instanceof ApfloatNum || value instanceof ApcomplexNum) {
      Apcomplex z = ((INumber) value).apcomplexValue();
      return new Reference(
          point, Double.parseDouble(z.real().toString()), Double.parseDouble(z.imag().toString()));
    } else if (value.isExactNumber()
        && value.re() instanceof IRational re
        && value.im() instanceof IRational im) {
      return new Reference(point, rounded(re), rounded(im));
    } else if (value.isNumber()) {
      throw new AssertionError("Symja gave only a double at " + point);
    }
    return new Reference(point, Double.NaN, Double.NaN);
  }

  private static double rounded(IRational x) {
    return new BigDecimal(x.toBigNumerator())
        .divide(new BigDecimal(x.toBigDenominator()), MathContext.DECIMAL128)
        .doubleValue();
  }

  private static double infinite(double direction) {
    return direction == 0 ? 0 : direction * Double.POSITIVE_INFINITY;
  }

  private static IExpr exactly(double x) {
    BigDecimal decimal = new BigDecimal(x);
    return F.ZZ(decimal.unscaledValue())
        .divideBy(F.ZZ(BigInteger.TEN.pow(decimal.scale())))
        .normalize();
  }
}
