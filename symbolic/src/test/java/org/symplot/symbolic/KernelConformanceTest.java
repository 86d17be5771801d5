package org.symplot.symbolic;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.symplot.numeric.kernel.internal.Op;

/**
 * Holds every operation, on every path of {@link KernelPaths} and {@link IntervalPaths}, to values
 * of high precision.
 *
 * <p>They are Symja's, from exact arguments and with 40 digits or more. For gamma, erf, the Bessel
 * functions and the spherical harmonics Symja 3.0.0 may fall back on doubles or not finish, and its
 * associated Legendre function is wrong. Those values come from special-values.tsv, which the
 * script beside it makes with mpmath.
 */
class KernelConformanceTest {
  private static final List<Double> REALS =
      numbers(0, -0.0, 1e-300, -1e-9, 0.3, -0.5, 1, -1, 1 + 0x1p-30, 1.5, 2.5, -2, 8, -27.5, 1000);
  private static final List<Double> EXTREMES = numbers(Double.MIN_VALUE, -709.5, 1e22, -1e300);

  /** As real and imaginary parts: on every cut, on both sides of it and at its ends. */
  private static final List<Double> PARTS = numbers(0, -0.0, 1e-20, -1e-20, 0.5, 1, -1, 2, -2.5);

  private static final List<Double> FEW = numbers(0, -0.0, 0.5, -1, 3, -2.5);
  private static final List<Double> WIDE = numbers(0, 3e-200, -1, 4e200);
  private static final List<Double> NOT_ZERO = numbers(0.5, -1, 3, -2.5);

  @ParameterizedTest
  @EnumSource
  void everyPathGivesTheTrueValue(Op op) throws IOException {
    String f = spelling(op);
    switch (op) {
      case GAMMA, LOG_GAMMA, ERF, ERFC -> checkTabulated(f + "(a)", f + "(a + i b)");
      case BESSEL_J, BESSEL_Y, BESSEL_I, BESSEL_K ->
          checkTabulated(f + "(a, b)", f + "(a, b + i c)");
      case YNM -> checkTabulated("ynm(a, b, c, d)");
      case CHEBYSHEV_T, CHEBYSHEV_U, HERMITE -> checkPolynomial(f + "(%s, %s)");
      case LEGENDRE -> {
        checkPolynomial("legendre(%s, %s)");
        checkTabulated("legendre(a, b, c)");
      }
      case LAGUERRE, GEGENBAUER -> checkPolynomial(f + "(%s, 3/2, %s)");
      case JACOBI -> checkPolynomial("jacobi(%s, 1/2, 2, %s)");
      case ADD, SUB, MUL, DIV -> {
        check("a" + f + "b", join(FEW, EXTREMES), join(FEW, EXTREMES));
        check("(a + i b)" + f + "(c + i d)", WIDE, WIDE, WIDE, WIDE);
      }
      case POW -> {
        check(
            "a^b", join(FEW, numbers(1, 1e-30, 1e30)), join(NOT_ZERO, numbers(2, -0.5, 0.3, 101)));
        check("(a + i b)^(c + i d)", FEW, numbers(0, 1e-20, -1e-20, 2), NOT_ZERO, numbers(0, -1.5));
        check("(a + i b)^(c + i d)", NOT_ZERO, FEW, numbers(0, -0.0), numbers(0, 2));
      }
      case ATAN2 -> {
        check("atan2(a, b)", join(FEW, WIDE), NOT_ZERO);
        check("atan2(a, b)", NOT_ZERO, join(FEW, WIDE));
      }
      case MIN, MAX -> check(f + "(a, b)", join(FEW, WIDE), join(FEW, WIDE));
      case FLOOR, CEIL -> {
        check(f + "(a)", join(REALS, EXTREMES));
        check(f + "(a + i b)", PARTS, FEW);
      }
      case MOD -> check("mod(a, b)", join(REALS, numbers(1e22)), numbers(0.5, -1, 3, -2.5));
      case LESS, LESS_EQUAL, EQUAL -> check("a" + f + "b", join(FEW, EXTREMES), FEW);
      case AND, OR -> check("a > 0 " + f + " b < 0", FEW, FEW);
      case NOT -> check("not (a > 0 and a < 2)", REALS);
      case SELECT -> check("piecewise((sqrt(b), a > 0), log(b))", FEW, FEW);
      case CBRT, HEAVISIDE -> check(f + "(a)", join(REALS, EXTREMES));
      case EXP, EXPM1, SINH, COSH, TANH -> {
        check(f + "(a)", join(REALS, numbers(Double.MIN_VALUE, 709.5, -709.5, -1000)));
        check(f + "(a + i b)", PARTS, PARTS);
      }
      default -> {
        check(f + "(a)", join(REALS, EXTREMES));
        check(f + "(a + i b)", PARTS, PARTS);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"abs", "sqrt", "log", "sign", "arg", "1/", "asinh", "acos", "atanh"})
  void hugeAndTinyComplexArgumentsDoNotOverflow(String f) {
    check(f + "(a + i b)", WIDE, WIDE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "im(sqrt(a)) + abs(log(b))",
        "sqrt(a) sqrt(b)",
        "arg(-conj(a + i b))",
        "asin(conj(a + i b))",
        "(a + i b)^5 - (a - i b)^-3",
        "a^(3/2) + b^(-1/3)",
        "sum(exp(i n a) b^2/(1 + n^2), n, -4, 4)",
        "product(a + i b/n, n, 1, 5)",
        "cot(a + i b) + sech(a) + acot(b)",
      })
  void soDoFormulasOfSeveralOperations(String formula) {
    check(formula, NOT_ZERO, numbers(0.25, -4, 2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"a^b | 0 | 0 | 1", "atan2(a, b) | -0 | -0 | 0", "floor(a + i b) | 2.5 | -1e-20 | 2"})
  void threeConventionsDifferFromSymjas(String formula, double a, double b, double value) {
    compare(formula, List.of(new Reference(List.of(a, b), value, 0)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"log10(10^a) - a", "log2(2^a) - a", "cbrt(a^3) - a", "3^(a + 1) - 3*3^a"})
  void wholeNumbersComeOutExactly(String zero) {
    compare(
        zero, IntStream.rangeClosed(0, 22).mapToObj(n -> new Reference(numbers(n), 0, 0)).toList());
  }

  /** The limits are from the definitions; Symja has other conventions, such as log(-oo) = oo. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # formula      | at -Infinity: re | im    | at Infinity
          -a             | Infinity  | 0        | -Infinity
          a + 1          | -Infinity | 0        | Infinity
          a - 2 abs(a)   | -Infinity | 0        | NaN
          1/a            | 0         | 0        | 0
          a^3            | -Infinity | 0        | Infinity
          2^a            | 0         | 0        | Infinity
          (-1/2)^a       | NaN       | NaN      | 0
          a^0.3          | Infinity  | Infinity | Infinity
          sqrt(a)        | 0         | Infinity | Infinity
          cbrt(a)        | -Infinity | 0        | Infinity
          exp(a)         | 0         | 0        | Infinity
          expm1(a)       | -1        | 0        | Infinity
          exp(i a)       | NaN       | NaN      | NaN
          re(log(a))     | Infinity  | 0        | Infinity
          im(log(a))/pi  | 1         | 0        | 0
          re(log1p(a))   | Infinity  | 0        | Infinity
          re(log10(a))   | Infinity  | 0        | Infinity
          re(log2(a))    | Infinity  | 0        | Infinity
          sin(a)         | NaN       | NaN      | NaN
          cos(a)         | NaN       | NaN      | NaN
          tan(a)         | NaN       | NaN      | NaN
          sinc(a)        | 0         | 0        | 0
          re(asin(a))/pi | -0.5      | 0        | 0.5
          re(acos(a))/pi | 1         | 0        | 0
          atan(a)/pi     | -0.5      | 0        | 0.5
          atan2(1, a)/pi | 1         | 0        | 0
          sinh(a)        | -Infinity | 0        | Infinity
          cosh(a)        | Infinity  | 0        | Infinity
          tanh(a)        | -1        | 0        | 1
          asinh(a)       | -Infinity | 0        | Infinity
          re(acosh(a))   | Infinity  | 0        | Infinity
          i atanh(a)/pi  | -0.5      | 0        | 0.5
          abs(1 + i a)   | Infinity  | 0        | Infinity
          1/(a + i)      | 0         | 0        | 0
          sign(a)        | -1        | 0        | 1
          arg(a)/pi      | 1         | 0        | 0
          im(a)          | 0         | 0        | 0
          floor(a)       | -Infinity | 0        | Infinity
          ceil(a)        | -Infinity | 0        | Infinity
          round(a)       | -Infinity | 0        | Infinity
          heaviside(a)   | 0         | 0        | 1
          mod(a, 2)      | NaN       | NaN      | NaN
          min(a, 2)      | -Infinity | 0        | 2
          max(a, 2)      | 2         | 0        | Infinity
          a < 2          | 1         | 0        | 0
          gamma(a)       | NaN       | NaN      | Infinity
          erf(a)         | -1        | 0        | 1
          erfc(a)        | 2         | 0        | 0
          besselj(1, a)  | 0         | 0        | 0
          besseli(1, a)  | -Infinity | 0        | Infinity
          hermite(3, a)  | -Infinity | 0        | Infinity
          """)
  void infinitiesGiveTheLimit(String formula, double re, double im, double atInfinity) {
    compare(
        formula,
        List.of(
            new Reference(List.of(NEGATIVE_INFINITY), re, im),
            new Reference(List.of(POSITIVE_INFINITY), atInfinity, 0)));
  }

  private static String spelling(Op op) {
    return switch (op) {
      case NEG, SUB -> "-";
      case ADD -> "+";
      case MUL -> "*";
      case DIV -> "/";
      case LESS -> "<";
      case LESS_EQUAL -> "<=";
      case EQUAL -> "=";
      default -> op.name().replace("_", "").toLowerCase(Locale.ROOT);
    };
  }

  private static void checkPolynomial(String formula) {
    for (int degree : new int[] {1, 4, 11}) {
      check(formula.formatted(degree, "a"), join(FEW, numbers(1, 0.3, 1e-9, 1e20)));
      check(formula.formatted(degree, "a + i b"), numbers(0.5, -3), numbers(0, -1e-20, 2));
    }
  }

  private static void checkTabulated(String... formulas) throws IOException {
    for (String formula : formulas) {
      compare(formula, Reference.fromTable(formula));
    }
  }

  /** Checks every combination of the inputs' values. */
  @SafeVarargs
  private static void check(String formula, List<Double>... values) {
    List<List<Double>> points = List.of(List.of());
    for (List<Double> axis : values) {
      points = points.stream().flatMap(p -> axis.stream().map(x -> join(p, List.of(x)))).toList();
    }
    compare(formula, Reference.fromSymja(formula, points));
  }

  private static void compare(String formula, List<Reference> references) {
    assertThat(references).isNotEmpty();
    List<Reference> all = new ArrayList<>(references);
    all.add(new Reference(Collections.nCopies(references.get(0).point().size(), NaN), NaN, NaN));
    assertThat(KernelPaths.disagreements(formula, all)).isEmpty();
    assertThat(IntervalPaths.disagreements(formula, references)).isEmpty();
  }

  private static List<Double> numbers(double... values) {
    return Arrays.stream(values).boxed().toList();
  }

  private static List<Double> join(List<Double> first, List<Double> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
